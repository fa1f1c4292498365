package org.earthpressure.reports.internal.seepage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.earthpressure.continuum.FixedHead;
import org.earthpressure.continuum.Permeability;
import org.earthpressure.continuum.Seepage;
import org.earthpressure.continuum.SeepageAnalysis;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.Clipping;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Strata;
import org.earthpressure.reports.internal.draw.Canvas;
import org.earthpressure.reports.internal.draw.Fill;
import org.earthpressure.reports.internal.draw.Pen;
import org.earthpressure.reports.internal.draw.Shapes;
import org.earthpressure.reports.internal.text.TextWidth;
import org.earthpressure.units.UnitSystem;

/** What lies under a flow net: ponds, soils by their permeabilities, the base and the structures. Tints leave the net readable. */
final class FlowSection {

    /** The base is drawn this share of the section's width thick. */
    private static final double BASE = 0.015;

    private FlowSection() {}

    /** Between two abscissas, which set the frame. */
    static void draw(SeepageAnalysis result, Canvas canvas, UnitSystem units, double from, double to) {
        Seepage problem = result.problem();
        result.heads().forEach(head -> pond(problem, head, canvas, from, to));
        Ground ground = problem.ground();
        List<Soil> soils = ground.layers().stream().map(Layer::soil).distinct().toList();
        // As the last layer, the base is cut down where it crops out, and its crossings become edges of columns.
        var strata = new Strata(ground.withLayer(soils.get(0), problem.base()), from, to);
        var rock =
                new Strata(Ground.of(soils.get(0), ground.surface()).withLayer(soils.get(0), problem.base()), from, to);
        List<Point> floor = top(rock, 1);
        double bottom = floor.stream().mapToDouble(Point::yMetres).min().orElseThrow() - BASE * (to - from);
        for (int layer = 0; layer < ground.layers().size(); layer++) {
            List<Point> upper = above(top(strata, layer), bottom);
            List<Point> lower = above(top(strata, layer + 1), bottom);
            if (!upper.equals(lower)) {
                Soil soil = ground.layers().get(layer).soil();
                canvas.area(
                                Shapes.band(upper, lower),
                                Fill.plain(Fill.soil(soils.indexOf(soil)).tint()),
                                Pen.THIN)
                        .labelIfRoom("{}", soils.size() > 1 ? soil.name() : "")
                        .legend("{}: {}", TextWidth.shorten(soil.name(), 1, 20), permeability(problem, soil, units));
            }
        }
        canvas.area(Shapes.band(floor, Shapes.points(from, bottom, to, bottom)), Fill.ROCK, Pen.THIN)
                .legend("tight base");
        canvas.line(top(strata, 0), Pen.OUTLINE);
        problem.bodies().forEach(body -> canvas.area(body.section().points(), Fill.CONCRETE, Pen.OUTLINE));
        problem.cutoffs()
                .forEach(cutoff ->
                        canvas.line(cutoff.points(), Pen.OUTLINE.withWidth(3)).legend("cutoff"));
    }

    private static String permeability(Seepage problem, Soil soil, UnitSystem units) {
        Permeability k = Objects.requireNonNull(problem.permeabilities().get(soil));
        String across = SeepageSheet.speed(units, k.horizontal());
        String up = SeepageSheet.speed(units, k.vertical());
        return across.equals(up) ? "k = " + across : "kx = " + across + ", ky = " + up;
    }

    private static List<Point> top(Strata strata, int layer) {
        var points = new ArrayList<Point>();
        for (int column = 0; column < strata.columns(); column++) {
            for (double x : new double[] {strata.edge(column), strata.edge(column + 1)}) {
                points.add(new Point(x, strata.top(layer, column, x)));
            }
        }
        return points;
    }

    private static List<Point> above(List<Point> line, double level) {
        return line.stream()
                .map(point -> new Point(point.xMetres(), Math.max(level, point.yMetres())))
                .toList();
    }

    /** The outline runs anticlockwise, so a stretch that runs to the left has its water on top. */
    private static void pond(Seepage problem, FixedHead head, Canvas canvas, double from, double to) {
        double level = Si.value(head.head());
        List<Point> bed = head.along().points();
        Point right = bed.get(0);
        Point left = Chains.last(bed);
        if (left.xMetres() < right.xMetres() && bed.stream().anyMatch(point -> point.yMetres() < level)) {
            double start = shore(problem, left, -1, level);
            double end = shore(problem, right, 1, level);
            List<Point> ring = Chains.joined(List.of(
                    Shapes.points(start, level, end, level, end, right.yMetres()),
                    bed,
                    Shapes.points(start, left.yMetres())));
            List<Point> shown =
                    Clipping.where(Clipping.where(ring, at -> at.xMetres() - from), at -> to - at.xMetres());
            if (!shown.isEmpty()) {
                canvas.area(shown, Fill.WATER, Pen.NONE);
                canvas.line(Shapes.points(Math.max(from, start), level, Math.min(to, end), level), Pen.WATER.solid());
            }
        }
        double first = Math.max(from, Math.min(left.xMetres(), right.xMetres()));
        double last = Math.min(to, Math.max(left.xMetres(), right.xMetres()));
        if (first <= last) {
            canvas.waterLevel(new Point((first + last) / 2, level)).label("{}", head.head());
        }
    }

    /** Water that ends on a body goes on over it, to the nearest corner that stands clear. */
    private static double shore(Seepage problem, Point end, int direction, double level) {
        boolean onBody = problem.bodies().stream().anyMatch(body -> Clipping.covers(body.section(), end));
        return (onBody
                        ? problem.bodies().stream().flatMap(body -> body.section().points().stream())
                        : Stream.<Point>empty())
                .filter(corner -> corner.yMetres() >= level && direction * (corner.xMetres() - end.xMetres()) >= 0)
                .min(Comparator.comparingDouble(corner -> direction * corner.xMetres()))
                .orElse(end)
                .xMetres();
    }
}
