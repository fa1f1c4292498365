package org.earthpressure.slopes.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Outline;
import org.earthpressure.slopes.internal.section.Section;

/** What the ground is like between two stations: how much of its faces lies there, and how much of it can crumble. */
final class Faces {

    /** A bend of less than this share of a face's height is its roughness; less still on gentle ground. */
    private static final double ROUGHNESS = 0.015;

    private static final int MOST_FACES = 200;

    /** An outcrop of one layer, between two vertices. */
    private record Outcrop(int first, int last, double cohesion) {}

    private final Outline outline;

    /** The faces climbed from the left end to each vertex, where each face counts as 1. */
    private final double[] climbed;

    /** The length up to each vertex of ground that is a seam or has no cohesion. */
    private final double[] loose;

    /**
     * @param lowest no face is taken as lower than this, and an outcrop under twice this height may be a seam
     * @param slight a bend of less than this is round-off
     */
    Faces(Section section, double first, double last, double lowest, double slight) {
        outline = section.outline;
        climbed = new double[outline.vertices()];
        List<Integer> bends = List.copyOf(new Bends(outline::vertexX, outline::vertexY)
                .between(
                        outline.segmentAt(first),
                        outline.segmentAt(last) + 1,
                        MOST_FACES,
                        (run, rise) -> Math.max(slight, ROUGHNESS * rise * rise / Math.hypot(run, rise))));
        for (int face = 1; face < bends.size(); face++) {
            int foot = bends.get(face - 1);
            double height = Math.max(lowest, Math.abs(rise(foot, bends.get(face))));
            for (int vertex = foot + 1; vertex <= bends.get(face); vertex++) {
                climbed[vertex] = climbed[foot] + rise(foot, vertex) / height;
            }
        }
        loose = new double[outline.vertices()];
        List<Outcrop> outcrops = outcrops(section);
        for (int i = 0; i < outcrops.size(); i++) {
            Outcrop own = outcrops.get(i);
            double beside = Math.max(
                    outcrops.get(Math.max(0, i - 1)).cohesion,
                    outcrops.get(Math.min(outcrops.size() - 1, i + 1)).cohesion);
            boolean crumbles =
                    own.cohesion == 0 || (own.cohesion < beside && Math.abs(rise(own.first, own.last)) < 2 * lowest);
            for (int vertex = own.first + 1; vertex <= own.last; vertex++) {
                loose[vertex] =
                        loose[own.first] + (crumbles ? outline.station(vertex) - outline.station(own.first) : 0);
            }
        }
    }

    private List<Outcrop> outcrops(Section section) {
        var outcrops = new ArrayList<Outcrop>();
        int layer = -1;
        for (int vertex = 1; vertex < outline.vertices(); vertex++) {
            double x = (outline.vertexX(vertex - 1) + outline.vertexX(vertex)) / 2;
            Cell top = section.columns[section.columnAt(x)].cells[0];
            Outcrop begun = top.layer == layer
                    ? outcrops.remove(outcrops.size() - 1)
                    : new Outcrop(vertex - 1, vertex, section.stresses.cohesion(top, x, top.top(x)));
            outcrops.add(new Outcrop(begun.first, vertex, begun.cohesion));
            layer = top.layer;
        }
        return outcrops;
    }

    private double rise(int from, int to) {
        return outline.vertexY(to) - outline.vertexY(from);
    }

    /** The share of a face's height between two stations; over several faces, the sum. */
    double share(double left, double right) {
        return Math.abs(at(climbed, right) - at(climbed, left));
    }

    /** The share of the ground between two stations that is a seam or has no cohesion. */
    double looseShare(double left, double right) {
        return (at(loose, right) - at(loose, left)) / (right - left);
    }

    private double at(double[] byVertex, double station) {
        int segment = outline.segmentAt(station);
        double along = (station - outline.station(segment)) / (outline.station(segment + 1) - outline.station(segment));
        return byVertex[segment] + along * (byVertex[segment + 1] - byVertex[segment]);
    }
}
