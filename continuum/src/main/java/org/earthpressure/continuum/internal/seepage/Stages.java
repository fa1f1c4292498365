package org.earthpressure.continuum.internal.seepage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoublePredicate;
import org.earthpressure.InvalidInputException;
import org.earthpressure.continuum.internal.flow.ErrorSizes;
import org.earthpressure.continuum.internal.flow.Flow;
import org.earthpressure.continuum.internal.flow.Medium;
import org.earthpressure.continuum.internal.mesh.Grading;
import org.earthpressure.continuum.internal.mesh.Mesh;
import org.earthpressure.continuum.internal.mesh.Refinement;

/**
 * Solves on ever finer meshes, each from the heads of the one before. The first is graded towards corners, and the next ones
 * follow the error. The last halves every triangle alike, so that what it changes is a measure of the error.
 */
public final class Stages {

    public static final int MOST_NODES = 200_000;

    private static final int FIRST_NODES = 150;
    private static final double GROWTH = 1.7;

    /** Triangles of half the size have about this many times the nodes. */
    private static final int HALVING = 4;

    /** No edge is split below this many of the region's snaps. */
    private static final double SHORTEST = 10;

    /** The last two flows. */
    public record Pair(Flow coarse, Flow fine) {}

    private final Outline outline;
    private final List<Medium> media;
    private final DoublePredicate monitor;
    private Flow flow;
    private double done;

    /** The monitor takes the share of the work that is done, and returns false to cancel. */
    public Stages(Outline outline, List<Medium> media, DoublePredicate monitor) {
        this.outline = outline;
        this.media = media;
        this.monitor = monitor;
        Mesh coarsest = outline.mesh();
        Mesh first = Refinement.of(
                        coarsest,
                        Grading.towardsCorners(
                                coarsest, outline.changes(), outline.region().height()),
                        coarsest.nodes() + FIRST_NODES,
                        shortest())
                .mesh();
        if (first.nodes() * GROWTH * HALVING > MOST_NODES) {
            throw new InvalidInputException(
                    "layers",
                    "the lines of this section alone need {} nodes, which leaves too few of the {} for refinement; thin out their points",
                    first.nodes(),
                    MOST_NODES);
        }
        double[] flooded = new double[first.nodes()];
        Arrays.fill(flooded, Double.POSITIVE_INFINITY);
        flow = Flow.solve(first, media, outline.conditions(), flooded, () -> report(0));
    }

    private double shortest() {
        return SHORTEST * outline.region().snap();
    }

    /**
     * Goes on to a mesh of about so many nodes, or more if the section's lines need them.
     *
     * @param share the share of all work that will then be done
     */
    public Pair refineTo(int nodes, double share) {
        int present = flow.mesh().nodes();
        double adapted = Math.max((double) nodes / HALVING, Math.min(GROWTH * present, (double) MOST_NODES / HALVING));
        double from = done;
        int steps = (int) Math.ceil(Math.log(adapted / present) / Math.log(GROWTH));
        for (int step = 1; step <= steps; step++) {
            double next = present * Math.pow(adapted / present, (double) step / steps);
            flow = refined(ErrorSizes.of(flow, media), (int) next, from + (share - from) * next / adapted / HALVING);
        }
        Mesh mesh = flow.mesh();
        return new Pair(
                flow, refined(Grading.atNodes(mesh, mesh::size), Math.min(MOST_NODES, HALVING * mesh.nodes()), share));
    }

    private Flow refined(double[] sizes, int nodes, double share) {
        var finer = Refinement.of(flow.mesh(), sizes, nodes, shortest());
        // The number of steps is not known beforehand, so each takes a part of what is left.
        return Flow.solve(
                finer.mesh(),
                media,
                outline.conditions(),
                finer.carry(flow.heads()),
                () -> report(done + (share - done) / 8));
    }

    /** Tells the monitor. */
    public void report(double share) {
        done = share;
        if (Thread.currentThread().isInterrupted() || !monitor.test(share)) {
            throw new CancellationException("the seepage analysis was cancelled");
        }
    }
}
