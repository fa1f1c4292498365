package org.earthpressure.arches.internal;

import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.InvalidInputException;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.SlicesOnly;
import org.earthpressure.pressure.Rankine;

/** Dry, level fill to a depth over the crown of the extrados. */
public record Cover(Soil soil, double depth) {

    public static Cover of(Soil soil, Quantity<Length> depth) {
        // No fill is rougher, and towards 90° its passive pressure swamps every other force in round-off.
        Require.angle("friction angle", Require.present("fill", soil).frictionAngle(), 0, 70);
        if (SlicesOnly.refuse(soil, "the fill over an arch").ru() > 0) {
            throw new InvalidInputException(
                    "ru", "the fill over an arch is taken as drained, but its ru is {}; leave it out", soil.ru());
        }
        if (Si.value(soil.cohesionGradient()) > 0) {
            throw new InvalidInputException(
                    "cohesion gradient",
                    "the fill over an arch is uniform, but its cohesion grows by {}; leave that out",
                    soil.cohesionGradient());
        }
        if (!soil.coefficients().isEmpty()) {
            throw new InvalidInputException(
                    "fill",
                    "the fill over an arch presses by its friction angle, but has the coefficients {}; leave them out",
                    soil.coefficients());
        }
        // Adding 0 turns −0 into 0, so that equal covers are equal records.
        return new Cover(soil, Require.nonNegative("depth", depth, Si::length) + 0.0);
    }

    public static Cover cohesionless(Soil soil, Quantity<Length> depth) {
        Cover cover = of(soil, depth);
        if (cover.cohesion() > 0) {
            throw new InvalidInputException(
                    "cohesion",
                    "the middle-third method takes no account of the fill's cohesion ({}); leave it out, or use"
                            + " limit analysis of the ring",
                    soil.cohesion());
        }
        return cover;
    }

    public double unitWeight() {
        return Si.value(soil.unitWeight());
    }

    public double cohesion() {
        return Si.value(soil.cohesion());
    }

    public double active() {
        return Rankine.active(soil.frictionAngle());
    }

    public double passive() {
        return Rankine.passive(soil.frictionAngle());
    }
}
