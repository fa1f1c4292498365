package org.earthpressure.continuum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.earthpressure.continuum.Sites.block;
import static org.earthpressure.continuum.Sites.discharge;
import static org.earthpressure.continuum.Sites.head;
import static org.earthpressure.continuum.Sites.line;
import static org.earthpressure.continuum.Sites.sand;
import static org.earthpressure.units.Measures.metres;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.internal.Si;
import org.junit.jupiter.api.Test;

/** What a result gives besides its discharge. */
class SeepageAnalysisTest {

    private static final SeepageAnalysis PILE =
            Sites.sheetPile(10, 100).withProbe("under", new Point(0, 2)).analyse();
    private static final SeepageAnalysis DAM = Sites.rectangularDam(5, 10, 5).analyse();

    @Test
    void stillWaterIsHydrostatic() {
        SeepageAnalysis flow = Sites.coredDam(1e6)
                .withWaterLevels(metres(12), metres(12))
                .withNodes(1000)
                .analyse();
        assertThat(discharge(flow)).isZero();
        assertThat(flow.warnings()).isEmpty();
        assertThat(flow.exitGradient()).isEmpty();
        assertThat(flow.flowLines(5)).isEmpty();
        for (double x = 15; x < 95; x += 10) {
            assertThat(Si.value(flow.at(new Point(x, 3)))).isCloseTo(9810 * 9, within(0.1));
        }
        assertThat(Si.value(flow.saturationLine().elevationAt(metres(54)))).isCloseTo(12, within(1e-4));
        assertThat(Si.value(flow.saturationLine().elevationAt(metres(10)))).isCloseTo(4, within(1e-4));
    }

    @Test
    void aCutoffToTheBaseStopsAllFlow() {
        SeepageAnalysis flow = Sites.sheetPile(21, 50).withNodes(1000).analyse();
        assertThat(discharge(flow)).isZero();
        assertThat(head(flow, -0.01, 1)).isCloseTo(30, within(1e-6));
        assertThat(head(flow, 0.01, 1)).isCloseTo(20, within(1e-6));
    }

    @Test
    void aBuriedBodyInStillWaterHasArchimedesUplift() {
        BodyUplift uplift = sand(0, 10, 20, 10)
                .withBody(block(4, 2, 9, 5))
                .withLeftWater(metres(8))
                .withNodes(1000)
                .analyse()
                .uplifts()
                .get(0);
        assertThat(Si.value(uplift.force())).isCloseTo(9810 * 6 * 5, within(1.0));
        assertThat(Si.value(uplift.downward())).isCloseTo(9810 * 3 * 5, within(1.0));
        assertThat(Si.value(uplift.horizontal())).isCloseTo(0, within(1.0));
        assertThat(Si.value(uplift.x().orElseThrow())).isCloseTo(6.5, within(1e-4));
    }

    @Test
    void aPileAlongAStepSealsItAndPartsTheWaters() {
        SeepageAnalysis flow = sand(-60, 12, 0, 12, 0, 7, 60, 7)
                .withCutoff(line(0, 12, 0, 3))
                .withWaterLevels(metres(12), metres(8))
                .withNodes(2000)
                .analyse();
        assertThat(flow.exitFaces()).isEmpty();
        assertThat(flow.heads()).extracting(each -> Si.value(each.head())).containsExactlyInAnyOrder(12.0, 8.0);
        assertThat(head(flow, -0.01, 7.5)).isGreaterThan(10);
    }

    @Test
    void thePhreaticLineRunsFromTheWaterToTheExit() {
        Polyline line = DAM.phreaticLines().get(0);
        assertThat(line.first()).isEqualTo(new Point(0, 10));
        assertThat(line.last()).isEqualTo(DAM.exitPoint().orElseThrow());
        // Polubarinova-Kochina's exact height, as quoted.
        assertThat(line.last().yMetres()).isCloseTo(6.624, withinPercentage(0.5));
        assertThat(line.points()).allMatch(point -> Math.abs(Si.value(DAM.at(point))) < 1e-3);
        assertThat(PILE.phreaticLines()).isEmpty();
    }

    @Test
    void flowLinesRunDownhillAndAreSymmetricRoundAPile() {
        List<Polyline> lines = PILE.flowLines(4);
        assertThat(lines).hasSize(3);
        for (Polyline line : lines) {
            assertThat(Si.value(PILE.headAt(line.first()))).isCloseTo(30, within(1e-6));
            assertThat(line.last().xMetres()).isCloseTo(-line.first().xMetres(), withinPercentage(1));
        }
    }

    @Test
    void equipotentialsEndAtThePhreaticLine() {
        List<Polyline> lines = DAM.equipotentials(metres(8));
        assertThat(lines).hasSize(1);
        assertThat(lines.get(0).points()).allMatch(point -> Math.abs(Si.value(DAM.headAt(point)) - 8) < 1e-9);
        assertThat(List.of(lines.get(0).first().yMetres(), lines.get(0).last().yMetres()))
                .containsExactlyInAnyOrder(0.0, 8.0);
    }

    @Test
    void aPointAHairOutsideTakesTheOutlineAndOneFurtherOutIsRefused() {
        assertThat(head(PILE, -30, 20.001)).isCloseTo(30, within(1e-9));
        assertThat(head(PILE, 3, -1e-9)).isCloseTo(head(PILE, 3, 0), within(1e-9));
        assertThatThrownBy(() -> PILE.at(new Point(3, 21)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("(3, 21) m is outside");
    }

    @Test
    void threadsReadTheSamePressures() {
        var random = new SplittableRandom(1);
        List<Point> points = Stream.generate(() -> new Point(random.nextDouble(-100, 100), random.nextDouble(20)))
                .limit(20_000)
                .toList();
        assertThat(points.parallelStream().map(PILE::at).map(Si::value).toList())
                .isEqualTo(points.stream().map(PILE::at).map(Si::value).toList());
    }

    @Test
    void theValuesStandUnderSeepage() {
        Map<?, ?> values = (Map<?, ?>) PILE.values().get("seepage");
        assertThat(values.get("discharge")).isEqualTo(PILE.discharge());
        assertThat(values.get("heads")).isEqualTo(Map.of("under", PILE.headAt(new Point(0, 2))));
        assertThat(PILE.toString()).contains("m³/s/m", "exit gradient", "heave", "probe under");
    }

    @Test
    void withoutWeightsThereIsNoFactor() {
        SeepageAnalysis flow =
                Sites.sheetPile(2, 100).withoutHeave().withNodes(1000).analyse();
        assertThat(flow.heave()).isEmpty();
        assertThat(flow.exitGradient().orElseThrow().factor()).isEmpty();
    }

    @Test
    void progressRisesToOneAndMayCancel() {
        Seepage dam = Sites.coredDam(100).withNodes(1000);
        var shares = new ArrayList<Double>();
        dam.analyse(shares::add);
        assertThat(shares).isSorted().hasSizeGreaterThan(10).startsWith(0.0).endsWith(1.0);
        assertThatThrownBy(() -> dam.analyse(share -> share < 0.1)).isInstanceOf(CancellationException.class);
        Thread.currentThread().interrupt();
        assertThatThrownBy(dam::analyse).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
