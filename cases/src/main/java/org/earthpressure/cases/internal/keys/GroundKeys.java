package org.earthpressure.cases.internal.keys;

import static org.earthpressure.cases.internal.keys.GeometryTypes.POINT;
import static org.earthpressure.cases.internal.keys.GeometryTypes.PROFILE;
import static org.earthpressure.cases.internal.keys.QuantityTypes.FORCE_PER_LENGTH;
import static org.earthpressure.cases.internal.keys.QuantityTypes.LENGTH;
import static org.earthpressure.cases.internal.keys.QuantityTypes.PRESSURE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import org.earthpressure.cases.internal.input.Node.Shape;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.ground.LoadType;
import org.earthpressure.ground.Seismic;
import org.earthpressure.ground.Soil;
import org.earthpressure.ground.StripLoad;
import org.earthpressure.internal.Si;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.units.UnitWeight;

/** The keys that describe the ground, the same in every kind of case that has one. */
public final class GroundKeys {

    private static final Key<Soil> SOIL = Key.required("soil", SoilKeys.SOIL_NAME, "What the layer is made of.");
    private static final Key<LayerTop> TOP =
            Key.required("top", LayerTop.TYPE, "Its upper boundary, cut down to the earlier tops.");
    public static final Key<List<Layer>> LAYERS = Key.required(
            "layers",
            Types.list(Types.mapping(layer -> Map.entry(layer.get(SOIL), layer.get(TOP)), SOIL, TOP))
                    .map(GroundKeys::layers),
            "Top to bottom. The first top is the ground surface.");

    public static final Key<List<Quantity<Length>>> EXTENT = Key.optional(
            "extent", Types.pair(LENGTH, "[x1, x2]"), "The ends of the section. Default: those of the ground surface.");

    private static final Key<Profile> TABLE =
            Key.optional("table", PROFILE, "The water table. Above the ground it is ponded water.");
    public static final Key<Quantity<UnitWeight>> WATER_WEIGHT = Key.optional(
            "unit_weight",
            QuantityTypes.WATER_UNIT_WEIGHT,
            "Default: 9.81 kN/m³, 1 tf/m³, 1000 kgf/m³ or 62.4 pcf, by the case's units.");
    private static final Key<Quantity<Length>> FRONT =
            Key.optional("front", LENGTH, "The level of the water before a wall.");
    private static final Key<Boolean> INCLINED = Key.optional(
            "inclined",
            Types.FLAG,
            "In a slope, whether the table's pore pressure is times cos² of its slope. Default false.");
    private static final Key<Fields> WATER = Key.optional(
            "water", Types.fields(TABLE, WATER_WEIGHT, FRONT, INCLINED), "Water in, on and before the ground.");

    private static final Key<Quantity<Pressure>> PERMANENT =
            Key.optional("permanent", PRESSURE, "The part that is always there.");
    private static final Key<Quantity<Pressure>> LIVE = Key.optional("live", PRESSURE, "The part that may be absent.");
    private static final Key<UnaryOperator<Ground>> SURCHARGE = Key.optional(
            "surcharge",
            Types.either(
                    Shape.MAPPING,
                    Types.mapping(GroundKeys::typedSurcharge, PERMANENT, LIVE),
                    PRESSURE.<UnaryOperator<Ground>>map(pressure -> ground -> ground.withSurcharge(pressure))),
            "A uniform pressure on the whole surface, per horizontal length. Without a type it is live.");

    private static final Key<LoadType> TYPE = Key.optional(
            "type",
            Types.choice(LoadType.class),
            "Default: permanent for the line loads of a wall, and otherwise as a surcharge without a type.");

    private static final Key<Quantity<Length>> FROM = Key.required("from", LENGTH, "The x of one edge.");
    private static final Key<Quantity<Length>> TO = Key.required("to", LENGTH, "The x of the other edge.");
    private static final Key<List<Quantity<Pressure>>> STRIP_PRESSURE = Key.required(
            "pressure",
            Types.either(Shape.LIST, Types.pair(PRESSURE, "[at from, at to]"), PRESSURE.map(p -> List.of(p, p))),
            "Downward, per horizontal length.");
    public static final Key<List<StripLoad>> LOADS = Key.optional(
            "loads",
            Types.list(Types.mapping(GroundKeys::strip, FROM, TO, STRIP_PRESSURE, TYPE)),
            "Strip loads on the surface.");

    private static final Key<Point> AT = Key.required("at", POINT, "Where the load acts.");
    private static final Key<Quantity<ForcePerLength>> HORIZONTAL =
            Key.optional("horizontal", FORCE_PER_LENGTH, "Positive to the right. Default 0.");
    private static final Key<Quantity<ForcePerLength>> VERTICAL =
            Key.optional("vertical", FORCE_PER_LENGTH, "Positive upward, so a weight is negative. Default 0.");

    /** A force per length at a point. What it acts on, the soil or a wall, is for each kind to say. */
    public static final Type<LineLoad> LINE_LOAD = Types.mapping(GroundKeys::lineLoad, AT, HORIZONTAL, VERTICAL, TYPE);

    private static final Key<Double> KH =
            Key.optional("kh", Types.NUMBER, "Horizontal coefficient, acting the way that does harm. Default 0.");
    private static final Key<Double> KV =
            Key.optional("kv", Types.NUMBER, "Vertical coefficient; weights become (1 − kv) times as much. Default 0.");
    public static final Key<Seismic> SEISMIC = Key.optional(
            "seismic",
            Types.mapping(
                    quake -> new Seismic(
                            quake.find(KH).orElse(0.0), quake.find(KV).orElse(0.0)),
                    KH,
                    KV),
            "A pseudo-static earthquake.");

    private GroundKeys() {}

    /** The ground's keys, followed by a kind's own. */
    public static List<Key<?>> and(Key<?>... others) {
        return Stream.concat(Stream.of(SoilKeys.SOILS, LAYERS, WATER, SURCHARGE, LOADS, SEISMIC), Stream.of(others))
                .toList();
    }

    /** The soils in their layers, with no water and no load. */
    public static Ground layered(Fields keys) {
        // Read first, so that a fault in a soil is reported even if no layer uses it.
        keys.get(SoilKeys.SOILS);
        List<Layer> layers = keys.get(LAYERS);
        if (layers.isEmpty()) {
            throw keys.error(LAYERS, "the ground needs at least one layer");
        }
        Ground ground = Ground.of(layers.get(0).soil(), layers.get(0).top())
                .withWaterUnitWeight(keys.units().waterUnitWeight());
        for (Layer layer : layers.subList(1, layers.size())) {
            ground = keys.apply(ground, LAYERS, (upper, all) -> upper.withLayer(layer.soil(), layer.top()));
        }
        return ground;
    }

    public static Ground ground(Fields keys) {
        Ground ground = keys.apply(
                layered(keys),
                WATER,
                (dry, water) -> water.apply(
                        water.apply(dry, TABLE, Ground::withWaterTable), WATER_WEIGHT, Ground::withWaterUnitWeight));
        ground = keys.apply(ground, SURCHARGE, (bare, loading) -> loading.apply(bare));
        ground = keys.applyEach(ground, LOADS, Ground::withLoad);
        return keys.apply(ground, SEISMIC, Ground::withSeismic);
    }

    private static List<Layer> layers(List<Map.Entry<Soil, LayerTop>> given) {
        List<Profile> tops =
                LayerTop.profiles(given.stream().map(Map.Entry::getValue).toList());
        return IntStream.range(0, given.size())
                .mapToObj(i -> new Layer(given.get(i).getKey(), tops.get(i)))
                .toList();
    }

    /** The level of {@code water.front}. A kind that never asks for it refuses a case that gives it. */
    public static Optional<Quantity<Length>> frontWater(Fields keys) {
        return keys.find(WATER).flatMap(water -> water.find(FRONT));
    }

    /** The flag {@code water.inclined}, which is refused likewise. */
    public static boolean inclinedWater(Fields keys) {
        return keys.find(WATER).flatMap(water -> water.find(INCLINED)).orElse(false);
    }

    private static UnaryOperator<Ground> typedSurcharge(Fields keys) {
        if (!keys.has(PERMANENT) && !keys.has(LIVE)) {
            throw keys.error(LIVE, "missing key: give permanent, live or both");
        }
        return ground -> keys.apply(
                keys.apply(ground, PERMANENT, Ground::withPermanentSurcharge), LIVE, Ground::withLiveSurcharge);
    }

    private static StripLoad strip(Fields keys) {
        List<Quantity<Pressure>> pressures = keys.get(STRIP_PRESSURE);
        return keys.apply(
                StripLoad.varying(keys.get(FROM), pressures.get(0), keys.get(TO), pressures.get(1)),
                TYPE,
                StripLoad::withType);
    }

    private static LineLoad lineLoad(Fields keys) {
        if (!keys.has(HORIZONTAL) && !keys.has(VERTICAL)) {
            throw keys.error(VERTICAL, "missing key: give horizontal, vertical or both");
        }
        Quantity<ForcePerLength> none = Si.forcePerLength(0);
        return keys.apply(
                LineLoad.of(
                        keys.get(AT),
                        keys.find(HORIZONTAL).orElse(none),
                        keys.find(VERTICAL).orElse(none)),
                TYPE,
                LineLoad::withType);
    }
}
