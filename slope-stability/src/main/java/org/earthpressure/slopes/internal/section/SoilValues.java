package org.earthpressure.slopes.internal.section;

import java.util.Optional;
import java.util.OptionalDouble;
import org.earthpressure.ground.Soil;
import org.earthpressure.ground.StrengthModel;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.Drawdown;
import org.jspecify.annotations.Nullable;

/**
 * A soil in plain numbers, with its cohesion datum in local axes and its piezometric line in the user's.
 *
 * @param model takes the place of the cohesion and the friction, which are then 0
 * @param undrained its strength in a drawdown; none if it drains freely, or if there is no drawdown
 */
public record SoilValues(
        String name,
        double unitWeight,
        double saturatedUnitWeight,
        double cohesion,
        double gradient,
        OptionalDouble datum,
        double friction,
        double ru,
        boolean ownHead,
        Optional<ProfileLine> head,
        @Nullable StrengthModel model,
        @Nullable UndrainedStrength undrained) {

    static SoilValues of(Soil soil, Frame frame, Optional<Drawdown> drawdown) {
        boolean modelled = soil.strengthModel().isPresent();
        return new SoilValues(
                soil.name(),
                Si.value(soil.unitWeight()),
                Si.value(soil.saturatedUnitWeight()),
                modelled ? 0 : Si.value(soil.cohesion()),
                Si.value(soil.cohesionGradient()),
                soil.cohesionDatum().stream()
                        .mapToDouble(datum -> frame.y(Si.value(datum)))
                        .findAny(),
                modelled ? 0 : Math.tan(Si.value(soil.frictionAngle())),
                soil.ru(),
                soil.hasOwnHead(),
                soil.piezometricLine().map(ProfileLine::new),
                soil.strengthModel().orElse(null),
                drawdown.flatMap(fall -> soil.rEnvelope()
                                .map(envelope -> new UndrainedStrength(soil, envelope, fall.procedure())))
                        .orElse(null));
    }

    /** Whether its pore pressure is the water table's, or that of a field in its place. */
    public boolean sharesWater() {
        return ru == 0 && !ownHead;
    }
}
