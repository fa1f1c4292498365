package org.earthpressure.slopes.internal.search;

import java.util.Arrays;
import java.util.Optional;
import org.earthpressure.slopes.SurfaceRejection;
import org.earthpressure.slopes.internal.section.Outline;
import org.earthpressure.slopes.internal.slices.Arc;
import org.earthpressure.slopes.internal.slices.SlipLine;
import org.earthpressure.slopes.internal.slices.Trace;

/**
 * Polylines that a mass can slide on. A trial is the lower convex hull of its ends and its nodes, lifted onto its floor
 * where it dips below; so every trial is concave upward, except where it follows a bend of a layer or of the base.
 */
final class PolylineSpace {

    /** A passive wedge comes out at 45° − φ/2 under level ground. */
    private static final double STEEPEST_EXIT = Math.tan(Math.toRadians(50));

    private static final double STEEPEST_SCARP = Math.tan(Math.toRadians(85));

    /** An active wedge at 45° + φ/2 meets a level seam at less than this. */
    private static final double SHARPEST_CORNER = Math.tan(Math.toRadians(75));

    private static final double SHARPEST_HUMP = Math.tan(Math.toRadians(45));

    /** A surface that starts within so many tolerances of a vertex, such as the toe, is written from there. */
    private static final double NEAR_VERTEX = 10;

    /** More than a sound root is ever likely to exceed Janbu's factor by. */
    private static final double UNSOLVED_MARK = 1.2;

    private final Assessor assessor;
    private final Scope scope;
    private final int floor;

    /** Whether the section has so many vertices that trials are better screened. */
    private final boolean dense;

    private double[] xs = new double[16];
    private double[] ys = new double[16];
    private int count;

    /** Whether the surface last judged follows too sharp a hump in its floor. */
    private boolean humped;

    private boolean unsolved;

    PolylineSpace(Assessor assessor, Candidate around) {
        this.assessor = assessor;
        this.scope = around.scope;
        this.floor = around.floor;
        this.dense = scope.section.columns.length > 2 * scope.section.slices && assessor.canScreen(scope);
    }

    /**
     * The factor for nodes given as pairs: the share of the way along the chord, and the depth under it in chords. A surface
     * without a sound root gets a poor mark from level side forces, which leads a search to the slides that have one.
     */
    double relative(double[] genes) {
        if (!shape(genes, true)) {
            return assessor.tally.reject(SurfaceRejection.OUTSIDE_LIMITS);
        }
        double factor = judge(dense);
        return unsolved ? UNSOLVED_MARK * assessor.solver.levelFactor : factor;
    }

    /** The surface of relative genes, unless it has only a mark and no factor. */
    Optional<Trial> solved(double[] genes) {
        double factor = relative(genes);
        return unsolved ? Optional.empty() : Optional.of(new Trial(scope.section, assessor.line.copy(), factor));
    }

    /** The factor for nodes given as pairs x, y. */
    double absolute(double[] genes) {
        return shape(genes, false) ? judge(dense) : assessor.tally.reject(SurfaceRejection.OUTSIDE_LIMITS);
    }

    /** Writes the polyline to the assessor's line. */
    private boolean shape(double[] genes, boolean relative) {
        Arc ends = assessor.arc;
        if (!scope.span(genes[0], genes[1], ends)) {
            return false;
        }
        double run = ends.rightX - ends.leftX;
        double rise = ends.rightY - ends.leftY;
        double chord = Math.sqrt(run * run + rise * rise);
        double margin = 1e3 * scope.section.tolerance;
        reserve(genes.length / 2 + 1);
        count = 0;
        insert(ends.leftX, ends.leftY);
        for (int gene = 2; gene < genes.length; gene += 2) {
            double x = relative ? ends.leftX + genes[gene] * run : genes[gene];
            double y = relative ? ends.leftY + genes[gene] * rise - genes[gene + 1] * chord : genes[gene + 1];
            if (x > ends.leftX + margin && x < ends.rightX - margin) {
                insert(x, y);
            }
        }
        insert(ends.rightX, ends.rightY);
        keepHull();
        SlipLine line = assessor.line.start(xs[0], ys[0]);
        line.cracked = ends.cracked;
        line.floor = Math.min(floor, SlipLine.BASE);
        for (int i = 1; i < count; i++) {
            line.lineTo(xs[i], ys[i]);
        }
        return true;
    }

    private void reserve(int points) {
        if (xs.length < points) {
            xs = Arrays.copyOf(xs, 2 * points);
            ys = Arrays.copyOf(ys, 2 * points);
        }
    }

    private void insert(double x, double y) {
        int place = count++;
        for (; place > 0 && xs[place - 1] > x; place--) {
            xs[place] = xs[place - 1];
            ys[place] = ys[place - 1];
        }
        xs[place] = x;
        ys[place] = y;
    }

    private void keepHull() {
        int kept = 1;
        double tolerance = scope.section.tolerance;
        for (int i = 1; i < count; i++) {
            while (kept > 1 && sag(xs[kept - 2], ys[kept - 2], xs[kept - 1], ys[kept - 1], xs[i], ys[i]) <= tolerance) {
                kept--;
            }
            if (xs[i] > xs[kept - 1]) {
                xs[kept] = xs[i];
                ys[kept++] = ys[i];
            }
        }
        count = kept;
    }

    /** How far the middle one of three points lies under the line through the others. */
    private static double sag(double x0, double y0, double x1, double y1, double x2, double y2) {
        return y0 + (y2 - y0) * (x1 - x0) / (x2 - x0) - y1;
    }

    /** As {@link #absolute}, with exact slices on any section. */
    double exactly(double[] genes) {
        return shape(genes, false) ? judge(false) : assessor.tally.reject(SurfaceRejection.OUTSIDE_LIMITS);
    }

    /** The factor of the assessor's line. */
    private double judge(boolean screened) {
        unsolved = false;
        SurfaceRejection fault = screened
                ? assessor.screen.trace(scope.section, assessor.line, assessor.arc.leastDepth)
                : assessor.traceLine(scope);
        if (fault == null && !isAdmissible(assessor.solver.mass.trace)) {
            fault = SurfaceRejection.INADMISSIBLE_SHAPE;
        }
        if (fault == null && scope.isLocal(assessor.solver.mass.trace)) {
            fault = SurfaceRejection.OUTSIDE_LIMITS;
        }
        if (fault != null) {
            return assessor.tally.reject(fault);
        }
        fault = screened ? assessor.loads.solve(scope.section) : assessor.solver.solve(scope.section, false);
        unsolved = !humped
                && !scope.isFacingFailure(assessor.solver)
                && (fault == SurfaceRejection.NO_CONVERGENCE || fault == SurfaceRejection.DOUBTFUL_SIDE_FORCES);
        // It is solved all the same, so that the user hears of it if it is less safe than the winner.
        return assessor.count(scope, fault == null && humped ? SurfaceRejection.INADMISSIBLE_SHAPE : fault);
    }

    private boolean isAdmissible(Trace trace) {
        double before = Double.NaN;
        humped = false;
        for (int i = 0; i < trace.count; i++) {
            double width = trace.x[i + 1] - trace.x[i];
            if (width > 100 * scope.section.tolerance) {
                double gradient = (trace.y[i + 1] - trace.y[i]) / width;
                double turn = gradient - before;
                double straight = 1 + gradient * before;
                if (gradient < -STEEPEST_EXIT || gradient > STEEPEST_SCARP || turn > SHARPEST_CORNER * straight) {
                    return false;
                }
                humped |= -turn > SHARPEST_HUMP * straight;
                before = gradient;
            }
        }
        return !trace.cracked || before >= scope.groundGradient(trace.x[trace.count]);
    }

    /** The surface last judged, as it was cut: a polyline that needs no floor. */
    SlipLine asCut() {
        Trace trace = assessor.solver.mass.trace;
        Outline outline = scope.section.outline;
        int vertex = outline.segmentAt(outline.stationOver(trace.x[0] + NEAR_VERTEX * scope.section.tolerance, false));
        boolean atVertex = Math.hypot(outline.vertexX(vertex) - trace.x[0], outline.vertexY(vertex) - trace.y[0])
                < NEAR_VERTEX * scope.section.tolerance;
        var line = atVertex
                ? new SlipLine().start(outline.vertexX(vertex), outline.vertexY(vertex))
                : new SlipLine().start(trace.x[0], trace.y[0]);
        line.cracked = trace.cracked;
        int corner = 0;
        for (int i = 1; i <= trace.count; i++) {
            if (i == trace.count
                    || Math.abs(sag(
                                    trace.x[corner],
                                    trace.y[corner],
                                    trace.x[i],
                                    trace.y[i],
                                    trace.x[i + 1],
                                    trace.y[i + 1]))
                            > scope.section.tolerance / 100) {
                line.lineTo(trace.x[i], trace.y[i]);
                corner = i;
            }
        }
        return line;
    }

    /**
     * Absolute genes for the surface last judged: the corners of its hull, thinned or filled to a number of nodes.
     * Filling halves the longest segments, so the surface stays the same.
     */
    double[] renode(double[] genes, int nodes) {
        Trace trace = assessor.solver.mass.trace;
        reserve(trace.count + nodes + 3);
        count = trace.count + 1;
        System.arraycopy(trace.x, 0, xs, 0, count);
        System.arraycopy(trace.y, 0, ys, 0, count);
        keepHull();
        while (count > nodes + 2) {
            int flattest = 1;
            for (int i = 2; i + 1 < count; i++) {
                flattest = cutArea(i) < cutArea(flattest) ? i : flattest;
            }
            count--;
            System.arraycopy(xs, flattest + 1, xs, flattest, count - flattest);
            System.arraycopy(ys, flattest + 1, ys, flattest, count - flattest);
        }
        while (count < nodes + 2) {
            int longest = 0;
            for (int i = 1; i + 1 < count; i++) {
                longest = length(i) > length(longest) ? i : longest;
            }
            insert((xs[longest] + xs[longest + 1]) / 2, (ys[longest] + ys[longest + 1]) / 2);
        }
        double[] renoded = Arrays.copyOf(genes, 2 * nodes + 2);
        for (int node = 1; node <= nodes; node++) {
            renoded[2 * node] = xs[node];
            renoded[2 * node + 1] = ys[node];
        }
        return renoded;
    }

    private double cutArea(int i) {
        return sag(xs[i - 1], ys[i - 1], xs[i], ys[i], xs[i + 1], ys[i + 1]) * (xs[i + 1] - xs[i - 1]);
    }

    private double length(int segment) {
        return Math.hypot(xs[segment + 1] - xs[segment], ys[segment + 1] - ys[segment]);
    }
}
