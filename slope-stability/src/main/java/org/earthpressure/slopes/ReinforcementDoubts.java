package org.earthpressure.slopes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.earthpressure.Warning;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.internal.section.Section;

/** Looks for reinforcement that is not where the user meant it to be. */
final class ReinforcementDoubts {
    /** Ends are typed roughly, so this share of an element may stick out, and an end that near the ground is on it. */
    private static final double SLACK = 0.05;

    private ReinforcementDoubts() {}

    /** Each warning is for the first row that calls for it. */
    static List<Warning> of(SliceTable table) {
        Section section = table.section;
        Optional<Warning> exposed = Arrays.stream(section.elements)
                .filter(row -> row.exposed > SLACK * row.length)
                .findFirst()
                .map(row -> Warning.of(
                        SlopeWarning.REINFORCEMENT_MISPLACED,
                        "the reinforcement from {} to {} has {} of its {} out of the ground; check its ends",
                        row.given.head(),
                        row.given.end(),
                        Si.length(row.exposed),
                        row.given.length()));
        Optional<Warning> swapped = Arrays.stream(section.elements)
                .filter(row -> cover(section, row.given.end()) < SLACK * cover(section, row.given.head())
                        && cover(section, row.given.head()) > SLACK * row.length)
                .findFirst()
                .map(row -> Warning.of(
                        SlopeWarning.REINFORCEMENT_MISPLACED,
                        "the reinforcement from {} to {} starts in the ground and ends at its face; give its head first",
                        row.given.head(),
                        row.given.end()));
        return Stream.concat(
                        exposed.or(() -> swapped).stream(),
                        unbonded(table.slope.reinforcement().stream().filter(row -> !row.isSheet())).stream())
                .toList();
    }

    static Optional<Warning> unbonded(Stream<Reinforcement> rows) {
        return rows.filter(row -> !row.isBonded())
                .findFirst()
                .map(row -> Warning.of(
                        SlopeWarning.REINFORCEMENT_WITHOUT_BOND,
                        "the reinforcement at {} has no bond, so it gives its whole capacity up to its very end; unless that end is a block or a plate, give it one",
                        row.head()));
    }

    private static double cover(Section section, Point point) {
        double x = Math.max(section.left(), Math.min(section.right(), section.frame.x(point.xMetres())));
        return section.lowerTop(x) - section.frame.y(point.yMetres());
    }
}
