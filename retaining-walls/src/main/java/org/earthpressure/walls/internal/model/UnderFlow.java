package org.earthpressure.walls.internal.model;

import java.util.function.Function;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.internal.Require;
import org.earthpressure.walls.WallSite;

/** What computes the flow under a wall, and what makes the site that it is given. */
public record UnderFlow(Function<WallSite, ? extends PorePressure> flow, Function<WallData, WallSite> site) {
    public PorePressure under(WallData wall) {
        return Require.present("flow", flow.apply(site.apply(wall)));
    }
}
