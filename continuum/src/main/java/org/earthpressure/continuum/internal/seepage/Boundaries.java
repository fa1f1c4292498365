package org.earthpressure.continuum.internal.seepage;

import java.util.List;
import java.util.OptionalDouble;
import org.earthpressure.geometry.Polyline;

/** The water round the soil, as it was given, in metres. */
public record Boundaries(List<Head> heads, List<Polyline> exitFaces, OptionalDouble left, OptionalDouble right) {

    /** A total head on a part of the outline. */
    public record Head(double head, Polyline along) {}

    boolean hasLevels() {
        return left.isPresent() || right.isPresent();
    }
}
