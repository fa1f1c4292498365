package org.earthpressure.slopes.internal.search;

import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Column;
import org.earthpressure.slopes.internal.section.Fill;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.slices.Arc;
import org.earthpressure.slopes.internal.slices.Trace;

/**
 * Tells a slide of engineering size from a local failure. At the edge of a load, in the outcrop of a seam and before a
 * wet crack, the factor falls as the mass shrinks, so the lowest of all belongs to a crumb. Every measure here is a ratio
 * of lengths of the problem itself; {@link org.earthpressure.slopes.SlipSearch} states the rule.
 */
final class SlideSize {

    /** A mass counts, however thin, if its ends take in this share of the height of a face. */
    private static final double SHARE_OF_FACE = 0.1;

    /** Any other must be this share of the section's height deep. No face is taken as lower, either. */
    private static final double SHARE_OF_SECTION = 0.05;

    /** Cohesion gives a mass a size of its own, so it counts if no more than this share of the ground over it is loose. */
    private static final double MOST_LOOSE = 0.2;

    /** Under a load, a cohesive layer on a stronger one need fail only so deep, as a share of its thickness. */
    private static final double SHARE_OF_LAYER = 0.5;

    /** Unless it is thinner than this share of the load's own depth, and so a mere surfacing. */
    private static final double SURFACING = 0.2;

    /** A mass that takes in this share of a face is the slope's own, however heavy the load on it. */
    private static final double MOST_OF_FACE = 0.5;

    /** It need be only this share of that face's height deep. */
    private static final double DEPTH_IN_FACE = 0.25;

    /** A gentler gradient is a fall for drainage, not a face. */
    private static final double LEAST_FACE_GRADIENT = 0.1;

    /** A triangle has 1/2 and an arc 2/3; a mass with less is a crumb with a tail. */
    private static final double LEAST_MEAN_DEPTH = 0.25;

    private final Section section;
    private final double anyDepth;
    private final double depthOffFace;
    private final double[] loadDepths;

    private final Faces faces;

    SlideSize(Section section, double first, double last, double anyDepth) {
        this.section = section;
        this.anyDepth = anyDepth;
        depthOffFace = Math.max(anyDepth, SHARE_OF_SECTION * section.outline.relief(first, last));
        loadDepths = section.loaded.stream().mapToDouble(this::depthUnder).toArray();
        faces = new Faces(section, first, last, depthOffFace, anyDepth / 2);
    }

    /**
     * The depth of the soil that weighs as much as a load: q/γ, but at most half a strip's width; √(P/γ) for a line. It is
     * less where a weak layer at an edge leaves no room for it.
     */
    double depthUnder(Section.Stretch load) {
        Cell top = section.columns[section.columnAt((load.from() + load.to()) / 2)].cells[0];
        double unitWeight = -top.weight.perY();
        if (!(unitWeight > 0)) {
            return 0;
        }
        double width = load.to() - load.from();
        double depth = width > 0
                ? Math.min(load.intensity() / unitWeight, width / 2)
                : Math.sqrt(load.intensity() / unitWeight);
        return Math.min(inWeakLayer(load.from(), depth), inWeakLayer(load.to(), depth));
    }

    private double inWeakLayer(double x, double depth) {
        Cell[] cells = section.columns[section.columnAt(x)].cells;
        for (int i = 1; i < cells.length; i++) {

            double y = cells[i].top(x);
            double thickness = cells[0].top(x) - y;
            boolean stronger = cells[i].fill == Fill.FIRM
                    || (cells[i].layer != cells[i - 1].layer
                            && section.stresses.resistance(cells[i], x, y, 0)
                                    > section.stresses.resistance(cells[i - 1], x, y, 0));
            if (stronger && section.stresses.cohesion(cells[i - 1], x, y) > 0 && thickness >= SURFACING * depth) {
                return Math.min(depth, SHARE_OF_LAYER * thickness);
            }
        }
        return depth;
    }

    /** How deep a mass must be, given its ends and their stations; +∞ if none between them counts. */
    double leastDepth(double left, double right, Arc ends) {
        double width = ends.rightX - ends.leftX;
        if (ends.cracked && width < waterInCrack(ends) / 2) {
            return Double.POSITIVE_INFINITY;
        }
        double share = faces.share(left, right);
        double rise = Math.abs(ends.rightY + section.crackDepth - ends.leftY);
        boolean large = share >= SHARE_OF_FACE || faces.looseShare(left, right) <= MOST_LOOSE;
        double underLoads = anyDepth;
        for (int i = 0; i < loadDepths.length; i++) {
            Section.Stretch load = section.loaded.get(i);
            boolean holdsFrom = holds(ends, load.from(), load);
            boolean holdsTo = holds(ends, load.to(), load);
            double carried = Math.min(load.to(), ends.rightX) - Math.max(load.from(), ends.leftX);
            if ((holdsFrom || holdsTo) && carried < 2 * loadDepths[i] - section.tolerance) {
                underLoads = Math.max(underLoads, loadDepths[i]);
            }
            large |= holdsFrom && holdsTo && carried > 0;
        }

        if (share >= MOST_OF_FACE && rise >= LEAST_FACE_GRADIENT * width) {
            return Math.max(anyDepth, Math.min(underLoads, DEPTH_IN_FACE * rise / share));
        }
        return large ? underLoads : Math.max(underLoads, depthOffFace);
    }

    /** A line load at the very end of a mass acts on it; a strip that only begins there does not. */
    private boolean holds(Arc ends, double x, Section.Stretch load) {
        double margin = load.to() > load.from() ? section.tolerance : -section.tolerance;
        return x > ends.leftX + margin && x < ends.rightX - margin;
    }

    /** Under a pond the water pushes from both sides. */
    private double waterInCrack(Arc ends) {
        Column column = section.columns[section.columnAt(ends.rightX - section.tolerance)];
        double level = section.crackLevel(column, ends.rightX, ends.rightY);
        return level > column.top(ends.rightX) ? 0 : level - ends.rightY;
    }

    /** Whether a shallow mass owes its length to a tail of no weight, which a polyline can grow at no cost in sand. */
    boolean isMostlyTail(Trace trace) {
        double area = 0;
        double deepest = 0;
        for (int i = 0; i < trace.count && deepest < depthOffFace; i++) {
            double depth = section.topBeside((trace.x[i] + trace.x[i + 1]) / 2, 0) - (trace.y[i] + trace.y[i + 1]) / 2;
            area += depth * (trace.x[i + 1] - trace.x[i]);
            deepest = Math.max(deepest, depth);
        }
        return deepest < depthOffFace && area < LEAST_MEAN_DEPTH * deepest * (trace.x[trace.count] - trace.x[0]);
    }
}
