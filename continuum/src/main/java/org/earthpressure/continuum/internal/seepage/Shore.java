package org.earthpressure.continuum.internal.seepage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.earthpressure.continuum.internal.mesh.Groups;
import org.earthpressure.continuum.internal.mesh.Region;
import org.earthpressure.continuum.internal.mesh.Segment;
import org.earthpressure.continuum.internal.mesh.Side;
import org.earthpressure.continuum.internal.mesh.Side.Beyond;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Chains;

/**
 * The water at one end of a section. If its level reaches the ground there, it covers the ground until a bank, a body or a cutoff
 * as high as itself holds it back, and the end is tight. If not, it is groundwater, and stands against the end.
 */
final class Shore {

    private final Region region;
    private final double level;
    private final Beyond end;

    /** 1 for water that spreads to the right, and −1 to the left. */
    private final int inward;

    /** Its abscissa times {@link #inward}; infinite if nothing holds the water. */
    private final double limit;

    private final boolean ponds;

    Shore(Region region, List<Side> sides, Beyond end, double level) {
        this.region = region;
        this.level = level;
        this.end = end;
        inward = end == Beyond.LEFT_END ? 1 : -1;
        List<Segment> barriers = barriers();
        double held = Math.min(
                bank(),
                sides.stream()
                        .filter(side -> side.beyond() == Beyond.SURFACE)
                        .flatMap(side ->
                                Stream.of(side.line().from(), side.line().to()))
                        .filter(point -> Segment.distance(barriers, point) <= region.reach())
                        .mapToDouble(this::inwards)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
        limit = held < Double.POSITIVE_INFINITY ? held : brink();
        ponds = sides.stream().anyMatch(this::floods);
    }

    /** Where a level meets the ground surface and the two ends, since the mesh needs a node at the water's edge. */
    static List<Point> waterlines(Region region, double level) {
        List<Point> surface = region.surface();
        List<Point> floor = region.floor();
        var points = new ArrayList<Point>();
        for (Segment line :
                Segment.along(Chains.joined(List.of(List.of(floor.get(0)), surface, List.of(Chains.last(floor)))))) {
            if ((line.from().yMetres() - level) * (line.to().yMetres() - level) < 0) {
                points.add(line.at((level - line.from().yMetres()) / line.rise()));
            }
        }
        return points;
    }

    private double inwards(Point point) {
        return inward * point.xMetres();
    }

    /** Where the ground first rises to the level. Ground that starts just at the level does not hold the water. */
    private double bank() {
        List<Point> surface = inward > 0 ? region.surface() : Chains.reversed(region.surface());
        if (surface.get(0).yMetres() > level + region.snap()) {
            return Double.NEGATIVE_INFINITY;
        }
        for (Segment line : Segment.along(surface)) {
            if (line.rise() > region.snap() && line.to().yMetres() >= level - region.snap()) {
                return inwards(line.at(Math.min(1, (level - line.from().yMetres()) / line.rise())));
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Water that only soaks level ground at the end goes no further than where that ground falls away. */
    private double brink() {
        List<Point> surface = inward > 0 ? region.surface() : Chains.reversed(region.surface());
        List<Point> soaked = surface.stream()
                .takeWhile(point -> Math.abs(point.yMetres() - level) <= region.snap())
                .toList();
        return soaked.size() > 1 && soaked.size() < surface.size()
                ? inwards(Chains.last(soaked))
                : Double.POSITIVE_INFINITY;
    }

    /** The lines of the bodies and cutoffs that reach the level, alone or through others that they touch. */
    private List<Segment> barriers() {
        List<List<Segment>> shapes = Stream.concat(region.bodies().stream(), region.cutoffs().stream())
                .toList();
        int high = shapes.size();
        var groups = new Groups(high + 1);
        for (int i = 0; i < shapes.size(); i++) {
            for (Point corner : corners(shapes.get(i))) {
                if (corner.yMetres() >= level - region.snap()) {
                    groups.join(i, high);
                }
                for (int j = 0; j < shapes.size(); j++) {
                    if (Segment.distance(shapes.get(j), corner) <= region.reach()) {
                        groups.join(i, j);
                    }
                }
            }
        }
        var lines = new ArrayList<Segment>();
        for (int i = 0; i < shapes.size(); i++) {
            if (groups.of(i) == groups.of(high)) {
                lines.addAll(shapes.get(i));
            }
        }
        return lines;
    }

    private static List<Point> corners(List<Segment> lines) {
        return lines.stream().flatMap(line -> Stream.of(line.from(), line.to())).toList();
    }

    private boolean floods(Side side) {
        Point middle = side.line().middle();
        double past = inwards(middle) - limit;
        boolean facesTheWater = inward * side.line().rise() < 0;
        return side.beyond() == Beyond.SURFACE
                && middle.yMetres() <= level + region.snap()
                && (past < -region.snap() || (past <= region.reach() && facesTheWater));
    }

    double level() {
        return level;
    }

    /** Whether the water stands against a side. */
    boolean wets(Side side) {
        return ponds ? floods(side) : opens(side) && side.line().middle().yMetres() < level;
    }

    /** Whether a side is on this end, and the end lets groundwater through. */
    boolean opens(Side side) {
        return !ponds && side.beyond() == end;
    }

    /** Whether a side is on this end, and the end is tight under a pond. */
    boolean closes(Side side) {
        return ponds && side.beyond() == end;
    }

    /** Whether the water runs over the whole section. */
    boolean overflows() {
        return limit == Double.POSITIVE_INFINITY;
    }
}
