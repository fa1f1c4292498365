package org.earthpressure.continuum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.earthpressure.continuum.Sites.SAND;
import static org.earthpressure.continuum.Sites.discharge;
import static org.earthpressure.continuum.Sites.head;
import static org.earthpressure.continuum.Sites.k;
import static org.earthpressure.continuum.Sites.line;
import static org.earthpressure.continuum.Sites.profile;
import static org.earthpressure.continuum.Sites.soil;
import static org.earthpressure.units.Measures.metres;

import org.assertj.core.data.Percentage;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Si;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default answer against the flows that are known exactly, over their ranges. */
class ExactFlowPropertyTest {

    private static final Percentage HALF_A_PER_CENT = withinPercentage(0.5);

    /** The complete elliptic integral of the first kind, by the arithmetic-geometric mean. */
    private static double elliptic(double parameter) {
        double a = 1;
        double b = Math.sqrt(1 - parameter);
        for (int i = 0; i < 30; i++) {
            double mean = (a + b) / 2;
            b = Math.sqrt(a * b);
            a = mean;
        }
        return Math.PI / (2 * a);
    }

    private static void assertDischarge(SeepageAnalysis flow, double exact) {
        assertThat(discharge(flow)).isCloseTo(exact, HALF_A_PER_CENT);
        assertThat(flow.hasWarning(SeepageWarning.MESH_TOO_COARSE)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 1", "5, 5, 1", "10, 0, 1", "30, 9, 1", "200, 1, 1", "20, 2, 25"})
    void aRectangularDamPassesWhatCharnyProved(double length, double tailwater, double anisotropy) {
        SeepageAnalysis flow = Sites.rectangularDam(length, 10, tailwater)
                .withPermeability(SAND, k(1, 1 / anisotropy))
                .analyse();
        assertDischarge(flow, (100 - tailwater * tailwater) / (2 * length));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 5, 8})
    void kozenysDamHasHisDischargeHeadsAndParabola(double y0) {
        SeepageAnalysis flow = Sites.kozeny(y0, 40).analyse();
        assertDischarge(flow, y0);
        double x = (y0 / 2 - 50 / y0) / 2;
        assertThat(head(flow, x, 1)).isCloseTo(Math.sqrt(y0 * (Math.hypot(x, 1) - x)), HALF_A_PER_CENT);
        assertThat(flow.phreaticLines().get(0).last().yMetres()).isZero();
        assertThat(flow.exitPoint().orElseThrow().xMetres()).isBetween(0.0, y0 / 2);
        assertThat(Si.value(flow.saturationLine().elevationAt(metres(x))))
                .isCloseTo(Math.sqrt(y0 * y0 - 2 * y0 * x), HALF_A_PER_CENT);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "5, 1", "10, 1", "15, 1", "19, 1", "8, 16", "8, 0.25"})
    void aSheetPileHasPavlovskysDischargeAndExitGradient(double depth, double anisotropy) {
        SeepageAnalysis flow = Sites.sheetPile(depth, 100 * Math.sqrt(anisotropy))
                .withPermeability(SAND, k(anisotropy, 1))
                .withExitDepth(metres(depth / 20))
                .analyse();
        double m = Math.pow(Math.sin(Math.PI * depth / 40), 2);
        double exact = Math.sqrt(anisotropy) * 10 * elliptic(1 - m) / (2 * elliptic(m));
        assertDischarge(flow, exact);
        assertThat(flow.dischargeError()).isGreaterThan(Math.abs(discharge(flow) / exact - 1));
        ExitGradient exit = flow.exitGradient().orElseThrow();
        assertThat(exit.value()).isCloseTo(Math.PI * 10 / (80 * elliptic(m) * Math.sqrt(m)), HALF_A_PER_CENT);
        assertThat(exit.factor().orElseThrow()).isCloseTo(1 / exit.value(), withinPercentage(1e-6));
        // Half the head is left at the tip.
        assertThat(flow.heave().orElseThrow().factor()).isCloseTo(depth / 5, withinPercentage(1));
    }

    @Test
    void aFlatWeirHasItsDischargeAndHalfTheHeadUnderIt() {
        SeepageAnalysis flow = Sites.flatWeir(10).analyse();
        double m = Math.pow(Math.tanh(Math.PI * 10 / 40), 2);
        assertDischarge(flow, 10 * elliptic(1 - m) / (2 * elliptic(m)));
        BodyUplift uplift = flow.uplifts().get(0);
        assertThat(Si.value(uplift.force())).isCloseTo(9810 * 5 * 20, withinPercentage(0.1));
        assertThat(Si.value(uplift.x().orElseThrow())).isBetween(-10 / 3.0, -2.0);
    }

    /** The edge of an apron is singular; on deep soil the head at a depth d under it is H/π·Im arcosh(1 + i·d/b). */
    @ParameterizedTest
    @ValueSource(ints = {4000, 16_000})
    void theExitGradientAtACornerDoesNotGrowWithTheMesh(int nodes) {
        SeepageAnalysis flow =
                Sites.flatWeir(1).withExitDepth(metres(0.2)).withNodes(nodes).analyse();
        double head = 10 / Math.PI * Math.acos((Math.hypot(2, 0.2) - 0.2) / 2);
        assertThat(flow.exitGradient().orElseThrow().value()).isCloseTo(head / 0.2, withinPercentage(1));
        assertThat(flow.hasWarning(SeepageWarning.EXIT_GRADIENT_CONCENTRATED)).isTrue();
    }

    /** The shell behind so tight a core is a drain, so the core is Charny's dam. */
    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e10})
    void anUprightCoreBetweenOpenShellsIsARectangularDam(double contrast) {
        Soil core = soil("core");
        Ground ground = Ground.of(SAND, profile(0, 0, 50, 20, 58, 20, 108, 0))
                .withLayer(core, profile(52, 0, 52, 20, 56, 20, 56, 0));
        SeepageAnalysis flow = Seepage.of(ground, metres(0))
                .withPermeability(SAND, k(1))
                .withPermeability(core, k(1 / contrast))
                .withWaterLevels(metres(18), metres(0))
                .analyse();
        assertDischarge(flow, 18 * 18 / 8.0 / contrast);
        assertThat(Si.value(flow.at(new Point(60, 1)))).isNegative();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e4})
    void aSeamOfAMillimetreCountsAlongAndAcross(double seam) {
        Soil thin = soil("seam");
        Ground ground = Ground.of(SAND, profile(0, 10, 100, 10))
                .withLayer(thin, metres(5.001))
                .withLayer(SAND, metres(5));
        Seepage layers = Seepage.of(ground, metres(0))
                .withPermeability(SAND, k(1))
                .withPermeability(thin, k(seam))
                .withNodes(1000);
        SeepageAnalysis along = layers.withHead(metres(30), line(0, 0, 0, 10))
                .withHead(metres(20), line(100, 0, 100, 10))
                .analyse();
        assertThat(discharge(along)).isCloseTo((9.999 + 0.001 * seam) / 10, withinPercentage(1e-3));
        SeepageAnalysis across = layers.withHead(metres(30), line(0, 0, 100, 0))
                .withHead(metres(20), line(0, 10, 100, 10))
                .analyse();
        assertThat(discharge(across)).isCloseTo(1000 / (9.999 + 0.001 / seam), withinPercentage(1e-3));
    }

    /** The second blanket is thinner than the usual depth of the exit gradient. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 0.2})
    void aBlanketOverArtesianSandLiftsAtItsUnderside(double thickness) {
        Soil clay = soil("clay");
        Ground ground = Ground.of(clay, profile(0, 10, 30, 10)).withLayer(SAND, metres(10 - thickness));
        SeepageAnalysis flow = Seepage.of(ground, metres(0))
                .withPermeability(SAND, k(1e-3))
                .withPermeability(clay, k(1e-9))
                .withHead(metres(20), line(0, 0, 30, 0))
                .withExitFace(line(0, 10, 30, 10))
                .withNodes(1000)
                .analyse();
        assertThat(flow.heave().orElseThrow().factor()).isCloseTo(thickness / 10, withinPercentage(0.01));
        assertThat(flow.exitGradient().orElseThrow().value()).isCloseTo(10 / thickness, withinPercentage(0.01));
        assertThat(flow.hasWarning(SeepageWarning.HEAVE_FACTOR_LOW)).isTrue();
    }
}
