package org.earthpressure.slopes;

/** What a {@link ReinforcementDesign} varies, by one factor on every row. */
public enum ReinforcementSize {
    /** The tensile and plate capacities, up to 64 times those given. The bond stays as it is. */
    FORCE,
    /** The lengths from the same heads, up to 8 times those given. An anchor's free and bonded lengths grow alike. */
    LENGTH
}
