package org.earthpressure.slopes.internal.search;

import org.earthpressure.slopes.SliceMethod;
import org.earthpressure.slopes.SurfaceRejection;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.slices.Arc;
import org.earthpressure.slopes.internal.slices.QuickLoads;
import org.earthpressure.slopes.internal.slices.QuickTracer;
import org.earthpressure.slopes.internal.slices.SlipLine;
import org.earthpressure.slopes.internal.slices.Solver;
import org.earthpressure.slopes.internal.slices.Trace;
import org.jspecify.annotations.Nullable;

/** One thread's means of judging trial surfaces. Each call counts a surface and gives its factor, or +∞ if it is rejected. */
final class Assessor {

    final Solver solver;
    final QuickTracer screen;
    final QuickLoads loads;
    final Arc arc = new Arc();
    final SlipLine line = new SlipLine();
    final Tally tally = new Tally();

    Assessor(SliceMethod method) {
        solver = new Solver(method);
        screen = new QuickTracer(solver);
        loads = new QuickLoads(screen);
    }

    boolean shapeCircle(Scope scope, double[] genes) {
        return scope.span(genes[0], genes[1], arc) && CircleSpace.bend(scope, arc, genes[2]);
    }

    double circle(Scope scope, double[] genes, boolean exactly) {
        if (!shapeCircle(scope, genes)) {
            return tally.reject(SurfaceRejection.OUTSIDE_LIMITS);
        }
        return exactly ? exactArc(scope, true) : screened(scope);
    }

    /** The factor of the arc that has been shaped, as quickly as the section allows. */
    double screened(Scope scope) {
        if (!canScreen(scope)) {
            return exactArc(scope, false);
        }
        SurfaceRejection fault = screen.trace(scope.section, arc, arc.leastDepth);
        if (fault != null) {
            return faulty(scope, fault);
        }
        return count(scope, loads.solve(scope.section));
    }

    /** Counts the surface just solved. */
    double count(Scope scope, @Nullable SurfaceRejection fault) {
        return scope.isFacingFailure(solver)
                ? tally.reject(SurfaceRejection.OUTSIDE_LIMITS)
                : tally.count(fault, solver.factor);
    }

    /** A corner of a body could pass unseen between two edges. */
    boolean canScreen(Scope scope) {
        return scope.section.bodyCorners.length == 0 && !solver.needsExactSlices();
    }

    double faulty(Scope scope, SurfaceRejection fault) {
        return fault == SurfaceRejection.CROSSES_BASE ? exactArc(scope, false) : tally.reject(fault);
    }

    double exactArc(Scope scope, boolean thorough) {
        arc.into(line);
        SurfaceRejection fault = traceLine(scope);
        return fault == null ? solveLine(scope, thorough) : tally.reject(fault);
    }

    @Nullable
    SurfaceRejection traceLine(Scope scope) {
        SurfaceRejection fault = solver.trace(scope.section, line);
        if (fault != null) {
            return fault;
        }
        Trace trace = solver.mass.trace;
        boolean within = trace.reaches(scope.section, arc.leastDepth)
                && (!scope.beneathBodies || isBeneath(scope.section, trace));
        return within ? null : SurfaceRejection.OUTSIDE_LIMITS;
    }

    private double solveLine(Scope scope, boolean thorough) {
        return count(scope, solver.solve(scope.section, thorough));
    }

    private static boolean isBeneath(Section section, Trace trace) {
        for (int i = 0; i < section.bodyCorners.length; i += 2) {
            double x = section.bodyCorners[i];
            if (trace.y(trace.sliceAt(x), x) > section.bodyCorners[i + 1] + 1e3 * section.tolerance) {
                return false;
            }
        }
        return true;
    }
}
