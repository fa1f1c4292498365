package org.earthpressure.slopes.internal.section;

import org.earthpressure.ground.REnvelope;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.DrawdownProcedure;

/** The strength of a soil that stays undrained in a drawdown, in the symbols of EM 1110-2-1902 (2003), appendix G. */
public final class UndrainedStrength {
    private final boolean byRatioOfStresses;
    private final double sin;
    private final double cos;
    private final double intercept;
    private final double gradient;

    UndrainedStrength(Soil soil, REnvelope envelope, DrawdownProcedure procedure) {
        double friction = Si.value(soil.frictionAngle());
        double total = Si.value(envelope.frictionAngle());
        byRatioOfStresses = procedure != DrawdownProcedure.CORPS_1970;
        sin = Math.sin(friction);
        cos = Math.cos(friction);
        // From the tangent of the total-stress circles to the stress on their planes of failure: d and tan ψ.
        double onPlane = byRatioOfStresses ? Math.cos(total) * cos / (1 - Math.sin(total)) : 1;
        intercept = Si.value(envelope.cohesion()) * onPlane;
        gradient = Math.tan(total) * onPlane;
    }

    /** su, from c′ and from the effective normal stress and the shear stress under which the base consolidated. */
    public double after(double cohesion, double normal, double shear) {
        double drained = cohesion + normal * sin / cos;
        double isotropic = intercept + normal * gradient;
        double minor = normal + shear * (sin - 1) / cos;
        double minorAtFailure = (normal - cohesion * cos) * (1 - sin);
        if (byRatioOfStresses && minor > 0 && minorAtFailure > 0) {
            double k1 = (normal + shear * (sin + 1) / cos) / minor;
            double kf = (normal + cohesion * cos) * (1 + sin) / minorAtFailure;
            // K₁ passes Kf only on a surface that fails before the drawdown.
            return k1 >= kf ? drained : isotropic + (drained - isotropic) * (k1 - 1) / (kf - 1);
        }
        return Math.max(0, Math.min(isotropic, drained));
    }
}
