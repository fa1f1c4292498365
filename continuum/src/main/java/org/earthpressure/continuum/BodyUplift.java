package org.earthpressure.continuum;

import java.util.Optional;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.continuum.internal.seepage.WaterLoad;
import org.earthpressure.ground.Body;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.Si;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.units.UnitSystem;

/**
 * The forces of the pore water on the faces of a body that touch soil. Suction counts as 0. Open water on its other faces is not among
 * them, nor is any water under a part that stands on the base.
 */
public final class BodyUplift {

    private final Body body;
    private final WaterLoad load;
    private final double water;

    BodyUplift(Body body, WaterLoad load, double water) {
        this.body = body;
        this.load = load;
        this.water = water;
    }

    /** The body. */
    public Body body() {
        return body;
    }

    /** The uplift: the upward force on the faces that look down. */
    public Quantity<ForcePerLength> force() {
        return Si.forcePerLength(water * load.up());
    }

    /** The abscissa at which the uplift acts; empty if there is none. */
    public Optional<Quantity<Length>> x() {
        return load.up() > 0 ? Optional.of(Si.length(load.upMoment() / load.up())) : Optional.empty();
    }

    /** The downward force on buried faces that look up, such as the top of a heel. */
    public Quantity<ForcePerLength> downward() {
        return Si.forcePerLength(water * load.down());
    }

    /** The net horizontal force, positive to the right. */
    public Quantity<ForcePerLength> horizontal() {
        return Si.forcePerLength(water * load.right());
    }

    Phrase phrase() {
        return Phrase.of(
                "{force} on {name}, at x = {x|none}; {downward} down and {horizontal} to the right",
                force(),
                body.name(),
                x(),
                downward(),
                horizontal());
    }

    @Override
    public String toString() {
        return "Uplift of " + phrase().in(UnitSystem.SI);
    }
}
