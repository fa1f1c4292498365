package org.earthpressure.walls.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.earthpressure.InvalidInputException;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.LoadType;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.DesignValues;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Si;
import org.earthpressure.pressure.EarthPressure;
import org.earthpressure.walls.FrontSoil;
import org.earthpressure.walls.WallConventions;
import org.earthpressure.walls.foundations.BearingMethod;
import org.earthpressure.walls.foundations.StripFooting;
import org.earthpressure.walls.stability.Foundation;
import org.earthpressure.walls.stability.StabilityCriteria;

/** The inputs of a {@code RetainingWall}, in SI. The outline follows from the parts, which are among the options. */
public final class WallData {

    public static final Option<Ground> GROUND = Option.of("ground");

    /** Holds the options of the earth pressure; its ground and face are replaced before it is used. */
    public static final Option<EarthPressure> PRESSURE = Option.of(
            "earth pressure",
            EarthPressure.of(
                    Ground.level(Soil.of(Si.unitWeight(1), Si.angle(0)), Si.length(1)),
                    Polyline.of(List.of(new Point(0, 0), new Point(0, 1)))));

    public static final Option<List<WallLoad>> LOADS = Option.of("line loads", List.of());
    public static final Option<List<Double>> JOINTS = Option.of("joints", List.of());
    public static final Option<Foundation> JOINT_CONTACT = Option.of("joint contact", Foundation.MASONRY);
    public static final Option<StabilityCriteria> CRITERIA = Option.of("criteria");
    public static final Option<WallConventions> CONVENTIONS = Option.of("conventions", WallConventions.DEFAULT);
    public static final Option<Double> FRONT_WATER = Option.of("front water", Double.NEGATIVE_INFINITY);
    public static final Option<FrontSoil> FRONT_SOIL = Option.of("front soil");
    public static final Option<Double> KEY_DEPTH = Option.of("shear key", 0.0);
    public static final Option<Foundation> FOUNDATION = Option.of("foundation");
    public static final Option<Double> BEARING_FACTOR = Option.of("bearing factor");
    public static final Option<BearingMethod> BEARING_METHOD = Option.of("bearing method");

    public static final Option<Boolean> BEARING = Option.of("bearing capacity", false);
    public static final Option<Double> KEY_POSITION = Option.of("key position");
    public static final Option<Double> TILT = Option.of("base tilt", 0.0);
    public static final Option<DesignCode> CODE = Option.of("code");
    public static final Option<Boolean> OF_EARTH = Option.of("weight of earth", false);
    public static final Option<Boolean> REINFORCED = Option.of("reinforced", false);
    public static final Option<UnderFlow> FLOW = Option.of("flow");
    private static final Option<List<Body>> PARTS = Option.of("parts");

    public final Outline outline;
    public final Options options;

    public WallData(Outline outline, Options options) {
        this.outline = outline;
        this.options = options.with(PARTS, outline.parts);
    }

    public <T> WallData with(Option<T> option, T value) {
        return new WallData(outline, options.with(option, value));
    }

    public WallData without(Option<?> option) {
        return new WallData(outline, options.without(option));
    }

    public Ground ground() {
        return options.find(GROUND)
                .orElseThrow(() ->
                        new InvalidInputException("ground", "the wall has no ground; give it by retaining(ground)"));
    }

    public EarthPressure pressure() {
        return options.get(PRESSURE);
    }

    public List<WallLoad> loads() {
        return options.get(LOADS);
    }

    public List<Double> joints() {
        return options.get(JOINTS);
    }

    public StabilityCriteria criteria() {
        return options.find(CRITERIA).orElse(options.has(CODE) ? StabilityCriteria.NONE : StabilityCriteria.DEFAULT);
    }

    public WallConventions conventions() {
        return options.get(CONVENTIONS);
    }

    /** −∞ if the front is dry. */
    public double frontWater() {
        return options.get(FRONT_WATER);
    }

    /** The front soil that is left after any over-dig. */
    public Optional<FrontSoil> frontSoil() {
        return options.find(FRONT_SOIL).map(front -> front.overDig().isEmpty() ? front : left(front, front.soil()));
    }

    private FrontSoil left(FrontSoil front, Soil soil) {
        double level = Si.value(front.level()) - front.overDig().map(Si::value).orElse(0.0);
        FrontSoil left = FrontSoil.of(soil, Si.length(Math.max(outline.level, level)));
        return front.hasPassiveResistance() ? left.withPassiveResistance(front.passiveShare()) : left;
    }

    /** The wall with the design strengths of its soils and of the friction on its back. Its loads and its base are as they were. */
    public WallData inDesignGround(DesignValues values) {
        EarthPressure pressure = pressure();
        WallData design = with(GROUND, values.ground(ground()))
                .with(
                        PRESSURE,
                        pressure.wallFrictionRatio().isPresent()
                                ? pressure
                                : pressure.withWallFriction(values.friction(pressure.wallFriction())));
        return frontSoil()
                .map(front -> design.with(FRONT_SOIL, left(front, values.soil(front.soil()))))
                .orElse(design);
    }

    public double keyDepth() {
        return options.get(KEY_DEPTH);
    }

    public boolean checksBearing() {
        return options.get(BEARING);
    }

    /** The overall factor against bearing failure; under a code, only if it was given. */
    public OptionalDouble bearingFactor() {
        return checksBearing() && !options.has(BEARING_FACTOR) && !options.has(CODE)
                ? OptionalDouble.of(StripFooting.USUAL_FACTOR)
                : options.number(BEARING_FACTOR);
    }

    public BearingMethod bearingMethod() {
        return options.find(BEARING_METHOD)
                .or(() -> code().map(BearingMethod::of))
                .orElse(BearingMethod.EN_1997);
    }

    public Optional<DesignCode> code() {
        return options.find(CODE);
    }

    public double tilt() {
        return options.get(TILT);
    }

    /** The outline with the wedge under a tilted base. */
    public Outline built() {
        return outline.tilted(tilt());
    }

    /** What a load on the ground is, unless it says so itself. */
    public LoadType untyped() {
        return conventions().liveSurcharge() ? LoadType.LIVE : LoadType.PERMANENT;
    }

    public LoadType typeOf(WallLoad load) {
        return load.load().type().orElse(load.mooring() && options.has(CODE) ? LoadType.LIVE : LoadType.PERMANENT);
    }

    public boolean isWet() {
        return ground().waterTable().isPresent() || options.has(FRONT_WATER);
    }

    /** The section and its line loads, stretched to a width about an abscissa. Loads on the soil keep their distance. */
    public WallData stretched(double width, double anchor) {
        double ratio = width / outline.width();
        UnaryOperator<Point> move = point -> new Point(anchor + ratio * (point.xMetres() - anchor), point.yMetres());
        double shift = (ratio - 1) * (outline.rear - anchor);
        return moved(move, at -> new Point(at.xMetres() + Math.max(0, shift), at.yMetres()));
    }

    /** The wall with its heel or its toe stretched to a length. */
    public WallData stretched(Slab slab, double length) {
        return moved(slab.stretching(length, outline.tolerance), at -> at);
    }

    private WallData moved(UnaryOperator<Point> onWall, UnaryOperator<Point> onSoil) {
        List<WallLoad> loads = loads().stream()
                .map(load -> {
                    Point at = load.load().at();
                    return load.movedTo((at.xMetres() > outline.rear + outline.tolerance ? onSoil : onWall).apply(at));
                })
                .toList();
        var wall = new WallData(outline.moved(onWall), options.with(LOADS, loads));
        return options.find(KEY_POSITION)
                .map(position -> onWall.apply(new Point(outline.toe().xMetres() + position, outline.level)))
                .map(key -> wall.with(
                        KEY_POSITION, key.xMetres() - wall.outline.toe().xMetres()))
                .orElse(wall);
    }

    /** The wall with a slab before its toe. The key stays where it is. */
    public WallData withToe(double length, double thickness) {
        var wall = new WallData(outline.withToe(length, thickness), options);
        return options.find(KEY_POSITION)
                .map(position -> wall.with(KEY_POSITION, position + length))
                .orElse(wall);
    }
}
