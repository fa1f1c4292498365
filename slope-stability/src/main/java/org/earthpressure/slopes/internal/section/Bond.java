package org.earthpressure.slopes.internal.section;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.Reinforcement;
import org.jspecify.annotations.Nullable;

/** The bond of an element, summed along it. It is linear on each piece that lies in one cell, and 0 out of the ground. */
final class Bond {
    /** A field of pore pressure is not linear in a cell, so there are at least so many pieces. */
    private static final int LEAST_PIECES = 16;

    /** A sheet that lies on a boundary, or on the base, is looked up so many tolerances over it. */
    private static final double OVER = 10;

    record Axis(double x, double y, double cos, double sin, double length) {}

    /** The length out of the ground. */
    final double exposed;

    private final double[] stations;
    private final double[] sums;
    private final double[] values;
    private final double[] gradients;

    Bond(Reinforcement given, Section section, Axis axis, boolean startsAtHead) {
        double grouted = Math.min(axis.length, given.bondLength().map(Si::value).orElse(axis.length));
        double from = startsAtHead ? axis.length - grouted : 0;
        double constant = given.bond().map(Si::value).orElse(0.0) / Si.value(given.spacing());
        double friction = 2 * Math.tan(given.interfaceFriction().map(Si::value).orElse(0.0));
        stations = stations(section, axis, from, from + grouted);
        sums = new double[stations.length];
        values = new double[stations.length];
        gradients = new double[stations.length];
        double outside = 0;
        for (int i = 0; i + 1 < stations.length; i++) {
            double span = stations[i + 1] - stations[i];
            double middle = stations[i] + span / 2;
            Cell cell = cellAt(section, axis, middle);
            if (cell == null) {
                outside += span;
            } else if (middle > from && middle < from + grouted) {
                double near = constant + friction * stress(section, cell, axis, middle - span / 4);
                double far = constant + friction * stress(section, cell, axis, middle + span / 4);
                values[i] = near - (far - near) / 2;
                gradients[i] = 2 * (far - near) / span;
            }
            sums[i + 1] = sums[i] + span * (values[i] + gradients[i] * span / 2);
        }
        exposed = outside;
    }

    private static double[] stations(Section section, Axis axis, double groutedFrom, double groutedTo) {
        DoubleStream.Builder cuts = DoubleStream.builder().add(groutedFrom).add(groutedTo);
        IntStream.rangeClosed(0, LEAST_PIECES).forEach(i -> cuts.add(axis.length * i / LEAST_PIECES));
        for (int c = section.columnAt(axis.x); c <= section.columnAt(axis.x + axis.cos * axis.length); c++) {
            Column column = section.columns[c];
            cuts.add((column.left - axis.x) / axis.cos).add((column.right - axis.x) / axis.cos);
            for (Cell cell : column.cells) {
                double station = (cell.top(axis.x) - axis.y) / (axis.sin - axis.cos * cell.topGradient());
                double x = axis.x + axis.cos * station;
                if (x >= column.left && x <= column.right) {
                    cuts.add(station);
                }
            }
        }
        return cuts.build()
                .filter(station -> station >= 0 && station <= axis.length)
                .map(station -> station + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Past the ends of the section, the ground is taken as it is there. */
    private static double abscissa(Section section, Axis axis, double station) {
        return Math.max(section.left(), Math.min(section.right(), axis.x + axis.cos * station));
    }

    private static @Nullable Cell cellAt(Section section, Axis axis, double station) {
        double x = abscissa(section, axis, station);
        double y = axis.y + axis.sin * station;
        Column column = section.columns[section.columnAt(x)];
        int index = column.indexAt(x, y + OVER * section.tolerance);
        return index < 0 || column.cells[index].fill == Fill.FLUID ? null : column.cells[index];
    }

    /** Only soil grips by friction. */
    private static double stress(Section section, Cell cell, Axis axis, double station) {
        return cell.fill == Fill.SOIL
                ? Math.max(
                        0,
                        section.stresses.vertical(cell, abscissa(section, axis, station), axis.y + axis.sin * station))
                : 0;
    }

    double upTo(double station) {
        int piece = Math.max(0, ProfileLine.count(stations, station, true) - 1);
        double along = station - stations[piece];
        return sums[piece] + along * (values[piece] + gradients[piece] * along / 2);
    }
}
