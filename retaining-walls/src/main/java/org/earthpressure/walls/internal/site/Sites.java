package org.earthpressure.walls.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.ground.LoadType;
import org.earthpressure.ground.Seismic;
import org.earthpressure.ground.StripLoad;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.Loads;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.walls.WallSite;
import org.earthpressure.walls.internal.forces.Subsoil;

/** What the sites of all walls share. */
public final class Sites {

    private static final double LEAST_REACH = 4;
    private static final double MOST_REACH = 20;

    private Sites() {}

    /** How far the site runs from a wall of a size, beside which the ground is drawn so far. */
    public static double reach(double drawn, double size) {
        return Math.min(MOST_REACH * size, Math.max(LEAST_REACH * size, drawn + 2 * size));
    }

    /** A profile through the points, of which only the first and the last on any vertical matter. */
    public static Profile profile(List<Point> points) {
        return Profile.of(IntStream.range(0, points.size())
                .filter(i -> i == 0
                        || i == points.size() - 1
                        || points.get(i - 1).xMetres() != points.get(i + 1).xMetres())
                .mapToObj(points::get)
                .toList());
    }

    /** A site for a flow net: still and unloaded, under a water table, and with no soil over a cap. */
    public static WallSite under(WallSite site, List<Point> table, List<Point> cap) {
        double from = Si.value(site.from());
        double to = Si.value(site.to());
        var layers = new ArrayList<>(site.ground().layers());
        ProfileLine surface = Chains.lower(new ProfileLine(site.ground().surface()), new ProfileLine(cap, 0));
        layers.set(0, new Layer(layers.get(0).soil(), profile(Chains.along(surface, from, to))));
        Ground ground =
                Subsoil.layered(layers, site.ground()).withSeismic(Seismic.NONE).withWaterTable(profile(table));
        return WallSite.of(ground, site.bodies(), site.from(), site.to());
    }

    /** The loads of one ground on another, each with a type, and the surcharge as a strip between two abscissas. */
    public static Ground loaded(Ground bare, Ground given, LoadType untyped, double from, double to) {
        Ground loaded = bare;
        for (LoadType type : LoadType.values()) {
            double surcharge = Loads.surcharge(given, type, untyped);
            loaded = surcharge > 0
                    ? loaded.withLoad(StripLoad.uniform(Si.length(from), Si.length(to), Si.pressure(surcharge))
                            .withType(type))
                    : loaded;
        }
        for (StripLoad strip : given.stripLoads()) {
            loaded = loaded.withLoad(strip.withType(strip.type().orElse(untyped)));
        }
        for (LineLoad load : given.lineLoads()) {
            loaded = loaded.withLoad(load.withType(load.type().orElse(untyped)));
        }
        return loaded;
    }

    /** The loads keep their types only under a design code, since a slope has no other use for them. */
    public static Ground typedIf(boolean toCode, Ground loaded) {
        return toCode ? loaded : Loads.factored(loaded, LoadType.LIVE, type -> 1);
    }
}
