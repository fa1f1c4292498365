package org.earthpressure.walls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.earthpressure.units.EngineeringUnits.METRE;
import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtonsPerCubicMetre;
import static org.earthpressure.units.Measures.kilopascals;
import static org.earthpressure.units.Measures.metres;

import java.util.ArrayList;
import java.util.function.ToDoubleFunction;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polygon;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Si;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.walls.embedded.Anchor;
import org.earthpressure.walls.embedded.EmbeddedCheck;
import org.earthpressure.walls.embedded.EmbeddedWall;
import org.earthpressure.walls.stability.ForceMoment;
import org.earthpressure.walls.stability.NamedForce;
import org.junit.jupiter.api.Test;

/** Walls in fields of pore pressure that are known in closed form. */
class ComputedFlowTest {
    private static final Soil SAND = Soil.of(kilonewtonsPerCubicMetre(20), degrees(33));
    private static final EmbeddedWall SHEETS = EmbeddedWall.of(
                    Ground.level(SAND, metres(0)).withWaterTable(metres(-1)), metres(-6))
            .withAnchor(Anchor.at(metres(-1)))
            .withPassiveFactor(1.5);

    private static double toe(WallSite site) {
        return site.bodies().get(0).section().points().stream()
                .mapToDouble(Point::yMetres)
                .min()
                .orElseThrow();
    }

    private static PorePressure heads(ToDoubleFunction<Point> head) {
        return point -> kilopascals(9.81 * (head.applyAsDouble(point) - point.yMetres()));
    }

    private static PorePressure evenLoss(WallSite site) {
        double gradient = 5 / (-1 - toe(site) - 6 - toe(site));
        return heads(
                at -> at.xMetres() > 0 ? -1 - gradient * (-1 - at.yMetres()) : -6 + gradient * (-6 - at.yMetres()));
    }

    @Test
    void aFieldOfEvenLossIsTheRuleOfEvenLoss() {
        EmbeddedCheck ruled = SHEETS.withSeepage(true).checkToe(metres(-13));
        EmbeddedCheck computed = SHEETS.withFlow(ComputedFlowTest::evenLoss).checkToe(metres(-13));

        assertThat(Si.value(computed.theoreticalEmbedment()))
                .isCloseTo(Si.value(ruled.theoreticalEmbedment()), within(1e-6));
        assertThat(computed.passiveMomentFactor().orElseThrow())
                .isCloseTo(ruled.passiveMomentFactor().orElseThrow(), within(1e-6));
        assertThat(computed.heaveFactor().orElseThrow()).isCloseTo(10.19 / 9.81 / (5 / 19.0), within(1e-6));
    }

    @Test
    void aDesignPassesInItsOwnFlowAndAsksForFewOfThem() {
        var toes = new ArrayList<Double>();
        EmbeddedCheck computed = SHEETS.withFlow(site -> {
                    toes.add(toe(site));
                    return evenLoss(site);
                })
                .design();
        double ruled = Si.value(SHEETS.withSeepage(true).design().length());

        assertThat(computed.passes()).isTrue();
        assertThat(Si.value(computed.length())).isBetween(ruled, ruled + 0.03);
        assertThat(toes).hasSizeLessThan(12).last().isEqualTo(Si.value(computed.toe()));
    }

    @Test
    void theSiteOfTheFlowEndsAtTheWaterOnEachSide() {
        var sites = new ArrayList<WallSite>();
        SHEETS.withFlow(site -> {
                    sites.add(site);
                    return evenLoss(site);
                })
                .checkToe(metres(-13));
        Ground ground = sites.get(0).ground();

        assertThat(Si.value(ground.surface().elevationAt(metres(9)))).isEqualTo(-1);
        assertThat(Si.value(ground.surface().elevationAt(metres(-9)))).isEqualTo(-6);
        assertThat(Si.value(ground.waterTable().orElseThrow().elevationAt(metres(-9))))
                .isEqualTo(-6);
    }

    @Test
    void headThatIsAllLostInFrontLowersHeaveAndResistance() {
        EmbeddedCheck even = SHEETS.withSeepage(true).checkToe(metres(-13));
        EmbeddedCheck lidded = SHEETS.withFlow(site ->
                        heads(at -> at.xMetres() >= 0 ? -1 : -6 + 5 * (-6 - at.yMetres()) / 7))
                .checkToe(metres(-13));

        assertThat(lidded.heaveFactor().orElseThrow()).isCloseTo(10.19 * 7 / (9.81 * 5), within(1e-6));
        assertThat(lidded.passiveMomentFactor().orElseThrow())
                .isLessThan(0.5 * even.passiveMomentFactor().orElseThrow());
    }

    @Test
    void undrainedSoilIsNotRelievedByASteadyFlow() {
        Soil clay = Soil.of(kilonewtonsPerCubicMetre(19), degrees(0)).withCohesion(kilopascals(60));
        EmbeddedWall wall = EmbeddedWall.of(
                        Ground.level(SAND, metres(0))
                                .withLayer(clay, metres(-6))
                                .withWaterTable(metres(-1)),
                        metres(-6))
                .withAnchor(Anchor.at(metres(-1)));

        assertThat(wall.withFlow(ComputedFlowTest::evenLoss)
                        .checkToe(metres(-8))
                        .passiveMomentFactor())
                .isEqualTo(wall.checkToe(metres(-8)).passiveMomentFactor());
    }

    @Test
    void aSeamUnderTheToeMayLiftTheWholeFloor() {
        Ground seamed =
                SHEETS.ground().withLayer(SAND.withName("seam"), metres(-11)).withLayer(SAND, metres(-12));
        EmbeddedCheck check = EmbeddedWall.of(seamed, metres(-6))
                .withAnchor(Anchor.at(metres(-1)))
                .withFlow(site -> heads(at -> at.xMetres() > 0 || at.yMetres() < -11.5 ? -1 : -6))
                .checkToe(metres(-10.5));

        assertThat(check.heaveFactor().orElseThrow()).isCloseTo(10.19 * 6 / (9.81 * 5), within(1e-6));
    }

    private static RetainingWall block() {
        return RetainingWall.of(Polygon.of(METRE, 0, 0, 4, 0, 4, 5, 0, 5), kilonewtonsPerCubicMetre(24))
                .retaining(Ground.level(SAND, metres(5)).withWaterTable(metres(4)))
                .withFrontWater(metres(1));
    }

    private static NamedForce<ForcePerLength> uplift(RetainingWall wall) {
        return wall.check().overturning().moments().stream()
                .map(ForceMoment::force)
                .filter(force -> force.name().equals("uplift"))
                .findAny()
                .orElseThrow();
    }

    /** Under a flat base on deep soil the head goes as the arc cosine, so the force is the linear one, at 5/8 of the width. */
    @Test
    void theUpliftUnderABaseIsThatOfTheField() {
        NamedForce<ForcePerLength> lift =
                uplift(block().withFlow(site -> heads(at -> 1 + 3 * Math.acos(1 - at.xMetres() / 2) / Math.PI)));

        assertThat(Si.value(lift.alongY())).isCloseTo(Si.value(uplift(block()).alongY()), within(1e-3));
        assertThat(lift.at().xMetres()).isCloseTo(2.5, within(1e-3));
    }

    @Test
    void aFlowWithNothingToDriveItIsWarnedOf() {
        assertThat(block().withFrontWater(metres(4))
                        .withFlow(site -> heads(at -> 9))
                        .check()
                        .warnings())
                .anyMatch(warning -> warning.toString().contains("the seepage has no effect"));
    }
}
