package org.earthpressure.walls.internal.notes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.earthpressure.Warning;
import org.earthpressure.internal.Loads;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Unused;
import org.earthpressure.walls.internal.forces.FreeBody;
import org.earthpressure.walls.internal.forces.WaterForces;
import org.earthpressure.walls.internal.model.WallData;

/** The conventions and options that were chosen against the default, on a wall that has nothing for them to act on. */
public final class IdleConventions {

    private IdleConventions() {}

    static List<Warning> warnings(WallData wall, FreeBody base) {
        var warnings = new ArrayList<Warning>();
        for (Rule rule : Rule.values()) {
            if (rule.isUnusualIn(wall.conventions())) {
                whyIdle(rule, wall, base).ifPresent(reason -> warnings.add(Unused.of(rule.key(), reason)));
            }
        }
        if (wall.conventions().seismicIncrementHeight().isPresent() && !isShaken(wall)) {
            warnings.add(Unused.of("conventions.seismic_increment_height", "there is no horizontal earthquake"));
        }
        if (wall.conventions().seismicThrustHeight().isPresent() && !isShaken(wall)) {
            warnings.add(Unused.of("conventions.seismic_thrust_height", "there is no horizontal earthquake"));
        }
        if (wall.options.get(WallData.OF_EARTH)
                && wall.code().isEmpty()
                && Si.value(wall.ground().surcharge()) == 0) {
            warnings.add(Unused.of(
                    "wall.counts_as",
                    "without a design code no weight takes a factor, and there is no surcharge to cover the block"));
        }
        if (wall.options.has(WallData.FLOW) && !WaterForces.flows(wall)) {
            warnings.add(Unused.of(
                    "the seepage",
                    wall.conventions().uplift()
                            ? "the water does not stand at two levels over the base"
                            : "the base is sealed"));
        }
        if (wall.options.has(WallData.KEY_POSITION) && wall.keyDepth() == 0) {
            warnings.add(Unused.of("the key position", "the wall has no shear key"));
        }
        return warnings;
    }

    private static Optional<String> whyIdle(Rule rule, WallData wall, FreeBody base) {
        return switch (rule) {
            case VERTICAL_THRUST -> Optional.empty();
            case FRICTION_THROUGH_SOIL ->
                unless(
                        base.earth.roughThroughSoil,
                        "no friction beyond the ground's slope acts on a vertical through soil");
            case LIVE_SURCHARGE ->
                unless(
                        Loads.anyUntyped(wall.ground()),
                        Loads.any(wall.ground()) ? "every load has a type of its own" : "the ground carries no load");
            case SOIL_OVER_TOE -> unless(base.carriesSoilOnToe, "no front soil rests on the toe");
            case PASSIVE_MOMENT -> unless(base.seat.passive.isPresent(), "the front soil gives no passive resistance");
            case PUSH_BEHIND_KEY -> unless(wall.keyDepth() > 0, "the wall has no shear key");
            case UPLIFT -> unless(wall.isWet(), "there is no water");
            case UPLIFT_OVERTURNS -> unless(base.uplift.isPresent(), "no difference of water levels lifts the base");
            case HYDRODYNAMIC_PRESSURE ->
                unless(
                        isShaken(wall) && WaterForces.freeDepth(wall) > 0,
                        "it takes both a horizontal earthquake and free water in front");
        };
    }

    private static boolean isShaken(WallData wall) {
        return wall.ground().seismic().kh() > 0;
    }

    private static Optional<String> unless(boolean acts, String reason) {
        return acts ? Optional.empty() : Optional.of(reason);
    }
}
