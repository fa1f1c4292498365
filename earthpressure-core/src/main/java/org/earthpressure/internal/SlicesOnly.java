package org.earthpressure.internal;

import java.util.Optional;
import org.earthpressure.InvalidInputException;
import org.earthpressure.ground.Soil;

/** The properties of a soil that only methods of slices can follow, for the other analyses to refuse. */
public final class SlicesOnly {
    private SlicesOnly() {}

    /** The name of one such property that the soil has. */
    public static Optional<String> property(Soil soil) {
        if (soil.strengthModel().isPresent()) {
            return Optional.of("strength model");
        }
        return soil.hasOwnHead()
                ? Optional.of("piezometric line")
                : soil.rEnvelope().map(envelope -> "R envelope");
    }

    /** Returns the soil, or refuses it in the name of an analysis. */
    public static Soil refuse(Soil soil, String analysis) {
        property(Require.present("soil", soil)).ifPresent(property -> {
            throw new InvalidInputException(
                    property,
                    "{} takes no {}, but {} was given one; only methods of slices do",
                    analysis,
                    property,
                    soil.name());
        });
        return soil;
    }
}
