package org.earthpressure.continuum;

import org.earthpressure.Warning;

/** Reasons to doubt a {@link SeepageAnalysis}, or to fear what it shows. */
public enum SeepageWarning implements Warning.Kind {
    /** The factor against heave is below 1.5. */
    HEAVE_FACTOR_LOW,
    /** The gradient rises steeply towards the surface, as at the edge of a flat apron, so its mean depends on the depth taken. */
    EXIT_GRADIENT_CONCENTRATED,
    /** Water is under pressure at a ground surface that has no boundary, where an exit face may have been forgotten. */
    PRESSURE_UNDER_TIGHT_SURFACE,
    /** The flow has not died away at an end of the section whose condition follows from a water level. */
    SECTION_TOO_SHORT,
    /** A head or an exit face runs along a body, which drains it there. */
    BOUNDARY_ON_BODY,
    /** A cutoff stops just short of the outline of the soil. */
    CUTOFF_LEAVES_GAP,
    /** The ground's water table makes other ponds than the heads on its surface stand for. */
    PONDS_DISAGREE,
    /** The last refinement changed the discharge by over 1 %, a head by 2 % of the loss, or the exit gradient or heave by 4 %. */
    MESH_TOO_COARSE
}
