package org.earthpressure.reports.internal.seepage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.earthpressure.reports.ReportAssertions.assertDrawn;
import static org.earthpressure.reports.ReportAssertions.assertWritten;
import static org.earthpressure.units.EngineeringUnits.METRE;
import static org.earthpressure.units.Measures.degrees;
import static org.earthpressure.units.Measures.kilonewtonsPerCubicMetre;
import static org.earthpressure.units.Measures.metres;
import static org.earthpressure.units.Measures.metresPerSecond;

import org.earthpressure.continuum.Permeability;
import org.earthpressure.continuum.Seepage;
import org.earthpressure.continuum.SeepageAnalysis;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polygon;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Soil;
import org.junit.jupiter.api.Test;

class SeepageReportsTest {

    private static final Soil SAND =
            Soil.of(kilonewtonsPerCubicMetre(19), degrees(32)).withName("sand");
    private static final Permeability K = Permeability.of(metresPerSecond(2.5e-4), metresPerSecond(1e-4));
    private static final Seepage DAM = section(0, 0, 30, 12, 36, 12, 66, 0);

    private static Seepage section(double... surface) {
        return Seepage.of(Ground.of(SAND, Profile.of(METRE, surface)), metres(0))
                .withPermeability(SAND, K)
                .withNodes(1000);
    }

    @Test
    void aWeirShowsItsNetItsUpliftAndItsExitGradient() {
        SeepageAnalysis flow = section(-90, 10, 90, 10)
                .withBody(Body.of(Polygon.of(METRE, -6, 9, 6, 9, 0, 16, -6, 16), kilonewtonsPerCubicMetre(24)))
                .withCutoff(Polyline.of(METRE, 6, 9, 6, 5))
                .withWaterLevels(metres(15), metres(11))
                .withProbe("gauge", new Point(0, 4))
                .analyse();
        assertThat(assertDrawn("seepage-weir", flow))
                .contains(
                        "kx = 2.5e-4 m/s",
                        "flow line",
                        "equipotential",
                        "U = ",
                        "i = ",
                        "gauge",
                        "Where the head is lost")
                .doesNotContain("phreatic");
        assertThat(assertWritten("seepage-weir", flow)).contains("fixed head", "against heave", "gauge");
    }

    @Test
    void aDamShowsItsPhreaticLineAndNoWeightThatWasNotUsed() {
        SeepageAnalysis flow = DAM.withPermeability(SAND, K.withVanGenuchten(3, METRE, 2))
                .withLeftWater(metres(10))
                .withoutHeave()
                .analyse();
        assertThat(assertDrawn("seepage-dam", flow)).contains("phreatic line", "exit face");
        assertThat(assertWritten("seepage-dam", flow))
                .contains("3 per m", "Genuchten", "Phreatic line")
                .doesNotContain("19 kN/m³");
    }

    @Test
    void stillWaterHasNoNet() {
        assertThat(assertDrawn(
                        "seepage-still",
                        DAM.withWaterLevels(metres(6), metres(6)).analyse()))
                .contains("Discharge 0 m³/s/m")
                .doesNotContain("flow line", "equipotential");
    }
}
