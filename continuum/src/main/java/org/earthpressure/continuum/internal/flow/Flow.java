package org.earthpressure.continuum.internal.flow;

import java.util.Arrays;
import java.util.List;
import org.earthpressure.NoSolutionException;
import org.earthpressure.continuum.internal.flow.Condition.Kind;
import org.earthpressure.continuum.internal.mesh.Mesh;
import org.earthpressure.continuum.internal.sparse.Graph;

/** The steady flow on one mesh, in metres and seconds. It never changes. */
public final class Flow {

    /** Inflow and outflow that differ by more than this share show that rounding has spoilt the heads. */
    private static final double BALANCED = 1e-3;

    /** Flow counts as real where it is this many times what would leak through dry soil. */
    private static final double REAL = 10;

    /** Heads that differ by less than this share of their range are equal. */
    private static final double LEVEL = 1e-9;

    private final Network network;
    private final double[] overDatum;
    private final double[] heads;
    private final double[] pressureHeads;
    private final double[] supplies;
    private final double inflow;
    private final double outflow;
    private final double drop;

    private Flow(Network network, double[] overDatum) {
        this.network = network;
        this.overDatum = overDatum;
        heads = Arrays.stream(overDatum).map(head -> head + network.datum).toArray();
        pressureHeads = new double[heads.length];
        Arrays.setAll(pressureHeads, node -> overDatum[node] - (network.mesh.y(node) - network.datum));
        supplies = new double[heads.length];
        double highest = Double.NEGATIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        for (int node = 0; node < heads.length; node++) {
            if (network.kinds[node] == Kind.HEAD || (network.kinds[node] == Kind.EXIT && pressureHeads[node] >= 0)) {
                double supply = network.supply(node, overDatum);
                if (Math.abs(supply) > REAL * leakage(node)) {
                    supplies[node] = supply;
                    highest = supply > 0 ? Math.max(highest, overDatum[node]) : highest;
                    lowest = supply < 0 ? Math.min(lowest, overDatum[node]) : lowest;
                }
            }
        }
        boolean still = !(highest - lowest > LEVEL * network.range);
        if (still) {
            Arrays.fill(supplies, 0);
        }
        drop = still ? 0 : highest - lowest;
        inflow = Arrays.stream(supplies).filter(supply -> supply > 0).sum();
        outflow = Arrays.stream(supplies)
                .filter(supply -> supply < 0)
                .map(Math::abs)
                .sum();
    }

    private double leakage(int node) {
        Graph graph = network.graph;
        double sum = 0;
        for (int k = graph.start()[node]; k < graph.start()[node + 1]; k++) {
            sum += network.leak(network.pipes[k]) * Math.abs(overDatum[node] - overDatum[graph.neighbours()[k]]);
        }
        return sum;
    }

    /**
     * Solves from a guess at the heads.
     *
     * @param media one for each layer
     * @param conditions one for each side of the mesh
     * @param eachStep runs before each step of the iteration, and may throw to end it
     * @throws NoSolutionException if the heads do not settle
     */
    public static Flow solve(
            Mesh mesh, List<Medium> media, List<Condition> conditions, double[] guess, Runnable eachStep) {
        var network = new Network(mesh, media, conditions);
        var newton = new Newton(network, guess);
        if (!newton.solve(eachStep)) {
            throw new NoSolutionException(
                    "nodes",
                    "the seepage did not converge on a mesh of {} nodes; try another number of nodes",
                    mesh.nodes());
        }
        return new Flow(network, newton.heads());
    }

    /** Whether what enters also leaves, as far as it matters. */
    public boolean isBalanced() {
        return Math.abs(inflow - outflow) <= BALANCED * inflow;
    }

    public Mesh mesh() {
        return network.mesh;
    }

    /** The total head at each node. The caller must not change it. */
    public double[] heads() {
        return heads;
    }

    /** The head less the elevation at each node. The caller must not change it. */
    public double[] pressureHeads() {
        return pressureHeads;
    }

    /** What leaves the soil at a node; 0 if it is no more than a drain gathers from dry soil. */
    public double outflowAt(int node) {
        return -supplies[node] > network.wholeLeakage() ? -supplies[node] : 0;
    }

    /** Whether water comes out into the air at a node. */
    public boolean seepsAt(int node) {
        return network.kinds[node] == Kind.EXIT && outflowAt(node) > 0;
    }

    public double inflow() {
        return inflow;
    }

    public double outflow() {
        return outflow;
    }

    /** From the highest head at which water enters to the lowest at which it leaves; 0 if it is still. */
    public double drop() {
        return drop;
    }

    /** The flow from the start of an edge to its end, within its triangle. */
    double along(int edge) {
        return network.flowAlong(edge, overDatum);
    }
}
