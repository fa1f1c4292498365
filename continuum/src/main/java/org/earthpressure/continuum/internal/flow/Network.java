package org.earthpressure.continuum.internal.flow;

import java.util.Arrays;
import java.util.List;
import org.earthpressure.continuum.internal.flow.Condition.Kind;
import org.earthpressure.continuum.internal.mesh.Mesh;
import org.earthpressure.continuum.internal.sparse.Graph;

/**
 * The equations of flow, div(kr·K·grad h) = 0, as pipes along the lines of a mesh. Heads are measured from {@link #datum}.
 *
 * <p>Linear elements pass T·(h₁ − h₂) along a line, where T is half the permeability times the cotangent of the opposite angle. A pipe
 * passes T·(Φ(h₁ − z) − Φ(h₂ − z)), where Φ is Kirchhoff's potential and z the pipe's sill, the elevation of its middle. That is the same
 * in saturated soil, and nothing in still water. The flow rises with h₁ and falls with h₂ however steep kr is, so the heads are unique,
 * and water can trickle from a core down through a dry shell with no fringe to be tuned.
 */
final class Network {

    /** Dry soil keeps this share of the least permeability of all, so that its heads are defined. */
    private static final double DRY = 1e-6;

    final Mesh mesh;
    final Graph graph;
    final double datum;

    /** From the datum up to the highest fixed head. */
    final double range;

    final double leastPermeability;
    final Kind[] kinds;

    /** The fixed head of a node, or else its elevation. */
    final double[] limits;

    /** The pipe to each neighbour in the graph. */
    final int[] pipes;

    private final int[] pipeOfEdge;
    private final double[] shares;
    private final double[] leaks;

    /** Each pipe has two parts, since the soils on its two sides may dry in different ways. */
    private final double[] conductances;

    private final double[] sills;
    private final Wetting[] wettings;

    /** @param conditions one for each side of the mesh */
    Network(Mesh mesh, List<Medium> media, List<Condition> conditions) {
        this.mesh = mesh;
        leastPermeability = media.stream().mapToDouble(Medium::mean).min().orElseThrow();
        kinds = new Kind[mesh.nodes()];
        limits = new double[mesh.nodes()];
        Arrays.fill(kinds, Kind.TIGHT);
        Arrays.setAll(limits, mesh::y);
        double lowest = Arrays.stream(limits).min().orElseThrow();
        double highest = Double.NEGATIVE_INFINITY;
        for (int edge : mesh.outline()) {
            Condition condition = conditions.get(mesh.sideOf(edge));
            hold(mesh.start(edge), condition);
            hold(mesh.end(edge), condition);
            if (condition.kind() == Kind.HEAD) {
                lowest = Math.min(lowest, condition.head());
                highest = Math.max(highest, condition.head());
            }
        }
        datum = lowest;
        range = highest - lowest;
        Arrays.setAll(limits, node -> limits[node] - datum);

        pipeOfEdge = new int[mesh.edges()];
        int count = 0;
        for (int edge = 0; edge < mesh.edges(); edge++) {
            pipeOfEdge[edge] = leads(edge) ? count++ : pipeOfEdge[mesh.twin(edge)];
        }
        pipes = new int[2 * count];
        graph = connect();
        shares = new double[mesh.edges()];
        sills = new double[2 * count];
        leaks = new double[count];
        conductances = new double[2 * count];
        wettings = new Wetting[2 * count];
        lay(media);
        raiseBackwardPipes();
    }

    private void hold(int node, Condition condition) {
        if (condition.kind() == Kind.HEAD) {
            limits[node] = kinds[node] == Kind.HEAD ? Math.max(limits[node], condition.head()) : condition.head();
            kinds[node] = Kind.HEAD;
        } else if (kinds[node] == Kind.TIGHT) {
            kinds[node] = condition.kind();
        }
    }

    /** Whether it is the first of the one or two edges on its line. */
    private boolean leads(int edge) {
        return mesh.twin(edge) < 0 || mesh.twin(edge) > edge;
    }

    private Graph connect() {
        int[] start = new int[mesh.nodes() + 1];
        for (int edge = 0; edge < mesh.edges(); edge++) {
            if (leads(edge)) {
                start[mesh.start(edge)]++;
                start[mesh.end(edge)]++;
            }
        }
        for (int node = 1; node < start.length; node++) {
            start[node] += start[node - 1];
        }
        int[] neighbours = new int[pipes.length];
        for (int edge = 0; edge < mesh.edges(); edge++) {
            if (leads(edge)) {
                int here = --start[mesh.start(edge)];
                int there = --start[mesh.end(edge)];
                neighbours[here] = mesh.end(edge);
                neighbours[there] = mesh.start(edge);
                pipes[here] = pipeOfEdge[edge];
                pipes[there] = pipeOfEdge[edge];
            }
        }
        double[] x = new double[mesh.nodes()];
        double[] y = new double[mesh.nodes()];
        Arrays.setAll(x, mesh::x);
        Arrays.setAll(y, mesh::y);
        return new Graph(start, neighbours, x, y);
    }

    private void lay(List<Medium> media) {
        for (int edge = 0; edge < mesh.edges(); edge++) {
            Medium medium = media.get(mesh.layer(edge / 3));
            int a = Mesh.next(edge);
            int b = Mesh.previous(edge);
            int pipe = pipeOfEdge[edge];
            shares[edge] = -(medium.ky() * mesh.run(a) * mesh.run(b) + medium.kx() * mesh.rise(a) * mesh.rise(b))
                    / (4 * mesh.area(edge / 3));
            leaks[pipe] += DRY * leastPermeability * shares[edge] / medium.mean();
            int part = leads(edge) || wettings[2 * pipe].equals(medium.wetting()) ? 2 * pipe : 2 * pipe + 1;
            conductances[part] += shares[edge];
            wettings[part] = medium.wetting();
            sills[part] = sill(mesh.start(edge), mesh.end(edge)) - datum;
        }
        for (int pipe = 0; pipe < leaks.length; pipe++) {
            leaks[pipe] = Math.max(0, leaks[pipe]);
            double first = conductances[2 * pipe];
            double second = conductances[2 * pipe + 1];
            // A negative half must dry with the other, or it would be left to act alone.
            if (first < 0 || second < 0) {
                wettings[2 * pipe] = wettings[Math.abs(second) > Math.abs(first) ? 2 * pipe + 1 : 2 * pipe];
                conductances[2 * pipe] = first + second;
                conductances[2 * pipe + 1] = 0;
            }
        }
    }

    /** Water falls freely onto a drain or an exit face, where a sill above the outlet would hold it back. */
    private double sill(int one, int other) {
        int lower = mesh.y(one) < mesh.y(other) ? one : other;
        return kinds[lower] == Kind.TIGHT ? (mesh.y(one) + mesh.y(other)) / 2 : mesh.y(lower);
    }

    /**
     * An obtuse angle gives a negative T, which would dam a film of water. Such a pipe passes |T| until all the others at its ends
     * are open, and T from then on, so a node's outflow still rises with its head.
     */
    private void raiseBackwardPipes() {
        double[] highest = new double[mesh.nodes()];
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        for (int node = 0; node < mesh.nodes(); node++) {
            for (int k = graph.start()[node]; k < graph.start()[node + 1]; k++) {
                highest[node] = Math.max(highest[node], sills[2 * pipes[k]]);
            }
        }
        for (int edge = 0; edge < mesh.edges(); edge++) {
            int pipe = pipeOfEdge[edge];
            if (conductances[2 * pipe] < 0) {
                conductances[2 * pipe + 1] = 2 * conductances[2 * pipe];
                conductances[2 * pipe] *= -1;
                wettings[2 * pipe + 1] = wettings[2 * pipe];
                sills[2 * pipe + 1] = Math.max(highest[mesh.start(edge)], highest[mesh.end(edge)]);
            }
        }
    }

    /** The flow along a pipe is this at its one end, less this at its other. */
    double push(int pipe, double head) {
        double push = leaks[pipe] * head + partPush(2 * pipe, head);
        return conductances[2 * pipe + 1] == 0 ? push : push + partPush(2 * pipe + 1, head);
    }

    private double partPush(int part, double head) {
        return conductances[part] * wettings[part].potential(head - sills[part]);
    }

    /** The derivative of the {@link #push}. */
    double rate(int pipe, double head) {
        double rate = leaks[pipe] + partRate(2 * pipe, head);
        return conductances[2 * pipe + 1] == 0 ? rate : rate + partRate(2 * pipe + 1, head);
    }

    private double partRate(int part, double head) {
        return conductances[part] * wettings[part].relativePermeability(head - sills[part]);
    }

    /** About as much as leaks through all the dry soil. */
    double wholeLeakage() {
        return DRY * leastPermeability * range;
    }

    /** The conductance that a pipe keeps when it is dry. */
    double leak(int pipe) {
        return leaks[pipe];
    }

    /** The part of a pipe's flow, from the start of an edge to its end, that passes through that edge's triangle. */
    double flowAlong(int edge, double[] heads) {
        int pipe = pipeOfEdge[edge];
        double from = heads[mesh.start(edge)];
        double to = heads[mesh.end(edge)];
        int twin = mesh.twin(edge);
        if (twin < 0) {
            return push(pipe, from) - push(pipe, to);
        }
        int part = leads(edge) || conductances[2 * pipe + 1] <= 0 ? 2 * pipe : 2 * pipe + 1;
        double fall = wettings[part].potential(from - sills[part]) - wettings[part].potential(to - sills[part]);
        return conductances[2 * pipe + 1] > 0
                ? shares[edge] * fall
                : (push(pipe, from) - push(pipe, to) + (shares[edge] - shares[twin]) * fall) / 2;
    }

    /** What flows from a node into its pipes, and so must enter it from outside. */
    double supply(int node, double[] heads) {
        double sum = 0;
        for (int k = graph.start()[node]; k < graph.start()[node + 1]; k++) {
            sum += push(pipes[k], heads[node]) - push(pipes[k], heads[graph.neighbours()[k]]);
        }
        return sum;
    }

    /** The push of a node on all its pipes. It rises with the head, and is convex but for obtuse angles. */
    double totalPush(int node, double head) {
        double sum = 0;
        for (int k = graph.start()[node]; k < graph.start()[node + 1]; k++) {
            sum += push(pipes[k], head);
        }
        return sum;
    }

    double totalRate(int node, double head) {
        double sum = 0;
        for (int k = graph.start()[node]; k < graph.start()[node + 1]; k++) {
            sum += rate(pipes[k], head);
        }
        return sum;
    }
}
