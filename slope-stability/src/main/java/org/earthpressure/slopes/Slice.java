package org.earthpressure.slopes;

import java.util.List;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Si;
import org.earthpressure.units.ForcePerLength;
import org.earthpressure.units.UnitSystem;

/**
 * One row of the slice table. Its base is straight and lies in one soil.
 *
 * <p>Angles and horizontal loads are signed by the direction of sliding, so a mirrored slope has the same table. With
 * ΔE and ΔX the side forces on the upper side less those on the lower, V and H the loads and N = N′ + u·l, every slice
 * satisfies N·cos α + S·sin α = V + ΔX and S·cos α − N·sin α = H + ΔE.
 */
public final class Slice {

    record Base(
            double width,
            double length,
            double angle,
            Soil soil,
            double cohesion,
            double friction,
            double pore,
            double mAlpha) {}

    record Forces(double weight, double vertical, double horizontal, double normal, double shear) {}

    private final List<Point> outline;
    private final Base base;
    private final Forces forces;
    private final SideForce left;
    private final SideForce right;

    Slice(List<Point> outline, Base base, Forces forces, SideForce left, SideForce right) {
        this.outline = List.copyOf(outline);
        this.base = base;
        this.forces = forces;
        this.left = left;
        this.right = right;
    }

    /** The corners, anticlockwise from the left end of the base. At the ends of the mass two of them coincide. */
    public List<Point> outline() {
        return outline;
    }

    /** The left end of the base. */
    public Point baseLeft() {
        return outline.get(0);
    }

    /** The right end of the base. */
    public Point baseRight() {
        return outline.get(1);
    }

    /** The horizontal width b of the base. */
    public Quantity<Length> width() {
        return Si.length(base.width);
    }

    /** The length l of the base. */
    public Quantity<Length> baseLength() {
        return Si.length(base.length);
    }

    /** The angle α of the base, positive where it falls the way the mass slides. */
    public Quantity<Angle> baseAngle() {
        return Si.angle(base.angle);
    }

    /** The soil at the base. */
    public Soil soil() {
        return base.soil;
    }

    /** The mean cohesion c on the base, with its growth with depth and the resistance of any piles cut there; su where a drawdown leaves it undrained. */
    public Quantity<Pressure> cohesion() {
        return Si.pressure(base.cohesion);
    }

    /** The friction angle φ on the base: the soil's, or 0 where a drawdown leaves it undrained. With a strength model, c and φ are those of its tangent. */
    public Quantity<Angle> frictionAngle() {
        return Si.angle(Math.atan(base.friction));
    }

    /** The mean pore pressure u on the base. */
    public Quantity<Pressure> porePressure() {
        return Si.pressure(base.pore);
    }

    /** m_α = cos(α − θ) + sin(α − θ)·tan φ/F, where θ is the inclination of the side forces. */
    public double mAlpha() {
        return base.mAlpha;
    }

    /** The weight W of soil and bodies. */
    public Quantity<ForcePerLength> weight() {
        return Si.forcePerLength(forces.weight);
    }

    /** All that pushes down, V: (1 − kv)·W, loads, ponded water and reinforcement. */
    public Quantity<ForcePerLength> verticalLoad() {
        return Si.forcePerLength(forces.vertical);
    }

    /** All that pushes the way the mass slides, H: kh·W, line loads, reinforcement, and water on the ground and in the crack. */
    public Quantity<ForcePerLength> horizontalLoad() {
        return Si.forcePerLength(forces.horizontal);
    }

    /** The effective normal force N′, at the middle of the base. */
    public Quantity<ForcePerLength> normalForce() {
        return Si.forcePerLength(forces.normal);
    }

    /** The shear S = (c·l + N′·tan φ)/F that the base mobilises; for Janbu's corrected method, with the uncorrected F. */
    public Quantity<ForcePerLength> shearForce() {
        return Si.forcePerLength(forces.shear);
    }

    /** The force on the left side. */
    public SideForce left() {
        return left;
    }

    /** The force on the right side. */
    public SideForce right() {
        return right;
    }

    @Override
    public String toString() {
        return Message.fill(
                UnitSystem.SI,
                "slice from {} to {}: W = {}, α = {}, N′ = {}, S = {}",
                baseLeft(),
                baseRight(),
                weight(),
                baseAngle(),
                normalForce(),
                shearForce());
    }
}
