package org.earthpressure.slopes.probability.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.concurrent.Executor;
import org.earthpressure.InvalidInputException;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Require;
import org.earthpressure.slopes.SearchMonitor;
import org.earthpressure.slopes.SliceMethod;
import org.earthpressure.slopes.SlipSearch;
import org.earthpressure.slopes.SlipSurface;
import org.earthpressure.slopes.Slope;
import org.earthpressure.slopes.SlopeAnalysis;
import org.earthpressure.slopes.SlopeWarning;
import org.earthpressure.slopes.probability.SoilParameter;
import org.earthpressure.slopes.probability.SoilVariable;
import org.jspecify.annotations.Nullable;

/** A slope with its method and its search, or a surface in place of the search. */
public record Subject(
        Slope slope,
        SliceMethod method,
        SlipSearch search,
        @Nullable SlipSurface surface) {

    public static Subject of(Slope slope, SliceMethod method) {
        return new Subject(
                Require.present("slope", slope), Require.present("method", method), SlipSearch.circular(), null);
    }

    public Subject withSlope(Slope other) {
        return new Subject(Require.present("slope", other), method, search, surface);
    }

    public Subject on(Executor executor) {
        return new Subject(slope, method, search.withExecutor(executor), surface);
    }

    public Subject withSearch(SlipSearch search) {
        return new Subject(slope, method, Require.present("search", search), null);
    }

    public Subject withSurface(SlipSurface surface) {
        return new Subject(slope, method, search, Require.present("surface", surface));
    }

    public Subject onOneThread() {
        return new Subject(slope, method, search.withThreads(1).withMonitor(SearchMonitor.NONE), surface);
    }

    public void requireSoilOf(SoilVariable variable) {
        Soil soil = Require.present("variable", variable).soil();
        if (slope.ground().layers().stream().noneMatch(layer -> layer.soil().equals(soil))) {
            throw new InvalidInputException("soil", "no layer of the slope is made of this soil: {}", soil);
        }
    }

    public SlopeAnalysis analyse() {
        return analyse(slope);
    }

    /** With a value in SI for each variable. */
    public SlopeAnalysis analyse(List<SoilVariable> variables, double... values) {
        return analyse(with(variables, values));
    }

    /** The same for one of many samples. Polylines cost twenty times as much, so they follow only where the circles warn. */
    public SlopeAnalysis analyseSample(List<SoilVariable> variables, double... values) {
        Slope changed = with(variables, values);
        if (surface == null && search.isAnyShape()) {
            SlopeAnalysis circle = changed.analyse(method, search.circlesOnly());
            if (!circle.hasWarning(SlopeWarning.LOWER_NONCIRCULAR_SURFACE)) {
                return circle;
            }
        }
        return analyse(changed);
    }

    private Slope with(List<SoilVariable> variables, double... values) {
        return slope.withGround(slope.ground().withSoils(soil -> {
            var own = new EnumMap<SoilParameter, Double>(SoilParameter.class);
            for (int v = 0; v < values.length; v++) {
                if (variables.get(v).soil().equals(soil)) {
                    own.put(variables.get(v).parameter(), values[v]);
                }
            }
            // In the order of the parameters, so that the factor on strength comes last.
            Soil changed = soil;
            for (var each : own.entrySet()) {
                changed = Variables.with(changed, each.getKey(), each.getValue());
            }
            return changed;
        }));
    }

    private SlopeAnalysis analyse(Slope changed) {
        return surface == null ? changed.analyse(method, search) : changed.analyse(method, surface);
    }
}
