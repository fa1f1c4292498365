package org.earthpressure.slopes;

import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import javax.measure.Quantity;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.Si;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** What one {@link Reinforcement} gives to the mass over a slip surface. Its forces are per length of slope; times the spacing, per element. */
public final class ReinforcementForce {
    private final Reinforcement reinforcement;
    private final ReinforcementLimit limit;
    private final @Nullable Point point;
    private final double capacity;
    private final double force;

    ReinforcementForce(
            Reinforcement reinforcement,
            ReinforcementLimit limit,
            @Nullable Point point,
            double capacity,
            double force) {
        this.reinforcement = reinforcement;
        this.limit = limit;
        this.point = point;
        this.capacity = capacity;
        this.force = force;
    }

    /** The element. */
    public Reinforcement reinforcement() {
        return reinforcement;
    }

    /** What limits its force. */
    public ReinforcementLimit limit() {
        return limit;
    }

    /** Where the surface cuts it; empty if it holds nothing there. */
    public Optional<Point> point() {
        return Optional.ofNullable(point);
    }

    /** T, the most that it can give at that point. */
    public Quantity<ForcePerLength> capacity() {
        return Si.forcePerLength(capacity);
    }

    /** The force in the equilibrium of the slices: T if it is active, and T/F if passive; for Janbu's corrected method, with the uncorrected F. */
    public Quantity<ForcePerLength> force() {
        return Si.forcePerLength(force);
    }

    /** One line on them all, as in "3 of 5 rows give 120 kN/m; limited by pull-out (2), tension (1)". */
    static Phrase describe(List<ReinforcementForce> all) {
        List<ReinforcementForce> cut =
                all.stream().filter(each -> each.point != null).toList();
        if (cut.isEmpty()) {
            return Phrase.of("none of it holds this mass");
        }
        var counts = new EnumMap<ReinforcementLimit, Integer>(ReinforcementLimit.class);
        cut.forEach(each -> counts.merge(each.limit, 1, Integer::sum));
        return Phrase.of(
                "{} of {} rows cut, with T = {} in all; limited by {}",
                cut.size(),
                all.size(),
                Si.forcePerLength(
                        cut.stream().mapToDouble(each -> each.capacity).sum()),
                counts.entrySet().stream()
                        .map(each -> Constants.spelling(each.getKey().name()) + " (" + each.getValue() + ")")
                        .toList());
    }

    @Override
    public String toString() {
        return Message.fill(
                UnitSystem.SI,
                "row at {}: {} of {} ({})",
                reinforcement.head(),
                force(),
                capacity(),
                Constants.spelling(limit.name()));
    }
}
