package org.earthpressure.continuum.internal.seepage;

import java.util.Optional;
import java.util.stream.IntStream;
import org.earthpressure.continuum.internal.flow.Flow;

/**
 * How much halving the triangles changed the results. That is the error that is left if it falls as their size does, and more than
 * is left if it falls faster.
 *
 * @param discharge as a share of it
 * @param head the greatest change of a pressure head, with suction as 0, in metres
 * @param lifting the greater share by which the exit gradient or the factor against heave changed
 */
public record Errors(double discharge, double head, double lifting) {

    private static final Errors SMALL = new Errors(0.005, 0.01, 0.02);

    /** Errors this many times the small ones deserve a warning. */
    private static final double LARGE = 2;

    /** A quarter of the gradient that lifts a soil. The change of a smaller one is held against this instead. */
    static final double HARMLESS_GRADIENT = 0.25;

    static Errors between(Flow coarse, Flow fine, double lifting) {
        double larger = Math.max(coarse.inflow(), fine.inflow());
        return new Errors(
                larger > 0 ? Math.abs(fine.inflow() - coarse.inflow()) / larger : 0,
                IntStream.range(0, coarse.mesh().nodes())
                        .mapToDouble(node -> Math.abs(
                                Math.max(0, fine.pressureHeads()[node]) - Math.max(0, coarse.pressureHeads()[node])))
                        .max()
                        .orElseThrow(),
                lifting);
    }

    static double ofGradients(Optional<Double> fine, Optional<Double> coarse) {
        return Math.abs(fine.orElse(0.0) - coarse.orElse(0.0)) / Math.max(fine.orElse(0.0), HARMLESS_GRADIENT);
    }

    boolean areSmall(double drop) {
        return within(1, drop);
    }

    boolean areLarge(double drop) {
        return !within(LARGE, drop);
    }

    private boolean within(double times, double drop) {
        return discharge <= times * SMALL.discharge
                && (drop == 0 || head <= times * SMALL.head * drop)
                && lifting <= times * SMALL.lifting;
    }
}
