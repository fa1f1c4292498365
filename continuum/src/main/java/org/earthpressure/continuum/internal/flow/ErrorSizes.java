package org.earthpressure.continuum.internal.flow;

import java.util.Arrays;
import java.util.List;
import org.earthpressure.continuum.internal.mesh.Grading;
import org.earthpressure.continuum.internal.mesh.Mesh;

/**
 * The sizes of triangles that would spread the error of a flow evenly. The error of a triangle is read from the jumps of the
 * gradient at its edges. It is weighed once by the permeability, for the discharge, and once without, for the heads in soil that
 * passes little water.
 */
public final class ErrorSizes {

    /** The free surface is known to a part of a triangle, which counts as this share of the square of the gradient there. */
    private static final double FREE_SURFACE = 0.05;

    /** The gradient that is assumed on a free surface that is nearly flat, so that its level is found well too. */
    private static final double FLAT = 0.1;

    /** No triangle is taken to have less than this share of the mean error, which keeps the quiet parts from being left coarse. */
    private static final double QUIET = 0.02;

    /** The size where the free surface meets an exit face, which it does at a tangent, over the size that its error asks for. */
    private static final double AT_THE_EXIT = 0.2;

    private ErrorSizes() {}

    /** A size for each node. */
    public static double[] of(Flow flow, List<Medium> media) {
        Mesh mesh = flow.mesh();
        double[] errors = errors(flow, media);
        double quiet = QUIET * Arrays.stream(errors).average().orElseThrow();
        // The square of a triangle's error goes as the fourth power of its size.
        double[] sizes = Grading.atNodes(
                mesh, triangle -> mesh.size(triangle) / (quiet > 0 ? Math.pow(errors[triangle] + quiet, 0.25) : 1));
        for (int edge : mesh.outline()) {
            int start = mesh.start(edge);
            int end = mesh.end(edge);
            if ((flow.outflowAt(start) > 0) != (flow.outflowAt(end) > 0)) {
                sizes[start] *= AT_THE_EXIT;
                sizes[end] *= AT_THE_EXIT;
            }
        }
        return sizes;
    }

    private static double[] errors(Flow flow, List<Medium> media) {
        Mesh mesh = flow.mesh();
        double[] errors = new double[mesh.triangles()];
        if (flow.drop() == 0) {
            return errors;
        }
        double[][] gradients = new double[mesh.triangles()][];
        double[] wetness = new double[mesh.triangles()];
        boolean[] drying = new boolean[mesh.triangles()];
        double energy = 0;
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            Medium medium = media.get(mesh.layer(triangle));
            double least = 1;
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                double relative = medium.wetting().relativePermeability(flow.pressureHeads()[mesh.start(edge)]);
                wetness[triangle] = Math.max(wetness[triangle], relative);
                least = Math.min(least, relative);
            }
            drying[triangle] = least < wetness[triangle] / 2;
            gradients[triangle] = mesh.gradient(triangle, flow.heads());
            energy += least * mesh.area(triangle) * square(medium, gradients[triangle][0], gradients[triangle][1]);
        }
        double ofHeads = 1 / Math.max(energy, FLAT * flow.drop() * flow.drop());
        double ofDischarge = 1 / (flow.inflow() * flow.drop());
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            Medium medium = media.get(mesh.layer(triangle));
            double[] own = gradients[triangle];
            double sum = drying[triangle] ? FREE_SURFACE * square(medium, own[0], own[1]) : 0;
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                int other = mesh.twin(edge) / 3;
                if (mesh.twin(edge) >= 0
                        && mesh.layer(other) == mesh.layer(triangle)
                        && !drying[other]
                        && !drying[triangle]) {
                    sum += square(medium, own[0] - gradients[other][0], own[1] - gradients[other][1]);
                }
            }
            // A trickle down a coarse shell has a steep gradient, but no triangle passes more than the whole discharge.
            double error = wetness[triangle] * mesh.area(triangle) * sum;
            double forDischarge = Math.min(error * medium.mean() * ofDischarge, Math.sqrt(error) / flow.drop());
            double flat = drying[triangle] ? wetness[triangle] * FREE_SURFACE * FLAT * FLAT * mesh.area(triangle) : 0;
            errors[triangle] = forDischarge + (error + flat) * ofHeads;
        }
        return errors;
    }

    /** Of a gradient, in the squeezed soil. */
    private static double square(Medium medium, double x, double y) {
        return (medium.kx() * x * x + medium.ky() * y * y) / medium.mean();
    }
}
