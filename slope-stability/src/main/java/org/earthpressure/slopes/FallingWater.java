package org.earthpressure.slopes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;

/**
 * Where a drawdown lowers the water. One level reaches from each pond up to the ridge that holds it, since the water in the far
 * face of a dam does not go with the reservoir; nor does ground water that stands higher than the pond, and so is not fed by it. A drawn line, or a level in a section without ponds, holds everywhere.
 */
final class FallingWater {
    /** Where the water stays, the line stands this far over the table, in metres. */
    private static final double ALOFT = 1e3;

    private FallingWater() {}

    /** The line under which the water ends, if it stood higher. */
    static Profile ceiling(Slope slope, Drawdown drawdown) {
        double from = Si.value(slope.from());
        double to = Si.value(slope.to());
        var table = new ProfileLine(slope.ground().waterTable().orElseThrow());
        var surface = new ProfileLine(slope.ground().surface());
        List<Point> drawn = Chains.along(surface, from, to);
        List<Point> ground = Stream.concat(
                        drawn.stream(),
                        Chains.along(Chains.upper(new ProfileLine(drawn, 0), table), from, to).stream()
                                .map(Point::xMetres)
                                .distinct()
                                .filter(x -> x > from && x < to && surface.leftOf(x) == surface.rightOf(x))
                                .map(x -> new Point(x, surface.rightOf(x))))
                .sorted(Comparator.comparingDouble(Point::xMetres))
                .distinct()
                .toList();
        double level = drawdown.level().points().get(0).yMetres();
        double slight = Pond.SLIGHT
                * ground.stream()
                        .mapToDouble(at -> Math.abs(at.yMetres() - ground.get(0).yMetres()))
                        .max()
                        .orElseThrow();
        var falls = new boolean[ground.size() - 1];
        boolean anyPond = false;
        for (int i = 0; i < ground.size(); i++) {
            double x = ground.get(i).xMetres();
            double water = Math.max(table.leftOf(x), table.rightOf(x));
            if (water > Math.max(level, ground.get(i).yMetres()) + slight) {
                anyPond = true;
                int last = ridge(ground, i, 1, water, slight);
                for (int j = ridge(ground, i, -1, water, slight); j < last; j++) {
                    falls[j] |= table.rightOf(
                                    (ground.get(j).xMetres() + ground.get(j + 1).xMetres()) / 2)
                            <= water + slight;
                }
            }
        }
        if (!anyPond || !drawdown.level().isLevel()) {
            return drawdown.level();
        }
        double aloft = ALOFT
                + Chains.along(table, from, to).stream()
                        .mapToDouble(Point::yMetres)
                        .max()
                        .orElseThrow();
        var points = new ArrayList<>(List.of(new Point(from, falls[0] ? level : aloft)));
        for (int i = 1; i < falls.length; i++) {
            double x = ground.get(i).xMetres();
            if (x < ground.get(i + 1).xMetres()
                    && falls[i] != (Chains.last(points).yMetres() == level)) {
                points.add(new Point(x, Chains.last(points).yMetres()));
                points.add(new Point(x, falls[i] ? level : aloft));
            }
        }
        return points.size() == 1 ? drawdown.level() : Profile.of(Chains.joined(List.of(points)));
    }

    /** The far edge of the highest ground before it falls under the pond's level again; the end of the section if it never does. */
    private static int ridge(List<Point> ground, int start, int step, double water, double slight) {
        int highest = start;
        double top = Double.NEGATIVE_INFINITY;
        for (int i = start; i >= 0 && i < ground.size(); i += step) {
            double y = ground.get(i).yMetres();
            if (top >= water && y < water) {
                return highest;
            }
            top = Math.max(top, y);
            highest = y >= top - slight ? i : highest;
        }
        return step > 0 ? ground.size() - 1 : 0;
    }

    static Profile after(Slope slope, Drawdown drawdown) {
        double from = Si.value(slope.from());
        double to = Si.value(slope.to());
        Function<Profile, ProfileLine> across =
                line -> new ProfileLine(Chains.along(new ProfileLine(line), from, to), 0);
        return Profile.of(Chains.along(
                Chains.lower(
                        across.apply(slope.ground().waterTable().orElseThrow()),
                        across.apply(ceiling(slope, drawdown))),
                from,
                to));
    }
}
