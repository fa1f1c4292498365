package org.earthpressure.continuum.internal.mesh;

/**
 * A straight piece of the soil's outline, with the soil on its left.
 *
 * @param index which body or cutoff lies beyond it, if one does
 */
public record Side(Segment line, Beyond beyond, int index) {

    /** What the soil meets. */
    public enum Beyond {
        SURFACE,
        BASE,
        LEFT_END,
        RIGHT_END,
        BODY,
        CUTOFF
    }
}
