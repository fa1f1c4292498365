package org.earthpressure.reports.internal.seepage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.earthpressure.continuum.BodyUplift;
import org.earthpressure.continuum.SeepageAnalysis;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.Clipping;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Si;
import org.earthpressure.reports.internal.draw.Canvas;
import org.earthpressure.reports.internal.draw.Figure;
import org.earthpressure.reports.internal.draw.Mark;
import org.earthpressure.reports.internal.draw.Pen;

/** Draws a flow net: equipotentials, flow lines and the phreatic line, and where the water does harm. */
final class FlowNetDrawing {

    private static final int DROPS = 10;
    private static final int CHANNELS = 5;

    /** A net within this share of the section's width gets a larger drawing too, with a margin of this share of its own. */
    private static final double CROWDED = 0.4;

    private static final double MARGIN = 0.3;

    private static final Pen EQUIPOTENTIAL = new Pen(Pen.RED, 0.9, "4 2");
    private static final Pen FLOW_LINE = new Pen(Pen.BLUE, 0.9, "");
    private static final Pen PHREATIC = new Pen(Pen.BLUE, 2.2, "");
    private static final Pen EXIT_FACE = new Pen(Pen.GREEN, 3, "1 4");

    private final SeepageAnalysis result;
    private final Figure figure;
    private final List<Polyline> flowLines;
    private final Map<Double, List<Polyline>> equipotentials = new LinkedHashMap<>();

    private FlowNetDrawing(SeepageAnalysis result, Figure figure) {
        this.result = result;
        this.figure = figure;
        flowLines = result.flowLines(CHANNELS);
        double highest = result.heads().stream()
                .mapToDouble(head -> Si.value(head.head()))
                .max()
                .orElseThrow();
        for (int drop = 1; drop < DROPS && Si.value(result.headLoss()) > 0; drop++) {
            double head = highest - drop * Si.value(result.headLoss()) / DROPS;
            equipotentials.put(head, result.equipotentials(Si.length(head)));
        }
    }

    static void draw(SeepageAnalysis result, Figure figure) {
        figure.heading("Discharge {}, for a loss of head of {}", result.discharge(), result.headLoss());
        new FlowNetDrawing(result, figure).draw();
    }

    private void draw() {
        double from = Si.value(result.problem().from());
        double to = Si.value(result.problem().to());
        DoubleSummaryStatistics net = equipotentials.values().stream()
                .flatMap(List::stream)
                .flatMap(line -> line.points().stream())
                .mapToDouble(Point::xMetres)
                .summaryStatistics();
        double width = net.getMax() - net.getMin();
        boolean crowded = width > 0 && width < CROWDED * (to - from);
        Canvas whole = figure.canvas("");
        net(whole, from, to, !crowded);
        findings(whole);
        if (crowded) {
            double margin = MARGIN * width;
            net(
                    figure.canvas("Where the head is lost"),
                    Math.max(from, net.getMin() - margin),
                    Math.min(to, net.getMax() + margin),
                    true);
        }
        if (!equipotentials.isEmpty()) {
            figure.note(
                    "The head falls by {} from one equipotential to the next, and each of the {} channels carries the same flow.",
                    Si.length(Si.value(result.headLoss()) / DROPS),
                    CHANNELS);
        }
    }

    private void net(Canvas canvas, double from, double to, boolean labelled) {
        FlowSection.draw(result, canvas, figure.units(), from, to);
        BiFunction<Polyline, Pen, Stream<Mark>> draw =
                (line, pen) -> between(line, from, to).stream().map(piece -> canvas.line(piece, pen));
        result.exitFaces().forEach(face -> draw.apply(face, EXIT_FACE).forEach(mark -> mark.legend("exit face")));
        equipotentials.forEach((head, lines) -> {
            String label = Numbers.coordinate(figure.units().valueOf(Si.length(head)));
            for (Polyline line : lines) {
                Mark mark = canvas.line(line.points(), EQUIPOTENTIAL).legend("equipotential, with its head");
                if (labelled && lines.stream().allMatch(other -> Si.value(other.length()) <= Si.value(line.length()))) {
                    mark.labelIfRoom("{}", label).onLine();
                }
            }
        });
        flowLines.forEach(line -> draw.apply(line, FLOW_LINE).forEach(mark -> mark.legend("flow line")));
        result.phreaticLines()
                .forEach(line -> draw.apply(line, PHREATIC).forEach(mark -> mark.legend("phreatic line")));
    }

    /** The parts of a line between two abscissas. */
    private static List<List<Point>> between(Polyline line, double from, double to) {
        var parts = new ArrayList<List<Point>>();
        for (int i = 1; i < line.points().size(); i++) {
            List<Point> ends = line.points().subList(i - 1, i + 1);
            List<Point> kept =
                    Clipping.where(Clipping.where(ends, at -> at.xMetres() - from), at -> to - at.xMetres()).stream()
                            .distinct()
                            .sorted(Comparator.comparingDouble(at -> Chains.distance(at, ends.get(0))))
                            .toList();
            if (kept.size() > 1) {
                if (parts.isEmpty() || !Chains.last(parts.get(parts.size() - 1)).equals(kept.get(0))) {
                    parts.add(new ArrayList<>(kept.subList(0, 1)));
                }
                parts.get(parts.size() - 1).add(Chains.last(kept));
            }
        }
        return parts;
    }

    private void findings(Canvas canvas) {
        result.exitGradient()
                .ifPresent(exit -> canvas.dot(exit.point(), Pen.RESULT)
                        .label("i = {}", Numbers.format(exit.value(), 3))
                        .toward(Math.PI / 3)
                        .legend("greatest exit gradient"));
        result.heave().ifPresent(heave -> {
            Point top = heave.point();
            canvas.line(top, new Point(top.xMetres(), top.yMetres() - Si.value(heave.depth())), Pen.RESULT)
                    .legend("column nearest to heave, F = {}", Numbers.factor(heave.factor()));
        });
        result.uplifts().forEach(uplift -> uplift(uplift, canvas));
        result.problem()
                .probes()
                .forEach((name, at) -> canvas.ring(at, Pen.OUTLINE).label("{}", name));
    }

    private static void uplift(BodyUplift uplift, Canvas canvas) {
        double underside = uplift.body().section().points().stream()
                .mapToDouble(Point::yMetres)
                .min()
                .orElseThrow();
        uplift.x()
                .ifPresent(x -> canvas.force(
                                new Point(Si.value(x), underside), 0, Si.value(uplift.force()), Pen.WATER_FORCE)
                        .label("U = {}", uplift.force()));
    }
}
