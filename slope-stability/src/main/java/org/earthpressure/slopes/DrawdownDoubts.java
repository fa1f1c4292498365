package org.earthpressure.slopes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earthpressure.InvalidInputException;
import org.earthpressure.Warning;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.Soil;
import org.earthpressure.ground.StrengthModel;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Unused;
import org.earthpressure.slopes.internal.slices.SlicedMass;

/** Looks for a drawdown that has no meaning, or not the one that the user may think. */
final class DrawdownDoubts {
    /** A share of the length of the surface. */
    private static final double MUCH = 0.25;

    private DrawdownDoubts() {}

    static void requireMeaning(Slope slope, Drawdown drawdown) {
        var high = new ProfileLine(slope.ground()
                .waterTable()
                .orElseThrow(() -> new InvalidInputException(
                        "drawdown",
                        "a drawdown needs the water table from which the water falls, but the ground is dry")));
        var low = new ProfileLine(drawdown.level());
        double from = Si.value(slope.from());
        double to = Si.value(slope.to());
        if (Stream.of(high, low)
                .flatMap(line -> Chains.along(line, from, to).stream())
                .mapToDouble(Point::xMetres)
                .allMatch(x -> low.leftOf(x) >= high.leftOf(x) && low.rightOf(x) >= high.rightOf(x))) {
            throw new InvalidInputException(
                    "drawdown",
                    "a drawdown must lower the water, but {} is nowhere under the water table",
                    drawdown.level());
        }
        for (Soil soil : soils(slope)) {
            if (soil.rEnvelope().isPresent() && Si.value(soil.frictionAngle()) == 0) {
                throw new InvalidInputException(
                        "friction angle",
                        "{} has an R envelope, so its own friction angle is the drained one and must be above 0°",
                        soil.name());
            }
        }
    }

    private static List<Soil> soils(Slope slope) {
        return slope.ground().layers().stream().map(Layer::soil).distinct().toList();
    }

    static List<Warning> of(SliceTable table) {
        List<Soil> soils = soils(table.slope);
        if (table.slope.drawdown().isEmpty()) {
            return soils.stream()
                    .filter(soil -> soil.rEnvelope().isPresent())
                    .map(soil -> Unused.of("the R envelope of " + soil.name(), "there is no drawdown"))
                    .toList();
        }
        var warnings = new ArrayList<Warning>();
        if (soils.stream().allMatch(DrawdownDoubts::drainsFreely)) {
            warnings.add(
                    Warning.of(
                            SlopeWarning.DRAWDOWN_FULLY_DRAINED,
                            "no soil has an R envelope, so all drain as fast as the water falls; give one to each silt and clay"));
        } else {
            drainedClay(table).ifPresent(warnings::add);
        }
        double before = table.solver.stages().get(0);
        if (before < (1 - Diagnosis.MATTERS) * table.solver.factor) {
            warnings.add(Warning.of(
                    SlopeWarning.LESS_SAFE_BEFORE_DRAWDOWN,
                    "this surface has F = {} before the drawdown; analyse the slope without it too",
                    Numbers.factor(before)));
        }
        return warnings;
    }

    /** Soil with cohesion seldom drains freely, so one that bears much of the surface may lack its envelope by oversight. */
    private static Optional<Warning> drainedClay(SliceTable table) {
        SlicedMass mass = table.solver.mass;
        double whole =
                IntStream.range(0, mass.count()).mapToDouble(mass::length).sum();
        IntFunction<Soil> soilAt = slice ->
                table.slope.ground().layers().get(mass.trace.cells[slice].layer).soil();
        return soils(table.slope).stream()
                .filter(soil -> drainsFreely(soil) && soil.strengthModel().isEmpty() && Si.value(soil.cohesion()) > 0)
                .filter(soil -> table.slicesWith(slice -> soilAt.apply(slice).equals(soil))
                                .mapToDouble(mass::length)
                                .sum()
                        > MUCH * whole)
                .findFirst()
                .map(soil -> Warning.of(
                        SlopeWarning.DRAWDOWN_FULLY_DRAINED,
                        "{} has cohesion but no R envelope, so it drains as fast as the water falls; give it one if it is a silt or a clay",
                        soil.name()));
    }

    private static boolean drainsFreely(Soil soil) {
        return soil.rEnvelope().isEmpty()
                && !soil.strengthModel()
                        .map(StrengthModel::isUndrained)
                        .orElseGet(() -> Si.value(soil.frictionAngle()) == 0);
    }
}
