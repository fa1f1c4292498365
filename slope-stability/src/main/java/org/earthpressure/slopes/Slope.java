package org.earthpressure.slopes;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.InvalidInputException;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.internal.Clipping;
import org.earthpressure.internal.Extent;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Summary;
import org.earthpressure.slopes.internal.search.GivenSurface;
import org.earthpressure.slopes.internal.search.Search;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.section.SlopeData;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * A section of ground whose stability is found by limit equilibrium. It may face either way, or both.
 *
 * <pre>{@code
 * var clay = Soil.of(kilonewtonsPerCubicMetre(20), degrees(19.6)).withCohesion(kilopascals(3));
 * var slope = Slope.of(Ground.of(clay, Profile.of(METRE, 20, 25, 30, 25, 50, 35, 70, 35)));
 * slope.analyse(SliceMethod.BISHOP).factorOfSafety(); // 0.985
 * }</pre>
 *
 * <p>The factor of safety F is the number by which c and tan φ must be divided to bring the mass over a slip surface to
 * the point of sliding; {@link SliceMethod} gives the formulas and their sources. Strain is plane. Ponded water presses
 * normal to the ground, and earthquake forces act at the centroid of each slice's soil and bodies.
 */
public final class Slope {

    private static final int LEAST_SLICES = 5;
    private static final int MOST_SLICES = 10_000;
    private static final int MOST_STRUCTURES = 200;

    /** Bodies that share less than this part of the area only touch. */
    private static final double TOUCHING = 1e-6;

    private static final Option<Ground> GROUND = Option.of("ground");
    private static final Option<Boolean> INCLINED_WATER = Option.of("inclined", false);
    private static final Option<Profile> BASE = Option.of("base");
    private static final Option<TensionCrack> CRACK = Option.of("tension crack");
    private static final Option<List<Body>> BODIES = Option.of("bodies", List.of());
    private static final Option<List<PileRow>> PILE_ROWS = Option.of("pile rows", List.of());
    private static final Option<List<Reinforcement>> REINFORCEMENT = Option.of("rows of reinforcement", List.of());
    private static final Option<Drawdown> DRAWDOWN = Option.of("drawdown");
    private static final Option<PorePressure> PORE_PRESSURE = Option.of("pore pressure");
    private static final Option<Extent> EXTENT = Option.of("extent");
    private static final Option<Integer> SLICES = Option.of("slices", 50);

    private final Options options;

    private Slope(Options options) {
        this.options = options;
    }

    /** The ground between the first and the last point of its surface, with no base. */
    public static Slope of(Ground ground) {
        return new Slope(Options.NONE).withGround(ground);
    }

    private <T> Slope with(Option<T> option, T value) {
        return new Slope(options.with(option, value));
    }

    /** This slope in other ground, as for a study of sensitivity. */
    public Slope withGround(Ground ground) {
        return with(GROUND, ground);
    }

    /** This slope over a firm stratum that no surface crosses. A circle that reaches it runs along it, in the soil above. */
    public Slope withBase(Profile base) {
        return with(BASE, base);
    }

    /** This slope over a level firm stratum. */
    public Slope withBase(Quantity<Length> elevation) {
        return withBase(Profile.level(elevation));
    }

    /** This slope with a crack at the upper end of every surface. */
    public Slope withTensionCrack(TensionCrack crack) {
        return with(CRACK, crack);
    }

    /**
     * This slope with one more wall or foundation, in or on the ground, that no surface may cut; there may be 200.
     * Bodies may touch but not overlap.
     */
    public Slope withBody(Body body) {
        Require.present("body", body);
        for (Body other : bodies()) {
            double shared = Clipping.intersection(body.section(), other.section()).stream()
                    .mapToDouble(part -> Si.value(part.area()))
                    .sum();
            if (shared > TOUCHING * Si.value(body.section().area())) {
                throw new InvalidInputException(
                        "section", "{} and {} overlap by {}", body.name(), other.name(), Si.area(shared));
            }
        }
        return adding(BODIES, body);
    }

    /** This slope with several more bodies, such as the parts of a wall. */
    public Slope withBodies(List<Body> bodies) {
        Slope slope = this;
        for (Body body : Require.present("bodies", bodies)) {
            slope = slope.withBody(body);
        }
        return slope;
    }

    /** This slope with one more row of piles; there may be 200. */
    public Slope withPileRow(PileRow row) {
        return adding(PILE_ROWS, Require.present("pile row", row));
    }

    /** This slope with one more row of nails or anchors, or one more sheet; there may be 200. */
    public Slope withReinforcement(Reinforcement row) {
        if (!Require.present("reinforcement", row).isBonded()
                && Si.value(row.plateCapacity()) == 0
                && Si.value(row.tensileCapacity()) > 0) {
            throw new InvalidInputException(
                    "plate capacity",
                    "the reinforcement at {} has a loose head, so it needs a bond or an interface friction to hold anything",
                    row.head());
        }
        return adding(REINFORCEMENT, row);
    }

    /** This slope with several more, such as a {@linkplain Reinforcement#repeatedTo pattern}. */
    public Slope withReinforcement(List<Reinforcement> rows) {
        Slope slope = this;
        for (Reinforcement row : Require.present("reinforcement", rows)) {
            slope = slope.withReinforcement(row);
        }
        return slope;
    }

    /** This slope just after its water has fallen. Every search then minimises the factor that the procedure ends with. */
    public Slope withDrawdown(Drawdown drawdown) {
        return with(DRAWDOWN, drawdown);
    }

    /**
     * This slope with a field of pore pressure in place of the water table's, taken at the middle of each base. The table still places
     * the ponds and the saturated weights, and a soil with ru or a head of its own keeps that.
     */
    public Slope withPorePressure(PorePressure field) {
        return with(PORE_PRESSURE, field);
    }

    private <T> Slope adding(Option<List<T>> option, T item) {
        Require.count("number of " + option, options.get(option).size() + 1, 1, MOST_STRUCTURES);
        return new Slope(options.adding(option, item));
    }

    /** This slope between two abscissas, in either order, which may lie past the ends of the ground's points. */
    public Slope withExtent(Quantity<Length> one, Quantity<Length> other) {
        return with(EXTENT, Extent.between(one, other));
    }

    /**
     * This slope with each surface cut into 5 to 10 000 slices of equal base length; 50 unless given. Further edges fall
     * on every vertex, load edge and crossing.
     */
    public Slope withSlices(int slices) {
        return with(SLICES, Require.count("slices", slices, LEAST_SLICES, MOST_SLICES));
    }

    /**
     * This slope with the water table's pore pressure times cos² of the table's slope, as for flow parallel to it, or hydrostatic on
     * each vertical, as it is unless given. A soil's own piezometric line is not changed.
     */
    public Slope withInclinedWater(boolean inclined) {
        return with(INCLINED_WATER, inclined);
    }

    /** The ground. */
    public Ground ground() {
        return options.get(GROUND);
    }

    /** The firm stratum, if any. */
    public Optional<Profile> base() {
        return options.find(BASE);
    }

    /** The tension crack, if any. */
    public Optional<TensionCrack> tensionCrack() {
        return options.find(CRACK);
    }

    /** The bodies, in the order given. */
    public List<Body> bodies() {
        return options.get(BODIES);
    }

    /** The rows of piles, in the order given. */
    public List<PileRow> pileRows() {
        return options.get(PILE_ROWS);
    }

    /** The reinforcement, in the order given. */
    public List<Reinforcement> reinforcement() {
        return options.get(REINFORCEMENT);
    }

    /** The drawdown, if any. */
    public Optional<Drawdown> drawdown() {
        return options.find(DRAWDOWN);
    }

    /** The water table across the section after the drawdown; empty without one, and in dry ground. */
    public Optional<Profile> waterAfterDrawdown() {
        return drawdown().filter(fall -> ground().waterTable().isPresent()).map(fall -> FallingWater.after(this, fall));
    }

    /** The field of pore pressure, if any. */
    public Optional<PorePressure> porePressure() {
        return options.find(PORE_PRESSURE);
    }

    /** Whether the water table's pore pressure is reduced for its slope. */
    public boolean hasInclinedWater() {
        return options.get(INCLINED_WATER);
    }

    /** The least number of slices. */
    public int slices() {
        return options.get(SLICES);
    }

    /** The left end of the section. */
    public Quantity<Length> from() {
        return Si.length(extent().from());
    }

    /** The right end of the section. */
    public Quantity<Length> to() {
        return Si.length(extent().to());
    }

    private Extent extent() {
        return options.find(EXTENT).orElseGet(() -> Extent.of(ground()));
    }

    Slope withPilesTimes(double factor) {
        return with(
                PILE_ROWS,
                pileRows().stream()
                        .map(row -> PileRow.of(row.tip(), Si.forcePerLength(factor * Si.value(row.shearResistance()))))
                        .toList());
    }

    Slope withEachRow(UnaryOperator<Reinforcement> change) {
        return with(REINFORCEMENT, reinforcement().stream().map(change).toList());
    }

    Slope unreinforced() {
        return new Slope(options.without(REINFORCEMENT));
    }

    private Slope uncracked() {
        return new Slope(options.without(CRACK));
    }

    /** For the kernels: as it stands, and mirrored. */
    List<Section> sections() {
        drawdown().ifPresent(fall -> DrawdownDoubts.requireMeaning(this, fall));
        return Section.bothWays(new SlopeData(
                ground(),
                extent().from(),
                extent().to(),
                base(),
                bodies(),
                pileRows().stream()
                        .map(row -> new SlopeData.Piles(row.tip(), Si.value(row.shearResistance())))
                        .toList(),
                tensionCrack().map(crack -> Si.value(crack.depth())).orElse(0.0),
                tensionCrack()
                        .map(crack -> crack.fillsToWaterTable() ? Double.NaN : Si.value(crack.waterDepth()))
                        .orElse(0.0),
                slices(),
                hasInclinedWater(),
                reinforcement(),
                drawdown()
                        .map(fall ->
                                Drawdown.to(FallingWater.ceiling(this, fall)).withProcedure(fall.procedure())),
                porePressure()));
    }

    /**
     * The slide that governs: the critical circle by Bishop's method, or the critical polyline by Spencer's if that is less
     * safe. This is the factor on which a verdict should rest; see {@link SlipSearch#anyShape}.
     */
    public SlopeAnalysis analyse() {
        return analyse(SliceMethod.BISHOP, SlipSearch.anyShape());
    }

    /** The critical circle, by the default search of circles. */
    public SlopeAnalysis analyse(SliceMethod method) {
        return analyse(method, SlipSearch.circular());
    }

    /**
     * The surface with the lowest factor of safety.
     *
     * @throws org.earthpressure.NoSolutionException if no mass can slide within the search's limits
     * @throws java.util.concurrent.CancellationException if the search's monitor says so, or the thread is interrupted
     */
    public SlopeAnalysis analyse(SliceMethod method, SlipSearch search) {
        requireSuits(method, Require.present("search", search).isCircular());
        return search.isAnyShape() ? GoverningSlide.of(this, method, search) : analyseOneShape(method, search);
    }

    SlopeAnalysis analyseOneShape(SliceMethod method, SlipSearch search) {
        double shallow = tensionCrack()
                .map(crack -> shallowerThan(crack, method, search))
                .orElse(Double.POSITIVE_INFINITY);
        return SlopeAnalysis.of(this, method, search, Search.run(sections(), method, search), shallow);
    }

    /** The critical slide of the uncracked slope, if it never reaches the crack's depth and so is a slide of this one too. */
    Optional<SlopeAnalysis> shallowerThanCrack(SliceMethod method, SlipSearch search) {
        Search found = Search.run(uncracked().sections(), method, search);
        return Optional.of(found)
                .filter(lowest ->
                        !lowest.reaches(Si.value(tensionCrack().orElseThrow().depth())))
                .map(lowest -> SlopeAnalysis.of(this, method, search, lowest, Double.POSITIVE_INFINITY));
    }

    /** The lowest factor among the critical circles of the uncracked slope that never reach the crack's depth. */
    private double shallowerThan(TensionCrack crack, SliceMethod method, SlipSearch search) {
        return Search.shallowMinimum(uncracked().sections(), method, search, Si.value(crack.depth()));
    }

    /**
     * The factor of safety of one surface, in the direction in which its mass is driven.
     *
     * @throws org.earthpressure.NoSolutionException if the method finds no equilibrium
     */
    public SlopeAnalysis analyse(SliceMethod method, SlipSurface surface) {
        requireSuits(method, Require.present("surface", surface).centre().isPresent());
        return SlopeAnalysis.of(this, method, GivenSurface.of(sections(), method, surface::in));
    }

    /** The slide of {@link #analyse()}, {@linkplain #check(DesignCode, SliceMethod, SlipSearch) checked to a design code}. */
    public SlopeCodeCheck check(DesignCode code) {
        return check(code, SliceMethod.BISHOP, SlipSearch.anyShape());
    }

    /**
     * The critical surface under each combination of a design code that checks overall stability. Soil, bodies and water take
     * one factor, that of the soil's weight. Each load is tried at both its factors, and one without a type is live. The
     * resistance of a row of piles and the capacities of reinforcement are taken as design values; tan δ takes the factor of tan φ.
     */
    public SlopeCodeCheck check(DesignCode code, SliceMethod method, SlipSearch search) {
        requireSuits(method, Require.present("search", search).isCircular());
        var check = new SlopeCodeCheck(
                this,
                code,
                (loading, done) -> loading.searching(
                        method, search.withMonitor(share -> search.monitor().proceed(done))),
                loading -> loading.searching(method, search.withMonitor(SearchMonitor.NONE)));
        search.monitor().proceed(1);
        return check;
    }

    /** One surface, {@linkplain #check(DesignCode, SliceMethod, SlipSearch) checked to a design code}. */
    public SlopeCodeCheck check(DesignCode code, SliceMethod method, SlipSurface surface) {
        requireSuits(method, Require.present("surface", surface).centre().isPresent());
        return new SlopeCodeCheck(
                this, code, (loading, done) -> loading.on(method, surface), loading -> loading.on(method, surface));
    }

    /** The horizontal acceleration at which the critical surface, searched anew at each trial, has F = 1. */
    public YieldAcceleration yieldAcceleration(SliceMethod method, SlipSearch search) {
        return YieldAcceleration.of(this, method, Require.present("search", search));
    }

    /** The horizontal acceleration at which a surface has F = 1. */
    public YieldAcceleration yieldAcceleration(SliceMethod method, SlipSurface surface) {
        return YieldAcceleration.of(this, shaken -> shaken.analyse(method, surface));
    }

    /**
     * The least force or length of this slope's reinforcement with which it passes a test, such as {@code trial ->
     * trial.analyse().check(1.5).passes()}. The test is made about a dozen times, and more reinforcement must not make it fail.
     *
     * @throws org.earthpressure.NoSolutionException if the greatest size fails too
     */
    public ReinforcementDesign leastReinforcement(ReinforcementSize size, Predicate<Slope> passes) {
        return ReinforcementDesign.of(this, Require.present("size", size), Require.present("test", passes));
    }

    private void requireSuits(SliceMethod method, boolean circular) {
        if (Require.present("method", method).needsCircle() && !circular) {
            throw new InvalidInputException(
                    "methods",
                    "{} needs a circle; for other surfaces use Spencer, Morgenstern–Price, Janbu or the pressure curve",
                    method.title());
        }
        if (method == SliceMethod.MARX
                && !(bodies().isEmpty() && ground().lineLoads().isEmpty())) {
            throw new InvalidInputException(
                    "methods", "Marx's wedges cannot take bodies or line loads; use the pressure curve");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Slope that && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }

    @Override
    public String toString() {
        var summary = new Summary(UnitSystem.SI, "Slope in {} slices", slices());
        base().ifPresent(base -> summary.row("base", "{}", base));
        tensionCrack().ifPresent(crack -> summary.row("tension crack", "{}", crack));
        bodies().forEach(body -> summary.row("body", "{}", body));
        pileRows().forEach(row -> summary.row("pile row", "{}", row));
        reinforcement().forEach(row -> summary.row("reinforcement", "{}", row));
        drawdown().ifPresent(fall -> summary.row("water", "{}", fall));
        return summary.finish(List.of()) + "\n" + ground();
    }
}
