package org.earthpressure.ground;

import java.util.Objects;
import javax.measure.Quantity;
import javax.measure.quantity.Pressure;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * The generalised Hoek–Brown criterion of a jointed rock mass, σ₁ − σ₃ = σci·(mb·σ₃/σci + s)<sup>a</sup>, as the envelope of its
 * Mohr circles (Hoek, Carranza-Torres and Corkum, Hoek–Brown failure criterion, 2002 edition). Past its tensile strength it has none.
 */
public final class HoekBrown implements StrengthModel {
    /** Newton's last step, as a share of z. It is taken to first order, so about its square is left. */
    private static final double LAST_STEP = 1e-6;

    private static final int MOST_PASSES = 50;

    private final double intact;
    private final double gsi;
    private final double mi;
    private final double disturbance;
    private final double mb;
    private final double s;
    private final double a;

    private HoekBrown(double intact, double gsi, double mi, double disturbance) {
        this.intact = intact;
        this.gsi = gsi;
        this.mi = mi;
        this.disturbance = disturbance;
        mb = mi * Math.exp((gsi - 100) / (28 - 14 * disturbance));
        s = Math.exp((gsi - 100) / (9 - 3 * disturbance));
        a = 0.5 + (Math.exp(-gsi / 15) - Math.exp(-20.0 / 3)) / 6;
    }

    /**
     * An undisturbed rock mass.
     *
     * @param intactStrength the uniaxial compressive strength σci of the intact rock, above 0
     * @param gsi the geological strength index, from 0 to 100
     * @param mi the constant of the intact rock, from 1 to 50
     */
    public static HoekBrown of(Quantity<Pressure> intactStrength, double gsi, double mi) {
        return new HoekBrown(
                Require.positive("intact strength", intactStrength, Si::pressure),
                Require.between("gsi", gsi, 0, 100) + 0.0,
                Require.between("mi", mi, 1, 50),
                0);
    }

    /** This rock with a disturbance D from 0 to 1; behind a blasted face it is 0.7 or more. */
    public HoekBrown withDisturbance(double disturbance) {
        return new HoekBrown(intact, gsi, mi, Require.between("disturbance", disturbance, 0, 1) + 0.0);
    }

    /** σci. */
    public Quantity<Pressure> intactStrength() {
        return Si.pressure(intact);
    }

    /** The geological strength index. */
    public double gsi() {
        return gsi;
    }

    /** The constant of the intact rock. */
    public double mi() {
        return mi;
    }

    /** D; 0 unless given. */
    public double disturbance() {
        return disturbance;
    }

    /** mb = mi·exp((GSI − 100)/(28 − 14·D)). */
    public double mb() {
        return mb;
    }

    /** s = exp((GSI − 100)/(9 − 3·D)). */
    public double s() {
        return s;
    }

    /** a = ½ + (exp(−GSI/15) − exp(−20/3))/6. */
    public double a() {
        return a;
    }

    /**
     * With z = mb·σ₃/σci + s and k = dσ₁/dσ₃, Balmer's σn = σ₃ + (σ₁ − σ₃)/(k + 1) becomes y = z + z·g/(a·(g + 2)), where y is z
     * of the normal stress and g = k − 1. Then τ = (σn − σ₃)·√k.
     */
    @Override
    public Quantity<Pressure> strength(ShearPlane plane) {
        double y = mb * plane.normalPascals() / intact + s;
        if (y <= 0) {
            return Si.pressure(0);
        }
        double z = y * a / (a + 1);
        double g = 0;
        double step = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES && Math.abs(step) > LAST_STEP; pass++) {
            g = a * mb * Math.pow(z, a - 1);
            double share = g / (a * (g + 2));
            step = (y / z - 1 - share) / (1 + share * (1 + 2 * (a - 1) / (g + 2)));
            z *= 1 + step;
            g *= 1 + (a - 1) * step;
        }
        return Si.pressure(intact / mb * z * g / (a * (g + 2)) * Math.sqrt(1 + g));
    }

    @Override
    public String describe(UnitSystem units) {
        return Message.fill(
                units, "Hoek–Brown, σci = {}, GSI = {}, mi = {}, D = {}", intactStrength(), gsi, mi, disturbance);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HoekBrown that
                && intact == that.intact
                && gsi == that.gsi
                && mi == that.mi
                && disturbance == that.disturbance;
    }

    @Override
    public int hashCode() {
        return Objects.hash(intact, gsi, mi, disturbance);
    }

    @Override
    public String toString() {
        return describe(UnitSystem.SI);
    }
}
