package org.earthpressure.slopes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.earthpressure.Warning;
import org.earthpressure.ground.Layer;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.Unused;
import org.earthpressure.slopes.internal.search.GivenSurface;
import org.earthpressure.slopes.internal.search.Search;
import org.earthpressure.slopes.internal.search.Tally;
import org.earthpressure.slopes.internal.slices.Trace;

/** Looks for reasons to doubt the outcome of a search, or a given surface. */
final class Diagnosis {

    /** A warning is for a doubt that could move the factor by this share; lesser ones would teach users to skip them. */
    static final double MATTERS = 0.05;

    /** Janbu's factor, the estimate for a polyline without equilibrium, is some 10 % low. */
    private static final double JANBU_SHORTFALL = 0.1;

    /** A mass within this ratio of a limit on its size is held by it. */
    private static final double NEAR_LIMIT = 1.5;

    private final SliceTable table;
    private final Trace trace;
    private final List<Warning> warnings = new ArrayList<>();

    private Diagnosis(SliceTable table) {
        this.table = table;
        this.trace = table.solver.mass.trace;
    }

    static List<Warning> of(SliceTable table, SlipSearch search, Search found, double shallowFactor) {
        var diagnosis = new Diagnosis(table);
        diagnosis.examineLimits(found);
        diagnosis.examineRejected(found.tally());
        if (!search.isAnyShape() && diagnosis.isClearlyLower(found.probe().factor())) {
            diagnosis.warn(
                    SlopeWarning.LOWER_NONCIRCULAR_SURFACE,
                    "a slide that no circle can follow, as along a weak layer, has F = {} or less; search non-circular surfaces",
                    Numbers.factor(found.probe().factor()));
        }
        if (shallowFactor < 0.99 * table.solver.factor) {
            diagnosis.warn(
                    SlopeWarning.SHALLOWER_THAN_CRACK,
                    "the search covers surfaces that end in the crack, but one that is shallower has F = {}; a search of any shape takes that in",
                    Numbers.factor(shallowFactor));
        }
        return diagnosis.finish();
    }

    static List<Warning> of(SliceTable table, GivenSurface given) {
        var diagnosis = new Diagnosis(table);
        if (given.masses() > 1) {
            diagnosis.warn(
                    SlopeWarning.SEVERAL_MASSES,
                    "the surface cuts {} separate masses; this is the least safe of those that can slide",
                    given.masses());
        }

        return diagnosis.finish();
    }

    private void warn(SlopeWarning kind, String text, Object... values) {
        warnings.add(Warning.of(kind, text, values));
    }

    private boolean isClearlyLower(double factor) {
        return factor < (1 - MATTERS) * table.solver.factor;
    }

    private void examineLimits(Search found) {
        if (found.onLimit()) {
            warn(
                    SlopeWarning.ON_SEARCH_LIMIT,
                    "the critical surface, from {} to {}, ends on a limit of the search; a lower one may lie beyond, so widen the section or the limits",
                    table.foot(0),
                    table.foot(trace.count));
        }
        boolean thin = !trace.reaches(table.section, NEAR_LIMIT * found.leastDepth());
        double width = trace.x[trace.count] - trace.x[0];
        if (found.sized()) {
            if (thin
                    && found.local() != null
                    && Arrays.stream(table.section.pointLoads)
                            .anyMatch(load -> load.x() > trace.x[0]
                                    && load.x() < trace.x[trace.count] + table.section.tolerance)) {
                warn(
                        SlopeWarning.AT_MINIMUM_DEPTH,
                        "the critical mass lies under a line load and is as thin as counts, {}; give the load its width, as a strip",
                        Si.length(found.leastDepth()));
            }
        } else if (thin) {
            warn(
                    SlopeWarning.AT_MINIMUM_DEPTH,
                    "the critical mass is as thin as the search allows, {}; another minimum depth gives another factor",
                    Si.length(found.leastDepth()));
        } else if (trace.cracked && width < NEAR_LIMIT * found.leastDepth() / 2) {
            // Water in a crack pushes over any slab that is narrow enough; the search stops at half the least depth.
            warn(
                    SlopeWarning.AT_MINIMUM_DEPTH,
                    "the critical mass is a slab before the crack, as narrow as the search allows, {}; give a greater minimum depth to find larger slides",
                    Si.length(width));
        }
    }

    private void examineRejected(Tally tally) {
        for (SurfaceRejection cause : SurfaceRejection.values()) {
            boolean estimated = cause == SurfaceRejection.NO_CONVERGENCE;
            if (isClearlyLower(tally.lowest(cause) / (estimated && !trace.circular ? 1 - JANBU_SHORTFALL : 1))) {
                warn(
                        estimated ? SlopeWarning.LOWER_SURFACE_UNSOLVED : SlopeWarning.LOWER_SURFACE_REJECTED,
                        "the search rejected {} surfaces that {}, with factors down to {}{}",
                        tally.rejected().getOrDefault(cause, 0L),
                        cause.description(),
                        Numbers.factor(tally.lowest(cause)),
                        switch (cause) {
                            case NO_CONVERGENCE ->
                                " by level side forces; compare Janbu's method, or give a tension crack";
                            case NO_STRENGTH -> "; check the soils and the pore pressure";
                            case INADMISSIBLE_SHAPE ->
                                "; they follow a sharp hump in a layer, so give that layer's line as the surface";
                            default -> "; compare another method";
                        });
            }
        }
    }

    private List<Warning> finish() {
        if (table.slope.tensionCrack().isPresent() && !trace.cracked) {
            warn(
                    SlopeWarning.SHALLOWER_THAN_CRACK,
                    "the surface is nowhere as deep as the tension crack, so it has none");
        }
        warnings.addAll(SliceDoubts.of(table));
        warnings.addAll(WaterDoubts.of(table));
        warnings.addAll(DrawdownDoubts.of(table));
        warnings.addAll(ReinforcementDoubts.of(table));
        if (table.slope.drawdown().isEmpty()) {
            warnings.addAll(Unused.loadTypes(
                    table.slope.ground(), "without a design code, all loads are on the slope at once"));
        }
        warnings.addAll(Unused.earthPressure(
                table.slope.ground().layers().stream().map(Layer::soil).toList()));
        return List.copyOf(warnings);
    }
}
