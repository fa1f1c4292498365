package org.earthpressure.slopes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.earthpressure.Warning;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Unused;
import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Column;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.slices.SlicedMass;
import org.earthpressure.slopes.internal.slices.Trace;

/** Looks for free water that the user may not have meant. */
final class WaterDoubts {

    /** A water table with a lesser gradient is level. */
    private static final double LEVEL = 1e-3;

    private WaterDoubts() {}

    static List<Warning> of(SliceTable table) {
        var warnings = new ArrayList<Warning>();
        boolean slopes = Stream.concat(
                        table.slope.ground().waterTable().stream(),
                        table.slope.drawdown().map(Drawdown::level).stream())
                .anyMatch(line -> !line.isLevel());
        if (table.slope.hasInclinedWater() && table.slope.porePressure().isPresent()) {
            warnings.add(Unused.of("the correction for an inclined water table", "a field gives the pore pressure"));
        } else if (table.slope.hasInclinedWater() && !slopes) {
            warnings.add(Unused.of("the correction for an inclined water table", "there is none that slopes"));
        }
        warnings.addAll(underPressed(table));
        if (table.ponds.isEmpty()) {
            return warnings;
        }
        List<Point> drawn = table.slope.ground().waterTable().orElseThrow().points();
        for (Pond pond : table.ponds) {
            if (drawn.size() > 1 && isUndrawn(table.section, pond, drawn.get(0), drawn.get(drawn.size() - 1))) {
                warnings.add(Warning.of(
                        SlopeWarning.WATER_TABLE_EXTENDED,
                        "the water table, drawn from {} to {}, runs on level and makes a pond {} deep from x = {} to {}; draw it across the whole section",
                        drawn.get(0),
                        drawn.get(drawn.size() - 1),
                        pond.depth(),
                        pond.from(),
                        pond.to()));
            }
        }
        IntPredicate sloping = slice -> isUnderSlopingWater(table, slice);
        if (table.slicesWith(sloping).findAny().isPresent()) {
            warnings.add(table.warning(
                    SlopeWarning.SLOPING_FREE_WATER,
                    "the water table is above the ground but not level",
                    sloping,
                    "draw it on the ground where water seeps out"));
        }
        return warnings;
    }

    private static List<Warning> underPressed(SliceTable table) {
        var warnings = new ArrayList<Warning>();
        boolean anyRu = table.slope.ground().layers().stream()
                .anyMatch(layer -> layer.soil().ru() > 0);
        String source = anyRu ? "ru" : "a soil's own head or the inclined table";
        IntPredicate underpressed = slice -> isBelowHydrostatic(table, slice);
        if (table.slicesWith(underpressed).findAny().isPresent()) {
            warnings.add(table.warning(
                    SlopeWarning.RU_UNDER_POND,
                    "under a pond, " + source + " gives less pore pressure than still water has",
                    underpressed,
                    "leave " + source + " out to take the water table's"));
        }
        return warnings;
    }

    /** A reservoir whose level was drawn over its deepest part is meant to go on. */
    private static boolean isUndrawn(Section section, Pond pond, Point first, Point last) {
        double from = Math.max(first.xMetres(), Si.value(pond.from()));
        double to = Math.min(last.xMetres(), Si.value(pond.to()));
        double drawnDepth = from < to
                ? Pond.within(section, from, to).stream()
                        .mapToDouble(part -> Si.value(part.depth()))
                        .max()
                        .orElse(0)
                : 0;
        return drawnDepth < Si.value(pond.depth()) / 2;
    }

    private static boolean isUnderPond(Section section, Column column, double x) {
        return column.water(x) - column.top(x) > Pond.SLIGHT * section.relief + section.tolerance;
    }

    private static boolean isUnderSlopingWater(SliceTable table, int slice) {
        Section section = table.section;
        Trace trace = table.solver.mass.trace;
        Column column = section.columns[trace.cells[slice].column];
        Column before = section.columns[trace.cells[Math.max(0, slice - 1)].column];
        double x = trace.x[slice];
        boolean tilted =
                Math.abs(column.water(column.right) - column.water(column.left)) > LEVEL * (column.right - column.left);
        boolean stepped = isUnderPond(section, before, x)
                && Math.abs(before.water(x) - column.water(x)) > Pond.SLIGHT * section.relief + section.tolerance;
        return isUnderPond(section, column, x) && (tilted || stepped);
    }

    /** In a drawdown it is the pond before it that matters, since the strengths come from that. */
    private static boolean isBelowHydrostatic(SliceTable table, int slice) {
        Section section = Objects.requireNonNullElse(table.section.before, table.section);
        SlicedMass mass = table.solver.mass;
        Cell cell = section.own(mass.trace.cells[slice]);
        Column column = section.columns[cell.column];
        double x = mass.middleX(slice);
        double y = mass.middleY(slice);
        return isUnderPond(section, column, x)
                && !(section.stresses.hasField() && cell.soil.sharesWater())
                && section.waterWeight * (column.water(x) - y) - section.stresses.pore(cell, x, y)
                        > Diagnosis.MATTERS * section.waterWeight * (column.top(x) - y);
    }
}
