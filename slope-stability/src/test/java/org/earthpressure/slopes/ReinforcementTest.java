package org.earthpressure.slopes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.earthpressure.slopes.Slopes.kinds;
import static org.earthpressure.slopes.Slopes.profile;
import static org.earthpressure.slopes.Slopes.soil;
import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtons;
import static org.earthpressure.units.Measures.kilonewtonsPerMetre;
import static org.earthpressure.units.Measures.kilopascals;
import static org.earthpressure.units.Measures.metres;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.earthpressure.NoSolutionException;
import org.earthpressure.codes.DesignApproach;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.internal.Si;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReinforcementTest {
    private static final Slope CUT = Slope.of(Ground.of(soil(20, 10, 30), profile(-15, 0, 0, 0, 0, 8, 30, 8)));
    private static final SlipSurface PLANE =
            SlipSurface.polyline(Polyline.of(List.of(new Point(0, 0), new Point(8, 8))));
    private static final Slope BANK = Slope.of(
            Ground.of(soil(19, 6, 28), profile(-20, 0, 0, 0, 12, 8, 40, 8)).withWaterTable(metres(1)));
    private static final SlipSurface CIRCLE = SlipSurface.circle(new Point(2, 16), metres(17));
    private static final SlipSearch CIRCLES = SlipSearch.circular();

    /** The plane cuts it 4 m from its head and 6 m from its end. */
    private static Reinforcement level(double tensile) {
        return Reinforcement.of(new Point(0, 4), new Point(10, 4), kilonewtons(tensile), metres(2));
    }

    private static List<Reinforcement> nails(double tensile, ReinforcementAction action) {
        return Reinforcement.of(new Point(3, 2), new Point(19, -2), kilonewtons(tensile), metres(1.5))
                .withAction(action)
                .repeatedTo(new Point(9, 6), 3);
    }

    private static ReinforcementForce force(Slope slope, Reinforcement row) {
        return slope.withReinforcement(row)
                .analyse(SliceMethod.JANBU, PLANE)
                .reinforcement()
                .get(0);
    }

    private static void assertGives(ReinforcementForce force, double kilonewtonsPerMetre, ReinforcementLimit limit) {
        assertThat(Si.value(force.capacity())).isCloseTo(1e3 * kilonewtonsPerMetre, within(1e-3));
        assertThat(force.limit()).isEqualTo(limit);
    }

    @Test
    void theLeastOfTensionPullOutAndHeadLimitsTheForce() {
        Reinforcement nail = level(200).withBond(kilonewtonsPerMetre(40));

        assertGives(force(CUT, nail), 100, ReinforcementLimit.TENSION);
        assertGives(force(CUT, nail.withBond(kilonewtonsPerMetre(10))), 30, ReinforcementLimit.PULL_OUT);
        assertGives(force(CUT, nail.withPlateCapacity(kilonewtons(20))), 90, ReinforcementLimit.HEAD);
        assertGives(force(CUT, nail.withBond(kilonewtonsPerMetre(40), metres(3))), 60, ReinforcementLimit.PULL_OUT);
        assertGives(force(CUT, level(200).withPlateCapacity(kilonewtons(50))), 25, ReinforcementLimit.HEAD);
        assertThat(force(CUT, nail).point().orElseThrow().xMetres()).isCloseTo(4, within(1e-9));
    }

    @Test
    void aSheetGripsByTheEffectiveWeightOverItAndNotByTheLoads() {
        Reinforcement sheet = Reinforcement.sheet(new Point(0, 4), new Point(10, 4), kilonewtonsPerMetre(5000))
                .withInterfaceFriction(degrees(45));
        Slope wet = CUT.withGround(CUT.ground().withWaterTable(metres(6)).withSurcharge(kilopascals(50)));

        assertGives(force(CUT, sheet), 2 * 80 * 6, ReinforcementLimit.PULL_OUT);
        assertGives(force(wet, sheet), 2 * (80 - 2 * 9.81) * 6, ReinforcementLimit.PULL_OUT);
        assertGives(force(CUT, sheet.withPlateCapacity(kilonewtons(0))), 2 * 80 * 4, ReinforcementLimit.HEAD);
    }

    @Test
    void aWedgeMeetsItsClosedForm() {
        double half = Math.sqrt(0.5);
        double tan = Math.tan(Math.toRadians(30));
        double expected = (10 * 8 / half + (640 + 100) * half * tan) / ((640 - 100) * half);

        assertThat(CUT.withReinforcement(level(200).withAction(ReinforcementAction.ACTIVE))
                        .analyse(SliceMethod.SPENCER, PLANE)
                        .factorOfSafety())
                .isCloseTo(expected, within(1e-8));
    }

    @Test
    void aRowThatPassesThroughTheCrackOrEndsInTheMassHoldsNothing() {
        Reinforcement high = Reinforcement.of(new Point(0, 7), new Point(12, 7), kilonewtons(100), metres(1));

        assertGives(
                force(CUT.withTensionCrack(TensionCrack.dry(metres(2))), high), 0, ReinforcementLimit.TENSION_CRACK);
        assertGives(force(CUT, high.lengthened(0.5)), 0, ReinforcementLimit.NOT_CUT);
    }

    @Test
    void aSheetUnderAnEmbankmentHoldsASlideToEitherSide() {
        Slope bank = Slope.of(Ground.of(soil(20, 0, 35), profile(-50, 0, -20, 0, -10, 5, 10, 5, 20, 0, 50, 0))
                        .withLayer(soil(16, 18, 0), metres(0)))
                .withReinforcement(
                        Reinforcement.sheet(new Point(-19, 0.5), new Point(19, 0.5), kilonewtonsPerMetre(900))
                                .withPlateCapacity(kilonewtons(0))
                                .withInterfaceFriction(degrees(25)));
        SlopeAnalysis left = bank.analyse(SliceMethod.BISHOP, SlipSurface.circle(new Point(-15, 8), metres(13)));
        SlopeAnalysis right = bank.analyse(SliceMethod.BISHOP, SlipSurface.circle(new Point(15, 8), metres(13)));

        assertThat(left.reinforcement().get(0).limit()).isEqualTo(ReinforcementLimit.HEAD);
        assertThat(right.reinforcement().get(0).limit()).isEqualTo(ReinforcementLimit.PULL_OUT);
        assertThat(right.factorOfSafety()).isCloseTo(left.factorOfSafety(), within(1e-7));
    }

    @ParameterizedTest
    @EnumSource(SliceMethod.class)
    void noCapacityChangesNothingAndAPassiveRowIsAnActiveOneOfTOverF(SliceMethod method) {
        SlopeAnalysis passive =
                BANK.withReinforcement(nails(90, ReinforcementAction.PASSIVE)).analyse(method, CIRCLE);
        double factor = passive.factorOfSafety() / passive.janbuCorrection().orElse(1);
        SlopeAnalysis active = BANK.withReinforcement(nails(90 / factor, ReinforcementAction.ACTIVE))
                .analyse(method, CIRCLE);
        double bare = BANK.analyse(method, CIRCLE).factorOfSafety();

        assertThat(BANK.withReinforcement(nails(0, ReinforcementAction.PASSIVE))
                        .analyse(method, CIRCLE)
                        .factorOfSafety())
                .isCloseTo(bare, within(1e-9));
        assertThat(passive.factorOfSafety()).isGreaterThan(1.1 * bare).isCloseTo(active.factorOfSafety(), within(1e-7));
        assertThat(Si.value(passive.reinforcement().get(1).force())).isCloseTo(60e3 / factor, within(1e-3));
        EquilibriumPropertyTest.assertForcesBalance(passive);
    }

    @Test
    void anActiveRowIsALineLoadWhereItIsCut() {
        SlopeAnalysis reinforced =
                BANK.withReinforcement(nails(90, ReinforcementAction.ACTIVE)).analyse(SliceMethod.SPENCER, CIRCLE);
        Ground loaded = BANK.ground();
        for (ReinforcementForce force : reinforced.reinforcement()) {
            double each = 60 / Math.sqrt(17);
            loaded = loaded.withLoad(LineLoad.of(
                    force.point().orElseThrow(), kilonewtonsPerMetre(4 * each), kilonewtonsPerMetre(-each)));
        }

        assertThat(BANK.withGround(loaded).analyse(SliceMethod.SPENCER, CIRCLE).factorOfSafety())
                .isCloseTo(reinforced.factorOfSafety(), within(1e-7));
    }

    @Test
    void aPassiveRowThatTheSlideWouldShortenGoesSlack() {
        Slope clay = Slope.of(Ground.of(soil(20, 50, 0), CUT.ground().surface()));
        Reinforcement steep = Reinforcement.of(new Point(2, 8), new Point(4, 0), kilonewtons(100), metres(1));

        assertThat(force(clay, steep).limit()).isEqualTo(ReinforcementLimit.NOT_CUT);
        assertThat(clay.withReinforcement(steep)
                        .analyse(SliceMethod.JANBU, PLANE)
                        .factorOfSafety())
                .isCloseTo(1.25, within(1e-8));
    }

    @Test
    void theSkinBetweenSheetsIsReportedApart() {
        SlopeAnalysis answer = Slope.of(Ground.of(soil(20, 0, 34), profile(-15, 0, 0, 0, 6, 6, 30, 6)))
                .withReinforcement(
                        Reinforcement.sheet(new Point(0.5, 0.5), new Point(6.5, 0.5), kilonewtonsPerMetre(25))
                                .withInterfaceFriction(degrees(26))
                                .repeatedTo(new Point(5.5, 5.5), 8))
                .analyse(SliceMethod.BISHOP);

        assertThat(answer.search().orElseThrow().localFailure().orElseThrow().factorOfSafety())
                .isCloseTo(Math.tan(Math.toRadians(34)), within(0.01));
        assertThat(answer.factorOfSafety()).isGreaterThan(1.4);
        assertThat(Slopes.depth(answer)).isGreaterThan(2);
    }

    @Test
    void looseNailsDoNotMakeALocalFailureOfTheWholeFace() {
        Slope cut = Slope.of(Ground.of(soil(19, 6, 30), profile(-25, 0, 0, 0, 3, 9, 45, 9)));
        DoubleUnaryOperator withPlates = plate -> cut.withReinforcement(
                        Reinforcement.of(new Point(2.5, 7.5), new Point(13.1, 4.65), kilonewtons(400), metres(1.5))
                                .withBond(kilonewtonsPerMetre(90))
                                .withPlateCapacity(kilonewtons(plate))
                                .repeatedTo(new Point(0.5, 1.5), 3))
                .analyse(SliceMethod.BISHOP)
                .factorOfSafety();

        assertThat(withPlates.applyAsDouble(0)).isLessThan(withPlates.applyAsDouble(1));
    }

    @Test
    void aBlockSlidesAlongASheetOnItsInterfaceFriction() {
        Slope fill = Slope.of(Ground.of(soil(20, 0, 34), profile(-15, 0, 0, 0, 3, 6, 30, 6))
                        .withLayer(soil(20, 80, 34), metres(0)))
                .withReinforcement(
                        Reinforcement.sheet(new Point(0.1, 0.2), new Point(5.1, 0.2), kilonewtonsPerMetre(60))
                                .withInterfaceFriction(degrees(15))
                                .repeatedTo(new Point(2.8, 5.6), 7));
        SlopeAnalysis answer = fill.analyse(SliceMethod.BISHOP, SlipSearch.anyShape());

        assertThat(Si.value(answer.slices().get(5).frictionAngle())).isCloseTo(Math.toRadians(15), within(1e-12));
        assertThat(answer.slices().get(5).baseLeft().yMetres()).isCloseTo(0.2, within(1e-6));
        assertThat(answer.factorOfSafety())
                .isLessThan(0.85 * answer.otherShape().orElseThrow().factorOfSafety());
        assertThat(kinds(fill.analyse(SliceMethod.BISHOP))).contains(SlopeWarning.LOWER_NONCIRCULAR_SURFACE);
    }

    @Test
    void onAVerticalFaceTheAnswerIsTheSurfaceThatTheSearchFound() {
        SlopeAnalysis answer = Slope.of(Ground.of(soil(19, 5, 32), CUT.ground().surface()))
                .withSlices(20)
                .withReinforcement(
                        Reinforcement.of(new Point(0, 7), new Point(7.24, 5.06), kilonewtons(200), metres(1.5))
                                .withPlateCapacity(kilonewtons(120))
                                .withBond(kilonewtonsPerMetre(40))
                                .repeatedTo(new Point(0, 1), 5))
                .analyse(SliceMethod.SPENCER, SlipSearch.noncircular());

        assertThat(answer.factorOfSafety())
                .isCloseTo(answer.search().orElseThrow().best().get(0).factorOfSafety(), withinPercentage(0.1));
    }

    @Test
    void aShallowSlideThroughWeakNailsIsNoLocalFailure() {
        SlopeAnalysis answer = Slope.of(Ground.of(soil(19, 0, 24), profile(-15, 0, 0, 0, 16, 10, 40, 10))
                        .withLayer(soil(22, 80, 38), profile(-15, -1, 0, -1, 16, 9, 40, 9)))
                .withReinforcement(Reinforcement.of(new Point(1.6, 1), new Point(7.4, -0.5), kilonewtons(2), metres(2))
                        .repeatedTo(new Point(14.4, 9), 6))
                .analyse(SliceMethod.BISHOP);

        assertThat(answer.factorOfSafety()).isLessThan(1);
    }

    @Test
    void theSoilUnderAnAnchorsPlateIsNoSlide() {
        SlopeAnalysis answer = BANK.withReinforcement(
                        Reinforcement.of(new Point(6, 4), new Point(22, -4), kilonewtons(600), metres(3))
                                .withAction(ReinforcementAction.ACTIVE))
                .analyse(SliceMethod.FELLENIUS);

        assertThat(Si.value(answer.trace().length())).isGreaterThan(4);
    }

    /** Both tension and shear between the slices in front of the nails would give a lower factor, which is the method's own. */
    @Test
    void theSlideUnderTheToeOfANailedCutGovernsWithoutWarning() {
        SlopeAnalysis answer = Slope.of(Ground.of(soil(19, 5, 32), profile(-15, 0, 0, 0, 1.4, 8, 30, 8)))
                .withReinforcement(
                        Reinforcement.of(new Point(1.225, 7), new Point(8.469, 5.059), kilonewtons(200), metres(1.5))
                                .withPlateCapacity(kilonewtons(120))
                                .withBond(kilonewtonsPerMetre(40))
                                .repeatedTo(new Point(0.175, 1), 5))
                .analyse();

        assertThat(answer.factorOfSafety())
                .isLessThan(0.95 * answer.otherShape().orElseThrow().factorOfSafety());
        assertThat(answer.trace().first().xMetres()).isLessThan(-1);
        assertThat(answer.warnings()).isEmpty();
    }

    @Test
    void aDesignFindsTheLeastForceOrLengthThatPasses() {
        Slope nailed = CUT.withReinforcement(level(20).withAction(ReinforcementAction.ACTIVE));
        Predicate<Slope> passes =
                trial -> trial.analyse(SliceMethod.JANBU, PLANE).check(1.2).passes();
        double tan = Math.tan(Math.toRadians(30));
        double needed = (1.2 * 640 - 160 - 640 * tan) / (1.2 + tan);
        ReinforcementDesign force = nailed.leastReinforcement(ReinforcementSize.FORCE, passes);
        ReinforcementDesign length = nailed.withEachRow(
                        row -> row.strengthened(100).withBond(kilonewtonsPerMetre(30)))
                .leastReinforcement(ReinforcementSize.LENGTH, passes);

        assertThat(10 * force.scale()).isBetween(needed, 1.0021 * needed);
        assertThat(Si.value(length.slope().reinforcement().get(0).length()))
                .isBetween(4 + needed / 15, 1.0021 * (4 + needed / 15));
        assertThat(nailed.leastReinforcement(ReinforcementSize.FORCE, trial -> true)
                        .slope()
                        .reinforcement())
                .isEmpty();
        assertThatThrownBy(() -> nailed.leastReinforcement(ReinforcementSize.LENGTH, passes))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("strengthen them");
    }

    /** DA2 multiplies what drives by 1.35, which must not enlarge an active force with it. */
    @ParameterizedTest
    @EnumSource(ReinforcementAction.class)
    void aCodeTakesTheCapacitiesAsDesignValues(ReinforcementAction action) {
        Slope dry =
                Slope.of(Ground.of(soil(19, 6, 28), BANK.ground().surface())).withReinforcement(nails(90, action));
        SlopeUtilisation checked = dry.check(DesignCode.en1997(DesignApproach.DA2), SliceMethod.BISHOP, CIRCLE)
                .code()
                .governing();
        Slope same = dry.withEachRow(row -> row.strengthened(action == ReinforcementAction.ACTIVE ? 1 / 1.35 : 1));

        assertThat(checked.weightFactor()).isEqualTo(1.35);
        assertThat(checked.analysis().factorOfSafety())
                .isCloseTo(same.analyse(SliceMethod.BISHOP, CIRCLE).factorOfSafety(), within(1e-7));
    }

    @Test
    void itRaisesTheYieldAcceleration() {
        assertThat(BANK.withReinforcement(nails(90, ReinforcementAction.PASSIVE))
                        .yieldAcceleration(SliceMethod.BISHOP, CIRCLES)
                        .kh())
                .isGreaterThan(
                        BANK.yieldAcceleration(SliceMethod.BISHOP, CIRCLES).kh() + 0.03);
    }

    @Test
    void misplacedRowsAreWarnedOfAndMeaninglessOnesRefused() {
        for (List<Point> ends :
                List.of(List.of(new Point(0, 4), new Point(10, 10)), List.of(new Point(10, 1), new Point(0, 4)))) {
            assertThat(kinds(
                            CUT.withReinforcement(Reinforcement.of(ends.get(0), ends.get(1), kilonewtons(9), metres(1)))
                                    .analyse(SliceMethod.JANBU, PLANE)))
                    .contains(SlopeWarning.REINFORCEMENT_MISPLACED);
        }
        assertThat(kinds(CUT.withReinforcement(level(9)).analyse(SliceMethod.JANBU, PLANE)))
                .contains(SlopeWarning.REINFORCEMENT_WITHOUT_BOND)
                .doesNotContain(SlopeWarning.REINFORCEMENT_MISPLACED);
        assertThatThrownBy(() -> level(9).withInterfaceFriction(degrees(25))).hasMessageContaining("spacing");
        assertThatThrownBy(() -> level(9).withBond(kilonewtonsPerMetre(5), metres(11)))
                .hasMessageContainingAll("11 m", "10 m");
        assertThatThrownBy(() -> CUT.withReinforcement(level(9).withPlateCapacity(kilonewtons(0))))
                .hasMessageContaining("loose head");
    }
}
