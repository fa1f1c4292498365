package org.earthpressure.internal;

import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Pressure;
import org.earthpressure.ground.REnvelope;
import org.earthpressure.ground.ShearPlane;
import org.earthpressure.ground.Soil;
import org.earthpressure.ground.StrengthModel;
import org.earthpressure.units.UnitSystem;

/**
 * A strength model times a factor, in a problem whose stresses have all been divided by another.
 *
 * @param weights what the true stresses were divided by
 */
public record ScaledStrength(StrengthModel model, double factor, double weights) implements StrengthModel {
    /** The soil with its whole strength times a factor: its model, or c and tan φ, and its R envelope. */
    public static Soil times(Soil soil, double factor) {
        if (soil.strengthModel().isPresent()) {
            return scaled(soil, factor, 1);
        }
        Soil changed = DesignValues.withCohesion(soil, cohesion -> factor * cohesion)
                .withFrictionAngle(times(soil.frictionAngle(), factor));
        return soil.rEnvelope()
                .map(envelope -> changed.withREnvelope(times(envelope, factor)))
                .orElse(changed);
    }

    /** The model as the user gave it. */
    public static StrengthModel unscaled(StrengthModel model) {
        return model instanceof ScaledStrength scaled ? scaled.model : model;
    }

    static REnvelope times(REnvelope envelope, double factor) {
        return REnvelope.of(
                Si.pressure(factor * Si.value(envelope.cohesion())), times(envelope.frictionAngle(), factor));
    }

    /** The angle whose tangent is so many times as great. */
    public static Quantity<Angle> times(Quantity<Angle> angle, double factor) {
        return factor == 1 ? angle : Si.angle(Math.atan(factor * Math.tan(Si.value(angle))));
    }

    /** The soil for a problem whose weights stand for so many times as much. */
    public static Soil underWeights(Soil soil, double weights) {
        if (soil.strengthModel().isPresent()) {
            return scaled(soil, 1, weights);
        }
        Soil changed = DesignValues.withCohesion(soil, cohesion -> cohesion / weights);
        return soil.rEnvelope()
                .map(envelope -> changed.withREnvelope(
                        REnvelope.of(Si.pressure(Si.value(envelope.cohesion()) / weights), envelope.frictionAngle())))
                .orElse(changed);
    }

    private static Soil scaled(Soil soil, double factor, double weights) {
        StrengthModel model = soil.strengthModel().orElseThrow();
        if (factor == 1 && weights == 1) {
            return soil;
        }
        return soil.withStrengthModel(
                model instanceof ScaledStrength inner
                        ? new ScaledStrength(inner.model, inner.factor * factor, inner.weights * weights)
                        : new ScaledStrength(model, factor, weights));
    }

    @Override
    public Quantity<Pressure> strength(ShearPlane plane) {
        ShearPlane real = weights == 1
                ? plane
                : ShearPlane.level(weighted(plane.verticalStress()))
                        .withNormalStress(weighted(plane.normalStress()))
                        .withLoad(weighted(plane.load()))
                        .at(plane.point(), plane.inclination(), plane.slidesLeft());
        return Si.pressure(Si.pressure("strength", model.strength(real)) * factor / weights);
    }

    private Quantity<Pressure> weighted(Quantity<Pressure> stress) {
        return Si.pressure(weights * Si.value(stress));
    }

    @Override
    public boolean isUndrained() {
        return model.isUndrained();
    }

    @Override
    public String describe(UnitSystem units) {
        return model.describe(units)
                + (factor == 1 ? "" : "; times " + Numbers.format(factor))
                + (weights == 1 ? "" : "; with stresses over " + Numbers.format(weights));
    }
}
