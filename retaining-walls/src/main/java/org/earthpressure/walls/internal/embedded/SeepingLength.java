package org.earthpressure.walls.internal.embedded;

import java.util.HashMap;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.earthpressure.NoSolutionException;
import org.earthpressure.internal.LeastSize;

/** The length at which a wall just passes in the flow that this length gives. */
final class SeepingLength {

    private static final int MOST_TRIES = 60;

    /** A step goes so far past the length that the last flow asked for, to bracket the answer. */
    private static final double OVERSHOOT = 1.5;

    /** A computed flow is costly and has the noise of its mesh, so it is found only for lengths in steps of this share of the height. */
    private static final double STEP = 0.005;

    /** If a computed flow lifts the floor even round a wall of so many heights, the design is that which balances, and fails. */
    private static final double LONGEST = 6;

    private SeepingLength() {}

    static double least(Cut cut) {
        if (cut.wall.flow().isEmpty()) {
            return least(cut, length -> Flow.around(cut, length), length -> length, Depths.deepest(cut));
        }
        var flows = new HashMap<Double, Flow>();
        DoubleFunction<Flow> flow = length -> flows.computeIfAbsent(length, each -> Flow.around(cut, each));
        DoubleUnaryOperator stepped =
                length -> Math.min(Depths.deepest(cut), cut.height * STEP * Math.ceil(length / (cut.height * STEP)));
        double found = least(cut, flow, stepped, LONGEST * cut.height);
        return stepped.applyAsDouble(
                found < LONGEST * cut.height
                        ? found
                        : least(cut, length -> flow.apply(length).withoutHeave(), stepped, Depths.deepest(cut)));
    }

    private static double least(Cut cut, DoubleFunction<Flow> flow, DoubleUnaryOperator rounded, double most) {
        var known = new HashMap<Double, Double>();
        DoubleUnaryOperator spare =
                length -> known.computeIfAbsent(rounded.applyAsDouble(length), each -> spare(cut, flow, each));
        double length = 2 * cut.height;
        for (int i = 0; i < MOST_TRIES; i++) {
            double over = spare.applyAsDouble(length);
            double next = Math.max(cut.height, Math.min(most, length - OVERSHOOT * over));
            if (next == length) {
                break;
            }
            if (over < 0 != spare.applyAsDouble(next) < 0) {
                return over < 0 ? LeastSize.between(spare, length, next) : LeastSize.between(spare, next, length);
            }
            length = next;
        }
        return length;
    }

    /** The flow round a short wall may be so strong that nothing balances in it. */
    private static double spare(Cut cut, DoubleFunction<Flow> flow, double length) {
        Flow own = flow.apply(length);
        try {
            double spare = length - new Assessment(cut, own, OptionalDouble.empty()).length;
            return spare > 0 && spare < cut.tolerance / 10 ? 0 : spare;
        } catch (NoSolutionException tooShort) {
            return -length;
        }
    }
}
