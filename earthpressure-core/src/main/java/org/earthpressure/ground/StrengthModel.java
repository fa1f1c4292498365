package org.earthpressure.ground;

import javax.measure.Quantity;
import javax.measure.quantity.Pressure;
import org.earthpressure.units.UnitSystem;

/**
 * A shear strength that no one c and φ describe: {@link PowerCurve}, {@link HoekBrown}, {@link Shansep},
 * {@link AnisotropicStrength}, or a function of your own. Methods of slices take it, and other analyses refuse it.
 *
 * <pre>{@code
 * StrengthModel capped = plane -> kilopascals(Math.min(80, 0.7 * plane.normalStress().getValue().doubleValue()));
 * var fill = Soil.ofModel(kilonewtonsPerCubicMetre(20), capped);
 * }</pre>
 *
 * <p>A search asks for millions of values, on several threads, so an implementation is immutable and quick.
 */
@FunctionalInterface
public interface StrengthModel {
    /** The shear strength on a plane. It must be continuous in the normal stress, and is asked for in tension too. */
    Quantity<Pressure> strength(ShearPlane plane);

    /** Whether it is an undrained strength, which a design code divides by another factor; false unless overridden. */
    default boolean isUndrained() {
        return false;
    }

    /** The words that summaries, drawings and sheets show for it. */
    default String describe(UnitSystem units) {
        return "a strength model of its own";
    }
}
