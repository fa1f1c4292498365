package org.earthpressure.cases.internal.kinds.slopes;

import static org.earthpressure.cases.internal.keys.GeometryTypes.POINT;
import static org.earthpressure.cases.internal.keys.QuantityTypes.LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.cases.internal.keys.CodeKeys;
import org.earthpressure.cases.internal.keys.Fields;
import org.earthpressure.cases.internal.keys.GeometryTypes;
import org.earthpressure.cases.internal.keys.GroundKeys;
import org.earthpressure.cases.internal.keys.Key;
import org.earthpressure.cases.internal.keys.QuantityTypes;
import org.earthpressure.cases.internal.keys.Type;
import org.earthpressure.cases.internal.keys.Types;
import org.earthpressure.codes.Action;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.codes.Resistance;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polygon;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.internal.Require;
import org.earthpressure.slopes.Drawdown;
import org.earthpressure.slopes.DrawdownProcedure;
import org.earthpressure.slopes.PileRow;
import org.earthpressure.slopes.SliceMethod;
import org.earthpressure.slopes.SlipSearch;
import org.earthpressure.slopes.SlipSurface;
import org.earthpressure.slopes.Slope;
import org.earthpressure.slopes.TensionCrack;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.units.UnitWeight;

/** The keys of a slope, and of what is to be done with it. */
public final class SlopeKeys {

    public static final Key<Profile> BASE = Key.optional(
            "base",
            GeometryTypes.PROFILE,
            "A firm stratum that no surface crosses; a circle that reaches it runs along it.");

    private static final Key<Quantity<Length>> DEPTH = Key.required("depth", LENGTH, "Under the ground surface.");
    private static final Key<Quantity<Length>> WATER_DEPTH = Key.optional(
            "water_depth", LENGTH, "The height of water over the crack's bottom. Default: up to the water table.");
    private static final Key<TensionCrack> CRACK = Key.optional(
            "tension_crack",
            Types.mapping(
                    crack -> crack.apply(TensionCrack.of(crack.get(DEPTH)), WATER_DEPTH, TensionCrack::withWaterDepth),
                    DEPTH,
                    WATER_DEPTH),
            "A vertical crack at the upper end of every surface.");

    private static final Key<Polygon> SECTION = Key.required("section", GeometryTypes.POLYGON, "Its outline.");
    private static final Key<Quantity<UnitWeight>> UNIT_WEIGHT =
            Key.required("unit_weight", QuantityTypes.UNIT_WEIGHT, "Total unit weight.");
    private static final Key<String> NAME = Key.optional("name", Types.TEXT, "Shown in drawings. Default wall.");
    private static final Key<List<Body>> BODIES = Key.optional(
            "bodies",
            Types.list(Types.mapping(
                    body -> body.apply(Body.of(body.get(SECTION), body.get(UNIT_WEIGHT)), NAME, Body::withName),
                    SECTION,
                    UNIT_WEIGHT,
                    NAME)),
            "Walls and foundations, in or on the ground, that no surface may cut.");

    private static final Key<Point> TIP = Key.required("tip", POINT, "The lower end of the piles, which are vertical.");
    private static final Key<Quantity<ForcePerLength>> SHEAR = Key.required(
            "shear_resistance", QuantityTypes.FORCE_PER_LENGTH, "That of one pile, divided by the spacing.");
    private static final Key<List<PileRow>> PILE_ROWS = Key.optional(
            "pile_rows",
            Types.list(Types.mapping(row -> PileRow.of(row.get(TIP), row.get(SHEAR)), TIP, SHEAR)),
            "Rows of piles that add their resistance where a surface cuts them.");

    private static final Key<Profile> LOWERED = Key.required(
            "to",
            GeometryTypes.PROFILE,
            "The water falls to this where it stood higher. One level lowers each pond, and the ground water as far as the ridge that holds it.");
    private static final Key<DrawdownProcedure> PROCEDURE = Key.optional(
            "procedure",
            Types.choice(DrawdownProcedure.class),
            "For the undrained strengths. Default duncan-wright-wong.");
    private static final Key<Drawdown> DRAWDOWN = Key.optional(
            "drawdown",
            Types.mapping(
                    fall -> fall.apply(Drawdown.to(fall.get(LOWERED)), PROCEDURE, Drawdown::withProcedure),
                    LOWERED,
                    PROCEDURE),
            "A fall of the water table that is too quick for the soils with an r_envelope to drain.");

    private static final Key<List<LineLoad>> LINE_LOADS = Key.optional(
            "line_loads",
            Types.list(GroundKeys.LINE_LOAD),
            "Forces on the soil or on a body; those over a surface act on its mass.");
    public static final Key<Integer> SLICES = Key.optional(
            "slices",
            Types.INTEGER,
            "The least number of slices, 5 to 10000; vertices and crossings add more. Default 50.");

    public static final Type<SliceMethod> METHOD = Types.choice(SliceMethod.class);
    public static final Key<List<SliceMethod>> METHODS = Key.optional(
            "methods", Types.list(METHOD), "Each has its own search. Default: bishop for circles, otherwise spencer.");
    public static final Key<SlipSurface> SURFACE =
            Key.optional("surface", SurfaceKeys.SURFACE, "One surface to analyse, in place of a search.");
    public static final Key<SlipSearch> SEARCH = Key.optional(
            "search", SurfaceKeys.SEARCH, "The search for the critical surface. Default: of any shape, anywhere.");

    private static final Key<Double> FACTOR = Key.required(
            "factor_of_safety",
            Types.NUMBER.map(factor -> Require.positive("factor of safety", factor)),
            "The least that passes, by every method and on every shape searched.");
    public static final Key<Double> CRITERIA = Key.optional(
            "criteria",
            Types.mapping(criteria -> criteria.get(FACTOR), FACTOR),
            "Makes the case a check that passes or fails.");
    static final Key<DesignCode> CODE = CodeKeys.of(
            List.of(Action.SOIL, Action.PERMANENT_SURCHARGE, Action.LIVE_SURCHARGE), List.of(Resistance.OVERALL));

    static final Key<Boolean> YIELD = Key.optional(
            "yield_acceleration",
            Types.FLAG,
            "Whether to find the kh at which the factor of safety is 1. Default false.");

    public static final List<Key<?>> KEYS = GroundKeys.and(
            LINE_LOADS,
            BASE,
            GroundKeys.EXTENT,
            CRACK,
            BODIES,
            PILE_ROWS,
            ReinforcementKeys.REINFORCEMENT,
            ReinforcementKeys.DESIGN,
            DRAWDOWN,
            METHODS,
            SLICES,
            SURFACE,
            SEARCH,
            CRITERIA,
            CODE,
            YIELD,
            SlidingBlockKind.DISPLACEMENT);

    private SlopeKeys() {}

    public static Slope slope(Fields keys) {
        Slope slope = Slope.of(keys.applyEach(GroundKeys.ground(keys), LINE_LOADS, Ground::withLoad));
        slope = slope.withInclinedWater(GroundKeys.inclinedWater(keys));
        slope = keys.apply(slope, BASE, Slope::withBase);
        slope = keys.apply(slope, GroundKeys.EXTENT, (whole, ends) -> whole.withExtent(ends.get(0), ends.get(1)));
        slope = keys.apply(slope, CRACK, Slope::withTensionCrack);
        slope = keys.applyEach(slope, BODIES, Slope::withBody);
        slope = keys.applyEach(slope, PILE_ROWS, Slope::withPileRow);
        slope = keys.applyEach(slope, ReinforcementKeys.REINFORCEMENT, Slope::withReinforcement);
        slope = keys.apply(slope, DRAWDOWN, Slope::withDrawdown);
        return keys.apply(slope, SLICES, Slope::withSlices);
    }

    public static Optional<SlipSurface> surface(Fields keys) {
        keys.atMostOne(SURFACE, SEARCH);
        return keys.find(SURFACE);
    }

    public static SlipSearch search(Fields keys) {
        return keys.find(SEARCH).orElse(SlipSearch.anyShape());
    }

    public static List<SliceMethod> methods(Fields keys) {
        boolean circular = surface(keys)
                .map(surface -> surface.centre().isPresent())
                .orElse(search(keys).isCircular());
        List<SliceMethod> methods =
                keys.find(METHODS).orElse(List.of(circular ? SliceMethod.BISHOP : SliceMethod.SPENCER));
        if (methods.isEmpty() || Set.copyOf(methods).size() < methods.size()) {
            throw keys.error(METHODS, "name at least one method, and each only once");
        }
        return methods;
    }
}
