package org.earthpressure.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.earthpressure.units.EngineeringUnits.KILOPASCAL;
import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtonsPerCubicMetre;
import static org.earthpressure.units.Measures.kilopascals;
import static org.earthpressure.units.Measures.metres;

import java.util.List;
import javax.measure.Unit;
import javax.measure.quantity.Pressure;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Solvers;
import org.earthpressure.pressure.EarthPressure;
import org.earthpressure.pressure.PressureTheory;
import org.earthpressure.units.Measures;
import org.earthpressure.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrengthModelTest {
    private static double at(StrengthModel model, double kilopascals) {
        return on(model, ShearPlane.level(Measures.kilopascals(kilopascals)));
    }

    private static double on(StrengthModel model, ShearPlane plane) {
        return Si.value(model.strength(plane)) / 1e3;
    }

    /** The envelope of the Mohr circles is the greatest shear that any of them reaches at that normal stress. */
    @ParameterizedTest
    @CsvSource({"30000, 5, 2, 0", "25000, 35, 10, 0.7", "150000, 85, 32, 0", "5000, 20, 7, 1"})
    void hoekBrownIsTheEnvelopeOfItsMohrCircles(double intact, double gsi, double mi, double disturbance) {
        var rock = HoekBrown.of(kilopascals(intact), gsi, mi).withDisturbance(disturbance);
        double tensile = -rock.s() * intact / rock.mb();
        for (double normal : new double[] {tensile / 2, 0, 10, 300, 20_000}) {
            double squared = Solvers.maximum(
                            minor -> (normal - minor)
                                    * (minor
                                            + intact
                                                    * Math.pow(
                                                            Math.max(0, rock.mb() * minor / intact + rock.s()),
                                                            rock.a())
                                            - normal),
                            tensile,
                            normal,
                            50)
                    .value();
            assertThat(at(rock, normal)).isCloseTo(Math.sqrt(squared), withinPercentage(1e-6));
        }
        assertThat(at(rock, 2 * tensile)).isZero();
    }

    @Test
    void hoekBrownsConstantsMeetTheOriginalCriterionForIntactRock() {
        var rock = HoekBrown.of(kilopascals(30_000), 100, 12).withDisturbance(1);

        assertThat(List.of(rock.mb(), rock.s(), rock.a())).containsExactly(12.0, 1.0, 0.5);
    }

    @Test
    void aPowerCurveIsTheSameInAnyUnit() {
        var curve =
                PowerCurve.of(2, 0.5, KILOPASCAL).withCohesion(kilopascals(3)).withShift(kilopascals(19));
        Unit<Pressure> psf = UnitSystem.US.pressure();

        assertThat(at(curve, 81)).isCloseTo(23, within(1e-9));
        assertThat(at(PowerCurve.of(curve.coefficient(psf), 0.5, psf), 100)).isCloseTo(20, within(1e-9));
    }

    @Test
    void shansepFollowsTheHistoryOfStress() {
        var clay = Shansep.of(0.25, 0.5);
        var loaded = ShearPlane.level(kilopascals(40)).withLoad(kilopascals(60)).withNormalStress(kilopascals(7));

        assertThat(on(clay, loaded)).isCloseTo(10, within(1e-9));
        assertThat(on(clay.withLoadsConsolidated(true), loaded)).isCloseTo(25, within(1e-9));
        assertThat(on(clay.withOverconsolidationRatio(4), loaded)).isCloseTo(20, within(1e-9));
        assertThat(on(clay.withPreOverburdenPressure(kilopascals(120)), loaded)).isCloseTo(20, within(1e-9));
        assertThat(at(clay.withPreOverburdenPressure(kilopascals(120)), -5)).isZero();
        assertThat(at(clay.withMinimum(kilopascals(12)), 40)).isEqualTo(12);
    }

    @Test
    void anisotropicRowsAreJoinedStraightAndMustRise() {
        var clay = AnisotropicStrength.of(degrees(0), kilopascals(10), degrees(40))
                .and(degrees(40), kilopascals(30), degrees(50));
        var plane = ShearPlane.level(kilopascals(100));

        assertThat(on(clay, plane.at(new Point(0, 0), degrees(20), true))).isCloseTo(120, within(1e-9));
        assertThat(on(clay, plane.at(new Point(0, 0), degrees(-60), true))).isEqualTo(on(clay, plane));
        assertThatThrownBy(() -> clay.and(degrees(40), kilopascals(1), degrees(0)))
                .hasMessageContaining("greater than the one before");
    }

    @Test
    void earthPressureRefusesAModelThatItReachesAndWarnsOfOneThatItDoesNot() {
        Soil rock = Soil.ofModel(kilonewtonsPerCubicMetre(25), HoekBrown.of(kilopascals(20_000), 30, 8))
                .withName("shale");
        Ground sand = Ground.level(Soil.of(kilonewtonsPerCubicMetre(18), degrees(30)), metres(4));
        Polyline face = Polyline.of(List.of(new Point(0, 0), new Point(0, 4)));

        for (PressureTheory theory : List.of(PressureTheory.RANKINE, PressureTheory.COULOMB, PressureTheory.WEDGE)) {
            assertThatThrownBy(() -> EarthPressure.of(sand.withLayer(rock, metres(1)), face)
                            .withTheory(theory)
                            .analyse())
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll("shale", "strength model");
            assertThat(EarthPressure.of(sand.withLayer(rock, metres(-9)), face)
                            .withTheory(theory)
                            .analyse()
                            .warnings())
                    .anyMatch(warning -> warning.toString().contains("strength model of shale"));
        }
        assertThatThrownBy(() -> rock.withCohesion(kilopascals(5))).hasMessageContaining("no cohesion");
    }
}
