package org.earthpressure.bridges.support;

import java.util.Optional;
import java.util.OptionalDouble;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Pressure;
import org.earthpressure.InvalidInputException;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.SlicesOnly;
import org.earthpressure.pressure.CrackCondition;
import org.jspecify.annotations.Nullable;

/** The level fill behind an abutment, which reaches its top. Its thrust acts on the vertical through the heel. */
public final class Backfill {

    private static final Option<Soil> SOIL = Option.of("soil");
    private static final Option<Double> SURCHARGE = Option.of("surcharge");
    private static final Option<Double> WALL_FRICTION = Option.of("wall friction", 0.0);
    private static final Option<Boolean> AT_REST = Option.of("at rest", false);
    private static final Option<CrackCondition> CRACK = Option.of("crack");
    private static final Option<Double> INCREMENT_HEIGHT = Option.of("increment height");

    private final Options options;

    private Backfill(Options options) {
        this.options = options;
    }

    private <T> Backfill with(Option<T> option, T value) {
        return new Backfill(options.with(option, value));
    }

    /** Fill in Rankine's active state, under the traffic's own {@link org.earthpressure.bridges.TrafficSurcharge}. */
    public static Backfill of(Soil soil) {
        if (SlicesOnly.refuse(soil, "an abutment").ru() > 0) {
            throw new InvalidInputException(
                    "ru",
                    "the water in a backfill is that of the flood, so ru must be 0, but is {}; a retaining wall can take it",
                    soil.ru());
        }
        return new Backfill(Options.NONE.with(SOIL, soil));
    }

    /** This fill under another surcharge, which is live: it may be absent, and is also tried without its weight on the heel. */
    public Backfill withSurcharge(Quantity<Pressure> surcharge) {
        return with(SURCHARGE, Require.nonNegative("surcharge", surcharge, Si::pressure));
    }

    /** This fill with its thrust inclined to the horizontal, by Coulomb's theory. */
    public Backfill withWallFriction(Quantity<Angle> angle) {
        return with(WALL_FRICTION, Require.friction("wall friction", angle));
    }

    /** Whether the fill stays at rest, as behind an abutment that cannot yield. */
    public Backfill withAtRest(boolean atRest) {
        return with(AT_REST, atRest);
    }

    /** This fill with its tension crack, which only cohesion opens, dry or full of water. Unless given it is dry. */
    public Backfill withCrack(CrackCondition crack) {
        return with(CRACK, Require.present("crack", crack));
    }

    /**
     * This fill with the earthquake's addition to its thrust at a share, from 0 to 1, of the height above each section.
     * Seed and Whitman put it at 0.6. Unless given, it is distributed as the static pressure is.
     */
    public Backfill withSeismicIncrementHeight(double share) {
        return with(INCREMENT_HEIGHT, Require.between("seismic increment height", share, 0, 1));
    }

    /** The soil. */
    public Soil soil() {
        return options.get(SOIL);
    }

    /** The surcharge, if it was given in place of the traffic's own. */
    public Optional<Quantity<Pressure>> surcharge() {
        return options.find(SURCHARGE).map(Si::pressure);
    }

    /** The thrust's inclination. */
    public Quantity<Angle> wallFriction() {
        return Si.angle(options.get(WALL_FRICTION));
    }

    /** Whether the fill is at rest. */
    public boolean isAtRest() {
        return options.get(AT_REST);
    }

    /** The state of the tension crack, if it was given. */
    public Optional<CrackCondition> crack() {
        return options.find(CRACK);
    }

    /** Where the seismic increment acts, as a share of the height, if that was given. */
    public OptionalDouble seismicIncrementHeight() {
        return options.number(INCREMENT_HEIGHT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Backfill that && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }

    @Override
    public String toString() {
        return "Backfill[" + soil() + (isAtRest() ? ", at rest]" : "]");
    }
}
