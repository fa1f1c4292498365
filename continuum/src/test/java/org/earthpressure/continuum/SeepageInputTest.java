package org.earthpressure.continuum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.earthpressure.continuum.Sites.SAND;
import static org.earthpressure.continuum.Sites.block;
import static org.earthpressure.continuum.Sites.discharge;
import static org.earthpressure.continuum.Sites.k;
import static org.earthpressure.continuum.Sites.line;
import static org.earthpressure.continuum.Sites.sand;
import static org.earthpressure.continuum.Sites.soil;
import static org.earthpressure.units.EngineeringUnits.FOOT;
import static org.earthpressure.units.EngineeringUnits.METRE;
import static org.earthpressure.units.Measures.kilopascals;
import static org.earthpressure.units.Measures.metres;

import java.util.stream.Stream;
import org.earthpressure.InvalidInputException;
import org.earthpressure.ProblemWarning;
import org.earthpressure.Warning;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Seismic;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Si;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is refused, and what is warned of. */
class SeepageInputTest {

    private static final Seepage LAYER = sand(-50, 10, 50, 10).withNodes(1000);
    private static final Seepage FED = LAYER.withHead(metres(15), line(-50, 10, -5, 10));
    private static final Seepage DRAINED = FED.withExitFace(line(5, 10, 50, 10));

    static Stream<Arguments> refusals() {
        Soil clay = soil("clay");
        Seepage layered = DRAINED.withGround(LAYER.ground().withLayer(clay, metres(4)));
        return Stream.of(
                Arguments.of(LAYER, "needs a fixed head"),
                Arguments.of(LAYER.withLeftWater(metres(-1)), "no water level reaches the soil"),
                Arguments.of(LAYER.withHead(metres(15), line(-50, 11, 0, 11)), "at (-50, 11) m it is 1 m away"),
                Arguments.of(FED.withExitFace(line(0, 10, 50, 0)), "the exit face from (0, 10) m to (50, 0) m"),
                Arguments.of(LAYER.withHead(metres(5), line(-50, 10, 0, 10)), "not its depth"),
                Arguments.of(FED.withHead(metres(12), line(-5, 10, 50, 10)), "jumps from 15 m to 12 m at (-5, 10) m"),
                Arguments.of(FED.withExitFace(line(-5, 10, 50, 10)), "jumps from 15 m to 10 m"),
                Arguments.of(FED.withHead(metres(12), line(-20, 10, 50, 10)), "are both given"),
                Arguments.of(DRAINED.withCutoff(line(0, 11, 0, -1)), "cut off from every fixed head"),
                Arguments.of(
                        LAYER.withCutoff(line(0, 10, 0, 5)).withWaterLevels(metres(15), metres(10)),
                        "runs over the whole section"),
                Arguments.of(FED.withCutoff(line(0, 10, 0, 5)).withExitFace(line(0, 9, 0, 6)), "lets no water through"),
                Arguments.of(DRAINED.withProbe("p", new Point(0, 12)), "the probe p at (0, 12) m is outside"),
                Arguments.of(DRAINED.withCutoff(line(0, 10, 0, 5)).withProbe("p", new Point(0, 7)), "lies on a cutoff"),
                Arguments.of(DRAINED.withBase(Profile.level(metres(10))), "the base must lie under the ground"),
                Arguments.of(DRAINED.withBody(block(-60, -1, 60, 11)), "no soil"),
                Arguments.of(layered, "the permeability of clay"),
                Arguments.of(layered.withPermeability(clay, k(1e-11)), "10¹⁰ times apart"),
                Arguments.of(DRAINED.withGround(Ground.level(SAND, metres(10))), "has no width"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void isRefused(Seepage problem, String words) {
        assertThatThrownBy(problem::analyse)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void valuesOutOfRangeAreNamed() {
        assertThatThrownBy(() -> k(0)).hasMessageContaining("but is 0 m/s");
        assertThatThrownBy(() -> k(1, 1e-5)).hasMessageContaining("10000 times apart");
        assertThatThrownBy(() -> k(1).withVanGenuchten(1, METRE, 1)).hasMessageContaining("n must be from 1.01");
        assertThatThrownBy(() -> LAYER.withNodes(200_001)).hasMessageContaining("200000");
        assertThat(k(1).withVanGenuchten(0.3048, FOOT, 2).vanGenuchtenAlpha()).hasValue(1);
    }

    @Test
    void twoLayersOfEqualSoilsCannotBeGivenTwoPermeabilities() {
        Seepage twice = LAYER.withGround(LAYER.ground().withLayer(SAND, metres(4)));
        assertThatThrownBy(() -> twice.withPermeability(SAND, k(1e-6))).hasMessageContaining("a name of its own");
    }

    static Stream<Arguments> doubts() {
        Ground ground = LAYER.ground();
        return Stream.of(
                Arguments.of(FED, SeepageWarning.PRESSURE_UNDER_TIGHT_SURFACE),
                Arguments.of(Sites.sheetPile(10, 20), SeepageWarning.SECTION_TOO_SHORT),
                Arguments.of(
                        Sites.sheetPile(10, 100)
                                .withExtent(metres(-100), metres(15))
                                .withRightWater(metres(19.9)),
                        SeepageWarning.SECTION_TOO_SHORT),
                Arguments.of(DRAINED.withBody(block(-5, 10, 8, 16)), SeepageWarning.BOUNDARY_ON_BODY),
                Arguments.of(DRAINED.withCutoff(line(0, 10, 0, 0.01)), SeepageWarning.CUTOFF_LEAVES_GAP),
                Arguments.of(Sites.coredDam(1e6), SeepageWarning.MESH_TOO_COARSE),
                Arguments.of(DRAINED.withCutoff(line(0, 11, 0, 15)), ProblemWarning.INPUT_WITHOUT_EFFECT),
                Arguments.of(DRAINED.withBody(block(0, 11, 1, 12)), ProblemWarning.INPUT_WITHOUT_EFFECT),
                Arguments.of(DRAINED.withPermeability(soil("clay"), k(1)), ProblemWarning.INPUT_WITHOUT_EFFECT),
                Arguments.of(DRAINED.withGround(ground.withWaterTable(metres(99))), SeepageWarning.PONDS_DISAGREE),
                Arguments.of(
                        DRAINED.withGround(ground.withSurcharge(kilopascals(9))), ProblemWarning.INPUT_WITHOUT_EFFECT),
                Arguments.of(
                        DRAINED.withGround(ground.withSeismic(new Seismic(0.1, 0))),
                        ProblemWarning.INPUT_WITHOUT_EFFECT));
    }

    @ParameterizedTest(name = "{index} {1}")
    @MethodSource("doubts")
    void isWarnedOf(Seepage problem, Warning.Kind kind) {
        assertThat(problem.withNodes(1000).analyse().hasWarning(kind)).isTrue();
    }

    @Test
    void aSoundCaseHasNoWarning() {
        assertThat(Sites.sheetPile(10, 100).analyse().warnings()).isEmpty();
    }

    @Test
    void aBoundaryTypedToTheCentimetreFindsItsSlope() {
        Seepage dam = sand(0, 0, 31, 12, 36, 12, 66, 0).withNodes(2000);
        SeepageAnalysis typed = dam.withHead(metres(10), line(0, 0, 25.83, 10))
                .withExitFace(line(36, 12, 66, 0))
                .analyse();
        assertThat(discharge(typed))
                .isCloseTo(discharge(dam.withLeftWater(metres(10)).analyse()), withinPercentage(0.2));
    }

    @Test
    void aWeirAHairAboveTheGroundStillSealsIt() {
        SeepageAnalysis flow = sand(-100, 20, 100, 20)
                .withBody(block(-10, 20.005, 10, 31))
                .withWaterLevels(metres(30), metres(20))
                .analyse();
        assertThat(Si.value(flow.uplifts().get(0).force())).isCloseTo(9810 * 5 * 20, withinPercentage(0.5));
    }
}
