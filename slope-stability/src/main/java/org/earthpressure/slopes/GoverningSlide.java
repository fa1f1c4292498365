package org.earthpressure.slopes;

import java.util.ArrayList;
import java.util.Comparator;
import org.earthpressure.slopes.internal.search.Probe;

/** Searches circles, then polylines where the probe calls for it, and takes the less safe. */
final class GoverningSlide {

    /** A circle that a brief bending lowers to this share of its factor is not the true shape. */
    private static final double BENT = 0.997;

    /** Above this share of the circle's factor a polyline is the same slide, and the circle is easier to check. */
    private static final double TIE = 0.9995;

    private GoverningSlide() {}

    static SlopeAnalysis of(Slope slope, SliceMethod method, SlipSearch search) {
        SlopeAnalysis circle = slope.analyseOneShape(method, during(search, 0, 0.15));
        double factor = circle.factorOfSafety();
        Probe probe = circle.search().orElseThrow().probe();
        SliceMethod other = Probe.forPolylines(method);
        boolean shallow = slope.tensionCrack().isPresent()
                && search.point().isEmpty()
                && search.tangentLevel().isEmpty()
                && (probe.layered() || circle.hasWarning(SlopeWarning.SHALLOWER_THAN_CRACK));
        var polylines = new ArrayList<SlopeAnalysis>();
        // In layered or reinforced ground a polyline is nearly always lower.
        if (probe.layered() || probe.factor() < BENT * factor) {
            polylines.add(slope.analyseOneShape(other, during(search.polylinesOnly(), 0.15, shallow ? 0.6 : 1)));
        }
        if (shallow) {
            slope.shallowerThanCrack(other, during(search.polylinesOnly(), 0.6, 1))
                    .ifPresent(polylines::add);
        }
        search.monitor().proceed(1);
        return polylines.stream()
                .filter(polyline -> probe.layered() || !restsOnSideForces(polyline))
                .min(Comparator.comparingDouble(SlopeAnalysis::factorOfSafety))
                .map(polyline ->
                        polyline.factorOfSafety() < TIE * factor ? polyline.beside(circle) : circle.beside(polyline))
                .orElse(circle);
    }

    private static SlipSearch during(SlipSearch search, double from, double to) {
        return search.withMonitor(share -> search.monitor().proceed(Math.min(to, from + (to - from) * share)));
    }

    /**
     * In one soil, a gain that needs tension or no shear between the slices is the method's and not the slope's. On steep
     * clay it leads as much as 10 % under the log spiral, and under a footing 22 % under Prandtl's load.
     */
    private static boolean restsOnSideForces(SlopeAnalysis polyline) {
        return polyline.hasWarning(SlopeWarning.TENSION_BETWEEN_SLICES)
                || polyline.hasWarning(SlopeWarning.DOUBTFUL_SIDE_FORCES);
    }
}
