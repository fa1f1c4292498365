package org.earthpressure.slopes.internal.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.ground.StripLoad;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.DrawdownProcedure;
import org.jspecify.annotations.Nullable;

/** A slope in the axes in which its masses slide to the left. Immutable, and shared by the threads of a search. */
public final class Section {

    /** Lengths below this share of the section's size are round-off. */
    private static final double ROUND_OFF = 1e-8;

    private static final int MOST_POINTS_TIMES_LAYERS = 500_000;

    /** Still water counts in full from a pond as deep as this share of the relief, so that a puddle changes nothing. */
    private static final double FULL_POND = 0.1;

    /** A section is refused if round-off in its coordinates is more than this share of its width. */
    private static final double COARSEST_TOLERANCE = 1e-4;

    /** A line load, leftward and downward. */
    public record PointLoad(double x, double y, double horizontal, double vertical) {}

    /** A row of piles from the ground down to its tip. */
    public record Piles(double x, double tip, double shear) {}

    /** The abscissas under a load or a body, with a strip's greatest pressure or a line load's force; 0 for a body. */
    public record Stretch(double from, double to, double intensity) {}

    public final Frame frame;
    public final double tolerance;
    public final Column[] columns;
    public final Outline outline;
    public final double relief;
    public final int slices;
    public final double waterWeight;
    public final double kh;

    /** 0 without a tension crack. */
    public final double crackDepth;

    public final PointLoad[] pointLoads;
    public final Piles[] piles;
    public final WetFace[] wetFaces;
    public final List<Stretch> loaded;
    public final Element[] elements;
    public final Stresses stresses;

    /** The same cells before a drawdown, if there is one. */
    public final @Nullable Section before;

    /** Whether this is the section of a drawdown's first stage. */
    public final boolean precedesDrawdown;

    /** Whether a drawdown has a third stage. */
    public final boolean checksDrainedStrength;

    /** Whether any soil has a strength model. */
    public final boolean modelled;

    /** Whether every strength and force follows from the linear fields of the cells, so that one solution is enough. */
    public final boolean linear;

    /** The corners of all bodies, as pairs x, y. */
    public final double[] bodyCorners;

    /** Whether free water stands anywhere. */
    public final boolean ponded;

    /** The highest point of the base, or −∞. */
    public final double highestBase;

    /** What is under the base. */
    public final Material firm;

    /** The height of the water in the crack; NaN if it stands at the water table. */
    private final double crackWater;

    private final Intervals intervals;
    private final Material[] materials;
    private final Material[][] stacks;

    private Section(
            SlopeData slope,
            Frame frame,
            double tolerance,
            List<Strip> strips,
            List<SoilValues> soils,
            @Nullable Section before) {
        Ground ground = slope.ground();
        this.frame = frame;
        this.tolerance = tolerance;
        columns = Columns.of(strips, ground, soils);
        outline = new Outline(columns, tolerance);
        relief = outline.relief(0, outline.length());
        slices = slope.slices();
        waterWeight = Si.value(ground.waterUnitWeight());
        kh = ground.seismic().kh();
        crackDepth = slope.crackDepth();
        crackWater = slope.crackWater();
        pointLoads = ground.lineLoads().stream()
                .map(load -> new PointLoad(
                        frame.x(load.at().xMetres()),
                        frame.y(load.at().yMetres()),
                        -frame.sign() * Si.value(load.horizontal()),
                        -Si.value(load.vertical())))
                .toArray(PointLoad[]::new);
        piles = slope.pileRows().stream()
                .map(row -> new Piles(
                        frame.x(row.tip().xMetres()), frame.y(row.tip().yMetres()), row.shear()))
                .toArray(Piles[]::new);
        wetFaces = ground.waterTable().isPresent() ? WetFace.of(columns, tolerance) : new WetFace[0];
        bodyCorners = slope.bodies().stream()
                .flatMap(body -> body.section().points().stream())
                .flatMapToDouble(p -> Arrays.stream(new double[] {frame.x(p.xMetres()), frame.y(p.yMetres())}))
                .toArray();
        loaded = loaded(slope, frame);
        Column last = columns[columns.length - 1];
        ponded = Math.max(last.deepestPond(last.left), last.deepestPond(last.right)) > tolerance;

        double[] edges = new double[columns.length + 1];
        Arrays.setAll(edges, i -> i == 0 ? columns[0].left : columns[i - 1].right);
        intervals = new Intervals(edges);
        List<Cell> cells =
                Arrays.stream(columns).flatMap(c -> Arrays.stream(c.cells)).toList();
        materials = cells.stream()
                .collect(Collectors.groupingBy(cell -> cell.material, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> new Material(members, columns.length))
                .toArray(Material[]::new);
        stacks = Material.stacks(columns, materials);
        List<Cell> under = cells.stream().filter(cell -> cell.fill == Fill.FIRM).toList();
        firm = under.isEmpty() ? new Material(under, columns.length) : material(under.get(0));
        highestBase = under.stream()
                .mapToDouble(cell -> Math.max(cell.top(cell.left), cell.top(cell.right)))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        this.before = before;
        precedesDrawdown = before == null && cells.get(0).twinned;
        checksDrainedStrength = slope.drawdown()
                .filter(fall -> fall.procedure() == DrawdownProcedure.DUNCAN_WRIGHT_WONG)
                .isPresent();
        modelled = soils.stream().anyMatch(soil -> soil.model() != null);
        stresses = new Stresses(slope, this);
        linear = before == null
                && !modelled
                && !stresses.hasField()
                && slope.reinforcement().isEmpty();
        // Soil that stays undrained gains no grip from a drawdown.
        elements = before != null
                ? before.elements
                : slope.reinforcement().stream()
                        .map(row -> new Element(row, this))
                        .toArray(Element[]::new);
    }

    /** The slope as it stands, for masses that slide to the left, and mirrored, for those that slide to the right. */
    public static List<Section> bothWays(SlopeData slope) {
        double from = slope.from();
        double to = slope.to();
        requireInside(slope, from, to);
        requireModest(slope.ground());
        var surface = new ProfileLine(slope.ground().surface());
        double low = Math.min(surface.rightOf(from), surface.leftOf(to));
        var frame = new Frame((from + to) / 2, low, 1);
        double size = Math.max(to - from, Math.abs(surface.rightOf(from) - surface.leftOf(to)));
        double tolerance = ROUND_OFF * size + 16 * Math.ulp(Math.abs(from) + Math.abs(to) + Math.abs(low));
        if (tolerance > COARSEST_TOLERANCE * (to - from)) {
            throw new InvalidInputException(
                    "layers", "the section from {} to {} is too narrow to analyse", Si.length(from), Si.length(to));
        }
        List<SoilValues> soils = slope.ground().layers().stream()
                .map(layer -> SoilValues.of(layer.soil(), frame, slope.drawdown()))
                .toList();
        List<Section> before = slope.drawdown().isEmpty()
                ? List.of()
                : bothWays(
                        slope.beforeDrawdown(),
                        frame,
                        tolerance,
                        Strips.of(slope, frame, tolerance, soils, false),
                        soils,
                        List.of());
        return bothWays(slope, frame, tolerance, Strips.of(slope, frame, tolerance, soils, true), soils, before);
    }

    private static List<Section> bothWays(
            SlopeData slope,
            Frame frame,
            double tolerance,
            List<Strip> strips,
            List<SoilValues> soils,
            List<Section> before) {
        var mirrored = new ArrayList<Strip>();
        strips.forEach(strip -> mirrored.add(strip.mirrored()));
        Collections.reverse(mirrored);
        return List.of(
                new Section(slope, frame, tolerance, strips, soils, before.isEmpty() ? null : before.get(0)),
                new Section(
                        slope, frame.mirrored(), tolerance, mirrored, soils, before.isEmpty() ? null : before.get(1)));
    }

    private static List<Stretch> loaded(SlopeData slope, Frame frame) {
        var stretches = new ArrayList<Stretch>();
        for (Body body : slope.bodies()) {
            stretches.add(stretch(frame, body.section().points().stream().mapToDouble(Point::xMetres), 0));
        }
        for (StripLoad load : slope.ground().stripLoads()) {
            double pressure = Math.max(Math.abs(Si.value(load.fromPressure())), Math.abs(Si.value(load.toPressure())));
            stretches.add(stretch(frame, DoubleStream.of(Si.value(load.from()), Si.value(load.to())), pressure));
        }
        for (LineLoad load : slope.ground().lineLoads()) {
            double force = Math.hypot(Si.value(load.horizontal()), Si.value(load.vertical()));
            stretches.add(stretch(frame, DoubleStream.of(load.at().xMetres()), force));
        }
        return List.copyOf(stretches);
    }

    private static Stretch stretch(Frame frame, DoubleStream abscissas, double intensity) {
        var range = abscissas.map(frame::x).summaryStatistics();
        return new Stretch(range.getMin(), range.getMax(), intensity);
    }

    private static void requireModest(Ground ground) {
        long points = ground.layers().stream()
                        .mapToLong(layer -> layer.top().points().size()
                                + layer.soil()
                                        .piezometricLine()
                                        .map(line -> line.points().size())
                                        .orElse(0))
                        .sum()
                + ground.waterTable().map(table -> table.points().size()).orElse(0);
        if (points * ground.layers().size() > MOST_POINTS_TIMES_LAYERS) {
            throw new InvalidInputException(
                    "layers",
                    "the points of all layers times their number may be {} at most, but there are {} points in {} layers",
                    MOST_POINTS_TIMES_LAYERS,
                    points,
                    ground.layers().size());
        }
    }

    private static void requireInside(SlopeData slope, double from, double to) {
        slope.ground().lineLoads().forEach(load -> requireInside("line loads", load.at(), from, to));
        slope.reinforcement().forEach(row -> requireInside("heads of reinforcement", row.head(), from, to));
        slope.pileRows().forEach(row -> requireInside("pile rows", row.tip(), from, to));
        slope.bodies().forEach(body -> body.section().points().forEach(p -> requireInside("bodies", p, from, to)));
    }

    private static void requireInside(String parameter, Point point, double from, double to) {
        if (point.xMetres() < from || point.xMetres() > to) {
            throw new InvalidInputException(
                    parameter,
                    "{} must lie within the section, from x = {} to {}, but {} does not",
                    parameter,
                    Si.length(from),
                    Si.length(to),
                    point);
        }
    }

    public double left() {
        return columns[0].left;
    }

    public double right() {
        return columns[columns.length - 1].right;
    }

    /** The right-hand column on an edge, and the nearest one outside the section. */
    public int columnAt(double x) {
        return intervals.at(x);
    }

    /** For each of the first abscissas, its column; the left-hand one on an edge. */
    public void columnsLeftOf(double[] xs, int count, int[] found) {
        intervals.ofRising(xs, count, -tolerance, found);
    }

    /** This section's cell in the place of one from either side of a drawdown. */
    public Cell own(Cell cell) {
        return columns[cell.column].cells[cell.depth];
    }

    /** The cell of the same soil at a point, which a screened slice may have in another column than its end. */
    public Cell cellNear(Cell cell, double x, double y) {
        if (x >= cell.left && x <= cell.right) {
            return own(cell);
        }
        Column column = columns[columnAt(x)];
        Cell found = column.cells[Math.max(0, column.indexAt(x, y))];
        return found.fill == Fill.SOIL && found.layer == cell.layer ? found : own(cell);
    }

    /** All the cells of a cell's material. */
    public Material material(Cell cell) {
        return materials[cell.material];
    }

    /** The materials of a column from the top down, without a visit to its cells. */
    public Material[] stack(int column) {
        return stacks[column];
    }

    /** The right side of a column; +∞ for the last. */
    public double columnEnd(int column) {
        return intervals.end(column);
    }

    /** The top of the ground or of a body; at a vertical step, its foot. */
    public double lowerTop(double x) {
        return Math.min(topBeside(x, -tolerance), topBeside(x, tolerance));
    }

    /** The top at x of the column that lies a little to one side. */
    public double topBeside(double x, double offset) {
        return columns[columnAt(x + offset)].top(x);
    }

    /** The top of the base, or −∞. */
    public double base(double x) {
        return firm.top(columnAt(x), x);
    }

    /** The level of the water in a crack that ends a mass at x. One that opens under a pond is flooded, whatever was given. */
    public double crackLevel(Column column, double x, double bottom) {
        double top = column.top(x);
        double table = column.water(x);
        return table > top + tolerance
                ? table
                : Math.min(top, Double.isNaN(crackWater) ? Math.max(bottom, table) : bottom + crackWater);
    }

    /** The horizontal thrust of water at a level on the part of a face between two elevations. */
    public double thrust(double level, double bottom, double top) {
        double deep = Math.max(0, level - bottom);
        double shallow = Math.max(0, level - Math.max(bottom, top));
        return waterWeight * (deep * deep - shallow * shallow) / 2;
    }

    /** The elevation at which that thrust acts. */
    public static double thrustLevel(double level, double bottom, double top) {
        double deep = Math.max(0, level - bottom);
        double shallow = Math.max(0, level - Math.max(bottom, top));
        return deep == 0 ? bottom : level - 2 * (deep + shallow * shallow / (deep + shallow)) / 3;
    }

    /** The level of the still water that stands over or before x. */
    public double stillLevel(double x) {
        return Math.min(columns[columnAt(x - tolerance)].stillLevel(x), columns[columnAt(x + tolerance)].stillLevel(x));
    }

    /** How much of that water's thrust is kept out of the side forces that a method inclines, from 0 to 1. */
    public double stillShare(double x) {
        double depth = columns[columnAt(x - tolerance)].deepestPond(x);
        return depth <= tolerance ? 0 : Math.min(1, depth / (FULL_POND * relief));
    }
}
