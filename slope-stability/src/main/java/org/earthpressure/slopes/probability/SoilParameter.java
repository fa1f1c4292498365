package org.earthpressure.slopes.probability;

import org.earthpressure.internal.Constants;

/** A property of a soil that may be uncertain, or be found by back-analysis. */
public enum SoilParameter {
    /** The cohesion c, or the undrained strength. */
    COHESION,

    /** The growth of cohesion with depth. */
    COHESION_GRADIENT,

    /** The friction angle φ. */
    FRICTION_ANGLE,

    /** The unit weight. The saturated unit weight changes by the same amount. */
    UNIT_WEIGHT,

    /** The pore pressure ratio. */
    RU,
    /** A factor on the whole strength, whose own value is 1: on a strength model, or on c, tan φ and any R envelope. */
    STRENGTH;

    /** The name in running text, such as {@code friction angle}. */
    public String title() {
        return Constants.words(name());
    }
}
