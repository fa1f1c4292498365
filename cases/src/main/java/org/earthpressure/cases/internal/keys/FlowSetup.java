package org.earthpressure.cases.internal.keys;

import java.util.List;
import java.util.function.Function;
import org.earthpressure.continuum.Permeability;
import org.earthpressure.continuum.Seepage;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.Seismic;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Si;
import org.jspecify.annotations.Nullable;

/**
 * What a case says of its flow, apart from the ground, which is known only when it runs.
 *
 * @param boundaries holds the boundaries and the options, in some ground
 * @param permeabilities of each soil, by its name
 */
public record FlowSetup(Seepage boundaries, Function<String, @Nullable Permeability> permeabilities) {
    /** The flow in a ground, of which it takes only what it depends on, so that equal flows are equal problems. */
    public Seepage in(Ground ground, List<Body> bodies) {
        Ground still = ground.withoutLoads()
                .withSeismic(Seismic.NONE)
                .withSoils(soil -> Soil.of(soil.unitWeight(), Si.angle(0))
                        .withSaturatedUnitWeight(soil.saturatedUnitWeight())
                        .withName(soil.name()));
        Seepage problem = boundaries.withGround(still).withBodies(bodies);
        for (Layer layer : still.layers()) {
            Permeability permeability = permeabilities.apply(layer.soil().name());
            problem = permeability == null ? problem : problem.withPermeability(layer.soil(), permeability);
        }
        return problem;
    }
}
