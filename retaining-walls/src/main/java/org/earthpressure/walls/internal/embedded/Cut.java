package org.earthpressure.walls.internal.embedded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.walls.embedded.Anchor;
import org.earthpressure.walls.embedded.EmbeddedWall;
import org.earthpressure.walls.embedded.LateralLoad;
import org.earthpressure.walls.embedded.SoldierPiles;
import org.earthpressure.walls.internal.forces.Subsoil;
import org.earthpressure.walls.internal.site.Sites;

/** The levels of a wall and the ground on its two sides, checked against each other. A depth is measured from the wall's top. */
public final class Cut {

    /** Levels this share of the wall's height apart are one. */
    private static final double ROUND_OFF = 1e-9;

    public final EmbeddedWall wall;
    public final double x;
    public final double top;

    /** The ground behind the wall. */
    public final double crest;

    /** The ground before the wall, as planned. */
    public final double formation;

    /** The same, after over-dig. */
    public final double floor;

    /** −∞ where there is no water. */
    public final double waterBehind;

    public final double waterInFront;

    /** The depth of the floor, which is the scale of the problem. */
    public final double height;

    public final double tolerance;

    final double[] anchors;
    final Ground behind;

    /** As seen from behind, so that its soil lies to the right of x = 0. It has no loads. */
    final Ground front;

    final Column retained;
    final Column resisting;

    Cut(EmbeddedWall wall) {
        this.wall = wall;
        x = Si.value(wall.x());
        Ground ground = wall.ground();
        var surface = new ProfileLine(ground.surface());
        crest = surface.rightOf(x);
        formation = Math.min(surface.leftOf(x), new ProfileLine(wall.excavation()).leftOf(x));
        double overDig = wall.overDig().map(Si::value).orElse(0.0);
        floor = formation - overDig;
        Optional<Double> table = ground.waterTable().map(line -> new ProfileLine(line).rightOf(x));
        Optional<Double> sea = wall.frontWater().map(Si::value);
        waterBehind = table.or(() -> sea).orElse(Double.NEGATIVE_INFINITY);
        waterInFront = sea.orElse(Math.min(waterBehind, floor));
        top = wall.top().map(Si::value).orElseGet(this::highest);
        height = top - floor;
        tolerance = ROUND_OFF * height;
        anchors = wall.anchors().stream()
                .mapToDouble(anchor -> Math.max(0, depth(Si.value(anchor.level()))))
                .toArray();
        behind = table.isEmpty() && sea.isPresent() ? ground.withWaterTable(Si.length(waterBehind)) : ground;
        front = front(overDig);
        retained = new Column(behind, x);
        resisting = new Column(front, 0);
        Requirements.check(this);
    }

    private double highest() {
        return Stream.concat(
                        wall.anchors().stream().map(Anchor::level),
                        wall.loads().stream().map(LateralLoad::top))
                .mapToDouble(Si::value)
                .reduce(Math.max(crest, Math.max(waterBehind, waterInFront)), Math::max);
    }

    private Ground front(double overDig) {
        var layers = new ArrayList<Layer>();
        double natural = Double.POSITIVE_INFINITY;
        for (Layer layer : wall.ground().layers()) {
            ProfileLine line = mirrored(layer.top());
            natural = Math.min(natural, new ProfileLine(layer.top()).rightOf(x));
            boolean surface = layers.isEmpty();
            layers.add(new Layer(
                    keepingStrength(layer.soil(), natural),
                    lowered(surface ? Chains.lower(line, mirrored(wall.excavation())) : line, surface ? overDig : 0)));
        }
        Ground dry = Subsoil.layered(layers, wall.ground());
        return Double.isFinite(waterInFront) ? dry.withWaterTable(Si.length(waterInFront)) : dry;
    }

    /** Digging would otherwise move the level from which a cohesion grows. */
    static Soil keepingStrength(Soil soil, double top) {
        return Si.value(soil.cohesionGradient()) > 0 && soil.cohesionDatum().isEmpty()
                ? soil.withCohesionGradient(soil.cohesionGradient(), Si.length(top))
                : soil;
    }

    private ProfileLine mirrored(Profile profile) {
        var line = new ProfileLine(profile);
        List<Point> before = Chains.along(line, Math.min(x, line.x(0)) - 1, x);
        return new ProfileLine(Chains.reversed(Chains.mirrored(before, x)), 0);
    }

    private Profile lowered(ProfileLine line, double by) {
        List<Point> points = IntStream.range(0, line.size())
                .mapToObj(i -> new Point(line.x(i) + 0.0, line.y(i) - by))
                .toList();
        double first = points.get(0).yMetres();
        return points.stream().allMatch(point -> point.yMetres() == first)
                ? Profile.level(Si.length(first))
                : Sites.profile(points);
    }

    public double depth(double level) {
        return top - level;
    }

    public double level(double depth) {
        return top - depth;
    }

    /** How far a depth lies under the planned cut. */
    public double embedment(double depth) {
        return depth - depth(formation);
    }

    /** A depth with its part under the floor times the factor on the depth. */
    double factored(double depth) {
        return height + wall.depthFactor() * (depth - height);
    }

    /** How far the water behind stands over that in front. */
    public double head() {
        double head = Double.isFinite(waterBehind) ? waterBehind - waterInFront : 0;
        return Math.abs(head) > tolerance ? head : 0;
    }

    /** The top of the wet soil behind the wall. */
    double entry() {
        return Math.min(crest, waterBehind);
    }

    /** The top of the wet soil before the wall. */
    double exit() {
        return Math.min(floor, waterInFront);
    }

    /** The undersides of undrained soil before the wall that water stands against. */
    DoubleStream lids() {
        return resisting.undersides().filter(level -> level < exit());
    }

    boolean seeps() {
        return wall.seepage().orElse(false) && head() != 0;
    }

    /** The share of the wall's length that a width of a pile is; 1 for a continuous wall. */
    double share(Function<SoldierPiles, Quantity<Length>> width) {
        return wall.soldierPiles()
                .map(piles -> Si.value(width.apply(piles)) / Si.value(piles.spacing()))
                .orElse(1.0);
    }

    /** The EI per length of wall. */
    public Optional<Double> stiffness() {
        return wall.stiffness()
                .map(Si::value)
                .or(() -> wall.soldierPiles()
                        .flatMap(piles -> piles.stiffness().map(one -> Si.value(one) / Si.value(piles.spacing()))));
    }
}
