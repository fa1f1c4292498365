package org.earthpressure.slopes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.earthpressure.Warning;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.internal.search.Trial;
import org.earthpressure.slopes.internal.section.Column;
import org.earthpressure.slopes.internal.section.Element;
import org.earthpressure.slopes.internal.section.Outline;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.slices.Holds;
import org.earthpressure.slopes.internal.slices.PartingThrusts;
import org.earthpressure.slopes.internal.slices.SliceForces;
import org.earthpressure.slopes.internal.slices.SlicedMass;
import org.earthpressure.slopes.internal.slices.SlipLine;
import org.earthpressure.slopes.internal.slices.Solver;
import org.earthpressure.slopes.internal.slices.Trace;

/** Solves one surface in full, and turns its slices into the user's axes. */
final class SliceTable {

    final Section section;
    final Solver solver;
    final SliceForces forces;
    final Slope slope;
    final List<Pond> ponds;
    private final SlipLine line;
    private final Trace trace;

    SliceTable(Slope slope, SliceMethod method, Trial trial) {
        this.slope = slope;
        section = trial.section();
        line = trial.line();
        solver = new Solver(method);
        solver.trace(section, line);
        solver.solve(section, true);
        forces = new SliceForces(solver);
        trace = solver.mass.trace;
        ponds = Pond.within(section, Si.value(slope.from()), Si.value(slope.to()));
    }

    static Polyline polyline(Section section, Trace trace) {
        var points = new ArrayList<Point>();
        for (int edge = 0; edge <= trace.count; edge++) {
            points.add(section.frame.world(trace.x[edge], trace.y[edge]));
        }
        return Polyline.of(leftToRight(section, points));
    }

    private static <T> List<T> leftToRight(Section section, List<T> items) {
        if (section.frame.sign() < 0) {
            Collections.reverse(items);
        }
        return List.copyOf(items);
    }

    List<Slice> slices() {
        SlicedMass mass = solver.mass;
        var slices = new ArrayList<Slice>();
        SideForce lower = side(0);
        for (int i = 0; i < trace.count; i++) {
            SideForce upper = side(i + 1);
            double width = trace.x[i + 1] - trace.x[i];
            double length = width / mass.cos[i];
            boolean forward = section.frame.sign() > 0;
            slices.add(new Slice(
                    outline(i),
                    new Slice.Base(
                            width,
                            length,
                            Math.atan2(mass.sin[i], mass.cos[i]),
                            slope.ground().layers().get(trace.cells[i].layer).soil(),
                            mass.cohesion[i] / length,
                            mass.friction[i],
                            mass.pore[i],
                            forces.mAlpha[i]),
                    new Slice.Forces(
                            forces.weight[i],
                            forces.verticalLoad[i],
                            forces.horizontalLoad[i],
                            forces.normal[i],
                            forces.baseShear[i]),
                    forward ? lower : upper,
                    forward ? upper : lower));
            lower = upper;
        }
        return leftToRight(section, slices);
    }

    List<ReinforcementForce> reinforcement() {
        return IntStream.range(0, section.elements.length)
                .mapToObj(i -> force(section.elements[i], solver.holds().get(i)))
                .toList();
    }

    private ReinforcementForce force(Element element, Holds.Hold hold) {
        if (!hold.isCut()) {
            return new ReinforcementForce(
                    element.given,
                    passesCrack(element) ? ReinforcementLimit.TENSION_CRACK : ReinforcementLimit.NOT_CUT,
                    null,
                    0,
                    0);
        }
        return new ReinforcementForce(
                element.given,
                hold.limit,
                section.frame.world(element.x + element.cos * hold.station, element.y + element.sin * hold.station),
                hold.capacity,
                element.passive ? solver.k * hold.capacity : hold.capacity);
    }

    private boolean passesCrack(Element element) {
        double station = (trace.x[trace.count] - element.x) / element.cos;
        return trace.cracked
                && station > 0
                && station < element.length
                && element.y + element.sin * station > trace.y[trace.count];
    }

    private SideForce side(int edge) {
        double height = forces.height[edge];
        return new SideForce(
                forces.thrust[edge],
                forces.shear[edge],
                Double.isNaN(height)
                        ? null
                        : section.frame.world(trace.x[edge] - forces.lean[edge] * height, trace.y[edge] + height));
    }

    private List<Point> outline(int slice) {
        var top = new ArrayList<Point>();
        top.add(top(slice, slice));
        if (forces.lean[slice] > 0 || forces.lean[slice + 1] > 0) {
            Outline outline = section.outline;
            double last = topStation(slice + 1);
            for (int v = outline.segmentAt(topStation(slice)) + 1;
                    v < outline.vertices() && outline.station(v) < last;
                    v++) {
                top.add(section.frame.world(outline.vertexX(v), outline.vertexY(v)));
            }
        }
        top.add(top(slice, slice + 1));
        var corners = new ArrayList<>(leftToRight(section, new ArrayList<>(List.of(foot(slice), foot(slice + 1)))));
        var reversed = new ArrayList<>(leftToRight(section, top));
        Collections.reverse(reversed);
        corners.addAll(reversed);
        return corners;
    }

    private double topStation(int edge) {
        return forces.lean[edge] > 0 ? forces.exit[edge] : section.outline.stationOver(trace.x[edge], true);
    }

    private Point top(int slice, int edge) {
        if (forces.lean[edge] > 0) {
            int segment = section.outline.segmentAt(forces.exit[edge]);
            return section.frame.world(
                    section.outline.x(segment, forces.exit[edge]), section.outline.y(segment, forces.exit[edge]));
        }
        Column column = section.columns[trace.cells[slice].column];
        return section.frame.world(trace.x[edge], column.top(trace.x[edge]));
    }

    Point foot(int edge) {
        return section.frame.world(trace.x[edge], trace.y[edge]);
    }

    IntStream slicesWith(IntPredicate fault) {
        return IntStream.range(0, trace.count).filter(fault);
    }

    /** A warning that says where the slices with a fault lie, and what to do. */
    Warning warning(SlopeWarning kind, String text, IntPredicate fault, String advice) {
        int[] slices = slicesWith(fault).toArray();
        double one = foot(slices[0]).xMetres();
        double other = foot(slices[slices.length - 1] + 1).xMetres();
        return Warning.of(
                kind,
                "{} in {} of {} slices, between x = {} and {}; {}",
                text,
                slices.length,
                trace.count,
                Si.length(Math.min(one, other)),
                Si.length(Math.max(one, other)),
                advice);
    }

    Optional<Polyline> crack() {
        Point bottom = foot(trace.count);
        Point top = top(trace.count - 1, trace.count);
        return trace.cracked && top.yMetres() > bottom.yMetres()
                ? Optional.of(Polyline.of(List.of(bottom, top)))
                : Optional.empty();
    }

    Optional<PressureCurve> pressureCurve() {
        if (!forces.isPolygon()) {
            return Optional.empty();
        }
        return PartingThrusts.of(solver, line)
                .map(thrusts -> new PressureCurve(
                        section.frame.world(thrusts.x(), thrusts.y()),
                        thrusts.passive(),
                        thrusts.active(),
                        Math.atan(solver.mass.friction[thrusts.slice()] / solver.factor)));
    }
}
