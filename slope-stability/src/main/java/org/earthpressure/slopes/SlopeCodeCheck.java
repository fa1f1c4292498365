package org.earthpressure.slopes;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earthpressure.Check;
import org.earthpressure.OtherConvention;
import org.earthpressure.Warning;
import org.earthpressure.codes.CodeCheck;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.codes.LimitState;
import org.earthpressure.ground.Seismic;
import org.earthpressure.internal.CodeDescription;
import org.earthpressure.internal.ConventionTrials;
import org.earthpressure.internal.ConventionTrials.Alternative;
import org.earthpressure.internal.Description;
import org.earthpressure.internal.DesignValues;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.Require;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** A slope against a design code: the worst utilisation of each combination that checks overall stability. */
public final class SlopeCodeCheck implements Check {

    private final Slope slope;
    private final Function<WorstLoading, SlopeUtilisation> finding;
    private final CodeCheck<SlopeUtilisation> code;
    private final ConventionTrials<SlopeCodeCheck> trials =
            new ConventionTrials<>(this, check -> CodeDescription.margins(check.code(), ""), this::alternatives);

    /** The other conventions are tried later, when no one watches, so they have a finding of their own. */
    SlopeCodeCheck(
            Slope slope,
            DesignCode code,
            BiFunction<WorstLoading, Double, SlopeUtilisation> watched,
            Function<WorstLoading, SlopeUtilisation> finding) {
        this.slope = slope;
        this.finding = finding;
        Seismic quake = slope.ground().seismic();
        DesignValues.require(Require.present("code", code), quake, LimitState.OVERALL);
        List<DesignValues> all = DesignValues.of(code, quake, LimitState.OVERALL);
        this.code = CodeCheck.of(
                code,
                IntStream.range(0, all.size())
                        .mapToObj(i -> all.get(i)
                                .naming(() -> watched.apply(
                                        new WorstLoading(new DesignSlope(slope, all.get(i))), (double) i / all.size())))
                        .toList());
    }

    /** The slope as it was given, with characteristic values. */
    public Slope problem() {
        return slope;
    }

    /** The utilisation of each combination. */
    public CodeCheck<SlopeUtilisation> code() {
        return code;
    }

    /** The greatest of them. */
    public double utilisation() {
        return code.governing().value();
    }

    @Override
    public boolean passes() {
        return code.passes();
    }

    /** Those of the analysis that governs. */
    @Override
    public List<Warning> warnings() {
        return trials.after(code.governing().analysis().warnings());
    }

    /** A tension crack whose water was not given is tried full. */
    @Override
    public List<OtherConvention> otherConventions() {
        return trials.results();
    }

    private List<Alternative<SlopeCodeCheck>> alternatives() {
        return SlopeCheck.floodedCrack(
                slope,
                flooded ->
                        new SlopeCodeCheck(flooded, code.code(), (loading, done) -> finding.apply(loading), finding));
    }

    private Description description() {
        SlopeAnalysis analysis = code.governing().analysis();
        return new Description(
                        "Slope stability to {} ({}): {:verdict}",
                        code.code().title(),
                        analysis.method().title(),
                        passes())
                .include(
                        "code",
                        CodeDescription.of(
                                        code,
                                        "",
                                        worst -> Phrase.of(
                                                ", F = {factor_of_safety:3} with design values, at least {required:g}",
                                                worst.analysis().factorOfSafety(),
                                                worst.requiredFactor()))
                                .note("loading", "{}", code.governing().loading())
                                .note("capacities", "those of the reinforcement are taken as design values")
                                .onlyIf(!slope.reinforcement().isEmpty())
                                .include("overall", analysis.grounds()));
    }

    @Override
    public Map<String, @Nullable Object> values() {
        return description().values();
    }

    @Override
    public String summary(UnitSystem units) {
        return description().summary(units, warnings());
    }

    @Override
    public String toString() {
        return summary(UnitSystem.SI);
    }
}
