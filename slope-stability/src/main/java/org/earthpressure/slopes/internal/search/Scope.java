package org.earthpressure.slopes.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.SlipSearch;
import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Column;
import org.earthpressure.slopes.internal.section.Fill;
import org.earthpressure.slopes.internal.section.Outline;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.slices.Arc;
import org.earthpressure.slopes.internal.slices.Solver;
import org.earthpressure.slopes.internal.slices.Trace;
import org.jspecify.annotations.Nullable;

/** The limits of a search for masses that slide one way, with the ranges of both ends as stations. */
final class Scope {

    /** Unless a depth is given, a mass is at least this share of the section's height deep, so that round-off never wins. */
    private static final double LEAST_DEPTH = 0.002;

    /** A typed point within this share of the relief is on the ground. */
    private static final double ON_GROUND = 1e-3;

    /** An end within this share of the mass's span is on a limit. */
    private static final double ON_LIMIT = 1e-3;

    record Place(double x, double y) {}

    final Section section;
    final double first;
    final double last;
    final double leftMost;
    final double leftLeast;
    final double rightLeast;
    final double rightMost;
    final double leastDepth;
    final boolean beneathBodies;

    /** A point under the ground that every arc passes through. */
    final @Nullable Place through;

    /** The level that every arc touches, or NaN. */
    final double tangent;

    /** The same scope without its local failures; itself if they are out already, or are to be left in. */
    final Scope sized;

    private final @Nullable SlideSize size;
    private final @Nullable Facing facing;
    private @Nullable List<LayerBottom> bottoms;

    /** The stations between which the user holds the lower end, and the upper. */
    private final double[] exits;

    private final double[] entries;

    private Scope(Section section, SlipSearch search, double[] limits, double[] ends, @Nullable Place through) {
        this(section, search, limits, ends, through, /* withoutLocalFailures= */ false);
    }

    private Scope(
            Section section,
            SlipSearch search,
            double[] limits,
            double[] ends,
            @Nullable Place through,
            boolean withoutLocalFailures) {
        this.section = section;
        this.through = through;
        first = limits[0];
        last = limits[1];
        beneathBodies = search.isBeneathBodies();
        double bodyLeft = Double.POSITIVE_INFINITY;
        double bodyRight = Double.NEGATIVE_INFINITY;
        for (int i = 0; beneathBodies && i < section.bodyCorners.length; i += 2) {
            bodyLeft = Math.min(bodyLeft, section.bodyCorners[i]);
            bodyRight = Math.max(bodyRight, section.bodyCorners[i]);
        }
        exits = stations(section, search.exit(), limits);
        entries = stations(section, search.entry(), limits);
        leftLeast = Math.max(exits[0], ends[0]);
        leftMost = Math.min(
                Math.min(exits[1], ends[1]), section.outline.stationOver(bodyLeft - section.tolerance / 4, false));
        rightLeast = Math.max(
                Math.max(entries[0], ends[2]), section.outline.stationOver(bodyRight + section.tolerance / 4, true));
        rightMost = Math.min(entries[1], ends[3]);
        leastDepth = search.minimumDepth()
                .map(Si::value)
                .filter(depth -> depth > 0)
                .orElse(LEAST_DEPTH * Math.max(section.relief, (section.right() - section.left()) / 500));
        size = withoutLocalFailures ? new SlideSize(section, first, last, leastDepth) : null;
        facing = withoutLocalFailures && section.elements.length > 0 ? new Facing(section) : null;

        tangent = search.tangentLevel()
                .map(level -> section.frame.y(Si.value(level)))
                .orElse(Double.NaN);
        if (!Double.isNaN(tangent)
                && Arrays.stream(section.columns)
                        .allMatch(column -> tangent
                                < Math.min(
                                                section.firm.top(column.cells[0].column, column.left),
                                                section.firm.top(column.cells[0].column, column.right))
                                        - section.tolerance)) {
            throw new InvalidInputException(
                    "tangent to",
                    "the level {} is under the base",
                    search.tangentLevel().orElseThrow());
        }
        sized = withoutLocalFailures || beneathBodies || search.minimumDepth().isPresent()
                ? this
                : new Scope(section, search, limits, ends, through, /* withoutLocalFailures= */ true);
    }

    static List<Scope> all(List<Section> sections, SlipSearch search) {
        if (search.isBeneathBodies() && sections.get(0).bodyCorners.length == 0) {
            throw new InvalidInputException(
                    "beneath bodies", "the search is to pass beneath bodies, but there are none");
        }
        requireInside("entry", search.entry(), sections.get(0));
        requireInside("exit", search.exit(), sections.get(0));
        var scopes = new ArrayList<Scope>();
        sections.forEach(section -> addTo(scopes, section, search));
        scopes.removeIf(scope -> scope.leftLeast > scope.leftMost
                || scope.rightLeast > scope.rightMost
                || scope.leftLeast >= scope.rightMost);
        if (scopes.isEmpty()) {
            throw new InvalidInputException(
                    search.entry().isEmpty() ? (search.exit().isEmpty() ? "within" : "exit") : "entry",
                    "no surface can end within the limits and pass where it is asked to");
        }
        return scopes;
    }

    private static void requireInside(String parameter, List<Quantity<Length>> range, Section section) {
        double[] xs = range.stream()
                .mapToDouble(end -> section.frame.x(Si.value(end)))
                .sorted()
                .toArray();
        if (xs.length > 0
                && (xs[0] > section.right() + section.tolerance || xs[1] < section.left() - section.tolerance)) {
            throw new InvalidInputException(
                    parameter,
                    "the {} from {} to {} holds no part of the section",
                    parameter,
                    range.get(0),
                    range.get(1));
        }
    }

    private static void addTo(List<Scope> scopes, Section section, SlipSearch search) {
        Outline outline = section.outline;
        double[] limits = limits(section, search);
        double end = outline.length();
        if (search.point().isEmpty()) {
            scopes.add(new Scope(section, search, limits, new double[] {0, end, 0, end}, null));
            return;
        }
        Point point = search.point().get();
        double x = section.frame.x(point.xMetres());
        double y = section.frame.y(point.yMetres());
        double station = outline.nearestStation(x, y);
        if (outline.distance(station, x, y) <= ON_GROUND * section.relief + section.tolerance) {
            scopes.add(new Scope(section, search, limits, new double[] {station, station, station, end}, null));
            scopes.add(new Scope(section, search, limits, new double[] {0, station, station, station}, null));
            return;
        }
        if (x <= section.left()
                || x >= section.right()
                || y > section.lowerTop(x)
                || y < section.base(x) - section.tolerance) {
            throw new InvalidInputException("through", "the point {} is not in the soil or on its surface", point);
        }
        if (search.tangentLevel().isPresent()) {
            throw new InvalidInputException(
                    "tangent to",
                    "circles that touch a level can be held only through a point on the ground, not {}",
                    point);
        }
        double[] ends = {0, outline.stationOver(x, false), outline.stationOver(x, true), end};
        scopes.add(new Scope(section, search, limits, ends, new Place(x, y)));
    }

    private static double[] limits(Section section, SlipSearch search) {
        double[] whole = {0, section.outline.length()};
        if (search.from().isEmpty() || search.to().isEmpty()) {
            return whole;
        }
        double[] limits =
                stations(section, List.of(search.from().get(), search.to().get()), whole);
        if (limits[1] - limits[0] <= 1e3 * section.tolerance) {

            throw new InvalidInputException(
                    "within",
                    "the search from {} to {} holds no part of the section",
                    search.from().get(),
                    search.to().get());
        }
        return limits;
    }

    /** The stations of a pair of abscissas, within limits; the limits if there is no pair. */
    private static double[] stations(Section section, List<Quantity<Length>> range, double[] limits) {
        if (range.isEmpty()) {
            return limits;
        }
        double one = section.frame.x(Si.value(range.get(0)));
        double other = section.frame.x(Si.value(range.get(1)));
        return new double[] {
            Math.max(limits[0], section.outline.stationOver(Math.min(one, other) - section.tolerance / 4, false)),
            Math.min(limits[1], section.outline.stationOver(Math.max(one, other) + section.tolerance / 4, true))
        };
    }

    /** Puts an arc's ends at two stations, the right one at the bottom of the crack. False if they make no mass. */
    boolean span(double left, double right, Arc arc) {
        Outline outline = section.outline;
        int leftSegment = outline.segmentAt(left);
        int rightSegment = outline.segmentAt(right);
        double leftX = outline.x(leftSegment, left);
        double rightX = outline.x(rightSegment, right);
        arc.span(leftX, outline.y(leftSegment, left), rightX, outline.y(rightSegment, right) - section.crackDepth);
        arc.cracked = section.crackDepth > 0;
        if (!(rightX - leftX > leastDepth / 2 + 1e3 * section.tolerance)
                || (arc.cracked && !crackFits(rightX, arc.rightY))) {
            return false;
        }
        arc.leastDepth = size == null ? leastDepth : size.leastDepth(left, right, arc);
        return arc.leastDepth < Double.POSITIVE_INFINITY;
    }

    /** The least depth of a mass at the edge of a load. */
    double depthUnder(Section.Stretch load) {
        return size == null ? leastDepth : Math.max(leastDepth, size.depthUnder(load));
    }

    /** Whether a polyline is a local failure although its ends would let it count. */
    boolean isLocal(Trace trace) {
        return size != null && size.isMostlyTail(trace);
    }

    /** Whether the surface just solved is a local failure at the face of reinforced ground. */
    boolean isFacingFailure(Solver solver) {
        return facing != null && facing.mustHold(solver);
    }

    synchronized List<LayerBottom> bottoms() {
        if (bottoms == null) {
            bottoms = LayerBottom.of(section);
        }
        return bottoms;
    }

    boolean holds(double left, double right) {
        return left >= leftLeast && left <= leftMost && right >= rightLeast && right <= rightMost;
    }

    /** A crack opens in soil, and not from the middle of a vertical face. */
    private boolean crackFits(double x, double bottom) {
        Column column = section.columns[section.columnAt(x - section.tolerance)];
        if (Math.abs(column.top(x) - section.crackDepth - bottom) > 10 * section.tolerance) {
            return false;
        }
        for (Cell cell : column.cells) {
            if (cell.top(x) > bottom && cell.fill == Fill.BODY) {
                return false;
            }
        }
        return true;
    }

    /** The gradient of the ground just left of x, which a surface must exceed there if it is to end in a crack. */
    double groundGradient(double x) {
        return section.columns[section.columnAt(x - section.tolerance)].cells[0].topGradient();
    }

    /** Whether an end lies on a limit beyond which the search might have gone lower. */
    boolean isOnLimit(double left, double right) {
        double near = ON_LIMIT * (right - left);
        return (leftMost - leftLeast > near && Math.min(left - exits[0], exits[1] - left) < near)
                || (rightMost - rightLeast > near && Math.min(right - entries[0], entries[1] - right) < near);
    }
}
