package org.earthpressure.walls.foundations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import org.earthpressure.InvalidInputException;
import org.earthpressure.Warning;
import org.earthpressure.codes.DesignCode;
import org.earthpressure.ground.LoadType;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.SlicesOnly;
import org.earthpressure.internal.Unused;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.units.UnitSystem;
import org.earthpressure.units.UnitWeight;
import org.jspecify.annotations.Nullable;

/**
 * A long footing, or with a {@linkplain #withLength length} a rectangular one, under eccentric and inclined loads.
 *
 * <p>Its capacity is q = c·Nc·ic + q′·Nq·iq + ½·γ′·B′·Nγ·iγ on the effective width B′ = B − 2e, where q′ is the
 * effective overburden beside the base and γ′ the effective unit weight under it. With r = 1 − H/(V + B′·c·cot φ):
 * iq = r², iγ = r³ and ic = iq − (1 − iq)/(Nq − 1). For φ = 0, ic is ½·(1 + √(1 − H/(B′·c))) in EN 1997-1 and
 * 1 − 2H/(B′·c·Nc) by Vesić. A length, a tilted base and falling ground each bring factors of their own. The strength of
 * the soil above the base is left out, unless {@linkplain #withDepthFactors depth factors} are asked for.
 *
 * <p>The load V is effective: under water, give it less the uplift. Sources: EN 1997-1:2004, annex D; Vesić (1975).
 */
public final class StripFooting {

    /** The usual least factor of safety against bearing failure, and the default. */
    public static final double USUAL_FACTOR = 3;

    private static final Option<Double> WIDTH = Option.of("width");
    private static final Option<Soil> SOIL = Option.of("soil");
    private static final Option<Soil> COVER = Option.of("cover");
    private static final Option<Double> DEPTH = Option.of("depth", 0.0);
    private static final Option<Double> WATER_DEPTH = Option.of("water depth");
    private static final Option<Double> WATER_WEIGHT =
            Option.of("water unit weight", Si.value(UnitSystem.SI.waterUnitWeight()));
    private static final Option<Double> LOAD = Option.of("load", 0.0);
    private static final Option<Double> HORIZONTAL = Option.of("horizontal load", 0.0);
    private static final Option<Double> ECCENTRICITY = Option.of("eccentricity", 0.0);
    private static final Option<Double> FACTOR = Option.of("factor of safety");
    private static final Option<BearingMethod> METHOD = Option.of("method");

    private static final Option<Double> LENGTH = Option.of("length");
    private static final Option<Double> TILT = Option.of("base tilt", 0.0);
    private static final Option<Double> SLOPE = Option.of("ground slope", 0.0);
    private static final Option<Boolean> DEPTH_FACTORS = Option.of("depth factors", false);
    private static final Option<List<FootingLoad<?, ?>>> LOADS = Option.of("loads", List.of());
    private static final Option<DesignCode> CODE = Option.of("code");

    /** Each is tried at both its factors. */
    private static final int MOST_LOADS = 8;

    private final Options options;

    private StripFooting(Options options) {
        this.options = options;
    }

    /** An unloaded footing on the surface of a dry soil, whose friction angle is at most 60°. */
    public static StripFooting of(Quantity<Length> width, Soil soil) {
        return new StripFooting(Options.NONE
                .with(WIDTH, Require.positive("width", width, Si::length))
                .with(SOIL, requireUniform(soil)));
    }

    static Soil requireUniform(Soil soil) {
        BearingMethod.radians(Require.present("soil", soil).frictionAngle());
        if (SlicesOnly.refuse(soil, "a foundation").ru() > 0) {
            throw new InvalidInputException(
                    "ru", "a foundation takes no ru, but {} has {}; give the water's level", soil.name(), soil.ru());
        }
        if (Si.value(soil.cohesionGradient()) > 0) {
            throw new InvalidInputException(
                    "cohesion gradient",
                    "a foundation takes one cohesion, but that of {} grows with depth; give a mean value",
                    soil.name());
        }
        return soil;
    }

    private <T> StripFooting with(Option<T> option, T value) {
        return new StripFooting(options.with(option, value));
    }

    /** This footing with its base at a depth below the ground beside it. */
    public StripFooting withDepth(Quantity<Length> depth) {
        return with(DEPTH, Require.nonNegative("depth", depth, Si::length));
    }

    /** This footing with another soil above the level of its base, of which only the weight counts. */
    public StripFooting withCover(Soil cover) {
        return with(COVER, requireUniform(cover));
    }

    /** This footing with water at a depth below the ground; a negative depth is water over the ground. */
    public StripFooting withWaterDepth(Quantity<Length> depth) {
        return with(WATER_DEPTH, Si.length("water depth", depth));
    }

    /** This footing with water of another unit weight than 9.81 kN/m³. */
    public StripFooting withWaterUnitWeight(Quantity<UnitWeight> unitWeight) {
        return with(WATER_WEIGHT, Require.positive("water unit weight", unitWeight, Si::unitWeight));
    }

    /** This footing under a downward load V above 0. */
    public StripFooting withLoad(Quantity<ForcePerLength> downward) {
        return with(LOAD, Require.positive("load", downward, Si::forcePerLength));
    }

    /** This footing under a horizontal load H as well, in either sense. */
    public StripFooting withHorizontalLoad(Quantity<ForcePerLength> horizontal) {
        return with(HORIZONTAL, Si.forcePerLength("horizontal load", horizontal));
    }

    /** This footing with its load at a distance e to either side of the centre. */
    public StripFooting withEccentricity(Quantity<Length> eccentricity) {
        return with(ECCENTRICITY, Si.length("eccentricity", eccentricity));
    }

    /** This footing with one more permanent or live load, beside that of {@link #withLoad}; there may be 8. */
    public StripFooting withAddedLoad(FootingLoad<?, ?> load) {
        Require.count("number of loads", addedLoads().size() + 1, 1, MOST_LOADS);
        return new StripFooting(options.adding(LOADS, load));
    }

    /** This footing as a rectangle of a length, with shape factors. Loads per unit length act on all of it. */
    public StripFooting withLength(Quantity<Length> length) {
        return with(LENGTH, Require.positive("length", length, Si::length));
    }

    /** This footing with Brinch Hansen's depth factors, or without. They take the cover to be as strong as the soil, and to stay. */
    public StripFooting withDepthFactors(boolean counted) {
        return with(DEPTH_FACTORS, counted);
    }

    /** This footing with its base tilted by 0° to 20°. The loads are then those normal to the base and along it. */
    public StripFooting withBaseTilt(Quantity<Angle> tilt) {
        return with(TILT, Require.angle("base tilt", tilt, 0, 20));
    }

    /** This footing with the ground falling away from its edge at 0° to 90°. The depth is that at this edge. */
    public StripFooting withGroundSlope(Quantity<Angle> slope) {
        return with(SLOPE, Require.angle("ground slope", slope, 0, 90));
    }

    /**
     * This footing checked to a design code, for bearing, sliding on the soil, eccentricity and overturning. The load of
     * {@link #withLoad} is permanent. An overall factor of safety then applies only if it is given.
     */
    public StripFooting withCode(DesignCode code) {
        return with(CODE, code);
    }

    /** This footing with other factors than those of {@link BearingMethod#EN_1997}, or of its code's family. */
    public StripFooting withMethod(BearingMethod method) {
        return with(METHOD, Require.present("method", method));
    }

    /** This footing held to another least factor of safety than 3, from 1 to 100. */
    public StripFooting withRequiredFactor(double factor) {
        return with(FACTOR, Require.between("factor of safety", factor, 1, 100));
    }

    /** The capacity, with all its loads or without any, and with no partial factor. */
    public BearingCapacity analyse() {
        requireLoadsFit();
        return new BearingCapacity(
                this, Resultant.of(this, Collections.nCopies(allLoads().size(), 1.0)));
    }

    private void requireLoadsFit() {
        if (options.get(LOAD) == 0 && options.get(HORIZONTAL) != 0) {
            throw new InvalidInputException("load", "a horizontal load needs a downward load too");
        }
        if (options.get(LOAD) == 0 && options.has(ECCENTRICITY) && options.has(LOADS)) {
            throw new InvalidInputException(
                    "eccentricity",
                    "the eccentricity of {} has no load of its own; give the loads their moments",
                    eccentricity());
        }
        if (!options.has(LENGTH) && addedLoads().stream().anyMatch(FootingLoad::isWhole)) {
            throw new InvalidInputException(
                    "length", "a whole load needs the footing's length; on a strip, give loads per unit length");
        }
    }

    /** The capacity against the loads, which must have been given, with each live one present and absent. */
    public BearingCheck check() {
        if (options.get(LOAD) == 0 && addedLoads().stream().allMatch(load -> load.type() == LoadType.LIVE)) {
            throw new InvalidInputException(
                    "load", "a check needs a downward load that is permanent; without one, analyse the footing");
        }
        requireLoadsFit();
        return new BearingCheck(this);
    }

    /** The width B. */
    public Quantity<Length> width() {
        return Si.length(options.get(WIDTH));
    }

    /** The soil under the base. */
    public Soil soil() {
        return options.get(SOIL);
    }

    /** The soil above the level of the base; the same as under it unless given. */
    public Soil cover() {
        return options.find(COVER).orElse(soil());
    }

    /** The depth of the base; 0 unless given. */
    public Quantity<Length> depth() {
        return Si.length(options.get(DEPTH));
    }

    /** The depth of the water; empty in dry ground. */
    public Optional<Quantity<Length>> waterDepth() {
        return options.find(WATER_DEPTH).map(Si::length);
    }

    /** The unit weight of water. */
    public Quantity<UnitWeight> waterUnitWeight() {
        return Si.unitWeight(options.get(WATER_WEIGHT));
    }

    /** The downward load V; 0 unless given. */
    public Quantity<ForcePerLength> load() {
        return Si.forcePerLength(options.get(LOAD));
    }

    /** The horizontal load H; 0 unless given. */
    public Quantity<ForcePerLength> horizontalLoad() {
        return Si.forcePerLength(options.get(HORIZONTAL));
    }

    /** The eccentricity e; 0 unless given. */
    public Quantity<Length> eccentricity() {
        return Si.length(options.get(ECCENTRICITY));
    }

    /** The set of factors. */
    public BearingMethod method() {
        return options.find(METHOD).or(() -> code().map(BearingMethod::of)).orElse(BearingMethod.EN_1997);
    }

    /** The length; empty for a strip. */
    public Optional<Quantity<Length>> length() {
        return options.find(LENGTH).map(Si::length);
    }

    /** Whether there are depth factors. */
    public boolean hasDepthFactors() {
        return options.get(DEPTH_FACTORS);
    }

    /** The tilt of the base; 0 unless given. */
    public Quantity<Angle> baseTilt() {
        return Si.angle(options.get(TILT));
    }

    /** The fall of the ground; 0 unless given. */
    public Quantity<Angle> groundSlope() {
        return Si.angle(options.get(SLOPE));
    }

    /** The loads of {@link #withAddedLoad}, in the order given. */
    public List<FootingLoad<?, ?>> addedLoads() {
        return options.get(LOADS);
    }

    /** The design code, if any. */
    public Optional<DesignCode> code() {
        return options.find(CODE);
    }

    /** The load of {@link #withLoad} first, if there is one. */
    List<FootingLoad<?, ?>> allLoads() {
        Stream<FootingLoad<?, ?>> plain = Stream.of(FootingLoad.perLength(LoadType.PERMANENT, load())
                .withHorizontal(horizontalLoad())
                .withMoment(Si.momentPerLength(options.get(LOAD) * options.get(ECCENTRICITY))));
        return options.has(LOAD) ? Stream.concat(plain, addedLoads().stream()).toList() : addedLoads();
    }

    StripFooting on(Soil soil) {
        return with(SOIL, soil);
    }

    boolean leavesMethodOpen() {
        return !options.has(METHOD);
    }

    List<Warning> unusedInputs() {
        var warnings = new ArrayList<>(Unused.earthPressure(List.of(soil(), cover())));
        if (hasDepthFactors() && options.get(DEPTH) == 0) {
            warnings.add(Unused.of("asking for depth factors", "the base has no depth"));
        }
        Soil cover = options.find(COVER).orElse(null);
        if (cover != null && options.get(DEPTH) == 0) {
            warnings.add(Unused.of("the cover, with its unit weight and friction angle,", "the base has no depth"));
        } else if (cover != null) {
            if (Si.value(cover.frictionAngle()) > 0) {
                warnings.add(Unused.of("the friction angle of the cover", "only its weight counts, so 0 will do"));
            }
            if (Si.value(cover.cohesion()) > 0) {
                warnings.add(Unused.of("the cohesion of the cover", "only its weight counts"));
            }
        }
        return warnings;
    }

    /** The least factor of safety that passes; 0 under a design code, unless it was given. */
    public double requiredFactor() {
        return options.find(FACTOR).orElse(options.has(CODE) ? 0 : USUAL_FACTOR);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StripFooting that && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }

    @Override
    public String toString() {
        return Message.fill(UnitSystem.SI, "Strip footing {} wide and {} deep on {}", width(), depth(), soil());
    }
}
