package org.earthpressure.walls.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.walls.WallSite;
import org.earthpressure.walls.internal.forces.BuriedBack;
import org.earthpressure.walls.internal.forces.FrontGround;
import org.earthpressure.walls.internal.forces.Subsoil;
import org.earthpressure.walls.internal.model.Outline;
import org.earthpressure.walls.internal.model.WallData;
import org.earthpressure.walls.internal.model.WallLoad;

/** The site of a wall that stands on a base. */
public final class BasedSite {

    private final WallData wall;
    private final FrontGround front;
    private final double from;
    private final double to;
    private final Ground ground;

    private BasedSite(WallData wall) {
        this.wall = wall;
        Outline outline = wall.outline;
        Ground behind = wall.ground();
        front = new FrontGround(wall);
        double size = Math.max(outline.height(), outline.width());
        double toe = outline.toe().xMetres();
        List<Point> drawn = behind.surface().points();
        boolean broken = drawn.size() > 1;
        from = toe - Sites.reach(front.falls() ? toe - front.drawn.line.x(0) : 0, size);
        to = outline.rear + Sites.reach(broken ? Chains.last(drawn).xMetres() - outline.rear : 0, size);
        var backfill = new BuriedBack(outline, behind);
        ground = loaded(flooded(layers(backfill), backfill), backfill.surchargedFrom(wall));
    }

    /** Without front soil to set its level, a first layer that falls is kept as it was drawn. */
    private ProfileLine beforeTheToe() {
        return wall.frontSoil().isPresent() || front.drawn.followed.isPresent()
                ? new ProfileLine(front.surface, 0)
                : front.drawn.line;
    }

    private Ground layers(BuriedBack backfill) {
        double base = wall.outline.level;
        double toe = wall.outline.toe().xMetres();
        List<Point> rise = rise(backfill.buried);
        double step = rise.get(0).xMetres();
        List<Point> retained = Chains.joined(
                List.of(rise, Chains.along(backfill.surface, backfill.contact().xMetres(), to)));
        double cover = wall.frontSoil().map(soil -> Si.value(soil.level())).orElse(base);
        List<Point> before = front.falls() ? Chains.along(beforeTheToe(), from, toe) : List.of(new Point(from, cover));
        List<Point> surface = Chains.joined(
                List.of(before, List.of(new Point(step, Chains.last(before).yMetres())), retained));
        var layers = new ArrayList<Layer>();
        List<Layer> given = wall.ground().layers();
        if (wall.frontSoil().isPresent()) {
            layers.add(new Layer(wall.frontSoil().get().soil(), Sites.profile(surface)));
            surface = Chains.joined(List.of(List.of(new Point(from, base), new Point(step, base)), retained));
        }
        layers.add(new Layer(given.get(0).soil(), Sites.profile(surface)));
        layers.addAll(given.subList(1, given.size()));
        return Subsoil.layered(layers, wall.ground()).withSoils(Soil::withoutCoefficients);
    }

    /** How the surface climbs through the wall to the fill: straight up inside it, but along a back that overhangs. */
    private static List<Point> rise(List<Point> buried) {
        var points = new ArrayList<Point>();
        for (Point point : Chains.reversed(buried)) {
            if (points.isEmpty() || point.xMetres() <= Chains.last(points).xMetres()) {
                points.add(point);
            }
        }
        return Chains.reversed(points);
    }

    private Ground flooded(Ground dry, BuriedBack backfill) {
        Optional<Profile> table = wall.ground().waterTable();
        if (!wall.isWet()) {
            return dry;
        }
        Outline outline = wall.outline;
        double sea = wall.frontWater();
        double step = step(outline, backfill);
        ProfileLine behind =
                new ProfileLine(table.orElseGet(() -> Profile.level(Si.length(Math.min(sea, outline.level)))));
        List<Point> before =
                Double.isFinite(sea) ? List.of(new Point(from, sea), new Point(step, sea)) : drained(behind, step);
        return dry.withWaterTable(Sites.profile(Chains.joined(List.of(before, Chains.along(behind, step, to)))));
    }

    /** The table before a wall with a dry front: no higher than the base, nor than ground that falls away. */
    private List<Point> drained(ProfileLine table, double step) {
        ProfileLine surface = beforeTheToe();
        boolean falls = front.falls();
        return Stream.concat(Chains.along(table, from, step).stream(), Chains.along(surface, from, step).stream())
                .map(Point::xMetres)
                .distinct()
                .sorted()
                .map(x -> new Point(
                        x,
                        Math.min(
                                Math.min(table.leftOf(x), wall.outline.level),
                                falls ? surface.leftOf(x) : wall.outline.level)))
                .toList();
    }

    public static WallSite of(WallData wall) {
        var site = new BasedSite(wall);
        return WallSite.of(site.ground, wall.built().parts, Si.length(site.from), Si.length(site.to));
    }

    /** The same without the soil over the higher water, which is kept at its level. The soil on the other side stays, since it holds the flow back. */
    public static WallSite underWater(WallData wall) {
        WallSite site = of(wall);
        var table = new ProfileLine(site.ground().waterTable().orElseThrow());
        double from = Si.value(site.from());
        double to = Si.value(site.to());
        double heel = wall.outline.heel().xMetres();
        double behind = table.leftOf(heel);
        double step = step(wall.outline, new BuriedBack(wall.outline, wall.ground()));
        double sky = site.ground().surface().points().stream()
                .mapToDouble(Point::yMetres)
                .max()
                .orElseThrow();
        double left = wall.frontWater() > behind ? wall.frontWater() : sky;
        double right = wall.frontWater() > behind ? sky : behind;
        return Sites.under(
                site,
                Chains.joined(List.of(Chains.along(table, from, heel), List.of(new Point(to, behind)))),
                List.of(new Point(from, left), new Point(step, left), new Point(step, right), new Point(to, right)));
    }

    /** The step in the water hides in the stem, under the crest; in a wall that leans back it must not fall behind the heel. */
    private static double step(Outline outline, BuriedBack backfill) {
        double stem = (outline.crest().xMetres() + backfill.contact().xMetres()) / 2;
        return Math.min(stem, outline.heel().xMetres() - outline.width() / 100);
    }

    private Ground loaded(Ground bare, double contact) {
        Ground loaded = Sites.loaded(bare, wall.ground(), wall.untyped(), contact, to);
        for (WallLoad load : wall.loads()) {
            loaded = loaded.withLoad(load.load().withType(wall.typeOf(load)));
        }
        return Sites.typedIf(wall.code().isPresent(), loaded);
    }
}
