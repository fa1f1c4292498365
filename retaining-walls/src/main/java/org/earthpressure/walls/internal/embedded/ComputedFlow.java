package org.earthpressure.walls.internal.embedded;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.internal.Si;

/** Reads the loss of head along both faces of a wall from a field of pore pressure. */
final class ComputedFlow {
    /** Each face is read at so many levels, closer toward the toe, and where the soil changes. */
    private static final int LEVELS = 6;

    /** Levels closer than this share of the wall's length are one. */
    private static final double CLOSE = 1e-3;

    private final Cut cut;
    private final PorePressure field;
    private final double length;
    private final double toe;
    private final double waterWeight;

    private ComputedFlow(Cut cut, PorePressure field, double length) {
        this.cut = cut;
        this.field = field;
        this.length = length;
        toe = cut.level(length);
        waterWeight = Si.value(cut.behind.waterUnitWeight());
    }

    /** For a toe under the wet ground on both sides. */
    static Flow of(Cut cut, PorePressure field, double length) {
        var reader = new ComputedFlow(cut, field, length);
        double[] front = reader.levels(cut.resisting, cut.exit());
        double[] gains = reader.losses(cut.resisting, front, -1);
        double[] back = reader.levels(cut.retained, cut.entry());
        double heave = IntStream.range(1, front.length)
                .filter(i -> gains[i] < 0)
                .mapToDouble(i -> cut.resisting.effectiveStress(front[i]) / (-reader.waterWeight * gains[i]))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return new Flow(
                reader.leg(cut.retained, back, reader.losses(cut.retained, back, 1)),
                reader.leg(cut.resisting, front, gains),
                cut.head() > 0 ? heave / Heave.inUniformSoil(cut, reader.toe) : 1);
    }

    /** From the top of the wet soil down to the toe. */
    private double[] levels(Column column, double top) {
        double close = CLOSE * length;
        double[] boundaries = column.strata.stream()
                .mapToDouble(Column.Stratum::bottom)
                .filter(level -> level > toe && level < top)
                .toArray();
        DoubleStream graded = IntStream.range(1, LEVELS)
                .mapToDouble(i -> toe + (top - toe) * i * i / (LEVELS * LEVELS))
                .filter(level -> Arrays.stream(boundaries).allMatch(boundary -> Math.abs(boundary - level) > close));
        return DoubleStream.concat(DoubleStream.concat(DoubleStream.of(top, toe), graded), Arrays.stream(boundaries))
                .map(level -> -level)
                .sorted()
                .map(level -> -level)
                .toArray();
    }

    /** The head that is missing from still water at each level. Under the toe both sides have the same pressure. */
    private double[] losses(Column column, double[] levels, int side) {
        var losses = new double[levels.length];
        for (int i = 1; i < levels.length; i++) {
            var at = new Point(cut.x + (i + 1 < levels.length ? side * EmbeddedSite.THIN * length : 0), levels[i]);
            losses[i] = (column.porePressure(levels[i]) - Math.max(0, Si.pressure("pore pressure", field.at(at))))
                    / waterWeight;
        }
        return losses;
    }

    /** Water cannot make soil lighter than nothing, so where it rises more steeply than that, the soil above takes the rest. */
    private Flow.Leg leg(Column column, double[] levels, double[] losses) {
        var falls = new ArrayDeque<>(List.of(new Flow.Fall(toe, Double.NEGATIVE_INFINITY, 0)));
        double below = losses[levels.length - 1];
        for (int i = levels.length - 2; i >= 0; i--) {
            double height = levels[i] - levels[i + 1];
            double lifting = 1 - Si.value(column.over(levels[i + 1]).soil().saturatedUnitWeight()) / waterWeight;
            double above = i == 0 ? 0 : Math.min(losses[i], below - lifting * height);
            falls.addFirst(new Flow.Fall(levels[i], levels[i + 1], (below - above) / height));
            below = above;
        }
        return new Flow.Leg(List.copyOf(falls));
    }
}
