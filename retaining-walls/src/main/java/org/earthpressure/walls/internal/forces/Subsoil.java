package org.earthpressure.walls.internal.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.ground.Soil;
import org.earthpressure.ground.StripLoad;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.pressure.EarthPressure;
import org.earthpressure.pressure.PressureTheory;
import org.earthpressure.walls.internal.model.Outline;
import org.earthpressure.walls.internal.model.WallData;
import org.earthpressure.walls.stability.Foundation;

/** The ground under and before a wall: its layers and its friction. */
public final class Subsoil {

    /** The most that a foundation takes. */
    private static final double MOST_FRICTION = 10;

    private final WallData wall;
    private final Ground ground;
    private final double base;
    private final double middle;

    /** The layers under the middle of the base that have any thickness there, with level tops from the base down. */
    private final List<Layer> layers = new ArrayList<>();

    /** The water before the toe: the front's, or the table where that is higher, though not above the base. */
    final double water;

    public final FrontGround front;

    public Subsoil(WallData wall) {
        this.wall = wall;
        this.ground = wall.ground();
        Outline outline = wall.outline;
        base = outline.level;
        front = new FrontGround(wall);
        middle = outline.toe().xMetres() + outline.width() / 2;
        List<Layer> all = ground.layers();
        double top = base;
        for (int i = 0; i < all.size(); i++) {
            double bottom = i + 1 < all.size()
                    ? Math.min(top, new ProfileLine(all.get(i + 1).top()).rightOf(middle))
                    : Double.NEGATIVE_INFINITY;
            if (bottom < top - outline.tolerance) {
                layers.add(new Layer(all.get(i).soil(), Profile.level(Si.length(top))));
                top = bottom;
            }
        }
        water = Math.max(wall.frontWater(), Math.min(base, WaterForces.tableAt(ground, middle)));
    }

    public Soil soil() {
        return layers.get(0).soil();
    }

    public Foundation foundation() {
        return wall.options
                .find(WallData.FOUNDATION)
                .orElseGet(() -> Foundation.ofFrictionCoefficient(Math.tan(2 * Si.value(soil().frictionAngle()) / 3)));
    }

    /** Whether a soil lies within a depth under the middle of the base. */
    boolean hasWithin(Soil soil, double depth) {
        return layers.stream()
                .anyMatch(layer -> layer.soil().equals(soil)
                        && layer.top().points().get(0).yMetres() > base - depth + wall.outline.tolerance);
    }

    /** Whether another layer begins within the width of the base under it. */
    public boolean layered() {
        return layers.size() > 1 && layers.get(1).top().points().get(0).yMetres() > base - wall.outline.width();
    }

    /** The ground before the wall as if it were level, with or without the front soil. */
    Ground before(boolean covered) {
        return before(covered, Profile.level(Si.length(covered ? front.level : base)));
    }

    /** The same ground under another surface. */
    Ground before(boolean covered, Profile surface) {
        var all = new ArrayList<>(layers);
        wall.frontSoil().filter(soil -> covered).ifPresent(soil -> all.add(0, new Layer(soil.soil(), surface)));
        all.set(0, new Layer(all.get(0).soil(), surface));
        return flooded(layered(all, ground));
    }

    /** Whether, between the base and an elevation, the layers lie otherwise before the toe than under the middle of the base. */
    boolean variesAbove(double elevation) {
        DoubleUnaryOperator clipped = y -> Math.max(elevation, Math.min(base, y));
        return ground.layers().stream()
                .skip(1)
                .map(layer -> new ProfileLine(layer.top()))
                .anyMatch(top -> {
                    double under = clipped.applyAsDouble(top.rightOf(middle));
                    return wall.outline.before(top).stream()
                            .anyMatch(point ->
                                    Math.abs(clipped.applyAsDouble(point.yMetres()) - under) > wall.outline.rounding());
                });
    }

    /** The layers as they are drawn before the toe, seen from behind, under a surface that is seen so too. */
    Ground drawnBefore(boolean covered, Profile surface) {
        var all = new ArrayList<Layer>();
        wall.frontSoil().filter(soil -> covered).ifPresent(soil -> all.add(new Layer(soil.soil(), surface)));
        all.add(new Layer(ground.layers().get(0).soil(), covered ? Profile.level(Si.length(base)) : surface));
        for (Layer layer : ground.layers().subList(1, ground.layers().size())) {
            List<Point> top = wall.outline.before(new ProfileLine(layer.top()));
            all.add(new Layer(
                    layer.soil(),
                    Profile.of(Chains.mirrored(top, wall.outline.toe().xMetres()))));
        }
        // Earth pressure takes no ru, and the wall warns that it has no effect.
        return flooded(layered(all, ground).withSoils(soil -> soil.withRu(0)));
    }

    Ground flooded(Ground dry) {
        return Double.isFinite(water) ? dry.withWaterTable(Si.length(water)) : dry;
    }

    /** Dry, unloaded ground of these layers, with the earthquake and the kind of water of another. */
    public static Ground layered(List<Layer> layers, Ground like) {
        Ground made = Ground.of(layers.get(0).soil(), layers.get(0).top());
        for (Layer layer : layers.subList(1, layers.size())) {
            made = made.withLayer(layer.soil(), layer.top());
        }
        return made.withWaterUnitWeight(like.waterUnitWeight()).withSeismic(like.seismic());
    }

    /** Ground of these layers, with the water, loads and earthquake of another. Its surcharge loses its types. */
    public static Ground relayered(List<Layer> layers, Ground like) {
        Ground dry = layered(layers, like).withSurcharge(like.surcharge());
        Ground made = like.waterTable().map(dry::withWaterTable).orElse(dry);
        for (StripLoad strip : like.stripLoads()) {
            made = made.withLoad(strip);
        }
        for (LineLoad load : like.lineLoads()) {
            made = made.withLoad(load);
        }
        return made;
    }

    /** A smooth vertical face in level ground, by the simplest theory that takes the ground's earthquake. */
    public static EarthPressure smoothFace(Ground level, double bottom, double top) {
        return EarthPressure.of(level, Polyline.of(List.of(new Point(0, bottom), new Point(0, top))))
                .withTheory(simplestTheory(level));
    }

    public static PressureTheory simplestTheory(Ground ground) {
        boolean cohesive = ground.layers().stream()
                .map(Layer::soil)
                .anyMatch(soil -> soil.strengthModel().isEmpty() && Si.value(soil.cohesion()) > 0);
        PressureTheory shaken = cohesive ? PressureTheory.WEDGE : PressureTheory.COULOMB;
        return ground.seismic().kh() > 0 ? shaken : PressureTheory.RANKINE;
    }

    /** A contact with the full strength of the soil under the base. */
    Foundation ownStrength() {
        return Foundation.ofFrictionCoefficient(Math.min(MOST_FRICTION, Math.tan(Si.value(soil().frictionAngle()))))
                .withAdhesion(soil().cohesion());
    }
}
