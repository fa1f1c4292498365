package org.earthpressure.slopes.internal.slices;

import java.util.function.Consumer;
import org.earthpressure.slopes.SurfaceRejection;
import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Material;
import org.earthpressure.slopes.internal.section.Section;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the slices of a {@link QuickTracer}. The loads between two edges come from running integrals, so the cost does not
 * grow with the number of vertices.
 */
public final class QuickLoads {

    private final QuickTracer tracer;
    private final Solver solver;
    private final Trace trace;
    private final Consumer<Section> weighing = this::weigh;

    public QuickLoads(QuickTracer tracer) {
        this.tracer = tracer;
        solver = tracer.solver;
        trace = tracer.trace;
    }

    /** Solves the surface just traced by the solver's method. */
    public @Nullable SurfaceRejection solve(Section section) {
        for (int run = 0; !section.linear && run < tracer.runs; run++) {
            for (int i = tracer.runStarts[run]; i < tracer.runStarts[run + 1]; i++) {
                trace.cells[i] = tracer.runMaterials[run].cell(tracer.columns[i]);
            }
        }
        return solver.solve(section, weighing, Solver.SCREENING_PRECISION, false);
    }

    private void weigh(Section section) {
        SlicedMass mass = solver.mass;
        mass.reserve();
        double[] x = trace.x;
        double couple = spreadMoment(section);
        for (int run = 0; run < tracer.runs; run++) {
            Material material = section.material(tracer.runMaterials[run].sample());
            Cell cell = material.cell(tracer.runColumns[run]);
            double dx = x[tracer.runStarts[run]] - cell.left;
            double vertical = cell.vertical.upTo(dx);
            double horizontal = cell.horizontal.upTo(dx);
            double pore = cell.pore.upTo(dx);
            double cohesion = cell.cohesion.upTo(dx);
            for (int i = tracer.runStarts[run]; i < tracer.runStarts[run + 1]; i++) {
                cell = material.cell(tracer.columns[i]);
                dx = x[i + 1] - cell.left;
                double width = x[i + 1] - x[i];
                double middleY = mass.middleY(i);
                double area = width * middleY;
                double nextVertical = cell.vertical.upTo(dx);
                double nextHorizontal = cell.horizontal.upTo(dx);
                double nextPore = cell.pore.upTo(dx);
                double nextCohesion = cell.cohesion.upTo(dx);
                double downward = nextVertical - vertical + cell.vertical.perY() * area;
                double leftward = nextHorizontal - horizontal + cell.horizontal.perY() * area;
                double inverse = 1 / width;
                mass.set(
                        i,
                        cell.friction,
                        downward,
                        leftward,
                        (nextPore - pore) * inverse + cell.pore.perY() * middleY,
                        (nextCohesion - cohesion) * inverse + cell.cohesion.perY() * middleY);
                couple += (mass.middleX(i) - trace.pivotX) * downward - (middleY - trace.pivotY) * leftward;
                vertical = nextVertical;
                horizontal = nextHorizontal;
                pore = nextPore;
                cohesion = nextCohesion;
            }
        }
        mass.couple = couple;
        PointForces.apply(section, trace, mass);
    }

    /** The anticlockwise moment about the pivot of the loads that are spread along x. */
    double spreadMoment(Section section) {
        double[] x = trace.x;
        double[] y = trace.y;
        double pivotX = trace.pivotX;
        double pivotY = trace.pivotY;
        double moment = 0;
        for (int run = 0; run < tracer.runs; run++) {
            int from = tracer.runStarts[run];
            int to = tracer.runStarts[run + 1];
            Material material = section.material(tracer.runMaterials[run].sample());
            Cell sample = material.sample();
            double area = 0;
            double areaX = 0;
            double areaY = 0;
            for (int i = from; i < to; i++) {
                double width = x[i + 1] - x[i];
                double sumY = y[i] + y[i + 1];
                area += width * sumY;
                areaX += width * (x[i] * (sumY + y[i]) + x[i + 1] * (sumY + y[i + 1]));
            }
            for (int i = from; i < to && sample.horizontal.perY() != 0; i++) {
                areaY += (x[i + 1] - x[i]) * (y[i] * y[i] + y[i] * y[i + 1] + y[i + 1] * y[i + 1]);
            }
            int first = tracer.runColumns[run];
            int last = tracer.columns[to - 1];
            moment += material.momentUpTo(last, x[to])
                    - material.momentUpTo(first, x[from])
                    + pivotX * (material.verticalUpTo(last, x[to]) - material.verticalUpTo(first, x[from]))
                    - pivotY * (material.horizontalUpTo(last, x[to]) - material.horizontalUpTo(first, x[from]))
                    - sample.vertical.perY() * (areaX / 6 - pivotX * area / 2)
                    + sample.horizontal.perY() * (areaY / 6 - pivotY * area / 2);
        }
        return moment;
    }
}
