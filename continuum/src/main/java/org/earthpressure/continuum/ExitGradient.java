package org.earthpressure.continuum;

import java.util.OptionalDouble;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.continuum.internal.seepage.Exits;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.Si;
import org.earthpressure.units.UnitSystem;

/**
 * The steepest gradient at which water leaves the ground surface. It is the loss of head over a stated depth, at right angles to the
 * surface, since the gradient at a point is infinite at some corners.
 */
public final class ExitGradient {

    private final Exits.Gradient exit;
    private final boolean weighed;

    ExitGradient(Exits.Gradient exit, boolean weighed) {
        this.exit = exit;
        this.weighed = weighed;
    }

    /** The gradient i, above 0. */
    public double value() {
        return exit.mean();
    }

    /** Its place on the surface. */
    public Point point() {
        return exit.at();
    }

    /** The depth over which it is taken. */
    public Quantity<Length> depth() {
        return Si.length(exit.depth());
    }

    /**
     * The critical gradient of that soil, (γsat − γw)/γw, over this one; empty {@linkplain Seepage#withoutHeave without heave}. It
     * holds for level ground: on a slope, seepage moves the soil at a lower gradient, which is a matter of the slope's stability.
     */
    public OptionalDouble factor() {
        return weighed ? OptionalDouble.of(Math.max(0, exit.critical()) / exit.mean()) : OptionalDouble.empty();
    }

    Phrase phrase() {
        return Phrase.of(
                "{value:3} at {point}, over the top {depth}{}",
                value(),
                point(),
                depth(),
                weighed ? Phrase.of("; factor {factor:3} on the critical gradient", factor()) : Phrase.of(""));
    }

    @Override
    public String toString() {
        return "Exit gradient " + phrase().in(UnitSystem.SI);
    }
}
