package org.earthpressure.ground;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Profile;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.units.UnitSystem;
import org.earthpressure.units.UnitWeight;
import org.jspecify.annotations.Nullable;

/**
 * A soil with Mohr–Coulomb strength, τ = c + σ′·tan φ, or with a {@link StrengthModel} in its place. For undrained clay, φ is 0 and c is the undrained strength.
 */
public final class Soil {

    private static final Option<String> NAME = Option.of("name", "soil");
    private static final Option<Double> UNIT_WEIGHT = Option.of("unit weight");
    private static final Option<Double> SATURATED_UNIT_WEIGHT = Option.of("saturated unit weight");
    private static final Option<Double> FRICTION_ANGLE = Option.of("friction angle");
    private static final Option<Double> COHESION = Option.of("cohesion", 0.0);
    private static final Option<Double> COHESION_GRADIENT = Option.of("cohesion gradient", 0.0);
    private static final Option<Double> COHESION_DATUM = Option.of("cohesion datum");
    private static final Option<StrengthModel> MODEL = Option.of("strength model");
    private static final Option<REnvelope> R_ENVELOPE = Option.of("R envelope");
    private static final Option<Double> RU = Option.of("ru", 0.0);

    /** Empty for a soil that has no pore pressure anywhere. */
    private static final Option<Optional<Profile>> PIEZOMETRIC_LINE = Option.of("piezometric line");

    private static final Option<Double> OVERCONSOLIDATION_RATIO = Option.of("overconsolidation ratio", 1.0);

    private static final Option<Map<PressureState, Double>> COEFFICIENTS = Option.of("coefficients", Map.of());
    private static final Option<Map<PressureState, Double>> FLUIDS = Option.of("fluid pressures", Map.of());

    private final Options options;

    private Soil(Options options) {
        this.options = options;
    }

    /** A soil without cohesion. The unit weight is above 0; the friction angle is at least 0° and below 90°. */
    public static Soil of(Quantity<UnitWeight> unitWeight, Quantity<Angle> frictionAngle) {
        return new Soil(Options.NONE).withUnitWeight(unitWeight).withFrictionAngle(frictionAngle);
    }

    /** A soil with a strength model, for methods of slices. The unit weight is above 0. */
    public static Soil ofModel(Quantity<UnitWeight> unitWeight, StrengthModel strength) {
        return new Soil(Options.NONE).withUnitWeight(unitWeight).withStrengthModel(strength);
    }

    /** This soil with a strength model in place of its c, φ and R envelope, which can then be neither given nor asked for. */
    public Soil withStrengthModel(StrengthModel strength) {
        return new Soil(options.without(FRICTION_ANGLE)
                        .without(COHESION)
                        .without(COHESION_GRADIENT)
                        .without(COHESION_DATUM)
                        .without(R_ENVELOPE))
                .with(MODEL, strength);
    }

    /** This soil as one that stays undrained in a rapid drawdown; its c and φ are the drained ones. Without it a soil drains freely. */
    public Soil withREnvelope(REnvelope envelope) {
        return mohrCoulomb(R_ENVELOPE).with(R_ENVELOPE, envelope);
    }

    /** No analysis may take a soil with a model for one without strength. */
    private Soil mohrCoulomb(Option<?> wanted) {
        if (options.has(MODEL)) {
            throw new InvalidInputException(
                    wanted.toString(),
                    "{} has a strength model, and so no {}; such a soil serves only methods of slices, and stands in place of c, φ and an R envelope",
                    name(),
                    wanted);
        }
        return this;
    }

    private <T> Soil with(Option<T> option, T value) {
        return new Soil(options.with(option, value));
    }

    /** This soil under the name that messages, drawings and sheets show. */
    public Soil withName(String name) {
        return with(NAME, name);
    }

    /** This soil with another unit weight, which also holds under water unless a saturated one was given. */
    public Soil withUnitWeight(Quantity<UnitWeight> unitWeight) {
        return with(UNIT_WEIGHT, Require.positive("unit weight", unitWeight, Si::unitWeight));
    }

    /** This soil with a total, not buoyant, unit weight below the water table. */
    public Soil withSaturatedUnitWeight(Quantity<UnitWeight> unitWeight) {
        return with(SATURATED_UNIT_WEIGHT, Require.positive("saturated unit weight", unitWeight, Si::unitWeight));
    }

    /** This soil with another friction angle. */
    public Soil withFrictionAngle(Quantity<Angle> frictionAngle) {
        return mohrCoulomb(FRICTION_ANGLE).with(FRICTION_ANGLE, Require.friction("friction angle", frictionAngle));
    }

    /** This soil with a cohesion of 0 or more. */
    public Soil withCohesion(Quantity<Pressure> cohesion) {
        return mohrCoulomb(COHESION).with(COHESION, Require.nonNegative("cohesion", cohesion, Si::pressure));
    }

    /** This soil with cohesion that grows by so much per unit of depth below the top of its layer; 1 kPa/m is 1 kN/m³. */
    public Soil withCohesionGradient(Quantity<UnitWeight> gradient) {
        return new Soil(mohrCoulomb(COHESION_GRADIENT).options.without(COHESION_DATUM))
                .with(COHESION_GRADIENT, Require.nonNegative("cohesion gradient", gradient, Si::unitWeight));
    }

    /** This soil with cohesion that is constant above an elevation and grows by so much per unit of depth below it. */
    public Soil withCohesionGradient(Quantity<UnitWeight> gradient, Quantity<Length> datum) {
        return withCohesionGradient(gradient).with(COHESION_DATUM, Si.length("cohesion datum", datum));
    }

    /**
     * This soil with a pore pressure ratio from 0 to below 1. Where it is above 0, the pore pressure in this soil is
     * that share of the weight of soil overhead, plus the pressure of any pond on the ground, in place of the pressure
     * from the water table.
     */
    public Soil withRu(double ru) {
        return with(RU, Require.halfOpen("ru", ru, 0, 1)).withOneSourceOfPressure();
    }

    /**
     * This soil with a head of its own, artesian or perched: its pore pressure is γw times the height of the line over a point, and 0
     * above the line. Ponds and saturated weights still follow the water table. Only methods of slices take it.
     */
    public Soil withPiezometricLine(Profile line) {
        return with(PIEZOMETRIC_LINE, Optional.of(Require.present("piezometric line", line)))
                .withOneSourceOfPressure();
    }

    /** This soil with no pore pressure even under the water table, as if its piezometric line lay far below. */
    public Soil withoutPorePressure() {
        return with(PIEZOMETRIC_LINE, Optional.<Profile>empty()).withOneSourceOfPressure();
    }

    private Soil withOneSourceOfPressure() {
        if (ru() > 0 && hasOwnHead()) {
            throw new InvalidInputException(
                    "piezometric line",
                    "a soil takes its pore pressure from a piezometric line or from ru, but this one has a line and ru = {}",
                    ru());
        }
        return this;
    }

    /** This soil with an overconsolidation ratio from 1 to 1000. Limit states do not depend on it; pressure at rest does. */
    public Soil withOverconsolidationRatio(double ratio) {
        return with(OVERCONSOLIDATION_RATIO, Require.between("overconsolidation ratio", ratio, 1, 1000));
    }

    /**
     * This soil with a given horizontal coefficient K in place of a theory's, as a site report supplies it. The horizontal
     * pressure is K·σ′v, with ∓2c√K for cohesion when active or passive; the theory gives only its inclination. It takes
     * no earthquake and no trial wedge.
     *
     * @param coefficient above 0 and up to 1 if active, 5 at rest, and 100 if passive
     */
    public Soil withCoefficient(PressureState state, double coefficient) {
        String name = switch (Require.present("state", state)) {
            case ACTIVE -> "ka";
            case AT_REST -> "k0";
            case PASSIVE -> "kp";
        };
        Require.between(name, Require.positive(name, coefficient), 0, mostCoefficient(state));
        return with(COEFFICIENTS, changed(COEFFICIENTS, state, coefficient)).with(FLUIDS, changed(FLUIDS, state, null));
    }

    /**
     * This soil pressing as a fluid of a unit weight does: a {@linkplain #withCoefficient given coefficient} of that
     * over its own unit weight, with nothing for cohesion. It is the drained value, to which any water adds.
     */
    public Soil withFluidPressure(PressureState state, Quantity<UnitWeight> fluid) {
        String name = Constants.words(Require.present("state", state).name()) + " fluid pressure";
        double weight = Require.positive(name, fluid, Si::unitWeight);
        double most = mostCoefficient(state) * options.get(UNIT_WEIGHT);
        if (weight > most) {
            throw new InvalidInputException(
                    name,
                    "{} must be at most {} in a soil of {}, but is {}",
                    name,
                    Si.unitWeight(most),
                    unitWeight(),
                    fluid);
        }
        return with(FLUIDS, changed(FLUIDS, state, weight)).with(COEFFICIENTS, changed(COEFFICIENTS, state, null));
    }

    private static double mostCoefficient(PressureState state) {
        return switch (state) {
            case ACTIVE -> 1;
            case AT_REST -> 5;
            case PASSIVE -> 100;
        };
    }

    private Map<PressureState, Double> changed(
            Option<Map<PressureState, Double>> option, PressureState state, @Nullable Double value) {
        var all = new TreeMap<>(options.get(option));
        all.compute(state, (key, before) -> value);
        return Collections.unmodifiableMap(all);
    }

    /** This soil without its given coefficients and fluid pressures. */
    public Soil withoutCoefficients() {
        return new Soil(options.without(COEFFICIENTS).without(FLUIDS));
    }

    /** The horizontal coefficients that were given, as such or as fluid pressures. */
    public Map<PressureState, Double> coefficients() {
        var all = new TreeMap<>(options.get(COEFFICIENTS));
        options.get(FLUIDS).forEach((state, weight) -> all.put(state, weight / options.get(UNIT_WEIGHT)));
        return Collections.unmodifiableMap(all);
    }

    /** The fluid pressures that were given, each per unit of depth. */
    public Map<PressureState, Quantity<UnitWeight>> fluidPressures() {
        var all = new TreeMap<PressureState, Quantity<UnitWeight>>();
        options.get(FLUIDS).forEach((state, weight) -> all.put(state, Si.unitWeight(weight)));
        return Collections.unmodifiableMap(all);
    }

    /** The name; {@code soil} unless given. */
    public String name() {
        return options.get(NAME);
    }

    /** The unit weight γ above the water table. */
    public Quantity<UnitWeight> unitWeight() {
        return Si.unitWeight(options.get(UNIT_WEIGHT));
    }

    /** The total unit weight below the water table; the same as above it unless given. */
    public Quantity<UnitWeight> saturatedUnitWeight() {
        return Si.unitWeight(options.find(SATURATED_UNIT_WEIGHT).orElseGet(() -> options.get(UNIT_WEIGHT)));
    }

    /**
     * The angle of internal friction φ.
     *
     * @throws InvalidInputException if it has a strength model
     */
    public Quantity<Angle> frictionAngle() {
        return Si.angle(mohrCoulomb(FRICTION_ANGLE).options.get(FRICTION_ANGLE));
    }

    /**
     * The cohesion c; 0 unless given.
     *
     * @throws InvalidInputException if it has a strength model
     */
    public Quantity<Pressure> cohesion() {
        return Si.pressure(mohrCoulomb(COHESION).options.get(COHESION));
    }

    /** The growth of cohesion with depth; 0 unless given. */
    public Quantity<UnitWeight> cohesionGradient() {
        return Si.unitWeight(options.get(COHESION_GRADIENT));
    }

    /** The elevation below which cohesion grows; empty if it grows from the top of the layer. */
    public Optional<Quantity<Length>> cohesionDatum() {
        return options.find(COHESION_DATUM).map(Si::length);
    }

    /** Its strength model; empty for Mohr–Coulomb's. */
    public Optional<StrengthModel> strengthModel() {
        return options.find(MODEL);
    }

    /** Its R envelope; empty if it drains freely. */
    public Optional<REnvelope> rEnvelope() {
        return options.find(R_ENVELOPE);
    }

    /** The pore pressure ratio; 0 unless given. */
    public double ru() {
        return options.get(RU);
    }

    /** Whether it was given a piezometric line or no pore pressure, in place of the water table's. */
    public boolean hasOwnHead() {
        return options.has(PIEZOMETRIC_LINE);
    }

    /** Its own piezometric line, if it has one. */
    public Optional<Profile> piezometricLine() {
        return options.find(PIEZOMETRIC_LINE).flatMap(line -> line);
    }

    /** The overconsolidation ratio; 1 unless given. */
    public double overconsolidationRatio() {
        return options.get(OVERCONSOLIDATION_RATIO);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Soil that && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }

    @Override
    public String toString() {
        if (options.has(MODEL)) {
            return Message.fill(
                    UnitSystem.SI,
                    "{}: unit weight {}, {}",
                    name(),
                    unitWeight(),
                    options.get(MODEL).describe(UnitSystem.SI));
        }
        return Message.fill(
                UnitSystem.SI,
                "{}: unit weight {}, friction angle {}, cohesion {}",
                name(),
                unitWeight(),
                frictionAngle(),
                cohesion());
    }
}
