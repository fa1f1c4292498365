package org.earthpressure.walls.internal.embedded;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Solvers;

/**
 * The buoyant weight of the soil before a wall against the water that rises through it, whether or not the pressures on the
 * wall count the flow.
 */
final class Heave {

    static final double USUAL_FACTOR = 1.5;

    /** A toe so far into undrained soil cuts the flow off. In metres. */
    private static final double SEAL = 1;

    private Heave() {}

    /** Empty where no water rises before the wall. */
    static OptionalDouble factor(Cut cut, Flow flow, double depth) {
        if (cut.head() <= 0 || cut.wall.soldierPiles().isPresent()) {
            return OptionalDouble.empty();
        }
        double toe = cut.level(depth);
        OptionalDouble lidOverToe = cut.lids().filter(level -> level > toe).min();
        OptionalDouble lidRoundToe = cut.lids()
                .filter(level -> level <= toe && cut.resisting.over(toe).isUndrained())
                .max();
        DoubleStream flowing = isSealed(cut, toe)
                ? DoubleStream.empty()
                : lidOverToe.isPresent()
                        ? lifting(cut, lidOverToe)
                        : rising(cut, toe)
                                .map(factor -> factor == 0 ? 0 : factor * flow.heaveRatio())
                                .filter(Double::isFinite);
        return DoubleStream.concat(flowing, lifting(cut, lidRoundToe)).min();
    }

    /** For a toe in the wet soil. */
    static double inUniformSoil(Cut cut, double toe) {
        return rising(cut, toe).min().orElseThrow();
    }

    /** The whole head stands under a lid. */
    private static DoubleStream lifting(Cut cut, OptionalDouble underside) {
        return underside.stream()
                .map(level -> cut.resisting.effectiveStress(level)
                        / (cut.retained.porePressure(level) - cut.resisting.porePressure(level)));
    }

    /** At the toe, and at the foot of each layer over it, since a light one may lift first. */
    private static DoubleStream rising(Cut cut, double toe) {
        double exit = cut.exit();
        if (toe >= exit) {
            return exit < cut.floor ? DoubleStream.empty() : DoubleStream.of(0);
        }
        Flow.Path path = Flow.Path.to(cut, toe);
        double growth = Si.value(cut.behind.waterUnitWeight()) * path.head() * shareInFront(path) / path.inFront();
        return DoubleStream.concat(
                        DoubleStream.of(toe), cut.resisting.strata.stream().mapToDouble(Column.Stratum::bottom))
                .filter(level -> level >= toe && level < exit)
                .map(level -> cut.resisting.effectiveStress(level) / (growth * (exit - level)));
    }

    static boolean isSealed(Cut cut, double toe) {
        return cut.resisting.strata.stream()
                        .filter(stratum -> stratum.bottom() < toe + SEAL && stratum.top() > toe)
                        .allMatch(Column.Stratum::isUndrained)
                && cut.resisting.over(toe).isUndrained();
    }

    /**
     * Mandel's exact share α of the head that is left at the toe of a sheet in deep, uniform soil: tan πα − πα = π·t/h, for an
     * embedment t on the lower side and a step h in the wet ground. Losing the head evenly would give less.
     */
    private static double shareInFront(Flow.Path path) {
        double shorter = Math.min(path.behind(), path.inFront());
        double step = Math.abs(path.behind() - path.inFront());
        DoubleUnaryOperator excess =
                angle -> step * Math.sin(angle) - (step * angle + Math.PI * shorter) * Math.cos(angle);
        double share = excess.applyAsDouble(Math.PI / 2) <= 0 ? 0.5 : Solvers.root(excess, 0, Math.PI / 2) / Math.PI;
        return path.inFront() <= path.behind() ? share : 1 - share;
    }
}
