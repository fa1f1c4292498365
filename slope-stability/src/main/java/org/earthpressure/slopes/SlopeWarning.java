package org.earthpressure.slopes;

import org.earthpressure.Warning;

/** Reasons to doubt an analysis by slices. */
public enum SlopeWarning implements Warning.Kind {
    /** The critical surface ends on a limit of the search or of the section, so a lower one may lie beyond. */
    ON_SEARCH_LIMIT,
    /** The critical mass is as small as the search allows, so that the factor depends on that limit. */
    AT_MINIMUM_DEPTH,
    /** A surface that the search rejected had a clearly lower factor than the critical one. */
    LOWER_SURFACE_REJECTED,
    /** The method found no equilibrium on the critical circle, for which a factor from moments stands in, or on a polyline that seems less safe. */
    LOWER_SURFACE_UNSOLVED,
    /** The side forces drive the slide, hang on one steep slice, carry no shear round a bend, or are assumed so steep that they raise the factor much. */
    DOUBTFUL_SIDE_FORCES,
    /** Statics fixes the factor, on a plane or on a circle without friction, but no λ balances the slices. */
    SIDE_FORCES_UNBALANCED,
    /** Slices that give much of the friction have m_α below 0.2, so their normal forces are not to be trusted. */
    LOW_M_ALPHA,
    /** Slices pull on each other so hard that a tension crack would lower the factor. */
    TENSION_BETWEEN_SLICES,
    /** The effective normal force on a base is negative, which takes much from the strength. */
    TENSION_ON_BASE,
    /** Free water over the mass is not level. */
    SLOPING_FREE_WATER,
    /** The given surface cuts more than one mass out of the ground. */
    SEVERAL_MASSES,
    /** A surface that is shallower than the tension crack was analysed without it, or is less safe than any with it. */
    SHALLOWER_THAN_CRACK,

    /** A slide along a weak layer is clearly less safe than the critical circle. */
    LOWER_NONCIRCULAR_SURFACE,

    /** The water table ends within the section, and where it is carried on level it makes a pond. */
    WATER_TABLE_EXTENDED,

    /** A soil's ru gives less pore pressure under a pond than the pond's own still water would. */
    RU_UNDER_POND,
    /** Part of a row of reinforcement is in the air, or its ends seem to be swapped. */
    REINFORCEMENT_MISPLACED,
    /** Nails or anchors were given no bond, so they cannot pull out; or a length was designed for rows without one. */
    REINFORCEMENT_WITHOUT_BOND,
    /** In a drawdown every soil drains at once, or a cohesive one does that bears much of the surface. */
    DRAWDOWN_FULLY_DRAINED,
    /** The surface is clearly less safe before the drawdown than after it. */
    LESS_SAFE_BEFORE_DRAWDOWN
}
