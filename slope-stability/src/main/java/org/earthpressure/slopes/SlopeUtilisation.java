package org.earthpressure.slopes;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.measure.Quantity;
import org.earthpressure.codes.Combination;
import org.earthpressure.codes.LimitState;
import org.earthpressure.codes.Utilisation;
import org.earthpressure.internal.Choices;
import org.earthpressure.internal.Numbers;

/** The overall stability of a slope under one combination of a design code, with the loads that are worst for it. */
public final class SlopeUtilisation implements Utilisation {

    /**
     * A load on the ground, before its factor.
     *
     * @param size the pressure, the greater one of a strip that varies, or the magnitude of a line load
     */
    public record Load(String name, Quantity<?> size, double factor) {}

    private final Combination combination;
    private final SlopeAnalysis analysis;
    private final double weightFactor;
    private final List<Load> loads;
    private final double requiredFactor;

    SlopeUtilisation(
            Combination combination,
            SlopeAnalysis analysis,
            double weightFactor,
            List<Load> loads,
            double requiredFactor) {
        this.combination = combination;
        this.analysis = analysis;
        this.weightFactor = weightFactor;
        this.loads = loads;
        this.requiredFactor = requiredFactor;
    }

    @Override
    public LimitState limitState() {
        return LimitState.OVERALL;
    }

    @Override
    public Combination combination() {
        return combination;
    }

    @Override
    public String loading() {
        return Stream.concat(
                        Stream.of(Choices.words("weights", weightFactor)),
                        loads.stream().map(load -> Choices.words(load.name, load.factor)))
                .collect(Collectors.joining(", "));
    }

    /** {@link #requiredFactor()} over the factor of safety of the {@link #analysis()}. */
    @Override
    public double value() {
        return requiredFactor / analysis.factorOfSafety();
    }

    /**
     * The slope with design values. Its weights and water are as given, and all else is divided by the {@link #weightFactor()}
     * in their place: the loads, active reinforcement and, unless only effects are factored, the cohesion, the piles and passive reinforcement.
     */
    public SlopeAnalysis analysis() {
        return analysis;
    }

    /** The one factor on soil, bodies and water. */
    public double weightFactor() {
        return weightFactor;
    }

    /** Each load with its factor. */
    public List<Load> loads() {
        return loads;
    }

    /** What the analysis must reach: γR or 1/φ, times the factor on weights if only effects are factored. */
    public double requiredFactor() {
        return requiredFactor;
    }

    @Override
    public String toString() {
        return "overall stability: " + Numbers.factor(value()) + " under " + combination + " (" + loading() + ")";
    }
}
