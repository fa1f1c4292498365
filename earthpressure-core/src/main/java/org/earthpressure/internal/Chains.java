package org.earthpressure.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.earthpressure.geometry.Point;

/** Open chains of points, as lists. */
public final class Chains {

    private Chains() {}

    /** Along the line through two points, and past them for a share outside 0 to 1. */
    public static Point between(Point from, Point to, double share) {
        if (share == 1) {
            return to;
        }
        return new Point(
                from.xMetres() + share * (to.xMetres() - from.xMetres()),
                from.yMetres() + share * (to.yMetres() - from.yMetres()));
    }

    public static double distance(Point from, Point to) {
        return Math.hypot(to.xMetres() - from.xMetres(), to.yMetres() - from.yMetres());
    }

    public static List<Point> reversed(List<Point> chain) {
        var copy = new ArrayList<>(chain);
        Collections.reverse(copy);
        return copy;
    }

    /** The chains one after another, without a point that repeats the one before. */
    public static List<Point> joined(List<List<Point>> chains) {
        var all = new ArrayList<Point>();
        for (List<Point> chain : chains) {
            for (Point point : chain) {
                if (all.isEmpty() || !point.equals(last(all))) {
                    all.add(point);
                }
            }
        }
        return all;
    }

    public static Point last(List<Point> chain) {
        return chain.get(chain.size() - 1);
    }

    /** The chain without the points that lie, within the tolerance, on the line through their neighbours. */
    public static List<Point> straightened(List<Point> chain, double tolerance) {
        var kept = new ArrayList<Point>();
        for (int i = 0; i < chain.size(); i++) {
            if (i == 0 || i == chain.size() - 1 || offLine(last(kept), chain.get(i), chain.get(i + 1)) > tolerance) {
                kept.add(chain.get(i));
            }
        }
        return kept;
    }

    private static double offLine(Point from, Point point, Point to) {
        double dx = to.xMetres() - from.xMetres();
        double dy = to.yMetres() - from.yMetres();
        double cross = dx * (point.yMetres() - from.yMetres()) - dy * (point.xMetres() - from.xMetres());
        return Math.abs(cross) / Math.hypot(dx, dy);
    }

    /** The chain up to where it first reaches an elevation; all of it if it never does. */
    public static List<Point> upTo(List<Point> chain, double level) {
        var kept = new ArrayList<Point>();
        for (Point point : chain) {
            if (point.yMetres() >= level) {
                Point below = kept.isEmpty() ? point : last(kept);
                double rise = point.yMetres() - below.yMetres();
                double x = rise == 0
                        ? point.xMetres()
                        : between(below, point, (level - below.yMetres()) / rise)
                                .xMetres();
                kept.add(new Point(x, Math.max(level, below.yMetres())));
                break;
            }
            kept.add(point);
        }
        return kept;
    }

    /** The twin of {@link #upTo}, for a chain that descends. */
    public static List<Point> downTo(List<Point> chain, double level) {
        return flipped(upTo(flipped(chain), -level));
    }

    private static List<Point> flipped(List<Point> chain) {
        return chain.stream()
                .map(point -> new Point(point.xMetres(), -point.yMetres()))
                .toList();
    }

    /** A profile from left to right between two abscissas, without any step at either. */
    public static List<Point> along(ProfileLine line, double from, double to) {
        var points = new ArrayList<Point>();
        points.add(new Point(from, line.rightOf(from)));
        for (int i = 0; i < line.size(); i++) {
            if (line.x(i) > from && line.x(i) < to) {
                points.add(new Point(line.x(i), line.y(i)));
            }
        }
        if (to > from) {
            points.add(new Point(to, line.leftOf(to)));
        }
        return points;
    }

    /** A chain as seen from behind, with an abscissa as its origin. */
    public static List<Point> mirrored(List<Point> chain, double origin) {
        return chain.stream()
                .map(point -> new Point(origin - point.xMetres(), point.yMetres()))
                .toList();
    }

    /** The twin of {@link #lower}. */
    public static ProfileLine upper(ProfileLine one, ProfileLine other) {
        return flipped(lower(flipped(one), flipped(other)));
    }

    private static ProfileLine flipped(ProfileLine line) {
        return new ProfileLine(
                IntStream.range(0, line.size())
                        .mapToObj(i -> new Point(line.x(i), 0 - line.y(i)))
                        .toList(),
                0);
    }

    /** The lower of two profiles at each place, as far as the last vertex of either. */
    public static ProfileLine lower(ProfileLine one, ProfileLine other) {
        double[] xs = DoubleStream.concat(
                        IntStream.range(0, one.size()).mapToDouble(one::x),
                        IntStream.range(0, other.size()).mapToDouble(other::x))
                .distinct()
                .sorted()
                .toArray();
        var points = new ArrayList<Point>();
        for (int i = 0; i < xs.length; i++) {
            double x = xs[i];
            double gap = one.leftOf(x) - other.leftOf(x);
            double earlier = i == 0 ? gap : one.rightOf(xs[i - 1]) - other.rightOf(xs[i - 1]);
            if (gap * earlier < 0) {
                points.add(between(
                        new Point(xs[i - 1], one.rightOf(xs[i - 1])),
                        new Point(x, one.leftOf(x)),
                        earlier / (earlier - gap)));
            }
            points.add(new Point(x, Math.min(one.leftOf(x), other.leftOf(x))));
            points.add(new Point(x, Math.min(one.rightOf(x), other.rightOf(x))));
        }
        return new ProfileLine(joined(List.of(points)), 0);
    }

    /**
     * A segment cut at the vertices of a profile, with the profile's height over each cut. Between one and the next both
     * lines are straight; a step in the profile gives two cuts at one place.
     */
    public static List<Cut> under(ProfileLine line, Point from, Point to) {
        double run = to.xMetres() - from.xMetres();
        if (run == 0) {
            double top = line.rightOf(from.xMetres());
            return List.of(new Cut(from, top - from.yMetres()), new Cut(to, top - to.yMetres()));
        }
        List<Point> tops = along(line, Math.min(from.xMetres(), to.xMetres()), Math.max(from.xMetres(), to.xMetres()));
        return (run > 0 ? tops : reversed(tops))
                .stream()
                        .map(top -> {
                            Point at = between(from, to, (top.xMetres() - from.xMetres()) / run);
                            return new Cut(at, top.yMetres() - at.yMetres());
                        })
                        .toList();
    }

    /** A point and its depth below a profile. */
    public record Cut(Point at, double depth) {}
}
