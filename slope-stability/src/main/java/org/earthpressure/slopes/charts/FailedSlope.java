package org.earthpressure.slopes.charts;

import static java.lang.Math.atan;
import static java.lang.Math.tan;

import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.earthpressure.InvalidInputException;
import org.earthpressure.NoSolutionException;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Solvers;
import org.earthpressure.slopes.SliceMethod;
import org.earthpressure.slopes.SlipSearch;
import org.earthpressure.slopes.SlipSurface;
import org.earthpressure.slopes.Slope;
import org.earthpressure.slopes.SlopeAnalysis;
import org.earthpressure.slopes.SlopeWarning;
import org.earthpressure.slopes.charts.internal.Strengths;
import org.earthpressure.slopes.probability.SoilParameter;
import org.earthpressure.slopes.probability.SoilVariable;
import org.earthpressure.slopes.probability.internal.Subject;
import org.earthpressure.slopes.probability.internal.Variables;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * Back-analysis of a general section that failed: the value of one parameter of one soil for which F = 1, all else being
 * known. The soil's own value is only the first guess.
 *
 * <p>Give the surface if it was observed. Otherwise each trial value has a search of its own, for circles by default. The
 * parameter may be the cohesion, its gradient, the friction angle, ru or a factor on the strength, with each of which F changes one way only. F is
 * met to 0.1 % at worst, and usually to 10⁻⁶.
 */
public final class FailedSlope {

    private static final double CONVERGED = 1e-6;
    private static final double ACCEPTED = 1e-3;

    /** The range of {@link #value}: from next to nothing to 100 MPa, 89.4° or an ru of 10⁻⁴. */
    private static final double WEAKEST = 1e-6;

    private static final double STRONGEST = 1e4;

    private final Subject subject;
    private final SoilVariable unknown;
    private final double factor;

    private FailedSlope(Subject subject, SoilVariable unknown, double factor) {
        this.subject = subject;
        this.unknown = unknown;
        this.factor = factor;
    }

    /** A slope that failed, the method that is to explain it, and the parameter to find. */
    public static FailedSlope of(Slope slope, SliceMethod method, SoilVariable unknown) {
        Subject subject = Subject.of(slope, method);
        subject.requireSoilOf(unknown);
        if (unknown.parameter() == SoilParameter.UNIT_WEIGHT) {
            throw new InvalidInputException(
                    "parameter",
                    "weight both drives and resists, so a failure cannot fix it; a strength or ru would serve");
        }
        return new FailedSlope(subject, unknown, 1);
    }

    /**
     * This question of another slope.
     *
     * @throws InvalidInputException if it lacks the soil of the unknown
     */
    public FailedSlope withSlope(Slope slope) {
        Subject changed = subject.withSlope(slope);
        changed.requireSoilOf(unknown);
        return new FailedSlope(changed, unknown, factor);
    }

    /**
     * This slope with another search for each trial value. With {@link SlipSearch#anyShape}, polylines are searched only if
     * the circles warn of them or lead to no solution.
     */
    public FailedSlope withSearch(SlipSearch search) {
        return new FailedSlope(subject.withSearch(search), unknown, factor);
    }

    /** This slope with the surface on which it slid, in place of a search. */
    public FailedSlope withSurface(SlipSurface surface) {
        return new FailedSlope(subject.withSurface(surface), unknown, factor);
    }

    /** This slope at another factor of safety than 1, from 0.1 to 100, as for one that only creeps. */
    public FailedSlope withFactorOfSafety(double factor) {
        return new FailedSlope(subject, unknown, Strengths.requiredFactor(factor));
    }

    /** The slope with the first guess. */
    public Slope slope() {
        return subject.slope();
    }

    /** The method of slices. */
    public SliceMethod method() {
        return subject.method();
    }

    /** The search; it is not made if there is a {@link #surface()}. */
    public SlipSearch search() {
        return subject.search();
    }

    /** The surface that stands in place of a search, if any. */
    public Optional<SlipSurface> surface() {
        return Optional.ofNullable(subject.surface());
    }

    /** The parameter to find. */
    public SoilVariable unknown() {
        return unknown;
    }

    /** The factor of safety to be met; 1 unless given. */
    public double factorOfSafety() {
        return factor;
    }

    /**
     * Finds the value.
     *
     * @throws NoSolutionException if the slope stands even when the soil is weakest, or fails even when it is strongest
     */
    public FailedSlopeAnalysis analyse() {
        if (surface().isPresent() || !search().isAnyShape()) {
            return solve();
        }
        return withSearch(search().circlesOnly())
                .solved()
                .map(byCircles -> byCircles.hasWarning(SlopeWarning.LOWER_NONCIRCULAR_SURFACE)
                        ? solved().orElse(byCircles)
                        : byCircles)
                .orElseGet(this::solve);
    }

    private Optional<FailedSlopeAnalysis> solved() {
        try {
            return Optional.of(solve());
        } catch (NoSolutionException none) {
            return Optional.empty();
        }
    }

    private FailedSlopeAnalysis solve() {
        var tried = new HashMap<Double, SlopeAnalysis>();
        DoubleFunction<SlopeAnalysis> analysis =
                strength -> tried.computeIfAbsent(strength, key -> subject.analyse(List.of(unknown), value(key)));
        DoubleUnaryOperator excess = strength -> {
            double miss = Math.min(analysis.apply(strength).factorOfSafety() / factor - 1, 1e6);
            return Math.abs(miss) < CONVERGED ? 0 : miss;
        };
        double near = firstGuess();
        double sign = Math.signum(excess.applyAsDouble(near));
        double far = near;
        // Small steps come first, since a method may find no equilibrium far from the answer.
        for (double step = 1.5; sign * excess.applyAsDouble(far) > 0; step *= 1.5) {
            if (far == (sign > 0 ? WEAKEST : STRONGEST)) {
                throw outOfReach(sign > 0, analysis.apply(far));
            }
            near = far;
            far = sign > 0 ? Math.max(WEAKEST, far / step) : Math.min(STRONGEST, far * step);
        }
        double strength = near == far ? far : Solvers.root(excess, Math.min(near, far), Math.max(near, far));
        if (Math.abs(excess.applyAsDouble(strength)) > ACCEPTED) {
            throw new NoSolutionException(
                    "parameter",
                    "the factor of safety jumps past {} where the {} is {}; try another method or a given surface",
                    factor,
                    unknown,
                    Variables.shown(unknown.parameter(), value(strength)));
        }
        double nudged = analysis.apply(strength * 1.05).factorOfSafety();
        return new FailedSlopeAnalysis(this, value(strength), analysis.apply(strength), nudged);
    }

    /** The parameter for a measure of strength that is about 1 in usual soils, and with which F grows. */
    private double value(double strength) {
        return switch (unknown.parameter()) {
            case FRICTION_ANGLE -> atan(Math.min(strength, 100));
            case RU -> 1 / (1 + strength);
            case STRENGTH -> strength;
            case COHESION, COHESION_GRADIENT, UNIT_WEIGHT -> 1e4 * strength;
        };
    }

    private double firstGuess() {
        double given = Variables.value(unknown);
        double strength = switch (unknown.parameter()) {
            case FRICTION_ANGLE -> tan(given);
            case RU -> 1 / given - 1;
            case STRENGTH -> given;
            case COHESION, COHESION_GRADIENT, UNIT_WEIGHT -> given / 1e4;
        };
        return strength > WEAKEST && strength < STRONGEST ? strength : 0.5;
    }

    private NoSolutionException outOfReach(boolean stands, SlopeAnalysis extreme) {
        return new NoSolutionException(
                "parameter",
                "no {} gives a factor of safety of {}: however {} it is, the factor stays {} {}",
                unknown,
                factor,
                stands == (unknown.parameter() == SoilParameter.RU) ? "high" : "low",
                stands ? "at or above" : "at or below",
                Numbers.factor(extreme.factorOfSafety()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FailedSlope that
                && subject.equals(that.subject)
                && unknown.equals(that.unknown)
                && factor == that.factor;
    }

    @Override
    public int hashCode() {
        return Objects.hash(subject, unknown, factor);
    }

    @Override
    public String toString() {
        return Message.fill(UnitSystem.SI, "FailedSlope[the {} for F = {} by {}]", unknown, factor, method().title());
    }
}
