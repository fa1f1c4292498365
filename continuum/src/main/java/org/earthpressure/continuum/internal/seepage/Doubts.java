package org.earthpressure.continuum.internal.seepage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earthpressure.Warning;
import org.earthpressure.continuum.SeepageWarning;
import org.earthpressure.continuum.internal.flow.Condition.Kind;
import org.earthpressure.continuum.internal.flow.Flow;
import org.earthpressure.continuum.internal.mesh.Locator;
import org.earthpressure.continuum.internal.mesh.Mesh;
import org.earthpressure.continuum.internal.mesh.Segment;
import org.earthpressure.continuum.internal.mesh.Side;
import org.earthpressure.continuum.internal.mesh.Side.Beyond;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;

/** The reasons to doubt a solution. */
public final class Doubts {

    /** The least factor against heave that draws no warning, as for embedded walls. */
    private static final double SAFE_FROM_HEAVE = 1.5;

    /** A gradient that goes as the inverse root of the depth doubles over a quarter of it. */
    private static final double SINGULAR = 1.5;

    /** An open end relieves the ground near it once this share of the flow leaves there. */
    private static final double NOTABLE_FLOW = 0.25;

    /** A head that should be 0 matters from this share of the range of heads. */
    private static final double NOTABLE_HEAD = 0.02;

    /** A cutoff that stops within this many reaches of the outline may have been meant to meet it. */
    private static final double NARROW_GAP = 3;

    /** Ponds differ if their depths do by this share of the height of the section. */
    private static final double OTHER_POND = 0.005;

    private final Solution solution;
    private final Outline outline;
    private final Flow flow;
    private final Mesh mesh;
    private final List<Warning> warnings = new ArrayList<>();

    private Doubts(Solution solution) {
        this.solution = solution;
        outline = solution.outline();
        flow = solution.flow();
        mesh = flow.mesh();
    }

    public static List<Warning> of(Solution solution) {
        var doubts = new Doubts(solution);
        doubts.ofLifting();
        doubts.ofTightSurface();
        doubts.ofTightEnds();
        doubts.ofOpenEnds();
        doubts.ofDrains();
        doubts.ofGaps();
        doubts.ofMesh();
        return doubts.warnings;
    }

    /** A water table only places the ponds, which should be those that the heads stand for. */
    public static List<Warning> ofTable(Outline outline, Profile table) {
        var ponds = new Ponds(outline.region());
        ProfileLine given = ponds.overGround(new ProfileLine(table));
        ProfileLine own = ponds.ofHeads(outline);
        return ponds
                .deeper(given, own, outline, OTHER_POND)
                .or(() -> ponds.deeper(own, given, outline, OTHER_POND))
                .map(at -> Warning.of(
                        SeepageWarning.PONDS_DISAGREE,
                        "at {} the water table, at {}, gives another depth of open water than the boundaries of the seepage do; leave the table out, and the ponds follow from those",
                        at,
                        table.elevationAt(at.x())))
                .stream()
                .toList();
    }

    private void add(SeepageWarning kind, String text, Object... values) {
        warnings.add(Warning.of(kind, text, values));
    }

    private void ofLifting() {
        solution.column()
                .filter(column -> column.factor() < SAFE_FROM_HEAVE)
                .ifPresent(column -> add(
                        SeepageWarning.HEAVE_FACTOR_LOW,
                        "the factor against heave is {} at {}, and less than {}",
                        Numbers.factor(column.factor()),
                        column.at(),
                        SAFE_FROM_HEAVE));
        solution.gradient()
                .filter(exit -> exit.shallow() > Math.max(SINGULAR * exit.mean(), Errors.HARMLESS_GRADIENT))
                .ifPresent(exit -> add(
                        SeepageWarning.EXIT_GRADIENT_CONCENTRATED,
                        "the gradient at {} is {} over the top {}, but {} over a quarter of that; such a place needs a filter or a cutoff",
                        exit.at(),
                        Numbers.format(exit.mean(), 3),
                        Si.length(exit.depth()),
                        Numbers.format(exit.shallow(), 3)));
    }

    private Kind kind(int edge) {
        return outline.conditions().get(mesh.sideOf(edge)).kind();
    }

    /** The node of the chosen edges at which a head is greatest, if it is notable. */
    private Optional<Integer> worst(IntPredicate chosen, IntToDoubleFunction head) {
        double range = flow.drop() > 0 ? flow.drop() : outline.region().height();
        return IntStream.of(mesh.outline())
                .filter(chosen)
                .flatMap(edge -> IntStream.of(mesh.start(edge), mesh.end(edge)))
                .boxed()
                .max(Comparator.comparingDouble(head::applyAsDouble))
                .filter(node -> head.applyAsDouble(node) > NOTABLE_HEAD * range);
    }

    private void ofTightSurface() {
        worst(
                        edge -> mesh.side(edge).beyond() == Beyond.SURFACE && kind(edge) == Kind.TIGHT,
                        node -> flow.pressureHeads()[node])
                .ifPresent(node -> add(
                        SeepageWarning.PRESSURE_UNDER_TIGHT_SURFACE,
                        "the ground surface at {} was given no boundary and so is tight, but the water there would rise {} above it; unless it is lined, make it an exit face or give it a head",
                        mesh.point(node),
                        Si.length(flow.pressureHeads()[node])));
    }

    private void ofTightEnds() {
        for (Shore shore : outline.shores()) {
            IntToDoubleFunction miss = node -> Math.abs(flow.heads()[node] - shore.level());
            worst(edge -> shore.closes(mesh.side(edge)) && kind(edge) == Kind.TIGHT, miss)
                    .ifPresent(node -> add(
                            SeepageWarning.SECTION_TOO_SHORT,
                            "the end of the section is tight, but the head at {} is still {} from the level of the water there; if the ground goes on, lengthen the section",
                            mesh.point(node),
                            Si.length(miss.applyAsDouble(node))));
        }
    }

    /** Groundwater at an end drains the section there, which flatters any ground that the water pushes up. */
    private void ofOpenEnds() {
        for (Shore shore : outline.shores()) {
            double leaving = IntStream.of(mesh.outline())
                    .filter(edge -> shore.opens(mesh.side(edge)))
                    .mapToDouble(edge -> flow.outflowAt(mesh.start(edge)))
                    .sum();
            if (leaving > NOTABLE_FLOW * flow.outflow()
                    && (solution.gradient().isPresent() || solution.column().isPresent())) {
                add(
                        SeepageWarning.SECTION_TOO_SHORT,
                        "{} % of the flow leaves through the end where the groundwater is held at {}; if that level is found only further off, lengthen the section, since the pressures are then higher",
                        Math.round(100 * leaving / flow.outflow()),
                        Si.length(shore.level()));
            }
        }
    }

    private void ofDrains() {
        IntStream.of(mesh.outline())
                .filter(edge -> mesh.side(edge).beyond() == Beyond.BODY && kind(edge) != Kind.TIGHT)
                .findFirst()
                .ifPresent(edge -> add(
                        SeepageWarning.BOUNDARY_ON_BODY,
                        "a head or an exit face runs along a body at {}, so that face is taken as a perfect drain, not as tight",
                        mesh.side(edge).line().middle()));
    }

    private void ofGaps() {
        List<Segment> lines = outline.sides().stream()
                .filter(side -> side.beyond() != Beyond.CUTOFF)
                .map(Side::line)
                .toList();
        for (List<Segment> cutoff : outline.region().cutoffs()) {
            Stream.of(cutoff.get(0).from(), cutoff.get(cutoff.size() - 1).to()).forEach(end -> {
                double gap = Segment.distance(lines, end);
                if (gap > outline.region().snap()
                        && gap < NARROW_GAP * outline.region().reach()
                        && isInSoil(end)) {
                    add(
                            SeepageWarning.CUTOFF_LEAVES_GAP,
                            "the cutoff stops at {}, which is {} short of the outline, and much water passes even such a gap; if it is meant to close, carry it further",
                            end,
                            Si.length(gap));
                }
            });
        }
    }

    private boolean isInSoil(Point point) {
        return solution.locator().triangleAt(point.xMetres(), point.yMetres()) != Locator.NOWHERE;
    }

    private void ofMesh() {
        Errors errors = solution.errors();
        if (errors.areLarge(flow.drop())) {
            add(
                    SeepageWarning.MESH_TOO_COARSE,
                    "the last refinement, to {} nodes, changed the discharge by {} %, a head by {}, and the exit gradient or heave by {} %; ask for more nodes",
                    mesh.nodes(),
                    Numbers.format(100 * errors.discharge(), 2),
                    Si.length(errors.head()),
                    Numbers.format(100 * errors.lifting(), 2));
        }
    }
}
