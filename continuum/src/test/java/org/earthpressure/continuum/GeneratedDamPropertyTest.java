package org.earthpressure.continuum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.earthpressure.continuum.Sites.discharge;
import static org.earthpressure.continuum.Sites.line;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earthpressure.continuum.GeneratedDam.View;
import org.earthpressure.internal.Si;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dams drawn by lot all mesh and converge, and do not depend on how they are drawn. {@code -Ddams=200} makes it the full survey. */
class GeneratedDamPropertyTest {

    private static final int DAMS = Integer.getInteger("dams", 12);

    /** The survey lets each dam have the nodes that it asks for, which would be most of this module's time. */
    private static final boolean SURVEY = Integer.getInteger("dams") != null;

    static IntStream dams() {
        return IntStream.range(0, DAMS);
    }

    /** Newton's steps cycle on these without their safeguards. */
    @ParameterizedTest
    @ValueSource(ints = {7, 59, 110, 191, 385, 1245})
    void hardDamsConverge(int number) {
        assertBalanced(
                new GeneratedDam(number, View.PLAIN).seepage.withNodes(2000).analyse());
    }

    private static void assertBalanced(SeepageAnalysis flow) {
        assertThat(discharge(flow)).isPositive().isCloseTo(Si.value(flow.outflow()), withinPercentage(1e-3));
    }

    @ParameterizedTest
    @MethodSource("dams")
    void inflowEqualsOutflowAndHeadsLieBetweenTheWaters(int number) {
        var dam = new GeneratedDam(number, View.PLAIN);
        SeepageAnalysis flow = (SURVEY ? dam.seepage : dam.seepage.withNodes(3000)).analyse();
        assertBalanced(flow);
        assertThat(flow.dischargeError() < 0.01 || flow.hasWarning(SeepageWarning.MESH_TOO_COARSE))
                .isTrue();
        assertThat(Si.value(flow.headAt(dam.inside))).isBetween(dam.downstream, dam.upstream);
        assertThat(flow.phreaticLines().stream().flatMap(line -> line.points().stream()))
                .isNotEmpty()
                .allMatch(point -> point.yMetres() <= dam.upstream + Si.value(flow.headError()));
        assertThat(flow.flowLines(4)).hasSizeGreaterThanOrEqualTo(3);
    }

    static Stream<Arguments> views() {
        return Stream.of(4, 9)
                .flatMap(number -> Stream.of(
                        Arguments.of(number, new View(-1, 1, 0, 0, 1)),
                        Arguments.of(number, new View(1, 0.03, 0, 0, 1)),
                        Arguments.of(number, new View(1, 1, 4_512_345.678, 2345.6, 1)),
                        Arguments.of(number, new View(1, 1, 0, 0, 1e-5))));
    }

    /** Rounding changes the mesh, so the two agree to its error. */
    @ParameterizedTest
    @MethodSource("views")
    void mirrorScaleMapCoordinatesAndAFactorOnKChangeNothing(int number, View view) {
        var plain = new GeneratedDam(number, View.PLAIN);
        var other = new GeneratedDam(number, view);
        SeepageAnalysis one = plain.seepage.withNodes(3000).analyse();
        SeepageAnalysis two = other.seepage.withNodes(3000).analyse();
        assertThat(discharge(two) / view.scale() / view.factor())
                .isCloseTo(discharge(one), withinPercentage(100 * one.dischargeError()));
        assertThat((Si.value(two.headAt(other.inside)) - view.up()) / view.scale())
                .isCloseTo(Si.value(one.headAt(plain.inside)), within(Si.value(one.headError())));
    }
}
