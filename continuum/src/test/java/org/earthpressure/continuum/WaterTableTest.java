package org.earthpressure.continuum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.earthpressure.continuum.Sites.block;
import static org.earthpressure.continuum.Sites.line;
import static org.earthpressure.continuum.Sites.profile;
import static org.earthpressure.continuum.Sites.sand;
import static org.earthpressure.units.Measures.metres;

import java.util.List;
import java.util.function.Function;
import org.earthpressure.ProblemWarning;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.internal.Si;
import org.junit.jupiter.api.Test;

/** The table that a flow hands to a slope. */
class WaterTableTest {
    private static final Seepage DAM =
            sand(-20, 4, 0, 4, 24, 16, 30, 16, 54, 4, 80, 4).withNodes(1000);

    private static double level(SeepageAnalysis flow, double x) {
        return Si.value(flow.waterTable().elevationAt(metres(x)));
    }

    @Test
    void itIsThePondsAndThePhreaticLineBetweenThem() {
        SeepageAnalysis flow = DAM.withWaterLevels(metres(14), metres(5)).analyse();

        assertThat(new double[] {level(flow, -10), level(flow, 19), level(flow, 53), level(flow, 70)})
                .containsExactly(new double[] {14, 14, 5, 5}, within(1e-12));
        assertThat(Si.value(flow.at(new Point(33, level(flow, 33))))).isCloseTo(0, within(100.0));
    }

    @Test
    void aPondCoversALiningAndAnApronAsFarAsWhatHoldsIt() {
        SeepageAnalysis lined = DAM.withHead(metres(14), line(-20, 4, -10, 4))
                .withExitFace(line(30, 16, 54, 4, 80, 4))
                .analyse();
        SeepageAnalysis weir = sand(-40, 8, 40, 8)
                .withBodies(List.of(block(-10, 7, 10, 8.5), block(-1, 8.5, 1, 14)))
                .withWaterLevels(metres(13), metres(9))
                .withNodes(1000)
                .analyse();

        assertThat(level(lined, 15)).isEqualTo(14);
        assertThat(level(lined, 28)).isLessThan(12);
        assertThat(List.of(level(weir, -5), level(weir, 5))).containsExactly(13.0, 9.0);
        assertThat(weir.warnings()).noneMatch(warning -> warning.kind() == ProblemWarning.INPUT_WITHOUT_EFFECT);
    }

    @Test
    void aTableOfTheGroundPlacesOnlyThePondsAndIsHeldAgainstTheHeads() {
        Seepage flooded = DAM.withWaterLevels(metres(14), metres(4));
        Function<Profile, SeepageAnalysis> under = table ->
                flooded.withGround(flooded.ground().withWaterTable(table)).analyse();
        SeepageAnalysis agreed = under.apply(profile(-20, 14, 20, 14, 22, 0, 80, 0));
        SeepageAnalysis forgotten = under.apply(Profile.level(metres(0)));

        assertThat(level(agreed, 33)).isCloseTo(level(flooded.analyse(), 33), within(1e-9));
        assertThat(agreed.hasWarning(SeepageWarning.PONDS_DISAGREE)).isFalse();
        assertThat(level(forgotten, -10)).isEqualTo(4);
        assertThat(forgotten.hasWarning(SeepageWarning.PONDS_DISAGREE)).isTrue();
        assertThatThrownBy(under.apply(Profile.level(metres(14)))::waterTable).hasMessageContaining("has no head for");
    }

    @Test
    void groundwaterAtTheSurfaceOfAPlateauStopsAtItsBrink() {
        SeepageAnalysis flow = sand(-30, 4, 0, 4, 20, 14, 60, 14)
                .withWaterLevels(metres(4), metres(14))
                .withNodes(1000)
                .analyse();

        assertThat(level(flow, 40)).isCloseTo(14, within(1e-9));
        assertThat(level(flow, -10)).isCloseTo(4, within(1e-9));
    }
}
