package org.earthpressure.continuum.internal.mesh;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.earthpressure.geometry.Point;

/** Finds the triangle at a point, through a grid of cells that each list the triangles over them. It never changes. */
public final class Locator {

    public static final int NOWHERE = -1;

    private static final double CELLS_PER_TRIANGLE = 4;

    private final Mesh mesh;
    private final double left;
    private final double bottom;
    private final double perLength;
    private final int columns;
    private final int rows;
    private final int[] first;
    private final int[] listed;

    public Locator(Mesh mesh) {
        this.mesh = mesh;
        left = Arrays.stream(mesh.xs).min().orElseThrow();
        bottom = Arrays.stream(mesh.ys).min().orElseThrow();
        double width = Arrays.stream(mesh.xs).max().orElseThrow() - left;
        double height = Arrays.stream(mesh.ys).max().orElseThrow() - bottom;
        perLength = Math.sqrt(CELLS_PER_TRIANGLE * mesh.triangles() / (width * height));
        columns = (int) (width * perLength) + 1;
        rows = (int) (height * perLength) + 1;
        first = new int[columns * rows + 1];
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            cellsUnder(triangle, cell -> first[cell]++);
        }
        for (int cell = 1; cell < first.length; cell++) {
            first[cell] += first[cell - 1];
        }
        listed = new int[first[first.length - 1]];
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            int each = triangle;
            cellsUnder(triangle, cell -> listed[--first[cell]] = each);
        }
    }

    private void cellsUnder(int triangle, IntConsumer action) {
        int a = mesh.start(3 * triangle);
        int b = mesh.start(3 * triangle + 1);
        int c = mesh.start(3 * triangle + 2);
        int lastColumn = column(Math.max(mesh.x(a), Math.max(mesh.x(b), mesh.x(c))));
        int firstRow = row(Math.min(mesh.y(a), Math.min(mesh.y(b), mesh.y(c))));
        int lastRow = row(Math.max(mesh.y(a), Math.max(mesh.y(b), mesh.y(c))));
        for (int i = column(Math.min(mesh.x(a), Math.min(mesh.x(b), mesh.x(c)))); i <= lastColumn; i++) {
            for (int j = firstRow; j <= lastRow; j++) {
                action.accept(i * rows + j);
            }
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - left) * perLength)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - bottom) * perLength)));
    }

    /** Values at the nodes, interpolated at a point or at the nearest place within a distance of it; NaN if there is none. */
    public double valueAt(double[] values, double x, double y, double reach) {
        int triangle = triangleAt(x, y);
        if (triangle != NOWHERE) {
            double sum = 0;
            double weights = 0;
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                double weight = leftOf(edge, x, y);
                sum += weight * values[mesh.start(Mesh.previous(edge))];
                weights += weight;
            }
            return sum / weights;
        }
        var point = new Point(x, y);
        int edge = nearestEdge(point, reach);
        if (edge == NOWHERE) {
            return Double.NaN;
        }
        double atStart = values[mesh.start(edge)];
        return atStart + mesh.line(edge).nearestShare(point) * (values[mesh.end(edge)] - atStart);
    }

    /** The triangle that holds a point, or {@link #NOWHERE}. */
    public int triangleAt(double x, double y) {
        int cell = column(x) * rows + row(y);
        for (int k = first[cell]; k < first[cell + 1]; k++) {
            int edge = 3 * listed[k];
            if (leftOf(edge, x, y) >= 0 && leftOf(edge + 1, x, y) >= 0 && leftOf(edge + 2, x, y) >= 0) {
                return listed[k];
            }
        }
        return NOWHERE;
    }

    /** Twins give exactly opposite values, so no point falls between two triangles. */
    private double leftOf(int edge, double x, double y) {
        int a = mesh.start(edge);
        int b = mesh.end(edge);
        return (mesh.x(a) - x) * (mesh.y(b) - y) - (mesh.y(a) - y) * (mesh.x(b) - x);
    }

    private int nearestEdge(Point point, double reach) {
        int nearest = NOWHERE;
        double least = reach;
        for (int i = column(point.xMetres() - reach); i <= column(point.xMetres() + reach); i++) {
            int end = first[i * rows + row(point.yMetres() + reach) + 1];
            for (int k = first[i * rows + row(point.yMetres() - reach)]; k < end; k++) {
                for (int edge = 3 * listed[k]; edge < 3 * listed[k] + 3; edge++) {
                    double distance = mesh.twin(edge) < 0 ? mesh.line(edge).distance(point) : Double.POSITIVE_INFINITY;
                    if (distance <= least) {
                        least = distance;
                        nearest = edge;
                    }
                }
            }
        }
        return nearest;
    }
}
