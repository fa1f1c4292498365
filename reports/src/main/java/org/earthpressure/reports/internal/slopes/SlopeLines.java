package org.earthpressure.reports.internal.slopes;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Layer;
import org.earthpressure.internal.Constants;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Si;
import org.earthpressure.reports.internal.draw.Shapes;
import org.earthpressure.reports.internal.files.DxfText;
import org.earthpressure.slopes.Slope;
import org.earthpressure.slopes.SlopeAnalysis;
import org.earthpressure.units.UnitSystem;

/** Lays a slope's lines on the layers of a DXF drawing. */
public final class SlopeLines {

    /** The height of the label, as a share of the section's width. */
    private static final double LABEL = 0.015;

    private SlopeLines() {}

    public static String dxf(SlopeAnalysis analysis, UnitSystem units) {
        Slope slope = analysis.problem();
        List<Point> trace = analysis.trace().points();
        var reach = trace.stream().mapToDouble(Point::xMetres).summaryStatistics();
        double from = Math.min(Si.value(slope.from()), reach.getMin());
        double to = Math.max(Si.value(slope.to()), reach.getMax());
        var dxf = new DxfText(units);
        BiConsumer<String, Profile> across =
                (layer, line) -> dxf.polyline(layer, Shapes.stretch(line, from, to), false);

        List<Layer> layers = slope.ground().layers();
        for (int i = 0; i < layers.size(); i++) {
            across.accept(i == 0 ? "GROUND" : "TOP_" + (i + 1), layers.get(i).top());
        }
        slope.ground().waterTable().ifPresent(table -> across.accept("WATER_TABLE", table));
        slope.base().ifPresent(base -> across.accept("BASE", base));
        slope.bodies().forEach(body -> dxf.polyline("BODIES", body.section().points(), true));
        slope.waterAfterDrawdown().ifPresent(table -> across.accept("WATER_AFTER_DRAWDOWN", table));
        slope.reinforcement().forEach(row -> dxf.polyline("REINFORCEMENT", List.of(row.head(), row.end()), false));
        dxf.polyline("SLIP_SURFACE", trace, false);
        analysis.crack().ifPresent(crack -> dxf.polyline("CRACK", crack.points(), false));

        Point lowest =
                trace.stream().min(Comparator.comparingDouble(Point::yMetres)).orElseThrow();
        double height = LABEL * (to - from);
        dxf.label(
                "NOTES",
                new Point(lowest.xMetres(), lowest.yMetres() - 2 * height),
                units.valueOf(Si.length(height)),
                "F = " + Numbers.factor(analysis.factorOfSafety()) + " ("
                        + Constants.spelling(analysis.method().name()) + "); lengths in "
                        + units.length().getSymbol());
        return dxf.text();
    }
}
