package org.earthpressure.cases.internal.keys;

import java.util.List;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Pressure;
import org.earthpressure.cases.internal.input.Node;
import org.earthpressure.ground.AnisotropicStrength;
import org.earthpressure.ground.HoekBrown;
import org.earthpressure.ground.PowerCurve;
import org.earthpressure.ground.REnvelope;
import org.earthpressure.ground.Shansep;
import org.earthpressure.ground.StrengthModel;

/** The keys of a soil that give its strength otherwise than by one c and φ. */
final class StrengthKeys {
    private static final Key<Double> A = Key.required("a", Types.NUMBER, "For stresses in the case's units.");
    private static final Key<Double> B = Key.required("b", Types.NUMBER, "The exponent, above 0 and up to 1.");
    private static final Key<Quantity<Pressure>> C =
            Key.optional("c", QuantityTypes.PRESSURE, "Added to the strength. Default 0.");
    private static final Key<Quantity<Pressure>> D =
            Key.optional("d", QuantityTypes.PRESSURE, "Added to the normal stress. Default 0.");
    private static final Key<StrengthModel> POWER_CURVE = Key.optional(
            "power_curve",
            Types.mapping(StrengthKeys::powerCurve, A, B, C, D),
            "For methods of slices: τ = c + a·(σ′ + d)^b.");

    private static final Key<Quantity<Pressure>> INTACT = Key.required(
            "intact_strength",
            QuantityTypes.doubting(
                    QuantityTypes.PRESSURE,
                    strength -> strength < 250e3 || strength > 500e6,
                    "rock has from 0.25 to 500 MPa; check the units, or write MPa"),
            "The uniaxial compressive strength of the intact rock.");
    private static final Key<Double> GSI =
            Key.required("gsi", Types.NUMBER, "The geological strength index, 0 to 100.");
    private static final Key<Double> MI = Key.required("mi", Types.NUMBER, "The constant of the intact rock, 1 to 50.");
    private static final Key<Double> DISTURBANCE =
            Key.optional("disturbance", Types.NUMBER, "D, from 0 to 1; behind a blasted face, 0.7 or more. Default 0.");
    private static final Key<StrengthModel> HOEK_BROWN = Key.optional(
            "hoek_brown",
            Types.mapping(
                    rock -> rock.apply(
                            HoekBrown.of(rock.get(INTACT), rock.get(GSI), rock.get(MI)),
                            DISTURBANCE,
                            HoekBrown::withDisturbance),
                    INTACT,
                    GSI,
                    MI,
                    DISTURBANCE),
            "For methods of slices: the generalised Hoek–Brown criterion of 2002.");

    private static final Key<Double> RATIO =
            Key.required("ratio", Types.NUMBER, "S, the su/σ′v of the clay when normally consolidated.");
    private static final Key<Double> EXPONENT = Key.required("exponent", Types.NUMBER, "m, from 0 to 1.");
    private static final Key<Double> OCR = Key.optional("ocr", Types.NUMBER, "The overconsolidation ratio. Default 1.");
    private static final Key<Quantity<Pressure>> POP =
            Key.optional("pop", QuantityTypes.PRESSURE, "In place of ocr: the past stress less the present one.");
    private static final Key<Quantity<Pressure>> MINIMUM =
            Key.optional("minimum", QuantityTypes.PRESSURE, "The least strength. Default 0.");
    private static final Key<Boolean> CONSOLIDATE = Key.optional(
            "loads_consolidate", Types.FLAG, "Whether the surcharge and strip loads add to σ′v. Default false.");
    private static final Key<StrengthModel> SHANSEP = Key.optional(
            "shansep",
            Types.mapping(StrengthKeys::shansep, RATIO, EXPONENT, OCR, POP, MINIMUM, CONSOLIDATE),
            "For methods of slices: su = S·σ′v·OCR^m, consolidated under all the soil of the section.");

    private static final Key<StrengthModel> ANISOTROPIC = Key.optional(
            "anisotropic",
            new Type<>(
                    "rows of [angle, cohesion, friction angle]",
                    Types.ordered(
                            "type",
                            "array",
                            "minItems",
                            1,
                            "items",
                            Types.ordered(
                                    "type",
                                    "array",
                                    "items",
                                    QuantityTypes.PRESSURE.schema(),
                                    "minItems",
                                    3,
                                    "maxItems",
                                    3)),
                    StrengthKeys::anisotropic),
            "For methods of slices: c and φ by the angle of the base, which rises from row to row and is positive where the base dips the way the mass slides.");

    static final List<Key<StrengthModel>> MODELS = List.of(POWER_CURVE, HOEK_BROWN, SHANSEP, ANISOTROPIC);

    private static final Key<Quantity<Pressure>> TOTAL_COHESION =
            Key.required("cohesion", QuantityTypes.PRESSURE, "cR.");
    private static final Key<Quantity<Angle>> TOTAL_FRICTION =
            Key.required("friction_angle", QuantityTypes.FRICTION_ANGLE, "φR.");
    static final Key<REnvelope> R_ENVELOPE = Key.optional(
            "r_envelope",
            Types.mapping(
                    envelope -> REnvelope.of(envelope.get(TOTAL_COHESION), envelope.get(TOTAL_FRICTION)),
                    TOTAL_COHESION,
                    TOTAL_FRICTION),
            "For a slope's drawdown: the total-stress envelope of consolidated-undrained tests. A soil without one drains freely.");

    private StrengthKeys() {}

    private static StrengthModel powerCurve(Fields keys) {
        PowerCurve curve = PowerCurve.of(keys.get(A), keys.get(B), keys.units().pressure());
        return keys.apply(keys.apply(curve, C, PowerCurve::withCohesion), D, PowerCurve::withShift);
    }

    private static StrengthModel shansep(Fields keys) {
        keys.atMostOne(OCR, POP);
        Shansep clay = Shansep.of(keys.get(RATIO), keys.get(EXPONENT));
        clay = keys.apply(clay, OCR, Shansep::withOverconsolidationRatio);
        clay = keys.apply(clay, POP, Shansep::withPreOverburdenPressure);
        clay = keys.apply(clay, MINIMUM, Shansep::withMinimum);
        return keys.apply(clay, CONSOLIDATE, Shansep::withLoadsConsolidated);
    }

    private static StrengthModel anisotropic(Node node, Reading reading) {
        AnisotropicStrength strength = null;
        for (Node row : node.shape() == Node.Shape.LIST ? node.children() : List.<Node>of()) {
            if (row.shape() != Node.Shape.LIST || row.children().size() != 3) {
                throw row.error("expected [angle, cohesion, friction angle]");
            }
            Quantity<Angle> angle = QuantityTypes.ANGLE.read(row.children().get(0), reading);
            Quantity<Pressure> cohesion =
                    QuantityTypes.PRESSURE.read(row.children().get(1), reading);
            Quantity<Angle> friction =
                    QuantityTypes.FRICTION_ANGLE.read(row.children().get(2), reading);
            AnisotropicStrength before = strength;
            strength = reading.blaming(
                    row,
                    () -> before == null
                            ? AnisotropicStrength.of(angle, cohesion, friction)
                            : before.and(angle, cohesion, friction));
        }
        if (strength == null) {
            throw node.error("expected rows of [angle, cohesion, friction angle]");
        }
        return strength;
    }
}
