package org.earthpressure.ground;

import java.util.Objects;
import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Pressure;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** A small part of a slip surface, with all that a {@link StrengthModel} may depend on. Its stresses come in kilopascals and its inclination in degrees, so a quick model can take their plain values. */
public final class ShearPlane {
    private static final Point ORIGIN = new Point(0, 0);

    private final double normal;
    private final double vertical;
    private final double load;
    private final double inclination;
    private final Point point;
    private final boolean slidesLeft;

    private ShearPlane(
            double normal, double vertical, double load, double inclination, Point point, boolean slidesLeft) {
        this.normal = normal;
        this.vertical = vertical;
        this.load = load;
        this.inclination = inclination;
        this.point = point;
        this.slidesLeft = slidesLeft;
    }

    /** A level plane at the origin that slides to the left, under an effective stress that is both its normal and its vertical one. */
    public static ShearPlane level(Quantity<Pressure> stress) {
        double value = Si.pressure("stress", stress);
        return new ShearPlane(value, value, 0, 0, ORIGIN, true);
    }

    /** This plane under another effective normal stress. */
    public ShearPlane withNormalStress(Quantity<Pressure> stress) {
        return new ShearPlane(Si.pressure("normal stress", stress), vertical, load, inclination, point, slidesLeft);
    }

    /** This plane under a load on the ground. */
    public ShearPlane withLoad(Quantity<Pressure> pressure) {
        return new ShearPlane(normal, vertical, Si.pressure("load", pressure), inclination, point, slidesLeft);
    }

    /** This plane in another place, at an inclination from −90° to 90°. */
    public ShearPlane at(Point point, Quantity<Angle> inclination, boolean slidesLeft) {
        return new ShearPlane(
                normal,
                vertical,
                load,
                Require.angle("inclination", inclination, -90, 90),
                Require.present("point", point),
                slidesLeft);
    }

    /** The effective normal stress σ′n, positive in compression. */
    public Quantity<Pressure> normalStress() {
        return Si.pressure(normal);
    }

    /** The effective vertical stress σ′v from the soil, bodies and water overhead, before any earthquake or drawdown. */
    public Quantity<Pressure> verticalStress() {
        return Si.pressure(vertical);
    }

    /** The surcharge and strip loads straight overhead, which the vertical stress leaves out. */
    public Quantity<Pressure> load() {
        return Si.pressure(load);
    }

    /** The angle to the horizontal, positive where the plane dips the way the mass slides. */
    public Quantity<Angle> inclination() {
        return Si.angle(inclination);
    }

    /** Where it lies. */
    public Point point() {
        return point;
    }

    /** Whether the mass over it slides toward smaller x. */
    public boolean slidesLeft() {
        return slidesLeft;
    }

    double normalPascals() {
        return normal;
    }

    double radians() {
        return inclination;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShearPlane that
                && normal == that.normal
                && vertical == that.vertical
                && load == that.load
                && inclination == that.inclination
                && point.equals(that.point)
                && slidesLeft == that.slidesLeft;
    }

    @Override
    public int hashCode() {
        return Objects.hash(normal + 0.0, vertical + 0.0, load + 0.0, inclination + 0.0, point, slidesLeft);
    }

    @Override
    public String toString() {
        return Message.fill(
                UnitSystem.SI, "plane at {}, inclined at {}, under σ′n = {}", point, inclination(), normalStress());
    }
}
