package org.earthpressure.continuum.internal.flow;

import java.util.Arrays;
import org.earthpressure.continuum.internal.flow.Condition.Kind;
import org.earthpressure.continuum.internal.sparse.Graph;
import org.earthpressure.continuum.internal.sparse.SparseLu;

/**
 * Finds the heads of a {@link Network} by Newton's method.
 *
 * <p>Each step is taken in a node's total push, not in its head. The two agree in saturated soil, but a dry node that is sent water
 * then rises just far enough to pass it on, where a step in the head would flood it. Between steps each node is balanced on its
 * own, from the highest head down, which carries a trickle a long way at once. A node on an exit face is held at its elevation while
 * water leaves there.
 */
final class Newton {

    private static final int MOST_STEPS = 300;

    /** The heads have settled when a whole step changes none by more than this share of their range. */
    private static final double SETTLED = 1e-7;

    /** A node keeps this share of its push in one step, since the tangent at dry soil says nothing of the way back. */
    private static final double KEPT = 0.1;

    /** After this many steps, a head that turns back may move only half as far as it last did. That breaks cycles. */
    private static final int FREE_STEPS = 3;

    /** A head that keeps its direction may go this many times further at each step: much in the first spell, then too little to cycle. */
    private static final double EARLY_SLACK = 3;

    private static final double SLACK = 1.5;

    /** It may always move by this share of the range. */
    private static final double LEAST_MOVE = 1e-6;

    /** Balancing single nodes may undo each step, so it is left out in every other spell of this many. */
    private static final int SPELL = 30;

    /** Obtuse angles let a head stray a little past the fixed ones, but never by this share of their range. */
    private static final double STRAY = 0.1;

    /** A single node is solved to this share of the range. */
    private static final double EXACT = 1e-13;

    private static final int MOST_NODE_STEPS = 60;

    private final Network network;
    private final Graph graph;
    private final SparseLu matrix;
    private final double[] heads;
    private final double[] diagonal;
    private final double[] columns;
    private final double[] lastMoves;
    private final double[] leashes;

    Newton(Network network, double[] guess) {
        this.network = network;
        graph = network.graph;
        matrix = new SparseLu(graph);
        heads = new double[guess.length];
        diagonal = new double[guess.length];
        columns = new double[graph.neighbours().length];
        lastMoves = new double[guess.length];
        leashes = new double[guess.length];
        Arrays.fill(leashes, Double.POSITIVE_INFINITY);
        Arrays.setAll(
                heads,
                node -> network.kinds[node] == Kind.HEAD
                        ? network.limits[node]
                        : allowed(node, Math.min(network.range, guess[node] - network.datum)));
    }

    private double allowed(int node, double head) {
        double bounded = Math.max(-STRAY * network.range, Math.min((1 + STRAY) * network.range, head));
        return network.kinds[node] == Kind.EXIT ? Math.min(bounded, network.limits[node]) : bounded;
    }

    /** Whether the heads settled. The callback runs before each step. */
    boolean solve(Runnable eachStep) {
        for (int steps = 1; steps <= MOST_STEPS; steps++) {
            eachStep.run();
            if (steps / SPELL % 2 == 0) {
                balanceEachNode();
            }
            double change = step(steps);
            if (!(change > SETTLED * network.range)) {
                return !Double.isNaN(change);
            }
        }
        return false;
    }

    private void balanceEachNode() {
        // A head's leading bits and the node's number share one long, which sorts without boxing.
        long[] order = new long[heads.length];
        Arrays.setAll(order, node -> (long) (Integer.MAX_VALUE * (0.5 - heads[node] / network.range / 2)) << 32 | node);
        Arrays.sort(order);
        for (long key : order) {
            int node = (int) key;
            if (network.kinds[node] != Kind.HEAD) {
                heads[node] = moved(node, -network.supply(node, heads) / network.totalRate(node, heads[node]));
            }
        }
    }

    /** The greatest change of a head that the tangents ask for; NaN if they are singular. */
    private double step(int number) {
        double[] wanting = new double[heads.length];
        boolean[] held = new boolean[heads.length];
        for (int node = 0; node < heads.length; node++) {
            double supply = network.supply(node, heads);
            held[node] = network.kinds[node] == Kind.HEAD
                    || (network.kinds[node] == Kind.EXIT && heads[node] >= network.limits[node] && supply <= 0);
            wanting[node] = held[node] ? 0 : -supply;
        }
        for (int node = 0; node < heads.length; node++) {
            diagonal[node] = held[node] ? 1 : 0;
            for (int k = graph.start()[node]; k < graph.start()[node + 1]; k++) {
                double rate = held[node] ? 0 : network.rate(network.pipes[k], heads[node]);
                diagonal[node] += rate;
                columns[k] = held[graph.neighbours()[k]] ? 0 : -rate;
            }
        }
        if (!matrix.factorise(diagonal, columns)) {
            return Double.NaN;
        }
        double[] changes = matrix.solve(wanting);
        double greatest = 0;
        for (int node = 0; node < heads.length; node++) {
            if (!held[node]) {
                // A dry node's head moves no water, and may shake with the rounding of its neighbours'.
                double felt = Math.abs(changes[node]) * Math.min(1, diagonal[node] / network.leastPermeability);
                greatest = Math.max(greatest, felt);
                double head = moved(node, changes[node]);
                heads[node] = number > FREE_STEPS ? leashed(node, head, number < SPELL ? EARLY_SLACK : SLACK) : head;
            }
        }
        return greatest;
    }

    private double leashed(int node, double head, double slack) {
        double move = head - heads[node];
        leashes[node] = move * lastMoves[node] < 0
                ? Math.max(Math.abs(lastMoves[node]) / 2, LEAST_MOVE * network.range)
                : leashes[node] * slack;
        lastMoves[node] = Math.max(-leashes[node], Math.min(leashes[node], move));
        return lastMoves[node] == move ? head : heads[node] + lastMoves[node];
    }

    /** The head at which a node's total push has changed as much as its tangent says for a change of head. */
    private double moved(int node, double change) {
        double push = network.totalPush(node, heads[node]);
        double wanted = Math.max(Math.min(push, KEPT * push), push + network.totalRate(node, heads[node]) * change);
        double head = allowed(node, heads[node] + change);
        // The push is convex, so the root lies below the tangent's, and Newton's steps approach it from above.
        for (int i = 0; i < MOST_NODE_STEPS; i++) {
            double excess = (network.totalPush(node, head) - wanted) / network.totalRate(node, head);
            if (!(excess > EXACT * network.range)) {
                break;
            }
            head -= excess;
        }
        return allowed(node, head);
    }

    double[] heads() {
        return heads;
    }
}
