package org.earthpressure.internal;

import java.util.List;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.Ground;

/** The two ends of a section, from left to right, in metres. */
public record Extent(double from, double to) {
    /** Between two different abscissas, in either order. */
    public static Extent between(Quantity<Length> one, Quantity<Length> other) {
        double a = Si.length("extent", one);
        double b = Si.length("extent", other);
        if (a == b) {
            throw new InvalidInputException("extent", "the extent needs two different ends, but both are at {}", one);
        }
        return new Extent(Math.min(a, b) + 0.0, Math.max(a, b) + 0.0);
    }

    /** From the first point of the ground's surface to its last. */
    public static Extent of(Ground ground) {
        List<Point> points = ground.surface().points();
        var extent = new Extent(points.get(0).xMetres(), Chains.last(points).xMetres());
        if (extent.from == extent.to) {
            throw new InvalidInputException(
                    "layers", "the ground surface has no width; give it as a polyline, or give the section an extent");
        }
        return extent;
    }
}
