package org.earthpressure.continuum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earthpressure.Warning;
import org.earthpressure.continuum.internal.mesh.Region;
import org.earthpressure.continuum.internal.mesh.Segment;
import org.earthpressure.continuum.internal.mesh.Side;
import org.earthpressure.continuum.internal.mesh.Side.Beyond;
import org.earthpressure.continuum.internal.seepage.Outline;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Seismic;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Unused;

/** Warnings of what a seepage analysis was given and has no use for. */
final class IdleInputs {

    private IdleInputs() {}

    static List<Warning> of(Seepage problem, Outline outline) {
        List<Side> sides = outline.sides();
        var warnings = new ArrayList<Warning>();
        Ground ground = problem.ground();

        if (!ground.withoutLoads().equals(ground)) {
            warnings.add(Unused.of(
                    "a load on the ground", "steady flow does not depend on it, and heave does not count it"));
        }
        if (!ground.seismic().equals(Seismic.NONE)) {
            warnings.add(Unused.of("the earthquake", "steady flow does not depend on it"));
        }
        for (Soil soil : problem.permeabilities().keySet()) {
            if (!problem.soils().contains(soil)) {
                warnings.add(Unused.of("the permeability of " + soil.name(), "no layer is of that soil"));
            } else if (soil.ru() > 0 || soil.hasOwnHead()) {
                warnings.add(Unused.of(
                        (soil.hasOwnHead() ? "the piezometric line of " : "the ru of ") + soil.name(),
                        "seepage computes the pore pressures"));
            }
        }
        for (int i = 0; i < problem.bodies().size(); i++) {
            if (!meets(sides, Beyond.BODY, i) && standsAlone(outline.region(), i)) {
                warnings.add(Unused.of("the body " + problem.bodies().get(i).name(), "it touches no soil"));
            }
        }
        for (int i = 0; i < problem.cutoffs().size(); i++) {
            if (!meets(sides, Beyond.CUTOFF, i)) {
                warnings.add(Unused.of("cutoff " + (i + 1), "no part of it lies in the soil"));
            }
        }
        return warnings;
    }

    /** A body on another may still hold water back. */
    private static boolean standsAlone(Region region, int body) {
        List<Segment> own = region.bodies().get(body);
        return IntStream.range(0, region.bodies().size())
                .filter(other -> other != body)
                .mapToObj(region.bodies()::get)
                .noneMatch(other -> touches(own, other, region) || touches(other, own, region));
    }

    private static boolean touches(List<Segment> one, List<Segment> other, Region region) {
        return one.stream().anyMatch(line -> Segment.distance(other, line.from()) <= region.reach());
    }

    private static boolean meets(List<Side> sides, Beyond beyond, int index) {
        return sides.stream().anyMatch(side -> side.beyond() == beyond && side.index() == index);
    }
}
