package org.earthpressure.slopes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.earthpressure.Result;
import org.earthpressure.Warning;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.Description;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.internal.results.SliceKeys;
import org.earthpressure.slopes.internal.search.GivenSurface;
import org.earthpressure.slopes.internal.search.Search;
import org.earthpressure.slopes.internal.search.Trial;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** The factor of safety of a slope by one method, with the surface and every force that it comes from. */
public final class SlopeAnalysis implements Result {

    private final Slope slope;
    private final SliceMethod method;
    private final double factor;
    private final double lambda;
    private final double correction;
    private final boolean slidesLeft;
    private final SlipSurface surface;
    private final Polyline trace;
    private final List<Slice> slices;
    private final List<Pond> ponds;
    private final List<ReinforcementForce> reinforcement;
    private final List<Double> stages;
    private final List<Warning> warnings;
    private final @Nullable Polyline crack;
    private final @Nullable PressureCurve pressureCurve;
    private final @Nullable SearchRecord search;
    private final @Nullable SlopeAnalysis otherShape;

    private SlopeAnalysis(
            Slope slope, Trial trial, SliceTable table, List<Warning> warnings, @Nullable SearchRecord search) {
        this.slope = slope;
        this.warnings = warnings;
        this.search = search;
        method = table.solver.method;
        factor = table.solver.factor;
        lambda = table.solver.unbalanced ? Double.NaN : table.forces.lambda;
        correction = table.forces.correction;
        slidesLeft = table.section.frame.sign() > 0;
        trace = SliceTable.polyline(table.section, table.solver.mass.trace);
        surface = SearchRecord.surface(trial, trace);
        slices = table.slices();
        crack = table.crack().orElse(null);
        pressureCurve = table.pressureCurve().orElse(null);
        ponds = table.ponds;
        reinforcement = table.reinforcement();
        stages = table.solver.stages();
        otherShape = null;
    }

    private SlopeAnalysis(SlopeAnalysis same, SlopeAnalysis otherShape) {
        this.otherShape = otherShape;
        slope = same.slope;
        method = same.method;
        factor = same.factor;
        lambda = same.lambda;
        correction = same.correction;
        slidesLeft = same.slidesLeft;
        surface = same.surface;
        trace = same.trace;
        slices = same.slices;
        ponds = same.ponds;
        reinforcement = same.reinforcement;
        stages = same.stages;
        warnings = same.warnings;
        crack = same.crack;
        pressureCurve = same.pressureCurve;
        search = same.search;
    }

    /** The same job on another slope, with no monitor. */
    SlopeAnalysis repeatedOn(Slope other) {
        if (search == null) {
            return other.analyse(method, surface);
        }
        return otherShape != null && !search.search().isCircular()
                ? otherShape.repeatedOn(other)
                : other.analyse(method, search.search().withMonitor(SearchMonitor.NONE));
    }

    SlopeAnalysis beside(SlopeAnalysis other) {
        return new SlopeAnalysis(this, other);
    }

    static SlopeAnalysis of(Slope slope, SliceMethod method, SlipSearch search, Search found, double shallowFactor) {
        Trial trial = found.best().get(0);
        var table = new SliceTable(slope, method, trial);
        return new SlopeAnalysis(
                slope,
                trial,
                table,
                Diagnosis.of(table, search, found, shallowFactor),
                new SearchRecord(search, found));
    }

    static SlopeAnalysis of(Slope slope, SliceMethod method, GivenSurface given) {
        var table = new SliceTable(slope, method, given.trial());
        return new SlopeAnalysis(slope, given.trial(), table, Diagnosis.of(table, given), null);
    }

    /** The slope that was analysed. */
    public Slope problem() {
        return slope;
    }

    /** The method. */
    public SliceMethod method() {
        return method;
    }

    /** F; unbounded if nothing drives the mass over a given surface. */
    public double factorOfSafety() {
        return factor;
    }

    /** The surface, from left to right and cut to the ground and the crack. It can be analysed again, by any method. */
    public SlipSurface surface() {
        return surface;
    }

    /** The bases of the slices from left to right, along the firm base where the surface reaches it. */
    public Polyline trace() {
        return trace;
    }

    /** Whether the mass slides toward smaller x. */
    public boolean slidesLeft() {
        return slidesLeft;
    }

    /** The tension crack that ends the surface, from its bottom to its top. */
    public Optional<Polyline> crack() {
        return Optional.ofNullable(crack);
    }

    /** The slice table, from left to right. */
    public List<Slice> slices() {
        return slices;
    }

    /**
     * Where the compressive side forces act, from left to right; empty for the methods of Fellenius, Bishop and Janbu.
     * The pressure curve's is drawn from both ends, and its break shows the moment that the method leaves unbalanced.
     */
    public List<Point> thrustLine() {
        return slices.stream().flatMap(slice -> slice.right().point().stream()).toList();
    }

    /** λ in X = λ·f(x)·E, for Spencer's and Morgenstern and Price's methods; empty too if no λ balances the slices. */
    public OptionalDouble lambda() {
        return method.balancesForces() && method.balancesMoments() && !Double.isNaN(lambda)
                ? OptionalDouble.of(lambda)
                : OptionalDouble.empty();
    }

    /** The f₀ that the factor includes, for Janbu's corrected method. */
    public OptionalDouble janbuCorrection() {
        return method == SliceMethod.JANBU_CORRECTED ? OptionalDouble.of(correction) : OptionalDouble.empty();
    }

    /** Ep/Ea and φ₁, for the pressure curve and Marx's variant; empty too if the polygon at full strength has no end. */
    public Optional<PressureCurve> pressureCurve() {
        return Optional.ofNullable(pressureCurve);
    }

    /** The course of the search; empty for a given surface. */
    public Optional<SearchRecord> search() {
        return Optional.ofNullable(search);
    }

    /**
     * The safer result, where a search of {@linkplain SlipSearch#anyShape any shape} tried both: the critical circle if a
     * polyline governs, and the other way round.
     */
    public Optional<SlopeAnalysis> otherShape() {
        return Optional.ofNullable(otherShape);
    }

    /** Where the water table stands over the ground, after any drawdown, from left to right. */
    public List<Pond> ponds() {
        return ponds;
    }

    /** What each row of reinforcement gives, in the slope's order. */
    public List<ReinforcementForce> reinforcement() {
        return reinforcement;
    }

    /**
     * The factors of this surface in a drawdown: before it, after it with undrained strengths and, where Duncan, Wright and Wong's
     * procedure finds a drained strength to be less, with that. Empty without a drawdown.
     */
    public List<Double> drawdownStages() {
        return stages;
    }

    /** This result held against a required factor of safety, which is above 0. */
    public SlopeCheck check(double requiredFactor) {
        return new SlopeCheck(this, requiredFactor);
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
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
        return new Description("Slope stability ({})", method.title())
                .finding("factor of safety", "{factor_of_safety:3}", factor)
                .include(grounds());
    }

    private static boolean isAlongside(Point head, Polyline trace) {
        return Stream.of(trace.first(), trace.last())
                .anyMatch(end -> Chains.distance(head, end) < Si.value(trace.length()));
    }

    /** What lies behind the factor. */
    Description grounds() {
        var lines = Description.part()
                .finding("surface", "{}", Phrase.inUnits(surface::describe))
                .note("slices", "{}, sliding to the {}", slices.size(), slidesLeft ? "left" : "right");
        lambda().ifPresent(value -> lines.note("side forces", "λ = {lambda:3}", value));
        janbuCorrection().ifPresent(value -> lines.note("correction", "f₀ = {correction:3}", value));
        pressureCurve().ifPresent(curve -> lines.note("polygon", "{}", Phrase.inUnits(curve::describe)));
        if (!reinforcement.isEmpty()) {
            lines.note("reinforcement", "{}", ReinforcementForce.describe(reinforcement));
        }
        slope.drawdown()
                .ifPresent(fall -> lines.note(
                        "drawdown",
                        "{}; F by stages {}",
                        fall.procedure().title(),
                        stages.stream().map(Numbers::factor).toList()));
        search().ifPresent(record -> lines.note("search", "{}", Phrase.inUnits(record::describe)));
        otherShape()
                .ifPresent(other -> lines.note(
                        other.search().orElseThrow().search().isCircular() ? "circles" : "other shapes",
                        "F = {:3} by {}",
                        other.factor,
                        other.method.title()));
        search().flatMap(SearchRecord::localFailure)
                .ifPresent(local -> lines.finding(
                        "local failure",
                        "F = {:3} from {} to {}; too small to count as a slide{}",
                        local.factorOfSafety(),
                        local.trace().first(),
                        local.trace().last(),
                        reinforcement.stream()
                                        .anyMatch(force -> isAlongside(
                                                force.reinforcement().head(), local.trace()))
                                ? "; the facing must hold it"
                                : ""));
        ponds.forEach(pond -> lines.note("pond", "{}", Phrase.inUnits(pond::describe)));
        return lines.details(keys -> keys.putAll(SliceKeys.of(this)));
    }

    @Override
    public String toString() {
        return summary(UnitSystem.SI);
    }
}
