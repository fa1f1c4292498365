package org.earthpressure.slopes.piles;

import java.util.Optional;
import javax.measure.Quantity;
import javax.measure.quantity.Force;
import javax.measure.quantity.Length;
import org.earthpressure.InvalidInputException;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.SlicesOnly;
import org.earthpressure.pressure.Rankine;
import org.earthpressure.units.Moment;
import org.earthpressure.units.UnitSystem;
import org.earthpressure.units.UnitWeight;
import org.jspecify.annotations.Nullable;

/**
 * A row of vertical piles with free heads, through a slide and into stable ground. It is held to the three checks of
 * Entrecanales (1941), "Las superficies deslizantes profundas": the piles' shear, flow of the soil between them, and
 * their embedment as a driven wall that is loaded at the slip surface.
 *
 * <p>He gives no formulas. Here the soil's limit load on a length of pile of width a, at a spacing s, is the lesser of
 *
 * <pre>s·(σp − σa)   and   a·(3·(Kp − Ka)·σ′ + 9·c)</pre>
 *
 * <p>The first is Rankine's net pressure on a continuous wall. The second is Broms's limit for a lone pile, less the
 * active pressure behind it, and has no cohesion within 1.5·a of the surface. For the stable ground the slip surface is
 * the surface, as in the source, so the weight of the slide is not relied on. The slide's push acts at the slip surface,
 * or higher if its soil is too weak to deliver it there.
 */
public final class StabilisingPiles {

    private static final Option<Double> WIDTH = Option.of("width");
    private static final Option<Double> SPACING = Option.of("spacing");
    private static final Option<Soil> SLIDING_SOIL = Option.of("soil");
    private static final Option<Soil> STABLE_SOIL = Option.of("stable soil");
    private static final Option<Double> SLIP_DEPTH = Option.of("slip depth");
    private static final Option<Double> EMBEDMENT = Option.of("embedment");
    private static final Option<Double> SHEAR = Option.of("shear capacity");
    private static final Option<Double> BENDING = Option.of("bending capacity");
    private static final Option<Double> WATER_DEPTH = Option.of("water depth");
    private static final Option<Double> WATER_UNIT_WEIGHT = Option.of("water unit weight");

    private final Options options;

    private StabilisingPiles(Options options) {
        this.options = options;
    }

    /**
     * A dry row in one soil, without ru or a cohesion gradient, whose piles are strong enough.
     *
     * @param width the diameter or side a of a pile, above 0
     * @param spacing s, between centres; at least the width
     * @param slipDepth from the ground down to the slip surface at the row, above 0
     * @param embedment from the slip surface down to the tips, above 0
     */
    public static StabilisingPiles of(
            Soil soil,
            Quantity<Length> width,
            Quantity<Length> spacing,
            Quantity<Length> slipDepth,
            Quantity<Length> embedment) {
        double a = Require.positive("width", width, Si::length);
        double s = Si.length("spacing", spacing);
        if (s < a * (1 - 1e-12)) {
            throw new InvalidInputException(
                    "spacing", "spacing is between centres, so it must be at least {}, but is {}", width, spacing);
        }
        return new StabilisingPiles(Options.NONE)
                .with(WIDTH, a)
                .with(SPACING, s)
                .with(SLIDING_SOIL, uniform(soil))
                .with(STABLE_SOIL, soil)
                .with(SLIP_DEPTH, Require.positive("slip depth", slipDepth, Si::length))
                .with(EMBEDMENT, Require.positive("embedment", embedment, Si::length));
    }

    private static Soil uniform(Soil soil) {
        if (SlicesOnly.refuse(soil, "a row of piles").ru() > 0) {
            throw new InvalidInputException(
                    "ru", "piles take pore pressure from a water level, but ru is {}; give the level", soil.ru());
        }
        if (Si.value(soil.cohesionGradient()) > 0) {
            throw new InvalidInputException(
                    "cohesion gradient",
                    "piles need a constant cohesion, but its gradient is {}; give the mean along them",
                    soil.cohesionGradient());
        }
        return soil;
    }

    private <T> StabilisingPiles with(Option<T> option, T value) {
        return new StabilisingPiles(options.with(option, value));
    }

    /** This row with another soil below the slip surface than above it. */
    public StabilisingPiles withStableSoil(Soil soil) {
        return with(STABLE_SOIL, uniform(soil));
    }

    /** This row with the shear force, above 0, that one pile can carry. */
    public StabilisingPiles withShearCapacity(Quantity<Force> capacity) {
        return with(SHEAR, Require.positive("shear capacity", capacity, Si::force));
    }

    /** This row with the bending moment, above 0, at which one pile yields. */
    public StabilisingPiles withBendingCapacity(Quantity<Moment> capacity) {
        return with(BENDING, Require.positive("bending capacity", capacity, Si::moment));
    }

    /** This row with a water table at a depth of 0 or more below the ground; 0 also serves for ground under water. */
    public StabilisingPiles withWater(Quantity<Length> depth, Quantity<UnitWeight> unitWeight) {
        return with(WATER_DEPTH, Require.nonNegative("water depth", depth, Si::length))
                .with(WATER_UNIT_WEIGHT, Require.positive("water unit weight", unitWeight, Si::unitWeight));
    }

    /** The width a of a pile. */
    public Quantity<Length> width() {
        return Si.length(options.get(WIDTH));
    }

    /** The spacing s between centres. */
    public Quantity<Length> spacing() {
        return Si.length(options.get(SPACING));
    }

    /** The soil above the slip surface. */
    public Soil slidingSoil() {
        return options.get(SLIDING_SOIL);
    }

    /** The soil below the slip surface. */
    public Soil stableSoil() {
        return options.get(STABLE_SOIL);
    }

    /** From the ground down to the slip surface. */
    public Quantity<Length> slipDepth() {
        return Si.length(options.get(SLIP_DEPTH));
    }

    /** From the slip surface down to the tips. */
    public Quantity<Length> embedment() {
        return Si.length(options.get(EMBEDMENT));
    }

    /** The shear force that one pile can carry, if it was given. */
    public Optional<Quantity<Force>> shearCapacity() {
        return options.find(SHEAR).map(Si::force);
    }

    /** The bending moment at which one pile yields, if it was given. */
    public Optional<Quantity<Moment>> bendingCapacity() {
        return options.find(BENDING).map(Si::moment);
    }

    /** The depth of the water table; empty in dry ground. */
    public Optional<Quantity<Length>> waterDepth() {
        return options.find(WATER_DEPTH).map(Si::length);
    }

    /** The unit weight of the water; empty without any. */
    public Optional<Quantity<UnitWeight>> waterUnitWeight() {
        return options.find(WATER_UNIT_WEIGHT).map(Si::unitWeight);
    }

    /**
     * What the row holds by each check.
     *
     * @throws InvalidInputException if a soil under water is no heavier than the water
     */
    public PileResistance analyse() {
        double slip = options.get(SLIP_DEPTH);
        double water = options.find(WATER_DEPTH).orElse(Double.POSITIVE_INFINITY);
        return new PileResistance(
                this,
                new SoilGrip(slip, slip - shallow(), up -> limitLoad(slidingSoil(), slip - up, water)),
                new SoilGrip(options.get(EMBEDMENT), shallow(), down -> limitLoad(stableSoil(), down, water - slip)));
    }

    /** To this depth a wedge of clay heaves before a lone pile. */
    private double shallow() {
        return 1.5 * options.get(WIDTH);
    }

    private double limitLoad(Soil soil, double depth, double waterDepth) {
        double dry = Math.max(0, Math.min(depth, waterDepth));
        double buoyant = Si.value(soil.saturatedUnitWeight())
                - options.find(WATER_UNIT_WEIGHT).orElse(0.0);
        if (dry < depth && buoyant <= 0) {
            throw new InvalidInputException(
                    "saturated unit weight",
                    "the soil would float: its saturated unit weight is {}; give the total weight, not the buoyant one",
                    soil.saturatedUnitWeight());
        }
        double stress = Si.value(soil.unitWeight()) * dry + buoyant * (depth - dry);
        double cohesion = Si.value(soil.cohesion());
        double kp = Rankine.passive(soil.frictionAngle());
        double passive = kp * stress + 2 * cohesion * Math.sqrt(kp);
        double active = Math.max(0, stress / kp - 2 * cohesion / Math.sqrt(kp));
        double lone = 3 * (kp - 1 / kp) * stress + (depth > shallow() ? 9 * cohesion : 0);
        return Math.max(0, Math.min(options.get(SPACING) * (passive - active), options.get(WIDTH) * lone));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StabilisingPiles that && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }

    @Override
    public String toString() {
        return Message.fill(UnitSystem.SI, "StabilisingPiles[{} wide at {}]", width(), spacing());
    }
}
