package org.earthpressure.slopes;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.earthpressure.Check;
import org.earthpressure.OtherConvention;
import org.earthpressure.Warning;
import org.earthpressure.internal.ConventionTrials;
import org.earthpressure.internal.ConventionTrials.Alternative;
import org.earthpressure.internal.ConventionTrials.Margin;
import org.earthpressure.internal.Description;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Require;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** A slope's factor of safety held against the one that is required. */
public final class SlopeCheck implements Check {

    private final SlopeAnalysis analysis;
    private final double requiredFactor;
    private final ConventionTrials<SlopeCheck> trials =
            new ConventionTrials<>(this, SlopeCheck::margins, this::alternatives);

    SlopeCheck(SlopeAnalysis analysis, double requiredFactor) {
        this.analysis = analysis;
        this.requiredFactor = Require.positive("factor of safety", requiredFactor);
    }

    /** The analysis. */
    public SlopeAnalysis analysis() {
        return analysis;
    }

    /** The least factor of safety that passes. */
    public double requiredFactor() {
        return requiredFactor;
    }

    @Override
    public boolean passes() {
        return analysis.factorOfSafety() >= requiredFactor;
    }

    @Override
    public List<Warning> warnings() {
        return trials.after(analysis.warnings());
    }

    /** A tension crack whose water was not given is tried full. */
    @Override
    public List<OtherConvention> otherConventions() {
        return trials.results();
    }

    private List<Margin> margins() {
        return List.of(new Margin("factor of safety", analysis.factorOfSafety(), requiredFactor));
    }

    private List<Alternative<SlopeCheck>> alternatives() {
        return floodedCrack(
                analysis.problem(), flooded -> analysis.repeatedOn(flooded).check(requiredFactor));
    }

    static <C> List<Alternative<C>> floodedCrack(Slope slope, Function<Slope, C> check) {
        return slope.tensionCrack().filter(TensionCrack::fillsToWaterTable).stream()
                .map(crack -> new Alternative<>(
                        "the tension crack full of water",
                        "tension_crack.water_depth",
                        Message.fill(UnitSystem.SI, "{}", crack.depth()),
                        () -> check.apply(slope.withTensionCrack(TensionCrack.full(crack.depth())))))
                .toList();
    }

    @Override
    public String summary(UnitSystem units) {
        return description().summary(units, warnings());
    }

    @Override
    public Map<String, @Nullable Object> values() {
        return description().values();
    }

    private boolean roundsUpToPass() {
        return !passes() && Math.round(1000 * analysis.factorOfSafety()) / 1000.0 >= requiredFactor;
    }

    private Description description() {
        return new Description(
                        "Slope stability ({}): {:verdict}", analysis.method().title(), passes())
                .finding(
                        "factor of safety",
                        roundsUpToPass()
                                ? "{factor_of_safety:3}, but just under; {required} required"
                                : "{factor_of_safety:3}; {required} required",
                        analysis.factorOfSafety(),
                        requiredFactor)
                .include(analysis.grounds());
    }

    @Override
    public String toString() {
        return summary(UnitSystem.SI);
    }
}
