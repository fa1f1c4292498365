package org.earthpressure.cases.internal.kinds.seepage;

import java.util.List;
import org.earthpressure.cases.internal.keys.Fields;
import org.earthpressure.cases.internal.keys.GeometryTypes;
import org.earthpressure.cases.internal.keys.GroundKeys;
import org.earthpressure.cases.internal.keys.Key;
import org.earthpressure.cases.internal.keys.PermeableSoils;
import org.earthpressure.cases.internal.keys.SeepageKeys;
import org.earthpressure.cases.internal.keys.Types;
import org.earthpressure.cases.internal.kinds.CaseKind;
import org.earthpressure.cases.internal.kinds.Job;
import org.earthpressure.cases.internal.kinds.Outcome;
import org.earthpressure.continuum.Seepage;
import org.earthpressure.geometry.Polygon;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;

/** {@code kind: seepage}. */
public final class SeepageKind implements CaseKind {

    private static final Key<Fields> WATER = Key.optional(
            "water", Types.fields(GroundKeys.WATER_WEIGHT), "The water itself; its levels stand under seepage.");
    private static final Key<Profile> BASE = Key.required("base", GeometryTypes.PROFILE, "The top of a tight stratum.");
    private static final Key<Polygon> SECTION = Key.required("section", GeometryTypes.POLYGON, "Its outline.");
    private static final Key<String> NAME = Key.optional("name", Types.TEXT, "Shown with its uplift. Default wall.");
    private static final Key<List<Body>> BODIES = Key.optional(
            "bodies",
            Types.list(Types.mapping(SeepageKind::body, SECTION, NAME)),
            "Tight walls, weirs and floors, in or on the ground, whose uplift is found.");
    private static final Key<?> SEEPAGE =
            Key.required(SeepageKeys.SEEPAGE.name(), SeepageKeys.SEEPAGE.type(), SeepageKeys.SEEPAGE.description());

    /** A body must have a weight, though flow does not depend on it and no report of flow shows it. */
    private static Body body(Fields keys) {
        return keys.apply(Body.of(keys.get(SECTION), keys.units().waterUnitWeight()), NAME, Body::withName);
    }

    @Override
    public String description() {
        return "Steady flow through the ground: discharge, phreatic line, pore pressures, exit gradient, heave and uplift.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                PermeableSoils.SOILS_FOR_FLOW, GroundKeys.LAYERS, WATER, BASE, GroundKeys.EXTENT, BODIES, SEEPAGE);
    }

    @Override
    public Job read(Fields keys) {
        Ground ground = keys.apply(
                GroundKeys.layered(keys),
                WATER,
                (dry, water) -> water.apply(dry, GroundKeys.WATER_WEIGHT, Ground::withWaterUnitWeight));
        Seepage bare = keys.apply(
                Seepage.of(ground, keys.get(BASE)),
                GroundKeys.EXTENT,
                (whole, ends) -> whole.withExtent(ends.get(0), ends.get(1)));
        return Job.running(
                SeepageKeys.complete(keys.applyEach(bare, BODIES, Seepage::withBody), keys),
                (problem, running) -> Outcome.of(problem.analyse(running.monitor("seepage")::proceed)));
    }
}
