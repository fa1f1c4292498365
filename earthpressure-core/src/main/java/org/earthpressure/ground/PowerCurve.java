package org.earthpressure.ground;

import java.util.Objects;
import javax.measure.Quantity;
import javax.measure.Unit;
import javax.measure.quantity.Pressure;
import org.earthpressure.internal.DoubleQuantity;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * The curved envelope τ = c + a·(σ′n + d)<sup>b</sup> of rockfill, and of clay at low stress (de Mello, 1977; Charles and
 * Soares, 1984). With b = 1 it is Mohr–Coulomb's. Like that, it goes on falling in tension, where σ′n + d is negative.
 */
public final class PowerCurve implements StrengthModel {
    /** In pascals to the power 1 − b. */
    private final double a;

    private final double b;
    private final double c;
    private final double d;

    private PowerCurve(double a, double b, double c, double d) {
        this.a = a;
        this.b = b;
        this.c = c;
        this.d = d;
    }

    /**
     * The curve through the origin.
     *
     * @param a above 0; it has units, unless b is 1
     * @param b above 0, and up to 1
     * @param unit that of the stresses to which a was fitted
     */
    public static PowerCurve of(double a, double b, Unit<Pressure> unit) {
        Require.between("b", Require.positive("b", b), 0, 1);
        return new PowerCurve(Require.positive("a", a) * Math.pow(pascalsIn(unit), 1 - b), b, 0, 0);
    }

    private static double pascalsIn(Unit<Pressure> unit) {
        return Si.pressure("unit", DoubleQuantity.of(1, Require.present("unit", unit)));
    }

    /** This curve raised by c, which is 0 or more. */
    public PowerCurve withCohesion(Quantity<Pressure> c) {
        return new PowerCurve(a, b, Require.nonNegative("c", c, Si::pressure), d);
    }

    /** This curve moved toward tension by d, which is 0 or more. */
    public PowerCurve withShift(Quantity<Pressure> d) {
        return new PowerCurve(a, b, c, Require.nonNegative("d", d, Si::pressure));
    }

    /** The constant a, for stresses in a unit. */
    public double coefficient(Unit<Pressure> unit) {
        return a / Math.pow(pascalsIn(unit), 1 - b);
    }

    /** b. */
    public double exponent() {
        return b;
    }

    /** c; 0 unless given. */
    public Quantity<Pressure> cohesion() {
        return Si.pressure(c);
    }

    /** d; 0 unless given. */
    public Quantity<Pressure> shift() {
        return Si.pressure(d);
    }

    @Override
    public Quantity<Pressure> strength(ShearPlane plane) {
        double stress = plane.normalPascals() + d;
        return Si.pressure(c + a * Math.copySign(Math.pow(Math.abs(stress), b), stress));
    }

    @Override
    public String describe(UnitSystem units) {
        return Message.fill(
                        units,
                        "power curve, a = {} for {}, b = {}",
                        coefficient(units.pressure()),
                        units.pressure().getSymbol(),
                        b)
                + (c > 0 ? Message.fill(units, ", c = {}", cohesion()) : "")
                + (d > 0 ? Message.fill(units, ", d = {}", shift()) : "");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PowerCurve that && a == that.a && b == that.b && c == that.c && d == that.d;
    }

    @Override
    public int hashCode() {
        return Objects.hash(a, b, c, d);
    }

    @Override
    public String toString() {
        return describe(UnitSystem.SI);
    }
}
