package org.earthpressure.continuum.internal.seepage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.earthpressure.continuum.internal.flow.Flow;
import org.earthpressure.continuum.internal.mesh.Contours;
import org.earthpressure.continuum.internal.mesh.Mesh;
import org.earthpressure.continuum.internal.mesh.Region;
import org.earthpressure.continuum.internal.mesh.Segment;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.ProfileLine;

/** Where the soil is saturated, which is where its pressure is that of the air or more. */
public final class Saturation {

    /** Lines keep the points that hold them to this share of the region's height. */
    private static final double THINNING = 2e-4;

    private Saturation() {}

    /** The lines of no pressure inside the soil, each from its higher end, the longest first. */
    public static List<List<Point>> phreaticLines(Flow flow, Region region) {
        Mesh mesh = flow.mesh();
        double[] pressures = flow.pressureHeads();
        return Contours.of(mesh, pressures, 0, triangle -> {
                    // A drain under dry soil has no pressure either, but bounds nothing.
                    int edge = 3 * triangle;
                    return pressures[mesh.start(edge)] > 0
                            || pressures[mesh.start(edge + 1)] > 0
                            || pressures[mesh.start(edge + 2)] > 0;
                })
                .stream()
                .map(line -> line.get(0).yMetres() < Chains.last(line).yMetres() ? Chains.reversed(line) : line)
                .map(line -> thinned(line, region))
                .filter(line -> length(line) > region.reach())
                .sorted((one, other) -> Double.compare(length(other), length(one)))
                .toList();
    }

    /** The lines of one head. Along each the pressure is that head less the elevation, so they end where they rise to it. */
    public static List<List<Point>> equipotentials(Flow flow, double head) {
        var lines = new ArrayList<List<Point>>();
        for (List<Point> whole : Contours.of(flow.mesh(), flow.heads(), head, triangle -> true)) {
            var wet = new ArrayList<Point>();
            for (Segment piece : Segment.along(whole)) {
                boolean start = piece.from().yMetres() <= head;
                boolean end = piece.to().yMetres() <= head;
                if (start || end) {
                    Point cut = start && end
                            ? piece.to()
                            : piece.at((head - piece.from().yMetres()) / piece.rise());
                    if (wet.isEmpty()) {
                        wet.add(start ? piece.from() : cut);
                        lines.add(wet);
                    }
                    wet.add(end ? piece.to() : cut);
                }
                wet = end ? wet : new ArrayList<>();
            }
        }
        return lines;
    }

    public static List<Point> thinned(List<Point> line, Region region) {
        return Contours.thinned(line, THINNING * region.height());
    }

    private static double length(List<Point> line) {
        return Segment.along(line).stream().mapToDouble(Segment::length).sum();
    }

    /** From end to end, the highest saturated point on each vertical, or the base where there is none. */
    public static List<Point> top(Flow flow, Region region) {
        List<Segment> borders = Stream.concat(wetBorders(flow).stream(), Segment.along(region.floor()).stream())
                .filter(line -> line.run() != 0)
                .toList();
        double[] xs = borders.stream()
                .flatMapToDouble(
                        line -> DoubleStream.of(line.from().xMetres(), line.to().xMetres()))
                .filter(x -> x >= region.from() && x <= region.to())
                .sorted()
                .distinct()
                .toArray();
        double[] lefts = new double[xs.length - 1];
        Arrays.fill(lefts, Double.NEGATIVE_INFINITY);
        double[] rights = lefts.clone();
        for (Segment line : borders) {
            double last = Math.max(line.from().xMetres(), line.to().xMetres());
            int first = ProfileLine.count(
                    xs, Math.min(line.from().xMetres(), line.to().xMetres()), false);
            for (int i = first; i + 1 < xs.length && xs[i + 1] <= last; i++) {
                lefts[i] = Math.max(lefts[i], elevation(line, xs[i]));
                rights[i] = Math.max(rights[i], elevation(line, xs[i + 1]));
            }
        }
        var points = new ArrayList<Point>();
        for (int i = 0; i < lefts.length; i++) {
            // A strip narrower than the mesh knows is rounding at an end or beside a wall.
            if (xs[i + 1] - xs[i] > region.snap()) {
                points.add(new Point(xs[i], lefts[i]));
                points.add(new Point(xs[i + 1], rights[i]));
            }
        }
        return thinned(points, region);
    }

    private static double elevation(Segment line, double x) {
        return line.at((x - line.from().xMetres()) / line.run()).yMetres();
    }

    private static List<Segment> wetBorders(Flow flow) {
        Mesh mesh = flow.mesh();
        double[] pressures = flow.pressureHeads();
        var borders = new ArrayList<Segment>();
        Contours.of(mesh, pressures, 0, triangle -> true).forEach(line -> borders.addAll(Segment.along(line)));
        for (int edge : mesh.outline()) {
            boolean start = pressures[mesh.start(edge)] >= 0;
            boolean end = pressures[mesh.end(edge)] >= 0;
            if (start && end) {
                borders.add(mesh.line(edge));
            } else if (start || end) {
                borders.add(new Segment(
                        mesh.point(start ? mesh.start(edge) : mesh.end(edge)),
                        Contours.crossing(mesh, pressures, 0, edge)));
            }
        }
        return borders;
    }
}
