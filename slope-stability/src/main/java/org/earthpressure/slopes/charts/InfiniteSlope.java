package org.earthpressure.slopes.charts;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import java.util.Optional;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import org.earthpressure.InvalidInputException;
import org.earthpressure.NoSolutionException;
import org.earthpressure.ground.Seismic;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.SlicesOnly;
import org.earthpressure.slopes.charts.internal.Strengths;
import org.earthpressure.units.UnitSystem;
import org.earthpressure.units.UnitWeight;
import org.jspecify.annotations.Nullable;

/**
 * An endless slope that slides on a plane parallel to its surface: F = (c + (σ − u)·tan φ)/τ.
 *
 * <p>With W the weight of soil over a unit of horizontal area, p the surcharge and V = (1 − kv)·W + p, the stresses on
 * the plane are σ = (V·cos i − kh·W·sin i)·cos i and τ = (V·sin i + kh·W·cos i)·cos i. Water seeps parallel to the
 * surface, so u = γ<sub>w</sub>·z<sub>w</sub>·cos²i at z<sub>w</sub> below the water table; a soil with ru has u = ru·W
 * instead. Depths are vertical. The slope angle is above 0° and below 90°.
 *
 * <p>This is the state of stress from which Frontard's cycloid starts (Entrecanales, 1941), with water and earthquake.
 */
public final class InfiniteSlope {

    /** On the plane of sliding. */
    record Stresses(double normal, double pore, double shear, double strength) {}

    /** No slide is deeper, in metres. */
    private static final double DEEPEST = 1e6;

    /** Stresses within this share are equal. */
    private static final double ROUND_OFF = 1e-12;

    private static final Option<Soil> SOIL = Option.of("soil");
    private static final Option<Double> SLOPE = Option.of("slope angle");
    private static final Option<Double> WATER_DEPTH = Option.of("water depth", Double.POSITIVE_INFINITY);
    private static final Option<Double> WATER_UNIT_WEIGHT =
            Option.of("water unit weight", Si.value(UnitSystem.SI.waterUnitWeight()));
    private static final Option<Double> SURCHARGE = Option.of("surcharge", 0.0);
    private static final Option<Double> REQUIRED = Option.of("factor of safety", 1.0);
    private static final Option<Seismic> SEISMIC = Option.of("seismic", Seismic.NONE);

    private final Options options;

    private InfiniteSlope(Options options) {
        this.options = options;
    }

    /** A dry, unloaded slope. The soil's cohesion may grow from the surface, but not from a datum. */
    public static InfiniteSlope of(Soil soil, Quantity<Angle> slopeAngle) {
        if (SlicesOnly.refuse(soil, "an infinite slope").cohesionDatum().isPresent()) {
            throw new InvalidInputException(
                    "cohesion datum", "an infinite slope has no elevations; let the cohesion grow from the surface");
        }
        double slope = Si.angle("slope angle", slopeAngle);
        if (slope <= 0 || slope >= Math.PI / 2) {
            throw new InvalidInputException(
                    "slope angle", "slope angle must be above 0° and below 90°, but is {}", slopeAngle);
        }
        return new InfiniteSlope(Options.NONE).with(SOIL, soil).with(SLOPE, slope);
    }

    private <T> InfiniteSlope with(Option<T> option, T value) {
        return new InfiniteSlope(options.with(option, value));
    }

    /** This slope with a water table at a depth of 0 or more below its surface. */
    public InfiniteSlope withWaterDepth(Quantity<Length> depth) {
        return with(WATER_DEPTH, Require.nonNegative("water depth", depth, Si::length));
    }

    /** This slope with water of another unit weight than 9.81 kN/m³. */
    public InfiniteSlope withWaterUnitWeight(Quantity<UnitWeight> unitWeight) {
        return with(WATER_UNIT_WEIGHT, Require.positive("water unit weight", unitWeight, Si::unitWeight));
    }

    /** This slope under a pressure per horizontal length, on which an earthquake does not act. */
    public InfiniteSlope withSurcharge(Quantity<Pressure> surcharge) {
        return with(SURCHARGE, Require.nonNegative("surcharge", surcharge, Si::pressure));
    }

    /** This slope in an earthquake. */
    public InfiniteSlope withSeismic(Seismic seismic) {
        return with(SEISMIC, seismic);
    }

    /** This slope held to a factor of safety from 0.1 to 100. */
    public InfiniteSlope withRequiredFactor(double factor) {
        return with(REQUIRED, Strengths.requiredFactor(factor));
    }

    /** The soil. */
    public Soil soil() {
        return options.get(SOIL);
    }

    /** The slope angle i. */
    public Quantity<Angle> slopeAngle() {
        return Si.angle(options.get(SLOPE));
    }

    /** The depth of the water table; empty in a dry slope. */
    public Optional<Quantity<Length>> waterDepth() {
        return Optional.of(options.get(WATER_DEPTH)).filter(Double::isFinite).map(Si::length);
    }

    /** The unit weight of water. */
    public Quantity<UnitWeight> waterUnitWeight() {
        return Si.unitWeight(options.get(WATER_UNIT_WEIGHT));
    }

    /** The surcharge; 0 unless given. */
    public Quantity<Pressure> surcharge() {
        return Si.pressure(options.get(SURCHARGE));
    }

    /** The earthquake; {@link Seismic#NONE} unless given. */
    public Seismic seismic() {
        return options.get(SEISMIC);
    }

    /** The required factor of safety; 1 unless given. */
    public double requiredFactor() {
        return options.get(REQUIRED);
    }

    /**
     * The factor of safety on the plane at this depth.
     *
     * @throws NoSolutionException if water or earthquake would lift a frictional soil off the plane
     */
    public InfiniteSlopeCheck check(Quantity<Length> depth) {
        double z = Require.positive("depth", depth, Si::length);
        Stresses stresses = stresses(z);
        if (stresses.pore() > stresses.normal() * (1 + ROUND_OFF) && Si.value(soil().frictionAngle()) > 0) {
            throw new NoSolutionException(
                    "depth",
                    "at a depth of {} the pore pressure, {}, exceeds the normal stress, {}, so the soil lifts off",
                    depth,
                    Si.pressure(stresses.pore()),
                    Si.pressure(stresses.normal()));
        }
        return new InfiniteSlopeCheck(this, z, stresses, criticalDepth());
    }

    /** The margin is linear in depth above the water table and below it, so each stretch has at most one root. */
    private double criticalDepth() {
        double from = 0;
        for (double to : new double[] {Math.min(options.get(WATER_DEPTH), DEEPEST), DEEPEST}) {
            double before = margin(from);
            double after = margin(to);
            if (before < 0) {
                return from;
            }
            if (after < -ROUND_OFF * stresses(to).shear()) {
                return from + (to - from) * before / (before - after);
            }
            from = to;
        }
        return Double.POSITIVE_INFINITY;
    }

    private double margin(double depth) {
        Stresses stresses = stresses(depth);
        return stresses.strength() - options.get(REQUIRED) * stresses.shear();
    }

    private Stresses stresses(double depth) {
        Soil soil = soil();
        double slope = options.get(SLOPE);
        double wet = Math.max(0, depth - options.get(WATER_DEPTH));
        double weight = Si.value(soil.unitWeight()) * (depth - wet) + Si.value(soil.saturatedUnitWeight()) * wet;
        double down = (1 - options.get(SEISMIC).kv()) * weight + options.get(SURCHARGE);
        double out = options.get(SEISMIC).kh() * weight;
        double cos = cos(slope);
        double normal = (down * cos - out * sin(slope)) * cos;
        double pore = soil.ru() > 0 ? soil.ru() * weight : options.get(WATER_UNIT_WEIGHT) * wet * cos * cos;
        double cohesion = Si.value(soil.cohesion()) + Si.value(soil.cohesionGradient()) * depth;
        double strength = cohesion + (normal - pore) * tan(Si.value(soil.frictionAngle()));
        return new Stresses(normal, pore, (down * sin(slope) + out * cos) * cos, strength);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InfiniteSlope that && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }

    @Override
    public String toString() {
        return Message.fill(UnitSystem.SI, "InfiniteSlope[{}; {}]", slopeAngle(), soil());
    }
}
