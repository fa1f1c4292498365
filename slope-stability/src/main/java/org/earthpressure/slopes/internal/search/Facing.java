package org.earthpressure.slopes.internal.search;

import java.util.Arrays;
import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Element;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.slices.Holds;
import org.earthpressure.slopes.internal.slices.Solver;
import org.earthpressure.slopes.internal.slices.Trace;

/**
 * Tells the local failures that a facing or a plate must prevent: of the soil between close rows of nails or sheets, and of the
 * soil under the head of an anchor.
 */
final class Facing {
    /** Rows are close if their heads are no further apart in height than these shares of their length and of the section's height. */
    private static final double SHARE_OF_LENGTH = 0.5;

    private static final double SHARE_OF_SECTION = 1.0 / 3;

    /** A row's lift reaches so many gaps up and down, which takes in the top and the bottom one. */
    private static final double REACH = 1.25;

    private final Element[] elements;

    /** For each row, the height to the nearest other head; 0 if none is close. */
    private final double[] gaps;

    Facing(Section section) {
        elements = section.elements;
        gaps = Arrays.stream(elements).mapToDouble(row -> gap(row, section)).toArray();
    }

    private double gap(Element row, Section section) {
        double most = Math.min(SHARE_OF_LENGTH * row.length, SHARE_OF_SECTION * section.relief);
        return Arrays.stream(elements)
                .filter(other -> isClad(row) && isClad(other) && Math.abs(other.x - row.x) < row.length)
                .mapToDouble(other -> Math.abs(other.y - row.y))
                .filter(gap -> gap > section.tolerance && gap <= most + section.tolerance)
                .min()
                .orElse(0);
    }

    /** Ground anchors stand apart on plates of their own, with no facing between them. */
    private static boolean isClad(Element row) {
        return row.startsAtHead && row.tensile > 0 && row.given.bondLength().isEmpty();
    }

    /** Whether the surface that a solver has just solved is one of those. */
    boolean mustHold(Solver solver) {
        return isPunched(solver) || isBetweenRows(solver);
    }

    /** An anchor that drives a mass lighter than its own force only presses its plate into the ground. */
    private boolean isPunched(Solver solver) {
        for (int i = 0; i < elements.length; i++) {
            Holds.Hold hold = solver.holds().get(i);
            if (!elements[i].passive && hold.isCut() && hold.along < 0 && hold.capacity > solver.mass.weight()) {
                return true;
            }
        }
        return false;
    }

    private boolean isBetweenRows(Solver solver) {
        // A skin may clip one head, and the loose ends of any sheets in fill without cohesion.
        int heads = 0;
        for (int i = 0; i < elements.length; i++) {
            Holds.Hold hold = solver.holds().get(i);
            if (hold.isCut()
                    && hold.capacity > 0
                    && (hold.station > gaps[i]
                            || (!ravels(elements[i], solver.mass.trace.cells[hold.slice]) && ++heads > 1))) {
                return false;
            }
        }
        Trace trace = solver.mass.trace;
        for (int edge = 0; edge <= trace.count; edge++) {
            if (!isInLift(trace.x[edge], trace.y[edge])) {
                return false;
            }
        }
        return true;
    }

    private static boolean ravels(Element row, Cell cell) {
        return row.plate == 0
                && row.given.isSheet()
                && cell.soil.cohesion() == 0
                && cell.soil.gradient() == 0
                && cell.soil.model() == null;
    }

    private boolean isInLift(double x, double y) {
        for (int i = 0; i < elements.length; i++) {
            if (Math.abs(y - elements[i].y) < REACH * gaps[i]
                    && Math.abs(x - elements[i].x) < SHARE_OF_LENGTH * elements[i].length) {
                return true;
            }
        }
        return false;
    }
}
