package org.earthpressure.slopes.internal.slices;

import org.earthpressure.slopes.SurfaceRejection;
import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Column;
import org.earthpressure.slopes.internal.section.Fill;
import org.earthpressure.slopes.internal.section.Section;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the slices of any surface exactly, so that each base lies in one cell. Edges fall at equal steps along the
 * surface and, besides, on every node, vertex and crossing; as no edge jumps, the factor is continuous in the surface.
 */
final class Tracer {

    /** A step in the base up to so many tolerances is round-off. */
    static final double STEP = 1000;

    private final Trace trace;
    private double[] cuts = new double[16];
    private double[] grid = new double[64];
    private int gridCount;
    private int gridNext;
    private double faultX;

    Tracer(Trace trace) {
        this.trace = trace;
    }

    /** Where the last surface was found at fault. */
    double faultX() {
        return faultX;
    }

    /** Fills the trace, or says why the surface cannot slide. */
    @Nullable
    SurfaceRejection trace(Section section, SlipLine line, int slices) {
        trace.count = 0;
        trace.cracked = line.cracked;
        trace.onBase = false;
        trace.circular = line.isCircle();
        trace.pivotX = trace.circular ? line.centreX(0) : line.x(0);
        trace.pivotY = trace.circular ? line.centreY(0) : line.y(0);
        layGrid(line, slices);
        int column = section.columnAt(line.x(0));
        for (int segment = 0; segment < line.segments(); segment++) {
            double from = line.x(segment);
            double end = line.x(segment + 1);
            while (from < end) {
                while (column + 1 < section.columns.length && section.columns[column].right <= from) {
                    column++;
                }
                double to = column + 1 < section.columns.length ? Math.min(end, section.columns[column].right) : end;
                SurfaceRejection fault = cross(section, line, segment, section.columns[column], from, to);
                if (fault != null) {
                    return fault;
                }
                from = to;
            }
        }
        return trace.count == 0 ? SurfaceRejection.LEAVES_GROUND : null;
    }

    private void layGrid(SlipLine line, int slices) {
        if (grid.length < slices + 2) {
            grid = new double[slices + 2];
        }
        double total = 0;
        for (int segment = 0; segment < line.segments(); segment++) {
            total += line.length(segment);
        }
        double step = total / slices;
        double next = step;
        gridCount = 0;
        gridNext = 0;
        for (int segment = 0; segment < line.segments(); segment++) {
            double length = line.segments() == 1 ? total : line.length(segment);
            double radius = line.radius(segment);
            if (radius == 0) {
                double run = (line.x(segment + 1) - line.x(segment)) / length;
                for (; next < length && gridCount < slices - 1; next += step) {
                    grid[gridCount++] = line.x(segment) + next * run;
                }
            } else {
                double dx = line.x(segment) - line.centreX(segment);
                double dy = line.y(segment) - line.centreY(segment);
                double now = dx * Math.cos(next / radius) - dy * Math.sin(next / radius);
                double before = dx * Math.cos((next - step) / radius) - dy * Math.sin((next - step) / radius);
                double change = now - before;
                double bend = 4 * Math.pow(Math.sin(step / radius / 2), 2);
                for (; next < length && gridCount < slices - 1; next += step) {
                    grid[gridCount++] = line.centreX(segment) + now;
                    change -= bend * now;
                    now += change;
                }
            }
            next -= length;
        }
    }

    /** Adds the slices of one segment within one column. */
    private @Nullable SurfaceRejection cross(
            Section section, SlipLine line, int segment, Column column, double from, double to) {
        Cell[] cells = column.cells;
        if (cuts.length < 2 * cells.length + 1) {
            cuts = new double[2 * cells.length + 1];
        }
        int floor = 0;
        int count = 0;
        for (; floor < cells.length; floor++) {
            Cell cell = cells[floor];
            count = line.crossings(segment, from, to, cell.top(from), cell.topGradient(), cuts, count);
            if (cell.fill == Fill.FIRM || cell.layer > line.floor) {
                break;
            }
        }
        cuts[count++] = to;
        double left = from;
        for (int i = 0; i < count; left = cuts[i++]) {
            double right = cuts[i];
            if (right - left <= section.tolerance) {
                continue;
            }
            faultX = (left + right) / 2;
            double y = line.y(segment, faultX);
            int index = column.indexAt(faultX, y + section.tolerance);
            if (index + 1 < floor
                    && cells[index + 1].top(faultX) >= y - section.tolerance
                    && runsAlong(section, line, segment, cells[index + 1], left, right)) {
                index += takesLower(section, cells, index, faultX, y) ? 1 : 0;
            }
            boolean onBase = index >= floor;
            index = Math.min(index, floor - 1);
            if (index < 0 || cells[index].fill != Fill.SOIL) {
                return index >= 0 && cells[index].fill == Fill.BODY
                        ? SurfaceRejection.CUTS_BODY
                        : onBase ? SurfaceRejection.CROSSES_BASE : SurfaceRejection.LEAVES_GROUND;
            }
            if (!addPiece(section, line, segment, cells[index], onBase, left, right)) {
                faultX = left;
                return SurfaceRejection.CROSSES_BASE;
            }
        }
        return null;
    }

    /** Whether a piece lies on a cell's top from end to end; an arc that only touches it does not. */
    private static boolean runsAlong(
            Section section, SlipLine line, int segment, Cell cell, double left, double right) {
        return Math.abs(cell.top(left) - line.y(segment, left)) <= STEP * section.tolerance
                && Math.abs(cell.top(right) - line.y(segment, right)) <= STEP * section.tolerance;
    }

    /** On a boundary a surface lies in the soil rather than in what else is there, and in the weaker of two soils. */
    private static boolean takesLower(Section section, Cell[] cells, int upper, double x, double y) {
        if (upper < 0 || cells[upper].fill != Fill.SOIL) {
            return true;
        }
        Cell lower = cells[upper + 1];
        double gradient = lower.topGradient();
        return lower.fill == Fill.SOIL
                && section.stresses.resistance(lower, x, y, gradient)
                        < section.stresses.resistance(cells[upper], x, y, gradient);
    }

    /** False at a step in the floor, over which the mass cannot ride. */
    private boolean addPiece(
            Section section, SlipLine line, int segment, Cell cell, boolean onBase, double left, double right) {
        double leftY = onBase ? cell.bottom(left) : line.y(segment, left);
        trace.onBase |= onBase;
        if (trace.count == 0) {
            trace.x[0] = left;
            trace.y[0] = leftY;
        } else if (Math.abs(leftY - trace.y[trace.count]) > STEP * section.tolerance) {
            return false;
        }
        for (; gridNext < gridCount && grid[gridNext] < right - section.tolerance; gridNext++) {
            double x = grid[gridNext];
            if (x > left + section.tolerance) {
                trace.add(x, onBase ? cell.bottom(x) : line.y(segment, x), cell);
            }
        }
        trace.add(right, onBase ? cell.bottom(right) : line.y(segment, right), cell);
        return true;
    }
}
