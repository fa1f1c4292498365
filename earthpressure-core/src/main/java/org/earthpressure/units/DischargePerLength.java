package org.earthpressure.units;

import javax.measure.Quantity;

/** Volume of water per time and per length out of the plane. The system unit is m²/s. */
public interface DischargePerLength extends Quantity<DischargePerLength> {}
