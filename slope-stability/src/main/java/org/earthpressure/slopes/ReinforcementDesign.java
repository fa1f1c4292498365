package org.earthpressure.slopes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.measure.Quantity;
import org.earthpressure.InvalidInputException;
import org.earthpressure.NoSolutionException;
import org.earthpressure.Result;
import org.earthpressure.Warning;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.Description;
import org.earthpressure.internal.ResultKeys;
import org.earthpressure.internal.Si;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** The least reinforcement with which a slope passes: the rows that were given, all times one factor, found to 0.2 %. */
public final class ReinforcementDesign implements Result {
    private static final double PRECISION = 2e-3;
    private static final double MOST_FORCE = 64;
    private static final double MOST_LENGTH = 8;

    /** A design is not halved beyond this share of the rows given. */
    private static final double LEAST = 0x1p-20;

    private final ReinforcementSize size;
    private final double scale;
    private final Slope slope;

    private ReinforcementDesign(ReinforcementSize size, double scale, Slope slope) {
        this.size = size;
        this.scale = scale;
        this.slope = slope;
    }

    /** By bisection, since F jumps as the end of a row passes a slip surface. */
    static ReinforcementDesign of(Slope given, ReinforcementSize size, Predicate<Slope> passes) {
        if (given.reinforcement().isEmpty()) {
            throw new InvalidInputException(
                    "reinforcement", "a design of reinforcement needs rows to start from, but there are none");
        }
        if (passes.test(given.unreinforced())) {
            return new ReinforcementDesign(size, 0, given.unreinforced());
        }
        boolean force = size == ReinforcementSize.FORCE;
        DoubleFunction<Slope> scaled =
                factor -> given.withEachRow(row -> force ? row.strengthened(factor) : row.lengthened(factor));
        double failing = 0;
        double passing = 1;
        for (; !passes.test(scaled.apply(passing)); passing *= 2) {
            if (passing == (force ? MOST_FORCE : MOST_LENGTH)) {
                throw new NoSolutionException(
                        "reinforcement",
                        force
                                ? "the slope fails even with {} times the capacities, so slides pass the rows by or pull them out; lengthen them, add more, or give them more bond"
                                : "the slope fails even with {} times the lengths, so slides pass the rows by or break them; strengthen them, or add more",
                        passing);
            }
            failing = passing;
        }
        while (passing - failing > PRECISION * passing && passing > LEAST) {
            double middle = (failing + passing) / 2;
            if (passes.test(scaled.apply(middle))) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return new ReinforcementDesign(size, passing, scaled.apply(passing));
    }

    /** What was varied. */
    public ReinforcementSize size() {
        return size;
    }

    /** The factor on the rows that were given; 0 if the slope passes without them. */
    public double scale() {
        return scale;
    }

    /** The slope with the reinforcement that was found, ready to be analysed. */
    public Slope slope() {
        return slope;
    }

    @Override
    public List<Warning> warnings() {
        return size == ReinforcementSize.LENGTH
                ? ReinforcementDoubts.unbonded(slope.reinforcement().stream()).stream()
                        .toList()
                : List.of();
    }

    @Override
    public String summary(UnitSystem units) {
        return description().summary(units, warnings());
    }

    @Override
    public Map<String, @Nullable Object> values() {
        return description().values();
    }

    private Description description() {
        var lines = new Description("Least {} of the reinforcement", Constants.words(size.name()))
                .finding(
                        "needed",
                        scale == 0 ? "{scale:g}: the slope passes without it" : "{scale:3} times what was given",
                        scale);
        slope.reinforcement().stream()
                .<Quantity<?>>map(row -> size == ReinforcementSize.LENGTH ? row.length() : capacity(row))
                .collect(Collectors.groupingBy(UnitSystem.SI::format, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> lines.finding(
                        size == ReinforcementSize.LENGTH ? "length" : "tensile capacity",
                        "{} in {} of {} rows",
                        alike.get(0),
                        alike.size(),
                        slope.reinforcement().size()));
        return lines.details(keys -> keys.put("find", size)
                .put(
                        "rows",
                        slope.reinforcement().stream()
                                .map(ReinforcementDesign::keys)
                                .toList()));
    }

    private static ResultKeys keys(Reinforcement row) {
        return new ResultKeys()
                .put("from", row.head())
                .put("to", row.end())
                .put("length", row.length())
                .put("bond_length", row.bondLength())
                .put("tensile_capacity", capacity(row));
    }

    private static Quantity<?> capacity(Reinforcement row) {
        return row.isSheet() ? Si.forcePerLength(Si.value(row.tensileCapacity())) : row.tensileCapacity();
    }

    @Override
    public String toString() {
        return summary(UnitSystem.SI);
    }
}
