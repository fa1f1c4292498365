package org.earthpressure.slopes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.earthpressure.slopes.Slopes.kinds;
import static org.earthpressure.slopes.Slopes.profile;
import static org.earthpressure.slopes.Slopes.soil;
import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtonsPerCubicMetre;
import static org.earthpressure.units.Measures.kilopascals;
import static org.earthpressure.units.Measures.metres;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.earthpressure.ProblemWarning;
import org.earthpressure.codes.DesignApproach;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.REnvelope;
import org.earthpressure.ground.Seismic;
import org.earthpressure.ground.Shansep;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Si;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DrawdownTest {
    private static final Profile FACE = profile(-30, 0, 0, 0, 30, 12, 60, 12);
    private static final SlipSurface CIRCLE = SlipSurface.circle(new Point(8, 32), metres(34));
    private static final Soil FREE = soil(19, 5, 30).withSaturatedUnitWeight(kilonewtonsPerCubicMetre(21));
    private static final Soil SLOW = FREE.withREnvelope(REnvelope.of(kilopascals(25), degrees(15)));

    private static Slope flooded(Soil soil) {
        return Slope.of(Ground.of(soil, FACE).withWaterTable(metres(10)));
    }

    private static SlopeAnalysis drawn(Slope slope, DrawdownProcedure procedure, SliceMethod method) {
        return slope.withDrawdown(Drawdown.to(metres(2)).withProcedure(procedure))
                .analyse(method, CIRCLE);
    }

    @ParameterizedTest
    @EnumSource(SliceMethod.class)
    void soilThatDrainsFreelyOnlyHasLowerWater(SliceMethod method) {
        SlopeAnalysis analysis = drawn(flooded(FREE), DrawdownProcedure.DUNCAN_WRIGHT_WONG, method);
        Slope low = Slope.of(Ground.of(FREE, FACE).withWaterTable(metres(2)));

        // The first table adds two edges to the slices.
        assertThat(analysis.factorOfSafety())
                .isCloseTo(low.analyse(method, CIRCLE).factorOfSafety(), within(5e-4));
        assertThat(kinds(analysis)).contains(SlopeWarning.DRAWDOWN_FULLY_DRAINED);
    }

    @ParameterizedTest
    @EnumSource(SliceMethod.class)
    void theProceduresRankAsPublishedAndTheirSlicesBalance(SliceMethod method) {
        SlopeAnalysis three = drawn(flooded(SLOW), DrawdownProcedure.DUNCAN_WRIGHT_WONG, method);
        double two =
                drawn(flooded(SLOW), DrawdownProcedure.LOWE_KARAFIATH, method).factorOfSafety();

        assertThat(three.drawdownStages()).hasSize(3).element(1).isEqualTo(two);
        assertThat(three.factorOfSafety())
                .isEqualTo(Math.min(two, three.drawdownStages().get(2)));
        assertThat(drawn(flooded(SLOW), DrawdownProcedure.CORPS_1970, method).factorOfSafety())
                .isLessThan(two);
        EquilibriumPropertyTest.assertForcesBalance(three);
    }

    @Test
    void theCorpsStrengthIsTheLesserEnvelopeAtTheStressOfTheFloodedSlope() {
        Slope shaken = Slope.of(flooded(SLOW).ground().withSeismic(new Seismic(0.1, 0)));
        SlopeAnalysis after = drawn(shaken, DrawdownProcedure.CORPS_1970, SliceMethod.BISHOP);
        Slice slice = after.slices().get(25);
        Slice before = flooded(FREE).analyse(SliceMethod.BISHOP, CIRCLE).slices().stream()
                .filter(each -> each.baseLeft().equals(slice.baseLeft()))
                .findAny()
                .orElseThrow();
        double stress = Si.value(before.normalForce()) / Si.value(before.baseLength());

        assertThat(Si.value(slice.frictionAngle())).isZero();
        assertThat(Si.value(slice.cohesion()))
                .isCloseTo(
                        Math.min(
                                25e3 + stress * Math.tan(Math.toRadians(15)),
                                5e3 + stress * Math.tan(Math.toRadians(30))),
                        withinPercentage(0.01));
    }

    @Test
    void aShansepClayKeepsTheStrengthOfItsFloodedState() {
        Slope clay = flooded(Soil.ofModel(kilonewtonsPerCubicMetre(19), Shansep.of(0.5, 0.8)));
        ToDoubleFunction<SlopeAnalysis> strength = analysis -> analysis.slices().stream()
                .mapToDouble(slice -> Si.value(slice.cohesion()) * Si.value(slice.baseLength()))
                .sum();
        SlopeAnalysis after = drawn(clay, DrawdownProcedure.DUNCAN_WRIGHT_WONG, SliceMethod.BISHOP);

        assertThat(strength.applyAsDouble(after))
                .isCloseTo(strength.applyAsDouble(clay.analyse(SliceMethod.BISHOP, CIRCLE)), withinPercentage(0.01));
        assertThat(after.factorOfSafety())
                .isLessThan(0.8 * after.drawdownStages().get(0));
        assertThat(after.warnings()).isEmpty();
    }

    @Test
    void theWaterNeverRisesSoThereIsNoPondBehindADam() {
        Slope dam = Slope.of(Ground.of(SLOW, profile(-30, 0, 0, 0, 30, 12, 36, 12, 60, 0, 90, 0))
                        .withWaterTable(profile(-30, 10, 25, 10, 55, 0, 90, 0)))
                .withDrawdown(Drawdown.to(metres(4)));

        assertThat(dam.analyse(SliceMethod.BISHOP, CIRCLE).ponds())
                .singleElement()
                .satisfies(pond -> assertThat(Si.value(pond.level())).isCloseTo(4, within(1e-9)));
    }

    @Test
    void theFarFaceOfADamKeepsItsWater() {
        Slope dam = Slope.of(Ground.of(FREE, profile(-30, 0, 0, 0, 30, 12, 36, 12, 54, 0, 90, 0))
                .withWaterTable(profile(-30, 10, 25, 10, 42, 8, 54, 0, 90, 0)));
        SlipSurface downstream = SlipSurface.circle(new Point(52, 16), metres(16.5));
        Profile after =
                dam.withDrawdown(Drawdown.to(metres(1))).waterAfterDrawdown().orElseThrow();

        assertThat(Si.value(after.elevationAt(metres(35)))).isEqualTo(1);
        assertThat(dam.withDrawdown(Drawdown.to(metres(1)))
                        .analyse(SliceMethod.BISHOP, downstream)
                        .factorOfSafety())
                .isCloseTo(dam.analyse(SliceMethod.BISHOP, downstream).factorOfSafety(), within(1e-3));
    }

    @Test
    void groundWaterThatStandsOverTheRiverDoesNotFallWithIt() {
        Profile after = Slope.of(Ground.of(SLOW, FACE).withWaterTable(profile(-30, 5, 12.5, 5, 60, 11)))
                .withDrawdown(Drawdown.to(metres(0)))
                .waterAfterDrawdown()
                .orElseThrow();

        assertThat(Si.value(after.elevationAt(metres(10)))).isZero();
        assertThat(Si.value(after.elevationAt(metres(60)))).isEqualTo(11);
    }

    @Test
    void onlyPermanentLoadsConsolidateTheSoil() {
        Ground ground = flooded(SLOW).ground();
        Function<Ground, SlopeAnalysis> solve =
                loaded -> drawn(Slope.of(loaded), DrawdownProcedure.CORPS_1970, SliceMethod.BISHOP);
        SlopeAnalysis live = solve.apply(ground.withSurcharge(kilopascals(30)));
        SlopeAnalysis permanent = solve.apply(ground.withPermanentSurcharge(kilopascals(30)));

        assertThat(live.drawdownStages().get(0))
                .isEqualTo(solve.apply(ground).drawdownStages().get(0));
        assertThat(permanent.factorOfSafety()).isGreaterThan(1.1 * live.factorOfSafety());
        assertThat(permanent.warnings()).isEmpty();
    }

    @Test
    void aForgottenEnvelopeAndRuUnderTheFirstPondAreWarnedOf() {
        Slope forgotten = Slope.of(flooded(FREE).ground().withLayer(SLOW, metres(-9)));

        assertThat(kinds(drawn(forgotten, DrawdownProcedure.CORPS_1970, SliceMethod.BISHOP)))
                .contains(SlopeWarning.DRAWDOWN_FULLY_DRAINED);
        assertThat(kinds(flooded(SLOW.withRu(0.3))
                        .withDrawdown(Drawdown.to(metres(0)))
                        .analyse(SliceMethod.BISHOP, CIRCLE)))
                .contains(SlopeWarning.RU_UNDER_POND);
    }

    @Test
    void theSearchMinimisesTheLastStageAndNotTheFirst() {
        Slope slope = flooded(SLOW).withDrawdown(Drawdown.to(metres(2)));
        SlopeAnalysis found = slope.analyse(SliceMethod.BISHOP);

        assertThat(slope.analyse(SliceMethod.BISHOP, found.surface()).factorOfSafety())
                .isCloseTo(found.factorOfSafety(), within(1e-5));
        assertThat(found.factorOfSafety())
                .isLessThan(0.99
                        * slope.analyse(
                                        SliceMethod.BISHOP,
                                        flooded(FREE)
                                                .analyse(SliceMethod.BISHOP)
                                                .surface())
                                .factorOfSafety());
    }

    @Test
    void aCodeDividesTheEnvelopeAsAnUndrainedStrength() {
        Slope slope = flooded(soil(19, 90, 30).withREnvelope(REnvelope.of(kilopascals(40), degrees(0))));
        SlopeAnalysis plain = drawn(slope, DrawdownProcedure.CORPS_1970, SliceMethod.BISHOP);

        assertThat(plain.problem()
                        .check(DesignCode.en1997(DesignApproach.DA3), SliceMethod.BISHOP, CIRCLE)
                        .utilisation())
                .isCloseTo(1.4 / plain.factorOfSafety(), within(1e-7));
    }

    @Test
    void aDrawdownWithoutMeaningIsRefusedAndAnIdleEnvelopeWarnedOf() {
        assertThatThrownBy(() -> Slope.of(Ground.of(SLOW, FACE))
                        .withDrawdown(Drawdown.to(metres(2)))
                        .analyse())
                .hasMessageContaining("dry");
        assertThatThrownBy(() ->
                        flooded(SLOW).withDrawdown(Drawdown.to(metres(10))).analyse())
                .hasMessageContaining("must lower the water");
        assertThatThrownBy(() -> drawn(
                        flooded(SLOW.withFrictionAngle(degrees(0))), DrawdownProcedure.CORPS_1970, SliceMethod.BISHOP))
                .hasMessageContaining("drained one");
        assertThat(kinds(flooded(SLOW).analyse(SliceMethod.BISHOP, CIRCLE)))
                .containsExactly(ProblemWarning.INPUT_WITHOUT_EFFECT);
    }
}
