package org.earthpressure.continuum;

import java.util.Objects;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Si;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** A part of the soil's outline on which the total head is known. */
public final class FixedHead {

    private final double head;
    private final Polyline along;

    FixedHead(double head, Polyline along) {
        this.head = head + 0.0;
        this.along = along;
    }

    /** The total head: the elevation to which the water stands, or would rise in a pipe. */
    public Quantity<Length> head() {
        return Si.length(head);
    }

    /** The part of the outline. */
    public Polyline along() {
        return along;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FixedHead that && head == that.head && along.equals(that.along);
    }

    @Override
    public int hashCode() {
        return Objects.hash(head, along);
    }

    @Override
    public String toString() {
        return Message.fill(UnitSystem.SI, "Head of {} from {} to {}", head(), along.first(), along.last());
    }
}
