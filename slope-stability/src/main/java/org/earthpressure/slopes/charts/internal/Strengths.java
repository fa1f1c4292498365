package org.earthpressure.slopes.charts.internal;

import static java.lang.Math.atan;
import static java.lang.Math.tan;

import java.util.function.DoubleUnaryOperator;
import org.earthpressure.InvalidInputException;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.SlicesOnly;
import org.earthpressure.internal.Solvers;

/** What the classical solutions do alike with a soil's strength. */
public final class Strengths {

    /** A design lands on its limit only to the accuracy of the search. */
    private static final double ROUND_OFF = 1e-7;

    private Strengths() {}

    public static Soil uniformAndDry(Soil soil) {
        if (SlicesOnly.refuse(soil, "a chart").ru() > 0) {
            throw new InvalidInputException(
                    "ru", "the charts know no pore pressure, but ru is {}; a method of slices would serve", soil.ru());
        }
        if (Si.value(soil.cohesionGradient()) > 0) {
            throw new InvalidInputException(
                    "cohesion gradient",
                    "the charts need a constant cohesion, but its gradient is {}; a method of slices would serve",
                    soil.cohesionGradient());
        }
        return soil;
    }

    public static double requiredFactor(double factor) {
        return Require.between("factor of safety", factor, 0.1, 100);
    }

    public static boolean meets(double factor, double required) {
        return factor >= required * (1 - ROUND_OFF);
    }

    public static double reduced(double friction, double factor) {
        return factor == 1 ? friction : atan(tan(friction) / factor);
    }

    /**
     * The F for which cohesion/F is just the factor needed with tan φ/F.
     *
     * @param needed the cohesion factor for a friction angle, which falls to 0 at the angle {@code enough}
     * @param cohesion c/(γ·h), above 0
     */
    public static double factorOfSafety(DoubleUnaryOperator needed, double enough, double friction, double cohesion) {
        double byCohesion = cohesion / needed.applyAsDouble(0);
        double least = Math.max(byCohesion, tan(friction) / tan(enough));
        DoubleUnaryOperator spare = share -> cohesion * share - needed.applyAsDouble(atan(tan(friction) * share));
        // Either part of the strength alone gives a lower bound, which round-off may make the answer.
        return friction == 0 || spare.applyAsDouble(1 / least) <= 0 ? least : 1 / Solvers.root(spare, 0, 1 / least);
    }
}
