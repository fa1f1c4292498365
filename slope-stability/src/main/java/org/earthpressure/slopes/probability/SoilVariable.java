package org.earthpressure.slopes.probability;

import java.util.Objects;
import org.earthpressure.InvalidInputException;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Require;
import org.earthpressure.slopes.probability.internal.Variables;
import org.jspecify.annotations.Nullable;

/** One parameter of one soil. It has the same value in every layer that is made of that soil. */
public final class SoilVariable {

    private final Soil soil;
    private final SoilParameter parameter;

    private SoilVariable(Soil soil, SoilParameter parameter) {
        this.soil = Require.present("soil", soil);
        this.parameter = Require.present("parameter", parameter);
        if (soil.strengthModel().isPresent()
                && parameter != SoilParameter.UNIT_WEIGHT
                && !Variables.isRatio(parameter)) {
            throw new InvalidInputException(
                    "parameter",
                    "{} has a strength model, and so no {}; vary its strength, which is a factor on the model",
                    soil.name(),
                    parameter.title());
        }
    }

    /** A parameter of a soil, which must equal one of the ground's. */
    public static SoilVariable of(Soil soil, SoilParameter parameter) {
        return new SoilVariable(soil, parameter);
    }

    /** The soil. */
    public Soil soil() {
        return soil;
    }

    /** The parameter. */
    public SoilParameter parameter() {
        return parameter;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SoilVariable that && soil.equals(that.soil) && parameter == that.parameter;
    }

    @Override
    public int hashCode() {
        return Objects.hash(soil, parameter.name());
    }

    /** In words, such as {@code cohesion of clay}. */
    @Override
    public String toString() {
        return parameter.title() + " of " + soil.name();
    }
}
