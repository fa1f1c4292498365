package org.earthpressure.slopes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.measure.Quantity;
import javax.measure.quantity.Pressure;
import org.earthpressure.codes.Action;
import org.earthpressure.codes.Resistance;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.ground.LoadType;
import org.earthpressure.ground.StripLoad;
import org.earthpressure.internal.Choices;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.DesignValues;
import org.earthpressure.internal.Loads;
import org.earthpressure.internal.ScaledStrength;
import org.earthpressure.internal.Si;
import org.earthpressure.units.ForcePerLength;

/** A slope under one combination of a design code. A loading is the factor on the weights, and then one for each load. */
final class DesignSlope {

    /** With more loads than this, those of each type are tried together. */
    private static final int MOST_APART = 5;

    private record Load(String name, LoadType type, Quantity<?> size, BiFunction<Ground, Double, Ground> adding) {}

    private final Slope slope;
    private final DesignValues values;
    private final List<Load> loads = new ArrayList<>();
    private final List<List<Double>> options = new ArrayList<>();

    DesignSlope(Slope slope, DesignValues values) {
        this.slope = slope;
        this.values = values;
        Ground ground = slope.ground();
        for (LoadType type : LoadType.values()) {
            double surcharge = Loads.surcharge(ground, type, LoadType.LIVE);
            if (surcharge > 0) {
                loads.add(new Load(
                        Constants.words(type.name()) + " surcharge",
                        type,
                        Si.pressure(surcharge),
                        (before, factor) -> type == LoadType.LIVE
                                ? before.withLiveSurcharge(Si.pressure(factor * surcharge))
                                : before.withPermanentSurcharge(Si.pressure(factor * surcharge))));
            }
        }
        for (StripLoad strip : ground.stripLoads()) {
            Quantity<Pressure> most =
                    Si.pressure(Math.max(Si.value(strip.fromPressure()), Si.value(strip.toPressure())));
            add(
                    "strip load",
                    strip.type(),
                    most,
                    (before, factor) -> before.withLoad(
                            Loads.times(strip, factor).withType(strip.type().orElse(LoadType.LIVE))));
        }
        for (LineLoad load : ground.lineLoads()) {
            Quantity<ForcePerLength> size =
                    Si.forcePerLength(Math.hypot(Si.value(load.horizontal()), Si.value(load.vertical())));
            add(
                    "line load",
                    load.type(),
                    size,
                    (before, factor) -> before.withLoad(
                            Loads.times(load, factor).withType(load.type().orElse(LoadType.LIVE))));
        }
        options.add(values.range(Action.SOIL));
        loads.forEach(load -> options.add(
                values.range(load.type == LoadType.LIVE ? Action.LIVE_SURCHARGE : Action.PERMANENT_SURCHARGE)));
    }

    private void add(
            String kind, Optional<LoadType> given, Quantity<?> size, BiFunction<Ground, Double, Ground> adding) {
        LoadType type = given.orElse(LoadType.LIVE);
        long number =
                1 + loads.stream().filter(load -> load.name.contains(kind)).count();
        loads.add(new Load(Constants.words(type.name()) + " " + kind + " " + number, type, size, adding));
    }

    /** The first has every factor at its greatest. */
    List<List<Double>> loadings() {
        if (loads.size() <= MOST_APART) {
            return Choices.all(options);
        }
        List<Double> sides = List.of(0.0, 1.0);
        return Choices.all(List.of(sides, sides, sides)).stream()
                .map(side -> IntStream.range(0, options.size())
                        .mapToObj(i -> {
                            int group = i == 0 ? 0 : loads.get(i - 1).type == LoadType.LIVE ? 2 : 1;
                            return options.get(i)
                                    .get(
                                            side.get(group) == 0
                                                    ? 0
                                                    : options.get(i).size() - 1);
                        })
                        .toList())
                .distinct()
                .toList();
    }

    /** The loading with one factor changed to its other value, for each that has two. */
    List<UnaryOperator<List<Double>>> switches() {
        return IntStream.range(0, options.size())
                .filter(i -> options.get(i).size() > 1)
                .<UnaryOperator<List<Double>>>mapToObj(i -> loading -> {
                    var other = new ArrayList<>(loading);
                    other.set(i, options.get(i).get(1 - options.get(i).indexOf(loading.get(i))));
                    return List.copyOf(other);
                })
                .toList();
    }

    /** To multiply every weight and water pressure by one factor is to divide all other forces by it. */
    SlopeUtilisation under(List<Double> loading, Function<Slope, SlopeAnalysis> analyse) {
        double weights = loading.get(0);
        boolean onEffects = values.combination().hasFactoredEffects();
        double onResistances = onEffects ? 1 : weights;
        Ground ground = values.ground(slope.ground())
                .withoutLoads()
                .withSoils(soil -> ScaledStrength.underWeights(soil, onResistances));
        var factored = new ArrayList<SlopeUtilisation.Load>();
        for (int i = 0; i < loads.size(); i++) {
            Load load = loads.get(i);
            double factor = loading.get(i + 1);
            ground = factor > 0 ? load.adding.apply(ground, factor / weights) : ground;
            factored.add(new SlopeUtilisation.Load(load.name, load.size, factor));
        }
        // Only a drawdown has any further use for the types.
        ground = slope.drawdown().isPresent() ? ground : Loads.factored(ground, LoadType.LIVE, type -> 1);
        return new SlopeUtilisation(
                values.combination(),
                analyse.apply(slope.withGround(ground)
                        .withPilesTimes(1 / onResistances)
                        .withEachRow(row -> design(row, weights, onResistances))),
                weights,
                List.copyOf(factored),
                (onEffects ? weights : 1) / values.share(Resistance.OVERALL));
    }

    /** An active force is set against the driving ones, and so must not grow with their factor even where only effects take it. */
    private Reinforcement design(Reinforcement row, double weights, double onResistances) {
        double divisor = row.action() == ReinforcementAction.ACTIVE ? weights : onResistances;
        return row.factored(
                1 / divisor, row.interfaceFriction().isPresent() ? values.friction(1) * onResistances / divisor : 1);
    }
}
