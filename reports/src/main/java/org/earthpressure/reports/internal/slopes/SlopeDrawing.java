package org.earthpressure.reports.internal.slopes;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Layer;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Summary;
import org.earthpressure.reports.internal.draw.Axis;
import org.earthpressure.reports.internal.draw.Canvas;
import org.earthpressure.reports.internal.draw.Chart;
import org.earthpressure.reports.internal.draw.Figure;
import org.earthpressure.reports.internal.draw.Fill;
import org.earthpressure.reports.internal.draw.GroundDrawing;
import org.earthpressure.reports.internal.draw.Mark;
import org.earthpressure.reports.internal.draw.Pen;
import org.earthpressure.reports.internal.draw.Shapes;
import org.earthpressure.slopes.PileRow;
import org.earthpressure.slopes.Reinforcement;
import org.earthpressure.slopes.Slice;
import org.earthpressure.slopes.Slope;
import org.earthpressure.slopes.SlopeAnalysis;
import org.earthpressure.slopes.SlopeCheck;
import org.earthpressure.slopes.TrialSurface;
import org.earthpressure.slopes.YieldAcceleration;

/** Draws a slice analysis: the section with its surfaces and slices, and the stresses along the slip surface. */
public final class SlopeDrawing {

    /** A mass smaller than this share of the section gets a larger drawing of its own. */
    private static final double SMALL_MASS = 0.18;

    private static final double SLIVER = 0.2;
    private static final int MOST_EDGES = 100;
    private static final int NUMBERED_SLICES = 10;
    private static final Pen EDGE = new Pen("#555555", 0.5, "");
    private static final Pen THRUST_LINE = Pen.SECOND.withWidth(1.3);

    private SlopeDrawing() {}

    static void draw(SlopeCheck check, Figure figure) {
        draw(check.analysis(), figure);
        figure.heading(
                "{}; {} required: {}",
                heading(check.analysis()),
                check.requiredFactor(),
                Summary.verdict(check.passes()));
    }

    static void draw(YieldAcceleration acceleration, Figure figure) {
        draw(acceleration.analysis(), figure);
        figure.heading(
                "Yield acceleration k_{h} = {} ({})",
                acceleration.kh(),
                acceleration.analysis().method().title());
    }

    static void draw(SlopeAnalysis analysis, Figure figure) {
        figure.heading("{}", heading(analysis));
        Canvas canvas = section(analysis, figure);
        if (needsDetail(analysis)) {
            canvas.tallest(250);
            canvas = detail(analysis, figure);
        }
        stresses(analysis, canvas, figure);
    }

    private static String heading(SlopeAnalysis analysis) {
        return "Factor of safety " + Numbers.factor(analysis.factorOfSafety()) + " ("
                + analysis.method().title() + ") on the " + SlopeSheet.surfaceName(analysis);
    }

    /** Adds the whole section to a figure, with the trial surfaces and the one that was analysed. */
    public static Canvas section(SlopeAnalysis analysis, Figure figure) {
        Canvas canvas = figure.canvas(analysis.search().isPresent() ? "Trial surfaces" : "")
                .tallest(400);
        Slope slope = analysis.problem();
        double from = Si.value(slope.from());
        double to = Si.value(slope.to());
        List<TrialSurface> trials = TrialSurfaces.shown(analysis);
        List<Point> surface = Shapes.stretch(slope.ground().surface(), from, to);
        DoubleSummaryStatistics levels = Stream.of(
                        surface.stream(),
                        analysis.trace().points().stream(),
                        trials.stream().flatMap(trial -> trial.trace().points().stream()),
                        slope.pileRows().stream().map(PileRow::tip),
                        slope.reinforcement().stream().map(Reinforcement::end),
                        slope.bodies().stream().flatMap(body -> body.section().points().stream()))
                .flatMap(Function.identity())
                .mapToDouble(Point::yMetres)
                .summaryStatistics();
        double height = levels.getMax() - levels.getMin();
        // Strata a little deeper are shown too; those far below would only shrink the drawing.
        double lowest = Stream.concat(slope.ground().layers().stream().map(Layer::top), slope.base().stream())
                .flatMap(top -> Shapes.stretch(top, from, to).stream())
                .mapToDouble(Point::yMetres)
                .filter(y -> y > levels.getMin() - height)
                .reduce(levels.getMin(), Math::min);
        ground(slope, canvas, from, to, lowest - Math.max(0.12 * height, 0.025 * (to - from)));
        TrialSurfaces.draw(analysis, trials, canvas, figure);
        structures(slope, canvas);
        if (needsDetail(analysis)) {
            slipSurface(analysis, canvas).label("F = {}", Numbers.factor(analysis.factorOfSafety()));
        } else {
            mass(analysis, canvas, figure, Math.max(height, 0.45 * (to - from)), levels.getMax());
        }
        return canvas;
    }

    /** Slices could not be seen among trial surfaces, nor in a small mass. */
    private static boolean needsDetail(SlopeAnalysis analysis) {
        return analysis.search().isPresent()
                || size(analysis)
                        < SMALL_MASS
                                * (Si.value(analysis.problem().to())
                                        - Si.value(analysis.problem().from()));
    }

    private static double size(SlopeAnalysis analysis) {
        return Si.value(analysis.trace().length());
    }

    private static Canvas detail(SlopeAnalysis analysis, Figure figure) {
        Canvas canvas =
                figure.canvas("The sliding mass, with its slices numbered").tallest(280);
        Polyline trace = analysis.trace();
        double margin = 0.25 * size(analysis);
        double lowest =
                trace.points().stream().mapToDouble(Point::yMetres).min().orElseThrow();
        ground(
                analysis.problem(),
                canvas,
                Math.max(Si.value(analysis.problem().from()), trace.first().xMetres() - margin),
                Math.min(Si.value(analysis.problem().to()), trace.last().xMetres() + margin),
                lowest - margin / 3);
        structures(analysis.problem(), canvas).forEach(Mark::clipped);
        mass(
                analysis,
                canvas,
                figure,
                size(analysis) / 4,
                Math.max(trace.first().yMetres(), trace.last().yMetres()));
        return canvas;
    }

    private static void mass(SlopeAnalysis analysis, Canvas canvas, Figure figure, double reach, double top) {
        slices(analysis, canvas);
        thrustLine(analysis, canvas, figure);
        slipSurface(analysis, canvas);
        ReinforcementReport.drawForces(analysis.reinforcement(), canvas);
        analysis.crack().ifPresent(crack -> canvas.place(crack.last()).label("tension crack"));
        centre(analysis, canvas, figure, reach, top);
    }

    private static void ground(Slope slope, Canvas canvas, double from, double to, double bottom) {
        GroundDrawing ground = GroundDrawing.of(
                slope.waterAfterDrawdown().map(slope.ground()::withWaterTable).orElse(slope.ground()),
                from,
                to,
                bottom);
        slope.base().ifPresent(ground::overBase);
        ground.draw(canvas);
        if (slope.drawdown().isPresent()) {
            canvas.line(
                            Shapes.stretch(slope.ground().waterTable().orElseThrow(), from, to),
                            Pen.DASHED.withColour(Pen.BLUE).withWidth(1.4))
                    .clipped()
                    .legend("water before the drawdown");
        }
    }

    private static List<Mark> structures(Slope slope, Canvas canvas) {
        var marks = new ArrayList<Mark>();
        var surface = new ProfileLine(slope.ground().surface());
        for (PileRow row : slope.pileRows()) {
            var head = new Point(row.tip().xMetres(), surface.rightOf(row.tip().xMetres()));
            marks.add(canvas.line(head, row.tip(), Pen.OUTLINE.withWidth(3.5))
                    .legend("row of piles")
                    .labelIfRoom("{}", row.shearResistance()));
        }
        for (Body body : slope.bodies()) {
            marks.add(canvas.area(body.section().points(), Fill.MASONRY, Pen.OUTLINE)
                    .legend("{}: γ = {}", body.name(), body.unitWeight()));
        }
        marks.addAll(ReinforcementReport.draw(slope.reinforcement(), canvas));
        return marks;
    }

    private static void slices(SlopeAnalysis analysis, Canvas canvas) {
        List<Slice> slices = analysis.slices();
        int stride = 1 + (slices.size() - 1) / MOST_EDGES;
        for (int i = stride; i < slices.size(); i += stride) {
            List<Point> outline = slices.get(i).outline();
            canvas.line(outline.get(0), outline.get(outline.size() - 1), EDGE);
        }
        int step = 5 * (1 + (slices.size() - 1) / (5 * NUMBERED_SLICES));
        for (int number = step; number <= slices.size(); number += step) {
            Slice slice = slices.get(number - 1);
            double x = (slice.baseLeft().xMetres() + slice.baseRight().xMetres()) / 2;
            canvas.place(new Point(
                            x, (slice.baseLeft().yMetres() + slice.baseRight().yMetres()) / 2))
                    .toward(-Math.PI / 2)
                    .labelIfRoom("{}", number);
        }
        analysis.pressureCurve()
                .ifPresent(curve ->
                        canvas.ring(curve.partingPoint(), Pen.SECOND).label("E_{p}/E_{a} = {}", curve.thrustRatio()));
    }

    /** Where the side forces are slight their line runs far out of the mass, and would only confuse. */
    private static void thrustLine(SlopeAnalysis analysis, Canvas canvas, Figure figure) {
        var floor = new ProfileLine(analysis.trace().points(), 0);
        var roof = new ProfileLine(analysis.problem().ground().surface());
        double slack = 0.02 * size(analysis);
        Predicate<Point> near = point -> point.yMetres() > floor.rightOf(point.xMetres()) - slack
                && point.yMetres() < Math.max(roof.leftOf(point.xMetres()), roof.rightOf(point.xMetres())) + slack;
        List<Point> rest = analysis.thrustLine();
        if (!rest.stream().allMatch(near)) {
            figure.note("The line of thrust leaves the sliding mass, and is not drawn there.");
        }
        while (!rest.isEmpty()) {
            List<Point> run = rest.stream().takeWhile(near).toList();
            if (run.size() > 1) {
                canvas.line(run, THRUST_LINE).clipped().legend("line of thrust");
            }
            rest = rest.subList(Math.max(1, run.size()), rest.size());
        }
    }

    private static Mark slipSurface(SlopeAnalysis analysis, Canvas canvas) {
        analysis.crack().ifPresent(crack -> canvas.line(crack.points(), Pen.RESULT));
        return canvas.line(analysis.trace().points(), Pen.RESULT.withWidth(2.6))
                .legend("{}", SlopeSheet.surfaceName(analysis));
    }

    /** A centre further than the reach from the mass and the top of the ground is only noted. */
    private static void centre(SlopeAnalysis analysis, Canvas canvas, Figure figure, double reach, double top) {
        Polyline trace = analysis.trace();
        analysis.surface().centre().ifPresent(centre -> {
            figure.note("Centre O at {}, radius {}.", centre, analysis.surface().radius());
            if (centre.yMetres() < top + reach
                    && centre.xMetres() > trace.first().xMetres() - reach
                    && centre.xMetres() < trace.last().xMetres() + reach) {
                canvas.line(List.of(trace.first(), centre, trace.last()), Pen.DASHED);
                canvas.dot(centre, Pen.RESULT).label("O");
            }
        });
    }

    private static void stresses(SlopeAnalysis analysis, Canvas above, Figure figure) {
        Chart chart = figure.chartBelow(above, "Stresses on the slip surface", Axis.of("stress", Si::pressure))
                .height(110);
        chart.place(new Point(analysis.trace().first().xMetres(), 0));
        chart.line(
                        along(analysis, slice -> Si.value(slice.normalForce()) / Si.value(slice.baseLength())),
                        Pen.series(0))
                .legend("effective normal stress σ′");
        chart.line(along(analysis, slice -> Si.value(slice.shearForce()) / Si.value(slice.baseLength())), Pen.series(1))
                .legend("shear stress τ");
        if (analysis.slices().stream().anyMatch(slice -> Si.value(slice.porePressure()) > 0)) {
            chart.line(along(analysis, slice -> Si.value(slice.porePressure())), Pen.series(2))
                    .legend("pore pressure u");
        }
    }

    private static List<Point> along(SlopeAnalysis analysis, ToDoubleFunction<Slice> stress) {
        // A point force on a sliver between two near edges would be a spike that flattens all the rest.
        double sliver = SLIVER * size(analysis) / analysis.slices().size();
        return analysis.slices().stream()
                .filter(slice -> Si.value(slice.baseLength()) > sliver)
                .map(slice -> new Point(
                        (slice.baseLeft().xMetres() + slice.baseRight().xMetres()) / 2, stress.applyAsDouble(slice)))
                .toList();
    }
}
