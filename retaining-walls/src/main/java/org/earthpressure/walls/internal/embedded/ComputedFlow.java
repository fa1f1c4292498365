package org.earthpressure.walls.internal.embedded;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.internal.Si;

/** Reads the loss of head along both faces of a wall from a field of pore pressure. */
final class ComputedFlow {
    /** Each face is read at so many levels, closer toward the toe, and where the soil changes. */
    private static final int LEVELS = 6;

    /** Levels closer than this share of the wall's length are one. */
    private static final double CLOSE = 1e-3;

    /** A loss under this share of the head is round-off. */
    private static final double NO_FLOW = 1e-6;

    /** A toe with more than this share of the head across it is sealed, by the base or a cutoff. */
    private static final double OPEN = 0.25;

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

    /** Whether the wall stands in wet, drained soil on both sides. Steady flow must not relieve soil that is analysed in total stress. */
    static boolean applies(Cut cut, double toe) {
        return cut.seeps()
                && toe < Math.min(cut.exit(), cut.entry()) - cut.tolerance
                && isDrained(cut.retained, cut.entry(), toe)
                && isDrained(cut.resisting, cut.exit(), toe);
    }

    private static boolean isDrained(Column column, double top, double bottom) {
        return column.strata.stream()
                .filter(stratum -> stratum.bottom() < top && stratum.top() > bottom)
                .noneMatch(Column.Stratum::isUndrained);
    }

    static Flow of(Cut cut, PorePressure field, double length) {
        var reader = new ComputedFlow(cut, field, length);
        if (reader.lossIfAny(cut.resisting, reader.toe, -1).isEmpty()
                || reader.lossIfAny(cut.retained, reader.toe, 1).isEmpty()) {
            // The toe stands in the tight base.
            return Flow.STILL.withoutHeave();
        }
        double[] front = reader.levels(cut.resisting, cut.exit());
        return new Flow(
                reader.leg(cut.retained, reader.levels(cut.retained, cut.entry()), 1),
                reader.leg(cut.resisting, front, -1),
                cut.head() > 0 ? reader.heave(front) / Heave.inUniformSoil(cut, reader.toe) : 1);
    }

    /** Of the columns down to these levels, and to the foot of each layer under the toe, since a tight one there may lift the whole floor. */
    private double heave(double[] front) {
        return DoubleStream.concat(
                        Arrays.stream(front).skip(1),
                        cut.resisting.strata.stream()
                                .mapToDouble(Column.Stratum::bottom)
                                .filter(level -> level < toe && Double.isFinite(level)))
                .flatMap(level -> (level == toe ? OptionalDouble.of(atTip()) : lossIfAny(cut.resisting, level, -1))
                        .stream()
                                .filter(loss -> loss < 0)
                                .map(loss -> cut.resisting.effectiveStress(level) / (-waterWeight * loss)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The head changes steeply round an open tip, where it is the mean of those beside it. */
    private double atTip() {
        double front = loss(cut.resisting, toe, -1);
        double across = cut.head() - loss(cut.retained, toe, 1) + front;
        return across < OPEN * cut.head() ? front - across / 2 : front;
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

    /** The head that is missing from still water at a level, on the right side (1) or the left (−1). */
    private double loss(Column column, double level, int side) {
        var at = new Point(cut.x + side * EmbeddedSite.THIN * length, level);
        double loss =
                (column.porePressure(level) - Math.max(0, Si.pressure("pore pressure", field.at(at)))) / waterWeight;
        return Math.abs(loss) > NO_FLOW * Math.abs(cut.head()) ? loss : 0;
    }

    /** Empty under the field's soil. */
    private OptionalDouble lossIfAny(Column column, double level, int side) {
        try {
            return OptionalDouble.of(loss(column, level, side));
        } catch (InvalidInputException underTheBase) {
            return OptionalDouble.empty();
        }
    }

    /** Water cannot make soil lighter than nothing, so where it rises more steeply than that, the soil above takes the rest. */
    private Flow.Leg leg(Column column, double[] levels, int side) {
        var falls = new ArrayDeque<>(List.of(new Flow.Fall(toe, Double.NEGATIVE_INFINITY, 0)));
        double below = loss(column, toe, side);
        for (int i = levels.length - 2; i >= 0; i--) {
            double height = levels[i] - levels[i + 1];
            double lifting = 1 - Si.value(column.over(levels[i + 1]).soil().saturatedUnitWeight()) / waterWeight;
            double above = i == 0 ? 0 : Math.min(loss(column, levels[i], side), below - lifting * height);
            falls.addFirst(new Flow.Fall(levels[i], levels[i + 1], (below - above) / height));
            below = above;
        }
        return new Flow.Leg(List.copyOf(falls));
    }
}
