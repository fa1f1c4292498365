package org.earthpressure.slopes.internal.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.LoadType;
import org.earthpressure.ground.StripLoad;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Strata;
import org.earthpressure.slopes.Drawdown;
import org.earthpressure.slopes.internal.section.Strip.Band;
import org.earthpressure.slopes.internal.section.Strip.Level;
import org.earthpressure.slopes.internal.section.Strip.Material;
import org.jspecify.annotations.Nullable;

/** Overlays the ground, the base, the bodies and the loads of a slope, and cuts them into strips. */
final class Strips {

    private static final int MOST_BANDS = 500_000;

    /** The water table of dry ground and the base of a slope without one. */
    private static final Level FAR_BELOW = new Level(-1e30, -1e30);

    private record Load(double from, double to, Level pressure) {}

    /** The sides of one body that span a strip. */
    private record Sides(double unitWeight, List<Level> levels) {}

    /** A water table across a strip, and the share of its head that is left for its slope. */
    private record Table(Level level, double share) {}

    private final SlopeData slope;
    private final Frame frame;
    private final double tolerance;
    private final List<SoilValues> soils;
    private final Strata strata;
    private final @Nullable ProfileLine base;
    private final @Nullable InclinedTable inclined;
    private final @Nullable ProfileLine lowered;
    private final @Nullable InclinedTable loweredInclined;
    private final boolean afterDrawdown;
    private final List<Load> loads = new ArrayList<>();
    private final double waterWeight;
    private final List<Strip> strips = new ArrayList<>();
    private int bandCount;

    private Strips(SlopeData slope, Frame frame, double tolerance, List<SoilValues> soils, boolean afterDrawdown) {
        this.afterDrawdown = afterDrawdown;
        this.slope = slope;
        this.frame = frame;
        this.tolerance = tolerance;
        this.soils = soils;
        Ground ground = slope.ground();
        double from = slope.from();
        double to = slope.to();
        strata = new Strata(ground, from, to);
        base = slope.base().map(ProfileLine::new).orElse(null);
        inclined = inclined(slope, ground.waterTable());
        lowered = slope.drawdown().map(fall -> new ProfileLine(fall.level())).orElse(null);
        loweredInclined = inclined(slope, slope.drawdown().map(Drawdown::level));
        waterWeight = Si.value(ground.waterUnitWeight());
        // A live load that is not yet there still has its edges, since both sides of a drawdown must have the same
        // strips.
        double surcharge = afterDrawdown ? Si.value(ground.surcharge()) : Si.value(ground.permanentSurcharge());
        loads.add(new Load(from, to, new Level(surcharge, surcharge)));
        for (StripLoad load : ground.stripLoads()) {
            boolean present = afterDrawdown || load.type().equals(Optional.of(LoadType.PERMANENT));
            loads.add(new Load(
                    Si.value(load.from()),
                    Si.value(load.to()),
                    present ? new Level(Si.value(load.fromPressure()), Si.value(load.toPressure())) : Level.ZERO));
        }
    }

    private static @Nullable InclinedTable inclined(SlopeData slope, Optional<Profile> line) {
        return line.filter(table -> slope.inclinedWater())
                .map(table -> new InclinedTable(table, slope.from(), slope.to()))
                .orElse(null);
    }

    /** The strips from left to right. Bands and strips thinner than the tolerance are round-off, and are left out. */
    static List<Strip> of(
            SlopeData slope, Frame frame, double tolerance, List<SoilValues> soils, boolean afterDrawdown) {
        var cutter = new Strips(slope, frame, tolerance, soils, afterDrawdown);
        double left = cutter.strata.edge(0);
        for (double right : cutter.edges()) {
            if (right - left > tolerance) {
                cutter.cut(left, right);
            }
            left = right;
        }
        return cutter.strips;
    }

    private Iterable<Double> edges() {
        var edges = new TreeSet<Double>();
        for (int column = 0; column <= strata.columns(); column++) {
            edges.add(strata.edge(column));
        }
        Stream.concat(slope.base().stream(), slope.drawdown().map(Drawdown::level).stream())
                .forEach(line -> line.points().forEach(point -> edges.add(point.xMetres())));
        soils.forEach(soil ->
                soil.head().ifPresent(line -> IntStream.range(0, line.size()).forEach(i -> edges.add(line.x(i)))));
        slope.bodies().forEach(body -> body.section().points().forEach(point -> edges.add(point.xMetres())));
        loads.forEach(load -> edges.addAll(List.of(load.from, load.to)));
        return edges.subSet(strata.edge(0), false, strata.edge(strata.columns()), true);
    }

    /** Adds the strips between two vertices, parted where boundaries cross. */
    private void cut(double left, double right) {
        List<Level> lines = new Overlay(left, right).lines();
        var crossings = new TreeSet<>(List.of(right));
        for (int a = 0; a < lines.size(); a++) {
            for (int b = 0; b < a; b++) {
                Level gap = lines.get(a).plus(-1, lines.get(b));
                if (gap.left() * gap.right() < 0 && Math.min(Math.abs(gap.left()), Math.abs(gap.right())) > tolerance) {
                    crossings.add(left + (right - left) * gap.left() / (gap.left() - gap.right()));
                }
            }
        }
        double from = left;
        for (double to : crossings) {
            if (to - from > tolerance / 4) {
                add(new Overlay(from, to).strip());
            }
            from = to;
        }
    }

    private void add(Strip strip) {
        bandCount += strip.bands().size();
        if (bandCount > MOST_BANDS) {
            throw new InvalidInputException(
                    "layers",
                    "the section's vertices times its layers may be {} at most; thin out the points",
                    MOST_BANDS);
        }
        strips.add(strip);
    }

    /** Every boundary between two abscissas, as local elevations. */
    private final class Overlay {

        private final double left;
        private final double right;
        private final List<Level> tops = new ArrayList<>();
        private final List<Level> heads = new ArrayList<>();

        private final List<Sides> bodies = new ArrayList<>();
        private final Table high;

        /** The line of a drawdown; the table itself if there is none. */
        private final Table low;

        private final Level firm;

        Overlay(double left, double right) {
            this.left = left;
            this.right = right;
            int column = strata.columnAt((left + right) / 2);
            for (int layer = 0; layer < soils.size(); layer++) {
                tops.add(local(strata.top(layer, column, left), strata.top(layer, column, right)));
            }
            Level water = slope.ground().waterTable().isPresent()
                    ? local(strata.water(column, left), strata.water(column, right))
                    : FAR_BELOW;
            firm = base == null ? FAR_BELOW : local(base.rightOf(left), base.leftOf(right));
            slope.bodies().forEach(body -> bodies.add(sides(body)));
            for (SoilValues soil : soils) {
                heads.add(soil.head()
                        .map(line -> local(line.rightOf(left), line.leftOf(right)))
                        .orElse(FAR_BELOW));
            }
            high = table(water, inclined);
            low = lowered == null ? high : table(local(lowered.rightOf(left), lowered.leftOf(right)), loweredInclined);
        }

        private Table table(Level level, @Nullable InclinedTable slopes) {
            return new Table(level, slopes == null ? 1 : slopes.at((left + right) / 2));
        }

        private Table table(boolean after) {
            return after && low.level.middle() < high.level.middle() ? low : high;
        }

        private Level head(int layer, Table table) {
            return soils.get(layer).ownHead() ? heads.get(layer) : table.level;
        }

        private Level local(double worldLeft, double worldRight) {
            return new Level(frame.y(worldLeft), frame.y(worldRight));
        }

        private Sides sides(Body body) {
            List<Point> ring = body.section().points();
            var levels = new ArrayList<Level>();
            double middle = (left + right) / 2;
            for (int i = 0; i < ring.size(); i++) {
                Point a = ring.get(i);
                Point b = ring.get((i + 1) % ring.size());
                if ((a.xMetres() < middle) != (b.xMetres() < middle)) {
                    levels.add(across(local(a.yMetres(), b.yMetres()), a.xMetres(), b.xMetres()));
                }
            }
            return new Sides(Si.value(body.unitWeight()), levels);
        }

        private Level across(Level line, double from, double to) {
            return line.part((left - from) / (to - from), (right - from) / (to - from));
        }

        List<Level> lines() {
            var lines = new ArrayList<>(tops);
            lines.add(high.level);
            lines.add(firm);
            Stream.concat(heads.stream(), Stream.of(low.level))
                    .filter(head -> !head.equals(high.level))
                    .distinct()
                    .forEach(lines::add);
            lines.removeIf(FAR_BELOW::equals);
            bodies.forEach(body -> lines.addAll(body.levels));
            soils.forEach(soil -> soil.datum().ifPresent(datum -> lines.add(new Level(datum, datum))));
            return lines;
        }

        Strip strip() {
            List<Level> lines = lines();
            lines.sort(Comparator.comparingDouble(Level::middle).reversed());
            var bands = new ArrayList<Band>();
            Table table = table(afterDrawdown);
            Level top = lines.get(0);
            for (int i = 1; i <= lines.size(); i++) {
                double upper = lines.get(i - 1).middle();
                double lower = i < lines.size() ? lines.get(i).middle() : upper - 1e3 * tolerance;
                if (upper - lower > tolerance) {
                    Material material = materialAt((upper + lower) / 2);
                    if (bands.isEmpty()
                            || !bands.get(bands.size() - 1).material().equals(material)) {
                        bands.add(new Band(
                                top,
                                material,
                                datum(material.layer()),
                                material.fill() == Fill.SOIL ? head(material.layer(), table) : table.level));
                    }
                    top = lines.get(Math.min(i, lines.size() - 1));
                }
            }
            Level load = Level.ZERO;
            for (Load strip : loads) {
                if (strip.from <= left && right <= strip.to) {
                    load = load.plus(1, across(strip.pressure, strip.from, strip.to));
                }
            }
            return new Strip(frame.x(left), frame.x(right), bands, table.level, load);
        }

        private Level datum(int layer) {
            var given = soils.get(layer).datum();
            return given.isPresent() ? new Level(given.getAsDouble(), given.getAsDouble()) : tops.get(layer);
        }

        private Material materialAt(double y) {
            Material own = materialAt(y, table(afterDrawdown));
            return lowered == null ? own : own.twinned(materialAt(y, table(!afterDrawdown)));
        }

        private Material materialAt(double y, Table table) {
            boolean wet = y < table.level.middle();
            for (Sides body : bodies) {
                if (body.levels.stream().filter(side -> side.middle() > y).count() % 2 == 1) {
                    return new Material(Fill.BODY, 0, body.unitWeight, false, false, 0);
                }
            }
            if (y > tops.get(0).middle()) {
                return new Material(Fill.FLUID, 0, wet ? waterWeight : 0, wet, false, wet ? 1 : 0);
            }
            if (y < firm.middle()) {
                return new Material(Fill.FIRM, 0, 0, false, false, 0);
            }
            int layer = 0;
            while (layer + 1 < tops.size() && tops.get(layer + 1).middle() > y) {
                layer++;
            }
            SoilValues soil = soils.get(layer);
            return new Material(
                    Fill.SOIL,
                    layer,
                    wet ? soil.saturatedUnitWeight() : soil.unitWeight(),
                    wet,
                    soil.gradient() > 0 && y < datum(layer).middle(),
                    y >= head(layer, table).middle() ? 0 : soil.sharesWater() ? table.share : 1);
        }
    }
}
