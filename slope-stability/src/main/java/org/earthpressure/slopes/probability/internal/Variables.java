package org.earthpressure.slopes.probability.internal;

import javax.measure.Quantity;
import javax.measure.quantity.Angle;
import javax.measure.quantity.Pressure;
import org.earthpressure.InvalidInputException;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.ScaledStrength;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.probability.SoilParameter;
import org.earthpressure.slopes.probability.SoilVariable;
import org.earthpressure.units.UnitWeight;

/** The parameters of a soil as plain numbers in SI. */
public final class Variables {

    /** Keeps a value off an end of its range that is not itself valid. */
    private static final double INSIDE = 1e-9;

    private Variables() {}

    public static double value(SoilVariable variable) {
        Soil soil = variable.soil();
        return switch (variable.parameter()) {
            case COHESION -> Si.value(soil.cohesion());
            case COHESION_GRADIENT -> Si.value(soil.cohesionGradient());
            case FRICTION_ANGLE -> Si.value(soil.frictionAngle());
            case UNIT_WEIGHT -> Si.value(soil.unitWeight());
            case RU -> soil.ru();
            case STRENGTH -> 1;
        };
    }

    public static Soil with(Soil soil, SoilParameter parameter, double value) {
        return switch (parameter) {
            case COHESION -> soil.withCohesion(Si.pressure(value));
            case COHESION_GRADIENT ->
                soil.cohesionDatum()
                        .map(datum -> soil.withCohesionGradient(Si.unitWeight(value), datum))
                        .orElseGet(() -> soil.withCohesionGradient(Si.unitWeight(value)));
            case FRICTION_ANGLE -> soil.withFrictionAngle(Si.angle(value));
            case UNIT_WEIGHT ->
                soil.withUnitWeight(Si.unitWeight(value)).withSaturatedUnitWeight(Si.unitWeight(value + soaking(soil)));
            case RU -> soil.withRu(value);
            case STRENGTH -> ScaledStrength.times(soil, value);
        };
    }

    private static double soaking(Soil soil) {
        return Si.value(soil.saturatedUnitWeight()) - Si.value(soil.unitWeight());
    }

    /** Whether the parameter has no unit. */
    public static boolean isRatio(SoilParameter parameter) {
        return parameter == SoilParameter.RU || parameter == SoilParameter.STRENGTH;
    }

    /** The least value that the soil can take. */
    public static double least(SoilVariable variable) {
        return variable.parameter() == SoilParameter.UNIT_WEIGHT ? 1e-6 + Math.max(0, -soaking(variable.soil())) : 0;
    }

    /** The greatest value that the soil can take. */
    public static double most(SoilVariable variable) {
        return switch (variable.parameter()) {
            case FRICTION_ANGLE -> Math.PI / 2 - INSIDE;
            case RU -> 1 - INSIDE;
            case STRENGTH -> 1e6;
            case COHESION, COHESION_GRADIENT, UNIT_WEIGHT -> 1e14;
        };
    }

    /** A quantity of the parameter's kind or, for a ratio, a double. */
    @SuppressWarnings("unchecked") // Si checks the kind of each quantity as it reads it.
    public static double read(SoilParameter parameter, String name, Object given) {
        if (isRatio(parameter) != (given instanceof Double)) {
            throw new InvalidInputException(
                    name,
                    "the {} of the {} must be given {} a unit, not as {}",
                    name,
                    parameter.title(),
                    isRatio(parameter) ? "without" : "with",
                    given.toString());
        }
        return switch (parameter) {
            case COHESION -> Si.pressure(name, (Quantity<Pressure>) given);
            case COHESION_GRADIENT, UNIT_WEIGHT -> Si.unitWeight(name, (Quantity<UnitWeight>) given);
            case FRICTION_ANGLE -> Si.angle(name, (Quantity<Angle>) given);
            case RU, STRENGTH -> Require.finite(name, (Double) given);
        };
    }

    /** A quantity or, for a ratio, a double. */
    public static Object shown(SoilParameter parameter, double value) {
        return switch (parameter) {
            case COHESION -> Si.pressure(value);
            case COHESION_GRADIENT, UNIT_WEIGHT -> Si.unitWeight(value);
            case FRICTION_ANGLE -> Si.angle(value);
            case RU, STRENGTH -> value;
        };
    }
}
