package org.earthpressure.slopes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.earthpressure.internal.Si;
import org.junit.jupiter.api.Test;

/**
 * The default answer on realistic sections, against closed forms and against both searches with other seeds.
 * {@code -Dsections=300 -Dsites=48 -Deffort=100} makes it the full survey, which takes hours.
 */
class DefaultAnswerPropertyTest {

    private static final int SECTIONS = Integer.getInteger("sections", 18);
    private static final int SITES = Integer.getInteger("sites", 8);
    private static final int EFFORT = Integer.getInteger("effort", 1);

    @Test
    void noAnswerIsTooHighOrASliverAndFewCarryAWarning() {
        assertThat(10 * warnedOf(SECTIONS, RealisticSection.PLAIN)).isLessThan(SECTIONS);
    }

    @Test
    void norWithReinforcementHeadsDrawdownOrStrengthModels() {
        assertThat(3 * warnedOf(SITES, RealisticSection.SITES)).isLessThan(SITES);
    }

    /** Checks each answer, and counts those that carry a warning. */
    private static int warnedOf(int sections, List<RealisticSection.Kind> kinds) {
        int warned = 0;
        for (int number = 0; number < sections; number++) {
            var section = new RealisticSection(number, kinds);
            SlopeAnalysis answer = section.slope.analyse();
            assertThat(answer.factorOfSafety()).as("section %d", number).isLessThan(1.01 * reference(section));
            assertThat(Si.value(answer.trace().length()))
                    .as("section %d", number)
                    .isGreaterThan(0.1 * section.height);
            warned += answer.warnings().isEmpty()
                            && answer.otherShape().stream()
                                    .allMatch(other -> other.warnings().isEmpty())
                    ? 0
                    : 1;
        }
        return warned;
    }

    private static double reference(RealisticSection section) {
        double least = Math.min(
                section.closedForm,
                section.slope
                        .analyse(
                                SliceMethod.BISHOP,
                                SlipSearch.circular().withSeed(1000).withCircles(15_000L * EFFORT))
                        .factorOfSafety());

        for (int seed = 1000; seed <= 1000 * EFFORT; seed += 1000) {
            least = Math.min(
                    least,
                    section.slope
                            .analyse(
                                    SliceMethod.SPENCER,
                                    SlipSearch.noncircular().withSeed(seed))
                            .factorOfSafety());
        }
        return least;
    }

    @Test
    void circlesAloneFindEverySeamThatComesOutAtBothEnds() {
        List<RealisticSection> cuts = IntStream.range(0, 300)
                .mapToObj(RealisticSection::new)
                .filter(section ->
                        section.kind == RealisticSection.Kind.ROCK_CUT && Double.isFinite(section.closedForm))
                .toList();

        assertThat(cuts)
                .hasSizeGreaterThan(25)
                .allSatisfy(
                        cut -> assertThat(cut.slope.analyse(SliceMethod.BISHOP).factorOfSafety())
                                .isLessThan(1.001 * cut.closedForm));
    }
}
