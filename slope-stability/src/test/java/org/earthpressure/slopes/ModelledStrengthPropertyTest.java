package org.earthpressure.slopes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.earthpressure.slopes.Slopes.profile;
import static org.earthpressure.slopes.Slopes.soil;
import static org.earthpressure.units.EngineeringUnits.KILOPASCAL;
import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtonsPerCubicMetre;
import static org.earthpressure.units.Measures.kilopascals;
import static org.earthpressure.units.Measures.metres;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.earthpressure.InvalidInputException;
import org.earthpressure.codes.DesignApproach;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.HoekBrown;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.ground.PowerCurve;
import org.earthpressure.ground.REnvelope;
import org.earthpressure.ground.Shansep;
import org.earthpressure.ground.ShearPlane;
import org.earthpressure.ground.Soil;
import org.earthpressure.ground.StrengthModel;
import org.earthpressure.internal.ScaledStrength;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.probability.FailureProbability;
import org.earthpressure.slopes.probability.Scatter;
import org.earthpressure.slopes.probability.SoilParameter;
import org.earthpressure.slopes.probability.SoilVariable;
import org.earthpressure.slopes.probability.UncertainSlope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Strength models and fields of pore pressure, against the plain soils and water tables that they can stand for. */
class ModelledStrengthPropertyTest {
    private static final Profile FACE = profile(-30, 0, 0, 0, 16, 8, 50, 8);
    private static final Profile TABLE = profile(-30, 1, 2, 1, 16, 5, 50, 6);
    private static final SlipSurface CIRCLE = SlipSurface.circle(new Point(5, 17), metres(19));

    private static Slope slope(StrengthModel model, double weight) {
        return Slope.of(Ground.of(Soil.ofModel(kilonewtonsPerCubicMetre(weight), model), FACE));
    }

    private static Soil straightCurve(Soil soil) {
        double friction = Math.tan(Si.value(soil.frictionAngle()));
        return friction == 0 || Si.value(soil.cohesionGradient()) > 0
                ? soil
                : soil.withStrengthModel(PowerCurve.of(friction, 1, KILOPASCAL).withCohesion(soil.cohesion()));
    }

    @Property(shrinking = ShrinkingMode.OFF, tries = 15, seed = "19")
    void aPowerCurveWithAnExponentOfOneIsMohrCoulomb(@ForAll long seed) {
        Slope plain = RandomSlope.of(seed);
        Slope curved = plain.withGround(plain.ground().withSoils(ModelledStrengthPropertyTest::straightCurve));
        SlopeAnalysis critical = plain.analyse(SliceMethod.BISHOP);

        assertThat(curved.analyse(SliceMethod.BISHOP).factorOfSafety())
                .isCloseTo(critical.factorOfSafety(), withinPercentage(0.2));
        for (SliceMethod method : SliceMethod.values()) {
            EquilibriumPropertyTest.solved(plain, method, critical.surface())
                    .ifPresent(expected -> assertThat(
                                    curved.analyse(method, critical.surface()).factorOfSafety())
                            .as("%s", method)
                            .isCloseTo(expected.factorOfSafety(), withinPercentage(1e-5)));
        }
    }

    @ParameterizedTest
    @EnumSource(SliceMethod.class)
    void everyBaseEndsOnItsEnvelope(SliceMethod method) {
        StrengthModel capped = plane -> kilopascals(
                Math.min(40, 2 + 0.7 * plane.normalStress().getValue().doubleValue()));
        for (StrengthModel model :
                List.of(PowerCurve.of(2.2, 0.65, KILOPASCAL), HoekBrown.of(kilopascals(5000), 15, 5), capped)) {
            SlopeAnalysis analysis = slope(model, 20).analyse(method, CIRCLE);
            double factor =
                    analysis.factorOfSafety() / analysis.janbuCorrection().orElse(1);
            for (Slice slice : analysis.slices()) {
                double length = Si.value(slice.baseLength());
                var plane = ShearPlane.level(Si.pressure(Si.value(slice.normalForce()) / length));
                assertThat(factor * Si.value(slice.shearForce()) / length)
                        .isCloseTo(Si.value(model.strength(plane)), within(0.01));
            }
            EquilibriumPropertyTest.assertForcesBalance(analysis);
        }
    }

    @Test
    void aModelSeesWhereItIsAndWhichWayTheMassSlides() {
        var seen = new ArrayList<ShearPlane>();
        Soil spy = Soil.ofModel(kilonewtonsPerCubicMetre(20), plane -> {
            seen.add(plane);
            return kilopascals(40);
        });
        Slope.of(Ground.of(spy, profile(-50, 8, -16, 8, 0, 0, 30, 0)).withSurcharge(kilopascals(7)))
                .analyse(SliceMethod.BISHOP, SlipSurface.circle(new Point(-5, 17), metres(19)));
        ShearPlane top = seen.get(seen.size() - 1);

        assertThat(top.slidesLeft()).isFalse();
        assertThat(top.point().xMetres()).isLessThan(-21);
        assertThat(Si.value(top.inclination()))
                .isCloseTo(Math.asin((-5 - top.point().xMetres()) / 19), within(1e-3));
        assertThat(Si.value(top.verticalStress()))
                .isCloseTo(20e3 * (8 - top.point().yMetres()), within(1e-3));
        assertThat(Si.value(top.load())).isCloseTo(7e3, within(1e-6));
    }

    @Test
    void aModelThatFailsIsNamed() {
        assertThatThrownBy(() -> slope(plane -> kilopascals(Double.NaN), 20).analyse(SliceMethod.BISHOP, CIRCLE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("the strength model of soil", "σ′n");
    }

    @Test
    void aCodeDividesAModelAndFactorsTheStressesInIt() {
        var curve = PowerCurve.of(2.2, 0.65, KILOPASCAL);
        Slope clay = slope(Shansep.of(0.3, 0.8).withPreOverburdenPressure(kilopascals(40)), 18);
        DesignCode da3 = DesignCode.en1997(DesignApproach.DA3);
        Slope heavy = Slope.of(slope(curve, 20).ground().withSoils(soil -> ScaledStrength.underWeights(soil, 1.35)));

        assertThat(factor(heavy)).isCloseTo(factor(slope(curve, 27)), within(1e-7));
        assertThat(slope(curve, 20).check(da3, SliceMethod.BISHOP, CIRCLE).utilisation())
                .isCloseTo(1.25 / factor(slope(curve, 20)), within(1e-7));
        assertThat(clay.check(da3, SliceMethod.BISHOP, CIRCLE).utilisation())
                .isCloseTo(1.4 / factor(clay), within(1e-7));
    }

    private static double factor(Slope slope) {
        return slope.analyse(SliceMethod.BISHOP, CIRCLE).factorOfSafety();
    }

    @Test
    void aFactorOnStrengthIsAVariableOfAnySoil() {
        Slope slope = slope(PowerCurve.of(2.2, 0.65, KILOPASCAL), 20);
        Soil soil = slope.ground().layers().get(0).soil();
        FailureProbability result = UncertainSlope.of(slope, SliceMethod.BISHOP)
                .withSurface(CIRCLE)
                .withVariable(SoilVariable.of(soil, SoilParameter.STRENGTH), Scatter.uniform(0.2, 1.2))
                .analyse();

        assertThat(result.probability()).isCloseTo(1 / factor(slope) - 0.2, within(2e-3));
        assertThatThrownBy(() -> SoilVariable.of(soil, SoilParameter.COHESION))
                .hasMessageContaining("vary its strength");
    }

    @ParameterizedTest
    @EnumSource(SliceMethod.class)
    void aHydrostaticFieldIsAWaterTable(SliceMethod method) {
        Slope table = Slope.of(Ground.of(soil(19, 8, 27), FACE).withWaterTable(TABLE));
        PorePressure still = point -> kilopascals(9.81 * (Si.value(TABLE.elevationAt(point.x())) - point.yMetres()));
        Slope field = table.withGround(table.ground().withWaterTable(metres(1))).withPorePressure(still);

        // The table has edges of slices of its own.
        assertThat(field.analyse(method, CIRCLE).factorOfSafety())
                .isCloseTo(table.analyse(method, CIRCLE).factorOfSafety(), within(1e-3));
    }

    @Test
    void aFieldIsSearchedAndFallsWithADrawdown() {
        Soil slow = soil(19, 8, 27).withREnvelope(REnvelope.of(kilopascals(15), degrees(14)));
        Slope table = Slope.of(Ground.of(slow, FACE).withWaterTable(metres(7))).withDrawdown(Drawdown.to(metres(2)));
        Slope field = table.withPorePressure(point -> kilopascals(9.81 * (7 - point.yMetres())));

        assertThat(field.analyse(SliceMethod.BISHOP).factorOfSafety())
                .isCloseTo(table.analyse(SliceMethod.BISHOP).factorOfSafety(), within(1e-4));
    }
}
