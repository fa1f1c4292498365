package org.earthpressure.pressure.internal.wedge;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.measure.Quantity;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.ground.Soil;
import org.earthpressure.ground.StripLoad;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Strata;
import org.earthpressure.pressure.internal.face.Backfill;
import org.earthpressure.pressure.internal.face.Contact;

/**
 * The ground that a wedge is cut from, in columns within which every line and load is straight. Coordinates are from
 * the foot of the face. Before the point where the soil begins the surface is level, so that the soil over an
 * overhanging face cancels that over the plane. The last column has no end.
 */
final class WedgeGround {

    private static final int MOST_CORNERS = 100_000;

    /** A force at a column's left edge. */
    record Load(double y, double towardsWall, double down) {}

    final double[] edges;
    final int layers;

    /** By column: the layers' tops, then the water table and the levels below which cohesion grows. */
    final double[][] lines;

    final double[][] gradients;
    final List<List<Load>> loads = new ArrayList<>();
    final double[] friction;

    /** Whether the soils differ in friction. */
    final boolean mixed;

    private final boolean wet;
    private final double[] pressure;
    private final double[] pressureGradient;
    private final double[] dry;
    private final double[] saturated;
    private final double[] cohesion;
    private final double[] growth;
    private final double[] datum;
    private final double waterWeight;
    private final double gravity;
    private final double shaking;

    WedgeGround(Backfill fill) {
        Point foot = fill.foot;
        List<Soil> soils = fill.ground.layers().stream()
                .map(Layer::soil)
                .map(WedgeGround::plain)
                .toList();
        layers = soils.size();
        wet = fill.table != null;
        friction = values(soils, Soil::frictionAngle);
        mixed = Arrays.stream(friction).distinct().count() > 1;
        dry = values(soils, Soil::unitWeight);
        saturated = values(soils, Soil::saturatedUnitWeight);
        cohesion = values(soils, Soil::cohesion);
        growth = values(soils, Soil::cohesionGradient);
        datum = soils.stream()
                .mapToDouble(soil -> soil.cohesionDatum()
                        .map(level -> Si.value(level) - foot.yMetres())
                        .orElse(Double.NaN))
                .toArray();
        waterWeight = fill.waterWeight;
        gravity = 1 - fill.ground.seismic().kv();
        shaking = fill.sense * fill.ground.seismic().kh();
        Strata strata = strata(fill);
        double[] at = edges(fill, strata);
        Require.count("number of corners in the layers behind the face", at.length * layers, 1, MOST_CORNERS);
        edges = Arrays.stream(at).map(x -> x - foot.xMetres()).toArray();
        int columns = at.length - 1;
        double[] levels = Arrays.stream(datum).filter(Double::isFinite).toArray();
        int shaped = layers + (wet ? 1 : 0);
        lines = new double[columns][shaped + levels.length];
        gradients = new double[columns][shaped + levels.length];
        pressure = new double[columns];
        pressureGradient = new double[columns];
        for (int column = 0; column < columns; column++) {
            int source = strata.columnAt(at[column]);
            double left = strata.edge(source);
            double right = strata.edge(source + 1);
            for (int line = 0; line < shaped; line++) {
                lines[column][line] = strata.top(line, source, at[column]) - foot.yMetres();
                gradients[column][line] =
                        (strata.top(line, source, right) - strata.top(line, source, left)) / (right - left);
            }
            System.arraycopy(levels, 0, lines[column], shaped, levels.length);
            spreadLoads(fill, column, at[column]);
            loads.add(new ArrayList<>());
        }
        fill.lineLoads.forEach(load -> place(fill, load));
    }

    /** A wedge that reaches a soil with a model is refused, and without strength it draws the worst wedge to it. */
    private static Soil plain(Soil soil) {
        return soil.strengthModel().isPresent()
                ? Soil.of(soil.unitWeight(), Si.angle(0)).withSaturatedUnitWeight(soil.saturatedUnitWeight())
                : soil;
    }

    private static double[] values(List<Soil> soils, Function<Soil, Quantity<?>> property) {
        return soils.stream().map(property).mapToDouble(Si::value).toArray();
    }

    private static Strata strata(Backfill fill) {
        Contact contact = fill.contact;
        double left = fill.problem.backFace().points().stream()
                .mapToDouble(Point::xMetres)
                .min()
                .orElseThrow();
        double right = fill.problem.backFace().points().stream()
                .mapToDouble(Point::xMetres)
                .max()
                .orElseThrow();
        for (Profile profile : Stream.concat(
                        fill.ground.layers().stream().map(Layer::top), fill.ground.waterTable().stream())
                .filter(line -> !line.isLevel())
                .toList()) {
            right = max(right, profile.points().get(profile.points().size() - 1).xMetres());
        }
        for (StripLoad strip : fill.strips) {
            right = max(right, Si.value(strip.to()));
        }
        for (LineLoad load : fill.lineLoads) {
            right = max(right, load.at().xMetres());
        }
        right += 1000 * (fill.height() + right - left);
        var surface = new ArrayList<>(contact.surface);
        Point last = surface.get(surface.size() - 1);
        surface.add(new Point(right, last.yMetres() + contact.endGradient * (right - last.xMetres())));
        List<Layer> layers = fill.ground.layers();
        Ground ground = Ground.of(layers.get(0).soil(), Profile.of(surface));
        for (Layer layer : layers.subList(1, layers.size())) {
            ground = ground.withLayer(layer.soil(), layer.top());
        }
        requireUnbrokenWater(fill, left);
        return new Strata(
                fill.ground.waterTable().map(ground::withWaterTable).orElse(ground), left - fill.height(), right);
    }

    private static void requireUnbrokenWater(Backfill fill, double from) {
        ProfileLine table = fill.table;
        for (int i = 1; table != null && i < table.size(); i++) {
            if (table.x(i) == table.x(i - 1) && table.x(i) > from + fill.contact.tolerance) {
                throw new InvalidInputException(
                        "table",
                        "the water table has a vertical step at {}, inside the soil; give it a slope",
                        new Point(table.x(i), table.y(i)));
            }
        }
    }

    private static double[] edges(Backfill fill, Strata strata) {
        var edges = new TreeSet<Double>();
        IntStream.rangeClosed(0, strata.columns()).forEach(column -> edges.add(strata.edge(column)));
        double start = fill.contact.top.xMetres();
        for (StripLoad strip : fill.strips) {
            edges.add(max(start, Si.value(strip.from())));
            edges.add(Si.value(strip.to()));
        }
        fill.lineLoads.forEach(load -> edges.add(max(start, load.at().xMetres())));
        return edges.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private void spreadLoads(Backfill fill, int column, double x) {
        if (x < fill.contact.top.xMetres()) {
            return;
        }
        pressure[column] = fill.surcharge;
        for (StripLoad strip : fill.strips) {
            double from = Si.value(strip.from());
            double to = Si.value(strip.to());
            if (x >= from && x < to) {
                double gradient = (Si.value(strip.toPressure()) - Si.value(strip.fromPressure())) / (to - from);
                pressure[column] += Si.value(strip.fromPressure()) + gradient * (x - from);
                pressureGradient[column] += gradient;
            }
        }
    }

    private void place(Backfill fill, LineLoad load) {
        int column = columnAt(max(fill.contact.top.xMetres(), load.at().xMetres()) - fill.foot.xMetres());
        double weight = -Si.value(load.vertical());
        loads.get(column)
                .add(new Load(
                        load.at().yMetres() - fill.foot.yMetres(),
                        shaking * max(0, weight) - Si.value(load.horizontal()),
                        gravity * weight));
    }

    int columns() {
        return lines.length;
    }

    int columnAt(double x) {
        return max(0, min(columns() - 1, ProfileLine.count(edges, x, true) - 1));
    }

    double line(int line, int column, double x) {
        return lines[column][line] + gradients[column][line] * (x - edges[column]);
    }

    double surface(double x) {
        return line(0, columnAt(x), x);
    }

    /** What stands over one point, per horizontal length, and the soil at the point. */
    final class Probe {
        double down;
        double towardsWall;
        double strength;
        int layer;
        boolean submerged;

        /** Weights are buoyant; a sloping water table adds the force of its seepage. */
        void read(int column, double x, double y) {
            double water = wet ? line(layers, column, x) : Double.NEGATIVE_INFINITY;
            double high = line(0, column, x);
            double soaked = max(0, min(water, high) - y);
            double weight = pressure[column] + pressureGradient[column] * (x - edges[column]);
            for (layer = 0; ; layer++) {
                double next = layer + 1 < layers ? line(layer + 1, column, x) : Double.NEGATIVE_INFINITY;
                double low = max(y, next);
                double split = max(low, min(high, water));
                weight += dry[layer] * (high - split) + saturated[layer] * (split - low);
                if (next <= y) {
                    break;
                }
                high = next;
            }
            submerged = soaked > 0;
            down = gravity * (weight - waterWeight * soaked);
            towardsWall = shaking * weight + (submerged ? waterWeight * gradients[column][layers] * soaked : 0);
            strength = cohesion[layer] + growth[layer] * max(0, (Double.isNaN(datum[layer]) ? high : datum[layer]) - y);
        }
    }
}
