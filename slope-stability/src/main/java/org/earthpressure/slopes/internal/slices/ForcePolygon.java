package org.earthpressure.slopes.internal.slices;

import java.util.Arrays;
import org.earthpressure.slopes.SliceMethod;
import org.earthpressure.slopes.internal.section.Section;
import org.jspecify.annotations.Nullable;

/** Entrecanales's pressure curve: a polygon of forces whose sides have directions that are given beforehand. */
final class ForcePolygon {

    private final SlicedMass mass;
    private final Equilibrium equilibrium;
    private @Nullable MarxCuts cuts;

    ForcePolygon(SlicedMass mass, Equilibrium equilibrium) {
        this.mass = mass;
        this.equilibrium = equilibrium;
    }

    /** The leaning sides of the last polygon, if it was Marx's. */
    @Nullable
    MarxCuts cuts() {
        return cuts;
    }

    /** The factor that closes the polygon, or NaN. */
    double factor(Section section, SliceMethod method, double firstK) {
        if (method == SliceMethod.MARX && cuts == null) {
            cuts = new MarxCuts(mass);
        }
        double k = direct(section, method) ? equilibrium.closeForces(1, firstK) : -1;
        return k > 0 ? 1 / k : Double.NaN;
    }

    /** Sets the directions of the side forces, and makes Marx's cuts. */
    private boolean direct(Section section, SliceMethod method) {
        Trace trace = mass.trace;
        int count = trace.count;
        double[] shape = equilibrium.shape;
        if (method == SliceMethod.PRESSURE_CURVE_CHORD) {
            Arrays.fill(shape, 0, count + 1, (trace.y[count] - trace.y[0]) / (trace.x[count] - trace.x[0]));
            return true;
        } else if (method == SliceMethod.PRESSURE_CURVE_FACE) {
            Arrays.fill(shape, 0, count + 1, faceGradient(section));
            return true;
        }
        for (int edge = 0; edge <= count; edge++) {
            double tangent = tangent(mass, edge);
            double limit = friction(mass, edge);
            shape[edge] = Math.max(-limit, method == SliceMethod.MARX ? tangent : Math.min(limit, tangent));
        }
        // No force acts on the two ends, so their directions only enter m_α.
        shape[count] = shape[count - 1];
        return cuts == null || cuts.cut(section);
    }

    /** The gradient of the surface at an edge. */
    static double tangent(SlicedMass mass, int edge) {
        int left = Math.max(0, edge - 1);
        int right = Math.min(mass.count() - 1, edge);
        double[] x = mass.trace.x;
        // Each base counts by the other's length, which is exact on a circle.
        double leftLength = (x[left + 1] - x[left]) / mass.cos[left];
        double rightLength = (x[right + 1] - x[right]) / mass.cos[right];
        return (mass.sin[left] * rightLength + mass.sin[right] * leftLength)
                / (mass.cos[left] * rightLength + mass.cos[right] * leftLength);
    }

    /** tan φ at the foot of an edge; the smaller one where two soils meet. */
    static double friction(SlicedMass mass, int edge) {
        return Math.min(mass.sideFriction[Math.max(0, edge - 1)], mass.sideFriction[Math.min(mass.count() - 1, edge)]);
    }

    /** The gradient of the ground that rises over the mass, with each part counted by its height. */
    private double faceGradient(Section section) {
        Trace trace = mass.trace;
        double height = 0;
        double run = 0;
        double rise = 0;
        double lastY = trace.y[0];
        double lastX = trace.x[0];
        for (int i = 0; i < trace.count; i++) {

            double dx = trace.x[i + 1] - lastX;
            double dy = section.topBeside(trace.x[i + 1], -section.tolerance) - lastY;
            if (dy > 0) {
                double length = Math.sqrt(dx * dx + dy * dy);
                height += dy;
                run += dy * dx / length;
                rise += dy * dy / length;
            }
            lastX += dx;
            lastY += dy;
        }
        return height > 0 ? rise / run : 0;
    }

    /** The edge that parts the resisting slices from the driving ones, where the base is inclined at φ. */
    int partingEdge() {
        int edge = 0;
        while (edge < mass.count() && mass.sin[edge] < mass.friction[edge] * mass.cos[edge]) {
            edge++;
        }
        return edge;
    }
}
