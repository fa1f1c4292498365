package org.earthpressure.reports.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.ground.Seismic;
import org.earthpressure.ground.Soil;
import org.earthpressure.ground.StripLoad;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Strata;
import org.earthpressure.reports.internal.text.Text;
import org.earthpressure.reports.internal.text.TextWidth;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Draws a stretch of ground: hatched layers, water, loads, and a legend of its soils. Structures are drawn over it. */
public final class GroundDrawing {

    private static final double SURCHARGE_PIXELS = 15;
    private static final double STRIP_PIXELS = 28;
    private static final int MOST_LABELLED = 6;

    private final Ground ground;
    private final double from;
    private final double to;
    private final double bottom;
    private List<Point> face = List.of();
    private boolean soilOnRight;
    private List<Soil> soils;
    private @Nullable Profile base;

    private GroundDrawing(Ground ground, double from, double to, double bottom) {
        this.ground = ground;
        this.from = from;
        this.to = to;
        this.bottom = bottom;
        this.soils = soilsOf(ground).toList();
    }

    /** The ground between two abscissas, {@code from < to}, down to an elevation. */
    public static GroundDrawing of(Ground ground, double from, double to, double bottom) {
        return new GroundDrawing(ground, from, to, bottom);
    }

    /** Only what lies to the right of a face, given foot first and continued vertically past both ends. */
    public GroundDrawing rightOf(List<Point> face) {
        this.face = face;
        this.soilOnRight = true;
        return this;
    }

    /** Only what lies to the left of a face, as before a wall. */
    public GroundDrawing leftOf(List<Point> face) {
        this.face = face;
        this.soilOnRight = false;
        return this;
    }

    /** Keeps the hatching that the soils have in another ground of the same figure, and gives new soils their own. */
    public GroundDrawing after(Ground other) {
        soils = Stream.concat(soilsOf(other), soils.stream()).distinct().toList();
        return this;
    }

    /** With a firm stratum, which takes the place of the soil under it. */
    public GroundDrawing overBase(Profile base) {
        this.base = base;
        return this;
    }

    private static Stream<Soil> soilsOf(Ground ground) {
        return ground.layers().stream().map(Layer::soil).distinct();
    }

    public void draw(Canvas canvas) {
        soils.forEach(canvas.figure::fillOf);
        var strata = new Strata(ground, from, to);
        List<Point> surface = trace(strata, (column, x) -> strata.top(0, column, x));
        List<Point> water = ground.waterTable().isPresent() ? trace(strata, strata::water) : List.of();
        canvas.add(Pen.NONE, Legend.line(Pen.NONE), plot -> {
            plot.svg().beginClip(window(plot));
            return List.of();
        });
        if (!water.isEmpty()) {
            List<Point> pond =
                    trace(strata, (column, x) -> Math.max(strata.water(column, x), strata.top(0, column, x)));
            if (!pond.equals(surface)) {
                canvas.area(Shapes.band(pond, surface), Fill.WATER, Pen.NONE);
            }
        }
        drawLayers(canvas, strata);
        if (base != null) {
            drawBase(canvas, base);
        }
        canvas.line(surface, Pen.OUTLINE);
        if (water.stream().anyMatch(point -> point.yMetres() > bottom)) {
            canvas.line(water, Pen.WATER).legend("water table");
            double x = openFrom() + (soilOnRight ? 0.88 : 0.12) * (openTo() - openFrom());
            canvas.waterLevel(new Point(x, Math.max(bottom, strata.water(strata.columnAt(x), x))));
        }
        soilsOf(ground).forEach(soil -> soil.piezometricLine().ifPresent(line -> drawHead(canvas, soil, line)));
        canvas.add(Pen.NONE, Legend.line(Pen.NONE), plot -> {
            plot.svg().endClip();
            return List.of();
        });
        drawLoads(canvas);
    }

    private void drawLayers(Canvas canvas, Strata strata) {
        List<List<Point>> tops = IntStream.rangeClosed(0, strata.layers())
                .mapToObj(layer ->
                        trace(strata, (column, x) -> layer < strata.layers() ? strata.top(layer, column, x) : bottom))
                .toList();
        for (int layer = 0; layer < strata.layers(); layer++) {
            if (tops.get(layer).equals(tops.get(layer + 1))) {
                continue;
            }
            Soil soil = ground.layers().get(layer).soil();
            Fill fill = canvas.figure.fillOf(soil);
            List<Point> ring = Shapes.band(tops.get(layer), tops.get(layer + 1));
            canvas.add(Pen.THIN, Legend.area(fill), plot -> {
                        plot.area(plot.at(ring), fill, Pen.NONE);
                        double left = plot.at(new Point(openFrom(), bottom)).x();
                        double right = plot.at(new Point(openTo(), bottom)).x();
                        return Spot.within(
                                plot.at(ring),
                                new Box(
                                        left,
                                        plot.frame().top(),
                                        right,
                                        plot.frame().bottom()));
                    })
                    .holding(ring)
                    .labelIfRoom("{}", soils.size() > 1 ? soil.name() : "")
                    .legend("{}", describe(canvas.figure.units(), soil));
        }
        tops.subList(1, strata.layers()).forEach(top -> canvas.line(top, Pen.THIN));
    }

    private void drawHead(Canvas canvas, Soil soil, Profile line) {
        var strata = new Strata(Ground.of(soil, line), from, to);
        List<Point> head = trace(strata, (column, x) -> strata.top(0, column, x));
        if (head.stream().anyMatch(point -> point.yMetres() > bottom)) {
            canvas.line(head, Pen.DOTTED.withColour(Pen.BLUE).withWidth(1.8))
                    .label("head in {}", TextWidth.shorten(soil.name(), 1, 20))
                    .legend("piezometric line");
        }
    }

    private void drawBase(Canvas canvas, Profile base) {
        // As the second layer of a ground, it is cut down to the surface where it crops out.
        Soil any = soils.get(0);
        var strata = new Strata(Ground.of(any, ground.surface()).withLayer(any, base), from, to);
        List<Point> top = trace(strata, (column, x) -> strata.top(1, column, x));
        if (top.stream().anyMatch(point -> point.yMetres() > bottom)) {
            canvas.area(Shapes.band(top, Shapes.points(from, bottom, to, bottom)), Fill.ROCK, Pen.NONE)
                    .legend("firm base");
            canvas.line(top, Pen.OUTLINE.withWidth(1));
        }
    }

    private static String describe(UnitSystem units, Soil soil) {
        String name = TextWidth.shorten(soil.name(), 1, 20);
        boolean plain = soil.strengthModel().isEmpty();
        String other = otherStrength(units, soil);
        return Text.fill(units, "{}: γ = {}", name, soil.unitWeight())
                + (plain ? Text.fill(units, ", φ = {}", soil.frictionAngle()) : "")
                + (plain && Si.value(soil.cohesion()) > 0 ? Text.fill(units, ", c = {}", soil.cohesion()) : "")
                + (other.isEmpty() ? "" : ", " + (plain ? other : TextWidth.shorten(other, 1, 32)))
                + (Si.value(soil.cohesionGradient()) > 0 ? ", c grows with depth" : "")
                + (soil.ru() > 0 ? Text.fill(units, ", r_{u} = {}", soil.ru()) : "")
                + (soil.hasOwnHead() && soil.piezometricLine().isEmpty() ? ", no pore pressure" : "");
    }

    /** A soil's strength model or its R envelope; blank if it has neither. */
    public static String otherStrength(UnitSystem units, Soil soil) {
        return soil.strengthModel()
                .map(model -> model.describe(units))
                .or(() -> soil.rEnvelope()
                        .map(envelope -> Text.fill(
                                units, "c_{R} = {}, φ_{R} = {}", envelope.cohesion(), envelope.frictionAngle())))
                .orElse("");
    }

    private void drawLoads(Canvas canvas) {
        double start = face.isEmpty() || !soilOnRight
                ? from
                : face.get(face.size() - 1).xMetres();
        double end =
                face.isEmpty() || soilOnRight ? to : face.get(face.size() - 1).xMetres();
        boolean surcharged = Si.value(ground.surcharge()) > 0 && start < end;
        if (surcharged) {
            load(canvas, start, end, 0, x -> SURCHARGE_PIXELS).label("q = {}", ground.surcharge());
        }
        double largest = ground.stripLoads().stream()
                .mapToDouble(strip -> Math.max(Si.value(strip.fromPressure()), Si.value(strip.toPressure())))
                .max()
                .orElse(0);
        for (StripLoad strip : ground.stripLoads()) {
            double x0 = Si.value(strip.from());
            double x1 = Si.value(strip.to());
            double p0 = Si.value(strip.fromPressure());
            double p1 = Si.value(strip.toPressure());
            if (largest > 0 && Math.max(start, x0) < Math.min(end, x1)) {
                Mark mark = load(
                        canvas,
                        Math.max(start, x0),
                        Math.min(end, x1),
                        surcharged ? SURCHARGE_PIXELS + 1 : 0,
                        x -> STRIP_PIXELS * (p0 + (p1 - p0) * (x - x0) / (x1 - x0)) / largest);
                String text = p0 == p1
                        ? Text.fill(canvas.figure.units(), "{}", strip.toPressure())
                        : Text.fill(canvas.figure.units(), "{} to {}", strip.fromPressure(), strip.toPressure());
                label(mark, text, ground.stripLoads().size());
            }
        }
        for (LineLoad load : ground.lineLoads()) {
            if (load.at().xMetres() >= from && load.at().xMetres() <= to) {
                double horizontal = Si.value(load.horizontal());
                double vertical = Si.value(load.vertical());
                String text =
                        Text.fill(canvas.figure.units(), "{}", Si.forcePerLength(Math.hypot(horizontal, vertical)));
                label(
                        canvas.force(load.at(), horizontal, vertical, Pen.FORCE),
                        text,
                        ground.lineLoads().size());
            }
        }
        if (!ground.seismic().equals(Seismic.NONE)) {
            canvas.figure.note(
                    "Earthquake: k_{h} = {}, k_{v} = {}.",
                    ground.seismic().kh(),
                    ground.seismic().kv());
        }
    }

    private static void label(Mark mark, String text, int ofItsKind) {
        if (ofItsKind <= MOST_LABELLED) {
            mark.label("{}", text);
        } else {
            mark.labelIfRoom("{}", text);
        }
    }

    private Mark load(Canvas canvas, double start, double end, double lift, DoubleUnaryOperator pixels) {
        List<Point> along = Shapes.stretch(ground.surface(), start, end);
        double[] ordinates =
                along.stream().mapToDouble(Point::xMetres).map(pixels).toArray();
        return canvas.pressure(along, ordinates, Px.UP, lift, Pen.FORCE);
    }

    /** What may be painted: the side of the face that has soil. */
    private List<Px> window(Plot plot) {
        Box frame = plot.frame();
        if (face.isEmpty()) {
            return frame.corners();
        }
        var ring = new ArrayList<>(plot.at(face));
        double far = soilOnRight ? frame.right() : frame.left();
        ring.addAll(List.of(
                new Px(ring.get(ring.size() - 1).x(), frame.top()),
                new Px(far, frame.top()),
                new Px(far, frame.bottom()),
                new Px(ring.get(0).x(), frame.bottom())));
        return ring;
    }

    /** The start of the stretch that is clear of the face at every height. */
    private double openFrom() {
        return soilOnRight ? face.stream().mapToDouble(Point::xMetres).reduce(from, Math::max) : from;
    }

    private double openTo() {
        return soilOnRight ? to : face.stream().mapToDouble(Point::xMetres).reduce(to, Math::min);
    }

    /** A line through the columns, which runs along the bottom of the drawing wherever it would pass under it. */
    private List<Point> trace(Strata strata, Elevation line) {
        var points = new ArrayList<Point>();
        for (int column = 0; column < strata.columns(); column++) {
            double x0 = strata.edge(column);
            double x1 = strata.edge(column + 1);
            double y0 = line.at(column, x0);
            double y1 = line.at(column, x1);
            points.add(new Point(x0, Math.max(bottom, y0)));
            if ((y0 - bottom) * (y1 - bottom) < 0) {
                points.add(new Point(x0 + (x1 - x0) * (bottom - y0) / (y1 - y0), bottom));
            }
            points.add(new Point(x1, Math.max(bottom, y1)));
        }
        return points;
    }

    @FunctionalInterface
    private interface Elevation {
        double at(int column, double x);
    }
}
