package org.earthpressure.walls.internal.embedded;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polygon;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.ground.LoadType;
import org.earthpressure.ground.StripLoad;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.Loads;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.walls.WallSite;
import org.earthpressure.walls.embedded.LateralLoad;
import org.earthpressure.walls.internal.forces.Subsoil;
import org.earthpressure.walls.internal.site.Sites;

/** The ground on both sides of an embedded wall, with the wall as a thin body that a slip must pass beneath. */
public final class EmbeddedSite {

    /** The body's thickness over its length. */
    static final double THIN = 0.002;

    private final Cut cut;
    private final double from;
    private final double to;

    private EmbeddedSite(Cut cut, double length) {
        this.cut = cut;
        var drawn = new ProfileLine(cut.behind.surface());
        var dug = new ProfileLine(cut.front.surface());
        from = cut.x - Sites.reach(dug.x(dug.size() - 1), length);
        to = cut.x + Sites.reach(drawn.x(drawn.size() - 1) - cut.x, length);
    }

    public static WallSite of(Cut cut, double length) {
        var site = new EmbeddedSite(cut, length);
        double half = THIN * length / 2;
        double toe = cut.level(length);
        Polygon section = Polygon.of(List.of(
                new Point(cut.x - half, toe),
                new Point(cut.x + half, toe),
                new Point(cut.x + half, cut.top),
                new Point(cut.x - half, cut.top)));
        Body body =
                Body.of(section, cut.retained.strata.get(0).soil().unitWeight()).withName("wall");
        return WallSite.of(
                site.loaded(site.flooded(site.layers())), List.of(body), Si.length(site.from), Si.length(site.to));
    }

    /** The same without the soil over the water on each side. */
    static WallSite underWater(Cut cut, double length) {
        WallSite site = of(cut, length);
        List<Point> levels = List.of(
                new Point(Si.value(site.from()), cut.waterInFront),
                new Point(cut.x, cut.waterInFront),
                new Point(cut.x, cut.waterBehind),
                new Point(Si.value(site.to()), cut.waterBehind));
        return Sites.under(site, levels, levels);
    }

    /** The ground behind the wall under its uniform surcharge alone, as if it went on to the left as it is at the wall. */
    public static Ground behind(Cut cut) {
        UnaryOperator<Profile> rightPart = profile -> {
            var line = new ProfileLine(profile);
            double end = Math.max(cut.x, line.x(line.size() - 1)) + cut.height;
            return Sites.profile(Chains.along(line, cut.x, end));
        };
        Ground dry = Subsoil.layered(
                cut.behind.layers().stream()
                        .map(layer -> new Layer(layer.soil(), rightPart.apply(layer.top())))
                        .toList(),
                cut.behind);
        return surcharged(
                cut.behind.waterTable().map(rightPart).map(dry::withWaterTable).orElse(dry), cut.behind);
    }

    private static Ground surcharged(Ground ground, Ground like) {
        return ground.withoutLoads()
                .withPermanentSurcharge(Si.pressure(Loads.surcharge(like, LoadType.PERMANENT, LoadType.LIVE)))
                .withLiveSurcharge(Si.pressure(Loads.surcharge(like, LoadType.LIVE, LoadType.LIVE)));
    }

    /** Each side as the earth pressure has it. */
    private Ground layers() {
        var layers = new ArrayList<Layer>();
        for (int i = 0; i < cut.behind.layers().size(); i++) {
            Layer before = cut.front.layers().get(i);
            layers.add(new Layer(
                    before.soil().withoutCoefficients(),
                    joined(before.top(), cut.behind.layers().get(i).top())));
        }
        return Subsoil.layered(layers, cut.behind);
    }

    private Profile joined(Profile mirrored, Profile behind) {
        List<Point> before = Chains.mirrored(Chains.along(new ProfileLine(mirrored), 0, cut.x - from), cut.x);
        return Sites.profile(
                Chains.joined(List.of(Chains.reversed(before), Chains.along(new ProfileLine(behind), cut.x, to))));
    }

    private Ground flooded(Ground dry) {
        return cut.behind
                .waterTable()
                .map(table -> dry.withWaterTable(joined(Profile.level(Si.length(cut.waterInFront)), table)))
                .orElse(dry);
    }

    /** Loads before the wall are dug away with the ground that they stood on. */
    private Ground loaded(Ground bare) {
        Ground given = cut.behind;
        Ground behind = surcharged(given, given);
        for (StripLoad strip : given.stripLoads()) {
            behind = Si.value(strip.to()) > cut.x ? behind.withLoad(clipped(strip)) : behind;
        }
        for (LineLoad load : given.lineLoads()) {
            behind = load.at().xMetres() >= cut.x ? behind.withLoad(load) : behind;
        }
        for (LateralLoad load : cut.wall.loads()) {
            var at = new Point(cut.x, (Si.value(load.top()) + Si.value(load.bottom())) / 2);
            behind = behind.withLoad(LineLoad.of(at, Si.forcePerLength(-Si.value(load.force())), Si.forcePerLength(0))
                    .withType(load.type().orElse(LoadType.LIVE)));
        }
        return Sites.typedIf(cut.wall.code().isPresent(), Sites.loaded(bare, behind, LoadType.LIVE, cut.x, to));
    }

    private StripLoad clipped(StripLoad strip) {
        double start = Si.value(strip.from());
        if (start >= cut.x) {
            return strip;
        }
        double share = (cut.x - start) / (Si.value(strip.to()) - start);
        double pressure = (1 - share) * Si.value(strip.fromPressure()) + share * Si.value(strip.toPressure());
        return StripLoad.varying(Si.length(cut.x), Si.pressure(pressure), strip.to(), strip.toPressure())
                .withType(strip.type().orElse(LoadType.LIVE));
    }
}
