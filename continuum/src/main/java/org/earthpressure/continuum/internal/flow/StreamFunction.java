package org.earthpressure.continuum.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.earthpressure.continuum.internal.mesh.Contours;
import org.earthpressure.continuum.internal.mesh.Mesh;
import org.earthpressure.geometry.Point;

/** The discharge that passes between a point and a fixed one. Its contours are the flow lines. */
public final class StreamFunction {

    /** Round a drain inside the soil the function does not close. A jump of this share of the discharge marks its seam. */
    private static final double SEAM = 1e-2;

    private final Flow flow;
    private final Mesh mesh;
    private final double[] centres;
    private final double[] values;
    private final BitSet onSeam = new BitSet();
    private final List<BitSet> pieces = new ArrayList<>();

    public StreamFunction(Flow flow) {
        this.flow = flow;
        mesh = flow.mesh();
        centres = new double[mesh.triangles()];
        Arrays.fill(centres, Double.NaN);
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            if (Double.isNaN(centres[triangle])) {
                pieces.add(spreadFrom(triangle));
            }
        }
        values = new double[mesh.nodes()];
        double[] weights = new double[mesh.nodes()];
        BitSet outer = new BitSet();
        Arrays.stream(mesh.outline()).forEach(edge -> outer.set(mesh.start(edge)));
        for (int edge = 0; edge < mesh.edges(); edge++) {
            double weight = 1 / Math.hypot(mesh.run(edge), mesh.rise(edge));
            for (int node : new int[] {mesh.start(edge), mesh.end(edge)}) {
                if (mesh.twin(edge) < 0 || !outer.get(node)) {
                    values[node] += weight * atMiddle(edge);
                    weights[node] += weight;
                }
            }
        }
        Arrays.setAll(values, node -> values[node] / weights[node]);
    }

    private double atMiddle(int edge) {
        return centres[edge / 3] - flow.along(edge);
    }

    private BitSet spreadFrom(int first) {
        var piece = new BitSet();
        var waiting = new ArrayDeque<>(List.of(first));
        centres[first] = 0;
        while (!waiting.isEmpty()) {
            int triangle = waiting.remove();
            piece.set(triangle);
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                int twin = mesh.twin(edge);
                if (twin >= 0 && Double.isNaN(centres[twin / 3])) {
                    centres[twin / 3] = atMiddle(edge) + flow.along(twin);
                    waiting.add(twin / 3);
                } else if (twin >= 0 && Math.abs(atMiddle(edge) - atMiddle(twin)) > SEAM * flow.inflow()) {
                    onSeam.set(mesh.start(edge));
                }
            }
        }
        return piece;
    }

    /** The lines that part the discharge into equal channels, each in the direction of flow. */
    public List<List<Point>> lines(int channels) {
        var lines = new ArrayList<List<Point>>();
        double step = flow.inflow() / channels;
        for (BitSet piece : step > 0 ? pieces : List.<BitSet>of()) {
            var range = Arrays.stream(mesh.outline())
                    .filter(edge -> piece.get(edge / 3))
                    .mapToDouble(this::atMiddle)
                    .summaryStatistics();
            for (int i = 1; i + 0.5 < (range.getMax() - range.getMin()) / step; i++) {
                lines.addAll(
                        Contours.of(mesh, values, range.getMin() + i * step, t -> piece.get(t) && !touchesSeam(t)));
            }
        }
        return lines;
    }

    private boolean touchesSeam(int triangle) {
        int edge = 3 * triangle;
        return onSeam.get(mesh.start(edge)) || onSeam.get(mesh.start(edge + 1)) || onSeam.get(mesh.start(edge + 2));
    }
}
