package org.earthpressure.slopes;

/** What limits the force of a {@link Reinforcement} on one slip surface. */
public enum ReinforcementLimit {
    /** It would break. */
    TENSION,
    /** Its buried end would pull out. */
    PULL_OUT,
    /** The soil would slide off its head, against the plate and the bond on that side. */
    HEAD,
    /** It leaves the mass through the tension crack, and holds nothing. */
    TENSION_CRACK,
    /** The surface does not cut it, or only where the slide would push it; it holds nothing. */
    NOT_CUT
}
