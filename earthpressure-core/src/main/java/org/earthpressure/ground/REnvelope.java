package org.earthpressure.ground;

import java.util.Objects;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Pressure;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * The total-stress envelope of consolidated-undrained triaxial tests, tangent to their Mohr circles. It gives a soil that
 * drains slowly its strength in a rapid drawdown.
 */
public final class REnvelope {
    private final double cohesion;
    private final double frictionAngle;

    private REnvelope(double cohesion, double frictionAngle) {
        this.cohesion = cohesion;
        this.frictionAngle = frictionAngle;
    }

    /** The cohesion cR is 0 or more, and the angle φR from 0° to below 90°. */
    public static REnvelope of(Quantity<Pressure> cohesion, Quantity<Angle> frictionAngle) {
        return new REnvelope(
                Require.nonNegative("cohesion", cohesion, Si::pressure),
                Require.friction("friction angle", frictionAngle));
    }

    /** cR. */
    public Quantity<Pressure> cohesion() {
        return Si.pressure(cohesion);
    }

    /** φR. */
    public Quantity<Angle> frictionAngle() {
        return Si.angle(frictionAngle);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof REnvelope that && cohesion == that.cohesion && frictionAngle == that.frictionAngle;
    }

    @Override
    public int hashCode() {
        return Objects.hash(cohesion, frictionAngle);
    }

    @Override
    public String toString() {
        return Message.fill(UnitSystem.SI, "R envelope with c = {}, φ = {}", cohesion(), frictionAngle());
    }
}
