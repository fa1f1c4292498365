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
 * Undrained strength from the history of stress, su = S·σ′v·OCR<sup>m</sup> (Ladd and Foott, 1974).
 *
 * <p>σ′v is the effective stress under all the soil of the section, so the clay is taken to have consolidated under it. A
 * fill that is still to be built adds no strength: give the clay under it a cohesion, or the fill as a load.
 */
public final class Shansep implements StrengthModel {
    private final double ratio;
    private final double exponent;
    private final double ocr;
    private final double pop;
    private final double minimum;
    private final boolean loadsConsolidate;

    private Shansep(double ratio, double exponent, double ocr, double pop, double minimum, boolean loadsConsolidate) {
        this.ratio = ratio;
        this.exponent = exponent;
        this.ocr = ocr;
        this.pop = pop;
        this.minimum = minimum;
        this.loadsConsolidate = loadsConsolidate;
    }

    /**
     * A normally consolidated clay.
     *
     * @param ratio S, above 0 and up to 2; about 0.22 in clay
     * @param exponent m, from 0 to 1; about 0.8
     */
    public static Shansep of(double ratio, double exponent) {
        return new Shansep(
                Require.between("ratio", Require.positive("ratio", ratio), 0, 2),
                Require.between("exponent", exponent, 0, 1) + 0.0,
                1,
                0,
                0,
                false);
    }

    /** This clay with one overconsolidation ratio from 1 to 1000, in place of any pre-overburden pressure. */
    public Shansep withOverconsolidationRatio(double ocr) {
        return new Shansep(ratio, exponent, Require.between("ocr", ocr, 1, 1000), 0, minimum, loadsConsolidate);
    }

    /** This clay with OCR = 1 + POP/σ′v, for a POP of 0 or more, in place of any one ratio. */
    public Shansep withPreOverburdenPressure(Quantity<Pressure> pop) {
        return new Shansep(
                ratio, exponent, 1, Require.nonNegative("pop", pop, Si::pressure), minimum, loadsConsolidate);
    }

    /** This clay with a strength that is nowhere less than this, which is 0 or more. */
    public Shansep withMinimum(Quantity<Pressure> minimum) {
        return new Shansep(
                ratio, exponent, ocr, pop, Require.nonNegative("minimum", minimum, Si::pressure), loadsConsolidate);
    }

    /** This clay with the surcharge and the strip loads in its σ′v, or without them, as it is unless given. */
    public Shansep withLoadsConsolidated(boolean consolidated) {
        return new Shansep(ratio, exponent, ocr, pop, minimum, consolidated);
    }

    /** S. */
    public double ratio() {
        return ratio;
    }

    /** m. */
    public double exponent() {
        return exponent;
    }

    /** The overconsolidation ratio; 1 unless given. */
    public double overconsolidationRatio() {
        return ocr;
    }

    /** The POP; 0 unless given. */
    public Quantity<Pressure> preOverburdenPressure() {
        return Si.pressure(pop);
    }

    /** The least strength; 0 unless given. */
    public Quantity<Pressure> minimum() {
        return Si.pressure(minimum);
    }

    /** Whether loads add to σ′v. */
    public boolean hasLoadsConsolidated() {
        return loadsConsolidate;
    }

    @Override
    public Quantity<Pressure> strength(ShearPlane plane) {
        double stress = Math.max(0, Si.value(plane.verticalStress()) + (loadsConsolidate ? Si.value(plane.load()) : 0));
        double past = pop > 0
                ? Math.pow(stress, 1 - exponent) * Math.pow(stress + pop, exponent)
                : stress * Math.pow(ocr, exponent);
        return Si.pressure(Math.max(minimum, ratio * past));
    }

    @Override
    public boolean isUndrained() {
        return true;
    }

    @Override
    public String describe(UnitSystem units) {
        return Message.fill(units, "SHANSEP, S = {}, m = {}, ", ratio, exponent)
                + (pop > 0
                        ? Message.fill(units, "POP = {}", preOverburdenPressure())
                        : Message.fill(units, "OCR = {}", ocr))
                + (minimum > 0 ? Message.fill(units, ", at least {}", minimum()) : "")
                + (loadsConsolidate ? ", consolidated under the loads" : "");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shansep that
                && ratio == that.ratio
                && exponent == that.exponent
                && ocr == that.ocr
                && pop == that.pop
                && minimum == that.minimum
                && loadsConsolidate == that.loadsConsolidate;
    }

    @Override
    public int hashCode() {
        return Objects.hash(ratio, exponent, ocr, pop, minimum, loadsConsolidate);
    }

    @Override
    public String toString() {
        return describe(UnitSystem.SI);
    }
}
