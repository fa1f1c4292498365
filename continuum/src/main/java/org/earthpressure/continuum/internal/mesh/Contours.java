package org.earthpressure.continuum.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Chains;

/** The lines along which a field on a mesh has one value. */
public final class Contours {

    private Contours() {}

    /** Chains through the chosen triangles, with the values at or above the level on their left. */
    public static List<List<Point>> of(Mesh mesh, double[] values, double level, IntPredicate chosen) {
        int[] entries = new int[mesh.triangles()];
        int[] exits = new int[mesh.triangles()];
        Arrays.fill(entries, -1);
        for (int edge = 0; edge < mesh.edges(); edge++) {
            boolean high = values[mesh.start(edge)] >= level;
            if (high != (values[mesh.end(edge)] >= level) && chosen.test(edge / 3)) {
                (high ? entries : exits)[edge / 3] = edge;
            }
        }
        var chains = new ArrayList<List<Point>>();
        // Open chains go first, each from its head; what is left then is closed.
        for (boolean open : new boolean[] {true, false}) {
            for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
                int edge = entries[triangle];
                if (edge >= 0 && (!open || mesh.twin(edge) < 0 || entries[mesh.twin(edge) / 3] < 0)) {
                    var chain = new ArrayList<>(List.of(crossing(mesh, values, level, edge)));
                    while (edge >= 0 && entries[edge / 3] >= 0) {
                        entries[edge / 3] = -1;
                        chain.add(crossing(mesh, values, level, exits[edge / 3]));
                        edge = mesh.twin(exits[edge / 3]);
                    }
                    chains.add(Chains.joined(List.of(chain)));
                }
            }
        }
        return chains.stream().filter(chain -> chain.size() > 1).toList();
    }

    /** Where an edge, whose ends lie on either side of the level, reaches it. */
    public static Point crossing(Mesh mesh, double[] values, double level, int edge) {
        double atStart = values[mesh.start(edge)];
        return mesh.line(edge).at((level - atStart) / (values[mesh.end(edge)] - atStart));
    }

    /** A chain with only the points that keep it within a distance of its course, after Douglas and Peucker (1973). */
    public static List<Point> thinned(List<Point> chain, double tolerance) {
        var kept = new ArrayList<>(chain.subList(0, 1));
        var ends = new ArrayList<>(List.of(chain.size() - 1));
        int from = 0;
        while (!ends.isEmpty()) {
            int to = ends.get(ends.size() - 1);
            var chord = new Segment(chain.get(from), chain.get(to));
            int farthest = -1;
            double most = tolerance;
            for (int i = from + 1; i < to; i++) {
                double distance = chord.distance(chain.get(i));
                if (distance > most) {
                    most = distance;
                    farthest = i;
                }
            }
            if (farthest >= 0) {
                ends.add(farthest);
            } else {
                kept.add(chain.get(to));
                from = ends.remove(ends.size() - 1);
            }
        }
        return kept;
    }
}
