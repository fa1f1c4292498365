package org.earthpressure.slopes.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.earthpressure.ground.HoekBrown;
import org.earthpressure.ground.PowerCurve;
import org.earthpressure.ground.Shansep;
import org.earthpressure.internal.ScaledStrength;
import org.earthpressure.slopes.SliceMethod;
import org.earthpressure.slopes.SlipSearch;
import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Fill;
import org.earthpressure.slopes.internal.section.Section;

/**
 * A cheap look at polylines after a search of circles.
 *
 * @param factor that of the least safe polyline seen, or +∞. It is a real surface, so the true minimum can only be lower
 * @param layered whether the section has more than one layer, reinforcement, or a strength that turns with the surface
 */
public record Probe(double factor, boolean layered) {

    private static final Probe NOTHING = new Probe(Double.POSITIVE_INFINITY, false);

    /** The method for the polylines that follow a search of circles. One that balances forces alone ends on absurd shapes. */
    public static SliceMethod forPolylines(SliceMethod method) {
        return method == SliceMethod.MORGENSTERN_PRICE ? method : SliceMethod.SPENCER;
    }

    /** Follows the weak layers; or, in one soil and for a search of any shape, bends the critical circle. */
    static Probe of(CriticalCircles circles, SlipSearch search) {
        if (!search.isCircular()
                || circles.minima().isEmpty()
                || search.point().isPresent()
                || search.tangentLevel().isPresent()) {
            return NOTHING;
        }
        Section section = circles.scopes().get(0).section;
        boolean strata = isLayered(section);
        boolean layered = strata || section.elements.length > 0 || isDirectional(section);
        if (layered == search.isAnyShape()) {
            // Either the full search will follow, or there is nothing to run along or pass by.
            return new Probe(Double.POSITIVE_INFINITY, layered);
        }
        Workers workers = circles.workers().next(forPolylines(circles.workers().method));
        var polylines = new PolylineSearch(new Sampler(circles.scopes(), search.seed()), workers, search.seed());
        List<Candidate> found = strata
                ? polylines.alongLayers()
                : polylines.near(circles.minima().get(0));
        return new Probe(
                Stream.concat(found.stream(), SheetSlides.minima(circles.scopes(), workers, search.seed()).stream())
                        .mapToDouble(polyline -> polyline.factor)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY),
                layered);
    }

    /** Any model may be, but those that are known not to be. */
    private static boolean isDirectional(Section section) {
        return soilCells(section)
                .flatMap(cell -> Stream.ofNullable(cell.soil.model()))
                .map(ScaledStrength::unscaled)
                .anyMatch(model ->
                        !(model instanceof PowerCurve || model instanceof HoekBrown || model instanceof Shansep));
    }

    private static Stream<Cell> soilCells(Section section) {
        return Arrays.stream(section.columns)
                .flatMap(column -> Arrays.stream(column.cells))
                .filter(cell -> cell.fill == Fill.SOIL);
    }

    private static boolean isLayered(Section section) {
        return soilCells(section).map(cell -> cell.layer).distinct().limit(2).count() > 1;
    }
}
