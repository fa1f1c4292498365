package org.earthpressure.continuum.internal.seepage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earthpressure.continuum.internal.flow.Condition.Kind;
import org.earthpressure.continuum.internal.flow.Flow;
import org.earthpressure.continuum.internal.mesh.Locator;
import org.earthpressure.continuum.internal.mesh.Mesh;
import org.earthpressure.continuum.internal.mesh.Region;
import org.earthpressure.continuum.internal.mesh.Segment;
import org.earthpressure.continuum.internal.mesh.Side.Beyond;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.Ground;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Strata;

/**
 * What rising water does to the soil under the open ground surface. The gradient at a point is infinite at some corners, and so
 * grows with every refinement; all that is read here is a difference of head over a depth, which settles.
 */
public final class Exits {

    /** Columns end at depths in this ratio, besides those of layers and tips. */
    private static final double DEEPER = 1.1;

    /** A column stands this many snaps inside its edge, and so on the right side of a cutoff. */
    private static final double INSET = 3;

    /** A smaller gradient is rounding. */
    private static final double LEAST_GRADIENT = 1e-6;

    /** The cosine of the slope from which a face has no column under it to speak of. */
    private static final double STEEP = 0.5;

    /** The shallow gradient is taken over this share of the depth. */
    private static final double SHALLOW = 0.25;

    /**
     * The mean gradient over a depth, at right angles to the surface.
     *
     * @param shallow the same over a quarter of that depth
     * @param critical the gradient that would lift that soil
     */
    public record Gradient(Point at, double depth, double mean, double shallow, double critical) {}

    /** The soil from the surface to a depth: its buoyant weight over the excess of pressure under it. */
    public record Column(Point at, double depth, double factor) {}

    /** A place on the surface, with the depth of its gradient and the height of its shortest column. */
    private record Spot(Point node, Point at, double head, Segment edge, double depth, double height) {}

    private final Flow flow;
    private final Locator locator;
    private final Region region;
    private final Strata strata;
    private final double[] buoyancies;
    private final double[] tips;
    private final double depth;
    private final List<Spot> spots = new ArrayList<>();

    Exits(Flow flow, Locator locator, Outline outline, Ground ground, double depth) {
        this.flow = flow;
        this.locator = locator;
        this.depth = depth;
        region = outline.region();
        strata = new Strata(ground, region.from(), region.to());
        buoyancies = ground.layers().stream()
                .mapToDouble(
                        layer -> Si.value(layer.soil().saturatedUnitWeight()) / Si.value(ground.waterUnitWeight()) - 1)
                .toArray();
        tips = region.corners().stream().mapToDouble(Point::yMetres).distinct().toArray();
        Mesh mesh = flow.mesh();
        for (int edge : flow.drop() > 0 ? mesh.outline() : new int[0]) {
            if (mesh.side(edge).beyond() == Beyond.SURFACE
                    && outline.conditions().get(mesh.sideOf(edge)).kind() != Kind.TIGHT) {
                Segment line = mesh.line(edge);
                double inset = Math.min(0.5, INSET * region.snap() / line.length());
                addSpot(line, inset, mesh.start(edge));
                addSpot(line, 1 - inset, mesh.end(edge));
            }
        }
    }

    private void addSpot(Segment line, double share, int node) {
        Point at = line.at(share);
        double head = Math.max(flow.heads()[node], at.yMetres());
        double cosine = -line.run() / line.length();
        double cover = cosine > STEEP ? cover(at.xMetres()) : depth;
        spots.add(new Spot(flow.mesh().point(node), at, head, line, cover < depth ? cover * cosine : depth, cover));
    }

    /**
     * The usual depth, or the thickness of a thinner top layer, since a mean over more would hide a blanket that is about to lift. A
     * layer that pinches out nearby does not count, as its gradient has no limit there.
     */
    private double cover(double x) {
        return IntStream.rangeClosed(1, strata.layers())
                .filter(layer ->
                        Math.min(depthTo(layer, x - depth), depthTo(layer, x + depth)) >= depthTo(layer, x) / 2)
                .mapToDouble(layer -> depthTo(layer, x))
                .filter(thickness -> thickness > region.reach())
                .reduce(depth, Math::min);
    }

    /** From the surface down to the top of a layer; the base stands for the one after the last. */
    private double depthTo(int layer, double anywhere) {
        double x = Math.max(region.from(), Math.min(region.to(), anywhere));
        int column = strata.columnAt(x);
        double base = region.baseAt(x);
        return strata.top(0, column, x)
                - (layer < strata.layers() ? Math.max(base, strata.top(layer, column, x)) : base);
    }

    /** The greatest exit gradient; empty if no water comes out of the surface. */
    Optional<Gradient> steepest() {
        return spots.stream()
                .filter(spot -> gradient(spot, spot.depth) > LEAST_GRADIENT && !crossesCutoff(spot))
                .max(Comparator.comparingDouble(spot -> gradient(spot, spot.depth)))
                .map(spot -> new Gradient(
                        spot.node,
                        spot.depth,
                        gradient(spot, spot.depth),
                        gradient(spot, SHALLOW * spot.depth),
                        critical(spot)));
    }

    private static Point inside(Spot spot, double distance) {
        double share = distance / spot.edge.length();
        return new Point(spot.at.xMetres() - share * spot.edge.rise(), spot.at.yMetres() + share * spot.edge.run());
    }

    /** NaN where the soil is not so deep. */
    private double gradient(Spot spot, double distance) {
        Point point = inside(spot, distance);
        double head = head(point.xMetres(), point.yMetres());
        return head < point.yMetres() ? 0 : (head - spot.head) / distance;
    }

    private boolean crossesCutoff(Spot spot) {
        var normal = new Segment(spot.at, inside(spot, spot.depth));
        return region.cutoffs().stream().flatMap(List::stream).anyMatch(normal::crosses);
    }

    private double critical(Spot spot) {
        Point point = inside(spot, spot.depth);
        if (spot.at.yMetres() - point.yMetres() > STEEP * spot.depth) {
            return buoyantHeight(spot.at, spot.height) / spot.height;
        }
        // Behind a steep face there is no column, so the soil at the point stands for it.
        return buoyancies[strata.layerAt(strata.columnAt(point.xMetres()), point.xMetres(), point.yMetres())];
    }

    /** The column that is nearest to being lifted; empty if the water pushes none up. */
    Optional<Column> weakest() {
        return spots.stream()
                .filter(spot -> spot.edge.run() < -region.snap())
                .flatMap(this::columns)
                .min(Comparator.comparingDouble(Column::factor));
    }

    private Stream<Column> columns(Spot spot) {
        double x = spot.at.xMetres();
        double y = spot.at.yMetres();
        double[] depths = Stream.of(
                        DoubleStream.iterate(spot.height, each -> each <= region.height(), each -> each * DEEPER),
                        IntStream.rangeClosed(1, strata.layers()).mapToDouble(layer -> depthTo(layer, x)),
                        DoubleStream.of(tips).map(tip -> y - tip))
                .flatMapToDouble(each -> each)
                .filter(each -> each >= spot.height)
                .sorted()
                .toArray();
        var columns = new ArrayList<Column>();
        for (double each : depths) {
            double excess = head(x, y - each) - spot.head;
            if (Double.isNaN(excess)) {
                break;
            }
            if (excess > LEAST_GRADIENT * each) {
                columns.add(new Column(spot.node, each, Math.max(0, buoyantHeight(spot.at, each)) / excess));
            }
        }
        return columns.stream();
    }

    private double head(double x, double y) {
        return locator.valueAt(flow.heads(), x, y, region.snap());
    }

    /** The buoyant weight of the soil under a point, as a height of water. */
    private double buoyantHeight(Point top, double height) {
        double x = top.xMetres();
        int column = strata.columnAt(x);
        double foot = top.yMetres() - height;
        double sum = 0;
        for (int layer = 0; layer < strata.layers(); layer++) {
            double low = layer + 1 < strata.layers() ? Math.max(foot, strata.top(layer + 1, column, x)) : foot;
            sum += buoyancies[layer] * Math.max(0, Math.min(top.yMetres(), strata.top(layer, column, x)) - low);
        }
        return sum;
    }
}
