package org.earthpressure.continuum.internal.mesh;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.earthpressure.geometry.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;

/** Cuts lines wherever they meet, by JTS. */
final class Noding {

    private Noding() {}

    /** Pieces that meet at their ends alone, each once. Points within the tolerance of each other or of a line join it. */
    static List<Segment> of(List<Segment> lines, double tolerance) {
        var strings = new ArrayList<SegmentString>();
        for (Segment line : lines) {
            strings.add(
                    new NodedSegmentString(new Coordinate[] {coordinate(line.from()), coordinate(line.to())}, null));
        }
        var noder = new SnappingNoder(tolerance);
        noder.computeNodes(strings);
        var pieces = new LinkedHashSet<Segment>();
        for (Object noded : noder.getNodedSubstrings()) {
            Coordinate[] chain = ((SegmentString) noded).getCoordinates();
            for (int i = 1; i < chain.length; i++) {
                int order = chain[i - 1].compareTo(chain[i]);
                if (order != 0) {
                    pieces.add(new Segment(point(chain[order < 0 ? i - 1 : i]), point(chain[order < 0 ? i : i - 1])));
                }
            }
        }
        return List.copyOf(pieces);
    }

    private static Coordinate coordinate(Point point) {
        return new Coordinate(point.xMetres(), point.yMetres());
    }

    private static Point point(Coordinate coordinate) {
        return new Point(coordinate.x, coordinate.y);
    }
}
