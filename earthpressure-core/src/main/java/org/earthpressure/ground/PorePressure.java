package org.earthpressure.ground;

import javax.measure.Quantity;
import javax.measure.quantity.Pressure;
import org.earthpressure.geometry.Point;

/**
 * The pressure of the water in the ground, from point to point, as a seepage analysis computes it or piezometers show it.
 *
 * <p>A search asks for millions of values, on several threads, so an implementation is immutable and quick.
 */
@FunctionalInterface
public interface PorePressure {
    /**
     * The pressure at a point in the soil or on its outline, above that of the air. Suction is negative; analyses of
     * strength take no gain from it.
     *
     * @throws org.earthpressure.InvalidInputException where the field has no soil, as under a tight base
     */
    Quantity<Pressure> at(Point point);
}
