package org.earthpressure.slopes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.earthpressure.slopes.Slopes.kinds;
import static org.earthpressure.slopes.Slopes.profile;
import static org.earthpressure.slopes.Slopes.soil;
import static org.earthpressure.units.Measures.kilonewtonsPerCubicMetre;
import static org.earthpressure.units.Measures.metres;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.statistics.Statistics;
import org.earthpressure.NoSolutionException;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Seismic;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Strata;
import org.earthpressure.slopes.RandomSlope.Placement;

/** The slice table against plain statics, and the factor against changes that should leave it alone. */
class EquilibriumPropertyTest {

    private static final SlipSearch SEARCH = SlipSearch.circular().withThreads(1);
    private static final Profile FACE = profile(-30, 0, 0, 0, 16, 8, 20, 8, 20, 10, 60, 10);
    private static final SlipSurface CIRCLE = SlipSurface.circle(new Point(7, 20), metres(23));

    static Optional<SlopeAnalysis> solved(Slope slope, SliceMethod method, SlipSurface surface) {
        try {
            return Optional.of(slope.analyse(method, surface));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    @Property(shrinking = ShrinkingMode.OFF, tries = 30, seed = "11")
    void theForcesSatisfyWhatEachMethodClaims(@ForAll long seed) {
        Slope slope = RandomSlope.of(seed);
        SlipSurface surface = slope.analyse(SliceMethod.BISHOP, SEARCH).surface();
        for (SliceMethod method : SliceMethod.values()) {
            Optional<SlopeAnalysis> analysis = solved(slope, method, surface);
            analysis.ifPresent(EquilibriumPropertyTest::assertForcesBalance);
            Statistics.label(method.title())
                    .collect(analysis.isPresent())
                    .coverage(share -> share.check(true).percentage(solved -> solved >= 90));
        }
    }

    static void assertForcesBalance(SlopeAnalysis analysis) {
        double total = analysis.slices().stream()
                .mapToDouble(slice -> Math.abs(Si.value(slice.verticalLoad())))
                .sum();
        double factor = analysis.factorOfSafety() / analysis.janbuCorrection().orElse(1);
        double unbalanced = 0;
        for (Slice slice : analysis.slices()) {
            SideForce upper = analysis.slidesLeft() ? slice.right() : slice.left();
            SideForce lower = analysis.slidesLeft() ? slice.left() : slice.right();
            double angle = Si.value(slice.baseAngle());
            double length = Si.value(slice.baseLength());
            double effective = Si.value(slice.normalForce());
            double normal = effective + Si.value(slice.porePressure()) * length;
            double shear = Si.value(slice.shearForce());
            double held = shear * Math.cos(angle) - normal * Math.sin(angle) - Si.value(slice.horizontalLoad());
            assertThat(normal * Math.cos(angle) + shear * Math.sin(angle) - Si.value(slice.verticalLoad()))
                    .isCloseTo(Si.value(upper.vertical()) - Si.value(lower.vertical()), within(1e-8 * total));
            assertThat(held)
                    .isCloseTo(Si.value(upper.horizontal()) - Si.value(lower.horizontal()), within(1e-8 * total));
            assertThat(shear * factor)
                    .isCloseTo(
                            Si.value(slice.cohesion()) * length + effective * Math.tan(Si.value(slice.frictionAngle())),
                            within(1e-8 * total));
            unbalanced += held;
        }
        boolean withoutRoot = kinds(analysis).contains(SlopeWarning.SIDE_FORCES_UNBALANCED)
                || kinds(analysis).contains(SlopeWarning.LOWER_SURFACE_UNSOLVED);
        if (analysis.method().balancesForces() && !withoutRoot) {
            assertThat(unbalanced).as("%s", analysis).isCloseTo(0, within(1e-7 * total));
        }
    }

    /** The weight and its moments come from the ground model's own integration, which the slices do not use. */
    @Property(shrinking = ShrinkingMode.OFF, tries = 30, seed = "12")
    void theMomentsBalanceAboutTheCentreOrAnyPoint(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        var quake = new Seismic(random.nextDouble(0.2), random.nextDouble(-0.1, 0.1));
        Ground ground = Ground.of(soil(18, random.nextDouble(20), 30), FACE)
                .withLayer(soil(21, 15, random.nextDouble(10, 25)), profile(-30, -3, 60, random.nextDouble(9)))
                .withSeismic(quake);
        for (SliceMethod method : List.of(
                SliceMethod.FELLENIUS, SliceMethod.BISHOP, SliceMethod.SPENCER, SliceMethod.MORGENSTERN_PRICE)) {
            SlopeAnalysis analysis = Slope.of(ground).withBase(metres(-2)).analyse(method, CIRCLE);
            Point pivot = method.balancesForces()
                    ? new Point(-40, 3)
                    : CIRCLE.centre().orElseThrow();
            var strata = new Strata(ground, -30, 60);
            double moment = 0;
            double weight = 0;
            for (Slice slice : analysis.slices()) {
                Point a = slice.baseLeft();
                Point b = slice.baseRight();
                Strata.Mass mass = strata.above(a.xMetres(), a.yMetres(), b.xMetres(), b.yMetres());
                assertThat(Si.value(slice.weight())).isCloseTo(mass.weight(), within(1e-3));
                double angle = Si.value(slice.baseAngle());
                double normal = Si.value(slice.normalForce());
                double shear = Si.value(slice.shearForce());
                moment += ((a.xMetres() + b.xMetres()) / 2 - pivot.xMetres())
                                * (normal * Math.cos(angle) + shear * Math.sin(angle))
                        - ((a.yMetres() + b.yMetres()) / 2 - pivot.yMetres())
                                * (shear * Math.cos(angle) - normal * Math.sin(angle))
                        - (1 - quake.kv()) * (mass.weightX() - pivot.xMetres() * mass.weight())
                        + quake.kh() * (mass.weightY() - pivot.yMetres() * mass.weight());
                weight += mass.weight();
            }
            assertThat(moment).as("%s", method).isCloseTo(0, within(1e-7 * weight));
        }
    }

    @Property(shrinking = ShrinkingMode.OFF, tries = 25, seed = "13")
    void momentMethodsAgreeWithoutFriction(
            @ForAll @DoubleRange(min = 0, max = 5) double gradient,
            @ForAll @DoubleRange(min = 0, max = 0.2) double kh) {
        Slope slope = Slope.of(Ground.of(soil(18, 30, 0).withCohesionGradient(kilonewtonsPerCubicMetre(gradient)), FACE)
                .withWaterTable(metres(4))
                .withSeismic(Seismic.horizontal(kh)));
        double fellenius = slope.analyse(SliceMethod.FELLENIUS, CIRCLE).factorOfSafety();
        for (SliceMethod method : List.of(SliceMethod.BISHOP, SliceMethod.SPENCER, SliceMethod.MORGENSTERN_PRICE)) {
            assertThat(slope.analyse(method, CIRCLE).factorOfSafety()).isCloseTo(fellenius, withinPercentage(1e-5));
        }
    }

    @Property(shrinking = ShrinkingMode.OFF, tries = 20, seed = "14")
    void aSubmergedSlopeIsABuoyantOne(
            @ForAll @DoubleRange(min = 2, max = 500) double level,
            @ForAll @DoubleRange(min = 10, max = 35) double friction) {
        Slope submerged = Slope.of(Ground.of(soil(20, 5, friction), FACE).withWaterTable(metres(level)));
        Slope buoyant =
                Slope.of(Ground.of(soil(20, 5, friction), FACE).withLayer(soil(20 - 9.81, 5, friction), metres(level)));
        for (SliceMethod method : SliceMethod.values()) {
            assertThat(submerged.analyse(method, CIRCLE).factorOfSafety())
                    .as("%s", method)
                    .isCloseTo(buoyant.analyse(method, CIRCLE).factorOfSafety(), withinPercentage(1e-4));
        }
    }

    @Property(shrinking = ShrinkingMode.OFF, tries = 15, seed = "15")
    void theFactorConvergesAsSlicesGrow(@ForAll long seed) {
        Slope slope = RandomSlope.of(seed);
        SlipSurface surface = slope.analyse(SliceMethod.BISHOP, SEARCH).surface();
        double limit =
                slope.withSlices(3200).analyse(SliceMethod.BISHOP, surface).factorOfSafety();
        for (int slices : new int[] {25, 50, 200, 800}) {
            assertThat(slope.withSlices(slices)
                            .analyse(SliceMethod.BISHOP, surface)
                            .factorOfSafety())
                    .isCloseTo(limit, withinPercentage(100 * 5.0 / slices / slices));
        }
    }

    @Property(shrinking = ShrinkingMode.OFF, tries = 25, seed = "16")
    void mirrorShiftAndScaleChangeNothing(@ForAll long seed, @ForAll @DoubleRange(min = 0.05, max = 50) double scale) {
        var placement = new Placement(-1, scale, 4_500_000, 2300);
        SlopeAnalysis plain = RandomSlope.of(seed).analyse(SliceMethod.BISHOP, SEARCH);
        Slope moved = RandomSlope.of(seed, placement);
        List<Point> ends = plain.surface().points().stream()
                .map(end -> placement.point(end.xMetres(), end.yMetres()))
                .toList();
        var arc = SlipSurface.arc(
                ends.get(0), ends.get(1), plain.surface().radius().orElseThrow().multiply(scale));
        SlopeAnalysis given = moved.analyse(SliceMethod.BISHOP, arc);
        assertThat(given.factorOfSafety()).isCloseTo(plain.factorOfSafety(), withinPercentage(1e-3));
        assertThat(given.slidesLeft()).isNotEqualTo(plain.slidesLeft());
        assertThat(moved.analyse(SliceMethod.BISHOP, SEARCH).factorOfSafety())
                .isCloseTo(plain.factorOfSafety(), withinPercentage(0.1));
    }
}
