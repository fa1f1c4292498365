package org.earthpressure.cases.internal.keys;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import org.earthpressure.cases.internal.input.Names;
import org.earthpressure.cases.internal.input.Node;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Constants;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.units.UnitWeight;

/** The {@code soils} of a case, and references to them by name. */
public final class SoilKeys {

    private static final Key<Quantity<UnitWeight>> UNIT_WEIGHT =
            Key.required("unit_weight", QuantityTypes.UNIT_WEIGHT, "Total unit weight.");
    private static final Key<Quantity<Angle>> FRICTION_ANGLE = Key.required(
            "friction_angle", QuantityTypes.FRICTION_ANGLE, "Angle of internal friction; 0 for undrained clay.");

    /** A named soil may have a strength model in its place. */
    private static final Key<Quantity<Angle>> FRICTION_OR_MODEL = Key.optional(
            FRICTION_ANGLE.name(),
            FRICTION_ANGLE.type(),
            FRICTION_ANGLE.description() + " Needed unless a strength model is given.");

    private static final Key<Quantity<Pressure>> COHESION = Key.optional(
            "cohesion",
            QuantityTypes.doubting(
                    QuantityTypes.PRESSURE,
                    c -> (c > 0 && c < 50) || c > 50e6,
                    "cohesion is 0 or from about 0.05 kPa to 50 MPa; check the units"),
            "Cohesion, or undrained strength. Default 0.");
    private static final Key<Quantity<UnitWeight>> SATURATED = Key.optional(
            "saturated_unit_weight",
            QuantityTypes.UNIT_WEIGHT,
            "Total unit weight below the water table. Default: unit_weight.");
    private static final Key<Double> RU = Key.optional(
            "ru",
            Types.NUMBER,
            "Pore pressure as a share of the overburden, in place of the water table's; with 0 the table applies.");
    private static final Key<Quantity<UnitWeight>> GRADIENT = Key.optional(
            "cohesion_gradient", QuantityTypes.PRESSURE_PER_DEPTH, "Growth of cohesion with depth. Default 0.");
    private static final Key<Quantity<Length>> DATUM = Key.optional(
            "cohesion_datum",
            QuantityTypes.LENGTH,
            "The elevation below which cohesion grows. Default: the top of the layer.");
    private static final Key<Double> OVERCONSOLIDATION =
            Key.optional("overconsolidation_ratio", Types.NUMBER, "For pressure at rest. Default 1.");

    private static final Key<Optional<Profile>> HEAD = Key.optional(
            "piezometric_line",
            new Type<>(
                    "profile",
                    Map.of(
                            "anyOf",
                            List.of(
                                    GeometryTypes.PROFILE.schema(),
                                    Types.choice("none").schema())),
                    (node, reading) -> node.text().strip().equalsIgnoreCase("none")
                            ? Optional.empty()
                            : Optional.of(GeometryTypes.PROFILE.read(node, reading))),
            "For methods of slices: this soil's own head, in place of the water table's. It makes no pond. With the word none it has no pore pressure.");

    private static final List<Key<?>> OWN =
            List.of(UNIT_WEIGHT, FRICTION_ANGLE, COHESION, SATURATED, RU, GRADIENT, DATUM, OVERCONSOLIDATION);

    /** The two ways to give the pressure of one state. */
    private record Given(PressureState state, Key<Double> coefficient, Key<Quantity<UnitWeight>> fluid) {

        Given(PressureState state, String symbol) {
            this(
                    state,
                    Key.optional(
                            symbol,
                            Types.NUMBER,
                            "The horizontal " + Constants.spelling(state.name())
                                    + " coefficient, in place of a theory's."),
                    Key.optional(
                            state.name().toLowerCase(Locale.ROOT) + "_fluid_pressure",
                            QuantityTypes.PRESSURE_PER_DEPTH,
                            "The drained equivalent fluid pressure, in place of " + symbol
                                    + ". Cohesion does not change it."));
        }
    }

    private static final List<Given> GIVEN = List.of(
            new Given(PressureState.ACTIVE, "ka"),
            new Given(PressureState.PASSIVE, "kp"),
            new Given(PressureState.AT_REST, "k0"));

    /** One soil, given in place. */
    public static final Type<Soil> SOIL =
            Types.fields(OWN).map(keys -> soil(keys, Soil.of(keys.get(UNIT_WEIGHT), keys.get(FRICTION_ANGLE))));

    static final List<Key<?>> NAMED = Stream.<Stream<? extends Key<?>>>of(
                    OWN.stream().map(key -> key.equals(FRICTION_ANGLE) ? FRICTION_OR_MODEL : key),
                    Stream.of(HEAD),
                    GIVEN.stream().flatMap(given -> Stream.of(given.coefficient, given.fluid)),
                    StrengthKeys.MODELS.stream(),
                    Stream.of(StrengthKeys.R_ENVELOPE))
            .<Key<?>>flatMap(keys -> keys)
            .toList();

    private static final Type<Soil> NAMED_SOIL = Types.fields(NAMED).map(SoilKeys::withPressures);

    /** The name of one of the case's {@code soils}. */
    public static final Type<Soil> SOIL_NAME = new Type<>("name of a soil", Types.TEXT.schema(), SoilKeys::named);

    public static final Key<List<Soil>> SOILS = soils(NAMED_SOIL);

    private SoilKeys() {}

    /** The key {@code soils}, as a kind declares it whose soils are of this type. */
    static Key<List<Soil>> soils(Type<?> type) {
        return Key.required(
                "soils",
                new Type<>(
                        "soils by name",
                        Types.ordered("type", "object", "additionalProperties", type.schema()),
                        SoilKeys::all),
                "The soils, each under a name of your choice.");
    }

    private static Soil ofAnyStrength(Fields keys) {
        keys.atMostOne(Stream.concat(StrengthKeys.MODELS.stream(), Stream.of(FRICTION_ANGLE))
                .toArray(Key<?>[]::new));
        return StrengthKeys.MODELS.stream()
                .flatMap(key -> keys.find(key).stream())
                .findAny()
                .map(model -> Soil.ofModel(keys.get(UNIT_WEIGHT), model))
                .orElseGet(() -> Soil.of(keys.get(UNIT_WEIGHT), keys.get(FRICTION_ANGLE)));
    }

    private static Soil soil(Fields keys, Soil bare) {
        Soil soil = keys.apply(bare, COHESION, Soil::withCohesion);
        soil = keys.apply(soil, SATURATED, Soil::withSaturatedUnitWeight);
        soil = keys.apply(soil, RU, Soil::withRu);
        soil = keys.apply(soil, OVERCONSOLIDATION, Soil::withOverconsolidationRatio);
        return keys.apply(
                soil,
                GRADIENT,
                (plain, gradient) -> keys.has(DATUM)
                        ? plain.withCohesionGradient(gradient, keys.get(DATUM))
                        : plain.withCohesionGradient(gradient));
    }

    static Soil withPressures(Fields keys) {
        Soil soil = keys.apply(
                keys.apply(soil(keys, ofAnyStrength(keys)), StrengthKeys.R_ENVELOPE, Soil::withREnvelope),
                HEAD,
                (plain, line) -> line.map(plain::withPiezometricLine).orElseGet(plain::withoutPorePressure));
        for (Given given : GIVEN) {
            keys.atMostOne(given.coefficient, given.fluid);
            soil = keys.apply(soil, given.coefficient, (plain, k) -> plain.withCoefficient(given.state, k));
            soil = keys.apply(soil, given.fluid, (plain, fluid) -> plain.withFluidPressure(given.state, fluid));
        }
        return soil;
    }

    private static List<Soil> all(Node node, Reading reading) {
        if (node.shape() != Node.Shape.MAPPING || node.children().isEmpty()) {
            throw node.error("expected soils by name, as in sand: {unit_weight: 18, friction_angle: 32}");
        }
        reading.checkLast(() -> node.children().stream()
                .filter(soil -> !reading.wasUsed(soil))
                .forEach(soil ->
                        reading.warn(InputWarning.UNUSED_SOIL, soil, "nothing in the case is made of this soil")));
        return node.children().stream().map(soil -> read(soil, reading)).toList();
    }

    private static Soil named(Node name, Reading reading) {
        Node soils = reading.root().child("soils").orElseThrow(() -> name.error("the case has no soils"));
        Node soil = soils.child(Types.scalar(name, "the name of a soil"))
                .orElseThrow(() -> name.error("unknown soil; "
                        + Names.hint(
                                name.text(),
                                soils.children().stream().map(Node::key).toList())));
        reading.markUsed(soil);
        Soil named = read(soil, reading);
        if (named.ru() == 0
                && !named.hasOwnHead()
                && reading.root()
                        .child("water")
                        .flatMap(water -> water.child("table"))
                        .isPresent()) {
            soil.child(RU.name())
                    .ifPresent(
                            ru -> reading.warn(
                                    InputWarning.RU_WITHOUT_EFFECT,
                                    ru,
                                    "an ru of 0 does not drain the soil, so the water table applies; draw the table under a soil that is dry"));
        }
        return named;
    }

    private static Soil read(Node soil, Reading reading) {
        if (reading.root()
                .child("seepage")
                .filter(flow -> flow.shape() == Node.Shape.MAPPING)
                .isPresent()) {
            return PermeableSoils.read(soil, reading).soil();
        }
        soil.child("permeability").ifPresent(given -> {
            throw given.error("a permeability has an effect only in a case whose key seepage computes a flow");
        });
        return NAMED_SOIL.read(soil, reading).withName(soil.key());
    }
}
