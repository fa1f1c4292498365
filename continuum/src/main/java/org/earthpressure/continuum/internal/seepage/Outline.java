package org.earthpressure.continuum.internal.seepage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earthpressure.InvalidInputException;
import org.earthpressure.continuum.internal.flow.Condition;
import org.earthpressure.continuum.internal.flow.Condition.Kind;
import org.earthpressure.continuum.internal.mesh.Contours;
import org.earthpressure.continuum.internal.mesh.Groups;
import org.earthpressure.continuum.internal.mesh.Locator;
import org.earthpressure.continuum.internal.mesh.Mesh;
import org.earthpressure.continuum.internal.mesh.Mesher;
import org.earthpressure.continuum.internal.mesh.Region;
import org.earthpressure.continuum.internal.mesh.Segment;
import org.earthpressure.continuum.internal.mesh.Side;
import org.earthpressure.continuum.internal.mesh.Side.Beyond;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.internal.Si;

/** The coarsest mesh of a site, with the condition on each of its sides. */
public final class Outline {

    /** Each straight piece of a given boundary is held against the outline at this many places. */
    private static final int SAMPLES = 16;

    /** A side follows a boundary only if the sine of the angle between them is less, however short it is. */
    private static final double PARALLEL = 0.5;

    private final Region region;
    private final Mesh mesh;
    private final List<Condition> conditions;
    private final List<Shore> shores = new ArrayList<>();

    public Outline(Region region, double[] aspects, Boundaries given) {
        this.region = region;
        Mesh bare = Mesher.coarsest(region, aspects);
        List<Segment> lines = bare.sides().stream().map(Side::line).toList();
        given.heads().forEach(head -> requireOn(lines, "heads", "the fixed head", head.along()));
        given.exitFaces().forEach(face -> requireOn(lines, "exit faces", "the exit face", face));
        Mesh ended = Mesher.withNodesAt(bare, ends(given), region.reach());
        mesh = Mesher.withNodesAt(ended, waterlines(given), region.snap());
        conditions = new ArrayList<>(Collections.nCopies(mesh.sides().size(), Condition.TIGHT));
        given.left().ifPresent(level -> shores.add(new Shore(region, mesh.sides(), Beyond.LEFT_END, level)));
        given.right().ifPresent(level -> shores.add(new Shore(region, mesh.sides(), Beyond.RIGHT_END, level)));
        if (given.hasLevels()) {
            pourShores();
        }
        for (Polyline face : given.exitFaces()) {
            for (int side : sidesAlong("exit faces", face)) {
                if (conditions.get(side).kind() == Kind.TIGHT) {
                    conditions.set(side, Condition.EXIT);
                }
            }
        }
        fixHeads(given.heads());
        requireHeadOnEachPiece();
        requireNoJump();
    }

    private void requireOn(List<Segment> outline, String parameter, String what, Polyline line) {
        Stream<Point> between = Segment.along(line.points()).stream()
                .flatMap(piece -> IntStream.range(1, SAMPLES).mapToObj(i -> piece.at((double) i / SAMPLES)));
        Stream.concat(line.points().stream(), between).forEach(point -> {
            double distance = Segment.distance(outline, point);
            if (distance > region.reach()) {
                throw new InvalidInputException(
                        parameter,
                        "{} from {} to {} must follow the outline of the soil within {}, but at {} it is {} away",
                        what,
                        line.first(),
                        line.last(),
                        Si.length(region.reach()),
                        point,
                        Si.length(distance));
            }
        });
    }

    private static List<Point> ends(Boundaries given) {
        return Stream.concat(given.heads().stream().map(Boundaries.Head::along), given.exitFaces().stream())
                .flatMap(line -> Stream.of(line.first(), line.last()))
                .toList();
    }

    private List<Point> waterlines(Boundaries given) {
        return DoubleStream.concat(given.left().stream(), given.right().stream())
                .boxed()
                .flatMap(level -> Shore.waterlines(region, level).stream())
                .toList();
    }

    private void pourShores() {
        for (int i = 0; i < conditions.size(); i++) {
            Side side = mesh.sides().get(i);
            List<Shore> waters =
                    shores.stream().filter(shore -> shore.wets(side)).toList();
            if (!waters.isEmpty()) {
                conditions.set(i, Condition.head(waters.get(0).level()));
            } else if (side.beyond() == Beyond.SURFACE || shores.stream().anyMatch(shore -> shore.opens(side))) {
                conditions.set(i, Condition.EXIT);
            }
        }
        Shore highest = Collections.max(shores, (one, other) -> Double.compare(one.level(), other.level()));
        if (highest.overflows() && shores.stream().anyMatch(shore -> shore.level() < highest.level())) {
            throw new InvalidInputException(
                    shores.get(0).equals(highest) ? "left water" : "right water",
                    "the water at {} runs over the whole section; a bank, a body or a cutoff must reach that level to hold it back",
                    Si.length(highest.level()));
        }
    }

    private void fixHeads(List<Boundaries.Head> heads) {
        var fixed = new BitSet();
        for (Boundaries.Head each : heads) {
            double lowest = each.along().points().stream()
                    .mapToDouble(Point::yMetres)
                    .min()
                    .orElseThrow();
            if (each.head() < lowest - region.reach()) {
                throw new InvalidInputException(
                        "heads",
                        "the head of {} lies below all of its boundary, whose lowest point is at {}; a head is the elevation to which water would rise, not its depth",
                        Si.length(each.head()),
                        Si.length(lowest));
            }
            for (int side : sidesAlong("heads", each.along())) {
                if (fixed.get(side) && conditions.get(side).head() != each.head()) {
                    throw new InvalidInputException(
                            "heads",
                            "the heads of {} and {} are both given at {}",
                            Si.length(conditions.get(side).head()),
                            Si.length(each.head()),
                            mesh.sides().get(side).line().middle());
                }
                fixed.set(side);
                conditions.set(side, Condition.head(each.head()));
            }
        }
    }

    private int[] sidesAlong(String parameter, Polyline line) {
        List<Segment> pieces = Segment.along(line.points());
        int[] sides = IntStream.range(0, conditions.size())
                .filter(i -> mesh.sides().get(i).beyond() != Beyond.CUTOFF
                        && follows(mesh.sides().get(i).line(), pieces))
                .toArray();
        if (sides.length == 0) {
            throw new InvalidInputException(
                    parameter,
                    "the boundary from {} to {} lets no water through: it lies on a cutoff, or is shorter than {}",
                    line.first(),
                    line.last(),
                    Si.length(region.reach()));
        }
        return sides;
    }

    private boolean follows(Segment side, List<Segment> pieces) {
        // An end of the boundary may lie a reach off the outline, and its node a reach along it.
        return side.follows(pieces, 2 * region.reach())
                && pieces.stream()
                        .anyMatch(piece -> piece.distance(side.middle()) <= region.reach()
                                && Math.abs(piece.run() * side.rise() - piece.rise() * side.run())
                                        < PARALLEL * piece.length() * side.length());
    }

    private void requireHeadOnEachPiece() {
        if (conditions.stream().noneMatch(condition -> condition.kind() == Kind.HEAD)) {
            throw new InvalidInputException(
                    "heads",
                    shores.isEmpty()
                            ? "seepage needs a fixed head: give the water level on a side, or a head along the outline"
                            : "seepage needs a fixed head, but no water level reaches the soil");
        }
        var pieces = new Groups(mesh.nodes());
        IntStream.range(0, mesh.edges()).forEach(edge -> pieces.join(mesh.start(edge), mesh.end(edge)));
        var fed = new BitSet();
        for (int edge : mesh.outline()) {
            if (at(edge).kind() == Kind.HEAD) {
                fed.set(pieces.of(mesh.start(edge)));
            }
        }
        for (int edge : mesh.outline()) {
            if (!fed.get(pieces.of(mesh.start(edge)))) {
                throw new InvalidInputException(
                        "heads",
                        "the soil at {} is cut off from every fixed head, so its water could stand at any level; give it a head",
                        mesh.line(edge).middle());
            }
        }
    }

    /** Between two heads that meet at a point the discharge is infinite, and that of a mesh means nothing. */
    private void requireNoJump() {
        double[] known = new double[mesh.nodes()];
        Arrays.fill(known, Double.NaN);
        for (int edge : mesh.outline()) {
            for (int node : at(edge).kind() == Kind.TIGHT ? new int[0] : new int[] {mesh.start(edge), mesh.end(edge)}) {
                double head = at(edge).kind() == Kind.HEAD ? Math.max(at(edge).head(), mesh.y(node)) : mesh.y(node);
                if (Math.abs(head - known[node]) > 2 * region.reach()) {
                    throw new InvalidInputException(
                            "heads",
                            "the head on the outline jumps from {} to {} at {}, where the flow would have no limit; carry the water on to its edge, or part the two by a cutoff or a tight stretch",
                            Si.length(Math.max(head, known[node])),
                            Si.length(Math.min(head, known[node])),
                            mesh.point(node));
                }
                known[node] = head;
            }
        }
    }

    /** Refuses a probe that is outside the soil, or has two heads because it lies on a cutoff. */
    public void requireProbe(String name, Point point) {
        if (Double.isNaN(new Locator(mesh)
                .valueAt(new double[mesh.nodes()], point.xMetres(), point.yMetres(), region.reach()))) {
            throw new InvalidInputException("probes", "the probe {} at {} is outside the soil", name, point);
        }
        for (List<Segment> cutoff : region.cutoffs()) {
            if (Segment.distance(cutoff, point) <= region.snap()
                    && !point.equals(cutoff.get(cutoff.size() - 1).to())) {
                throw new InvalidInputException(
                        "probes",
                        "the probe {} at {} lies on a cutoff; move it to the face that is meant",
                        name,
                        point);
            }
        }
    }

    private Condition at(int edge) {
        return conditions.get(mesh.sideOf(edge));
    }

    Mesh mesh() {
        return mesh;
    }

    public Region region() {
        return region;
    }

    public List<Side> sides() {
        return mesh.sides();
    }

    /** One for each side. */
    public List<Condition> conditions() {
        return Collections.unmodifiableList(conditions);
    }

    List<Shore> shores() {
        return shores;
    }

    /** The runs of the outline that have one condition, of a kind. */
    public List<Boundaries.Head> stretches(Kind kind) {
        int[] leaving = new int[mesh.nodes()];
        var arriving = new Condition[mesh.nodes()];
        var left = new BitSet();
        for (int edge : mesh.outline()) {
            leaving[mesh.start(edge)] = edge;
            arriving[mesh.end(edge)] = at(edge);
            left.set(edge, at(edge).kind() == kind);
        }
        var stretches = new ArrayList<Boundaries.Head>();
        // A run starts where the condition changes; what is left then goes all round a body.
        for (boolean open : new boolean[] {true, false}) {
            for (int first : mesh.outline()) {
                if (left.get(first) && !(open && at(first).equals(arriving[mesh.start(first)]))) {
                    var points = new ArrayList<>(List.of(mesh.point(mesh.start(first))));
                    for (int edge = first;
                            left.get(edge) && at(edge).equals(at(first));
                            edge = leaving[mesh.end(edge)]) {
                        left.clear(edge);
                        points.add(mesh.point(mesh.end(edge)));
                    }
                    stretches.add(new Boundaries.Head(
                            at(first).head(), Polyline.of(Contours.thinned(points, region.snap()))));
                }
            }
        }
        return stretches;
    }

    /** Where one condition gives way to another. */
    List<Point> changes() {
        var arriving = new Condition[mesh.nodes()];
        Arrays.stream(mesh.outline()).forEach(edge -> arriving[mesh.end(edge)] = at(edge));
        return Arrays.stream(mesh.outline())
                .filter(edge -> !at(edge).equals(arriving[mesh.start(edge)]))
                .mapToObj(edge -> mesh.point(mesh.start(edge)))
                .toList();
    }
}
