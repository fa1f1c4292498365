package org.earthpressure.slopes.internal.section;

import java.util.List;
import java.util.Optional;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.LoadType;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.ground.Seismic;
import org.earthpressure.internal.Loads;
import org.earthpressure.slopes.Drawdown;
import org.earthpressure.slopes.Reinforcement;

/**
 * A slope as the kernels take it, in SI and in the user's axes.
 *
 * @param crackDepth 0 without a tension crack
 * @param crackWater the height of the water in the crack; NaN if it stands at the water table
 */
public record SlopeData(
        Ground ground,
        double from,
        double to,
        Optional<Profile> base,
        List<Body> bodies,
        List<Piles> pileRows,
        double crackDepth,
        double crackWater,
        int slices,
        boolean inclinedWater,
        List<Reinforcement> reinforcement,
        Optional<Drawdown> drawdown,
        Optional<PorePressure> field) {

    public record Piles(Point tip, double shear) {}

    /** As it consolidated: under its own water and its permanent loads, and at rest. */
    SlopeData beforeDrawdown() {
        return new SlopeData(
                Loads.only(LoadType.PERMANENT, ground, LoadType.LIVE).withSeismic(Seismic.NONE),
                from,
                to,
                base,
                bodies,
                pileRows,
                crackDepth,
                crackWater,
                slices,
                inclinedWater,
                reinforcement,
                Optional.empty(),
                field);
    }
}
