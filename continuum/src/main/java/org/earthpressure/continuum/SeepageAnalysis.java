package org.earthpressure.continuum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import javax.measure.quantity.Pressure;
import org.earthpressure.InvalidInputException;
import org.earthpressure.Result;
import org.earthpressure.Warning;
import org.earthpressure.continuum.internal.flow.Condition.Kind;
import org.earthpressure.continuum.internal.flow.Flow;
import org.earthpressure.continuum.internal.flow.StreamFunction;
import org.earthpressure.continuum.internal.mesh.Region;
import org.earthpressure.continuum.internal.seepage.Doubts;
import org.earthpressure.continuum.internal.seepage.Ponds;
import org.earthpressure.continuum.internal.seepage.Saturation;
import org.earthpressure.continuum.internal.seepage.Solution;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.internal.Description;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Phrase;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.units.DischargePerLength;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** The steady flow of a {@link Seepage}. It is a {@link PorePressure}, which any number of threads may ask at once. */
public final class SeepageAnalysis implements Result, PorePressure {

    private static final int MOST_CHANNELS = 1000;

    private final Seepage problem;
    private final Solution solution;
    private final Flow flow;
    private final Region region;
    private final double water;
    private final List<Warning> warnings;

    SeepageAnalysis(Seepage problem, Solution solution) {
        this.problem = problem;
        this.solution = solution;
        flow = solution.flow();
        region = solution.outline().region();
        water = Si.value(problem.ground().waterUnitWeight());
        warnings = Stream.of(
                        Doubts.of(solution),
                        problem.ground()
                                .waterTable()
                                .map(table -> Doubts.ofTable(solution.outline(), table))
                                .orElse(List.of()),
                        IdleInputs.of(problem, solution.outline()))
                .flatMap(List::stream)
                .toList();
    }

    /** The problem. */
    public Seepage problem() {
        return problem;
    }

    /** All the water that enters the soil, per length out of the plane. */
    public Quantity<DischargePerLength> discharge() {
        return Si.dischargePerLength(flow.inflow());
    }

    /** All the water that leaves it, which is the discharge but for rounding. */
    public Quantity<DischargePerLength> outflow() {
        return Si.dischargePerLength(flow.outflow());
    }

    /** From the highest head at which water enters to the lowest at which it leaves; 0 in still water. */
    public Quantity<Length> headLoss() {
        return Si.length(flow.drop());
    }

    /**
     * The total head at a point in the soil. A point that misses the outline by up to 0.2 % of the section's height takes the
     * nearest place on it, and one on a cutoff takes either face.
     *
     * @throws InvalidInputException if the point is further outside
     */
    public Quantity<Length> headAt(Point point) {
        return Si.length(head(point));
    }

    /**
     * The pore pressure γw·(h − y), wherever {@link #headAt} has a head. Above the phreatic line it is negative, and a true suction
     * only in a soil with a curve of van Genuchten.
     */
    @Override
    public Quantity<Pressure> at(Point point) {
        return Si.pressure(water * (head(point) - point.yMetres()));
    }

    private double head(Point point) {
        Require.present("point", point);
        double head = solution.locator().valueAt(flow.heads(), point.xMetres(), point.yMetres(), region.reach());
        if (Double.isNaN(head)) {
            throw new InvalidInputException(
                    "point", "{} is outside the soil through which the seepage was computed", point);
        }
        return head;
    }

    /** The highest point at which water comes out on an exit face; empty if it does so nowhere. */
    public Optional<Point> exitPoint() {
        return solution.exitNode().map(flow.mesh()::point);
    }

    /**
     * The lines inside the soil on which the pressure is that of the air, each from its higher end, the longest first. Confined flow
     * has none. A cutoff parts the line, and so may the face of a core, down which the water trickles.
     */
    public List<Polyline> phreaticLines() {
        return Saturation.phreaticLines(flow, region).stream().map(Polyline::of).toList();
    }

    /**
     * The top of the saturated soil from end to end, under which saturated weights apply. It runs along the ground under a pond,
     * and along the base where all is dry. Pressures are not hydrostatic under it; {@link #at} gives them.
     */
    public Profile saturationLine() {
        return Profile.of(Saturation.top(flow, region));
    }

    /**
     * The table for a slope that takes its pore pressure from this flow: the {@link #saturationLine()} with the ponds on it. They are those
     * of the ground's own table if it has one, and otherwise those that the heads on the surface stand for.
     *
     * @throws InvalidInputException if the ground's table makes a pond where the flow has no head for it
     */
    public Profile waterTable() {
        var ponds = new Ponds(region);
        return Profile.of(ponds.with(
                problem.ground()
                        .waterTable()
                        .map(table -> ponds.ofTable(table, solution.outline()))
                        .orElseGet(() -> ponds.ofHeads(solution.outline())),
                Saturation.top(flow, region)));
    }

    /** The lines of one total head, in the saturated soil. */
    public List<Polyline> equipotentials(Quantity<Length> head) {
        return polylines(Saturation.equipotentials(flow, Si.length("head", head)));
    }

    /** The lines that part the discharge into 1 to 1000 equal channels, each in the direction of flow. */
    public List<Polyline> flowLines(int channels) {
        return polylines(new StreamFunction(flow).lines(Require.count("channels", channels, 1, MOST_CHANNELS)));
    }

    private List<Polyline> polylines(List<List<Point>> lines) {
        return lines.stream()
                .map(line -> Saturation.thinned(line, region))
                .filter(line -> line.stream().distinct().count() > 1)
                .map(Polyline::of)
                .toList();
    }

    /** The parts of the outline that have a fixed head, whether it was given there or by a water level. */
    public List<FixedHead> heads() {
        return solution.outline().stretches(Kind.HEAD).stream()
                .map(each -> new FixedHead(each.head(), each.along()))
                .toList();
    }

    /** The parts of the outline where water was free to come out, whether or not it does. */
    public List<Polyline> exitFaces() {
        return solution.outline().stretches(Kind.EXIT).stream()
                .map(each -> each.along())
                .toList();
    }

    /** The greatest exit gradient; empty if water leaves only by the base, the ends or the faces of bodies. */
    public Optional<ExitGradient> exitGradient() {
        return solution.gradient().map(exit -> new ExitGradient(exit, problem.checksHeave()));
    }

    /** The least factor against heave; empty if the water pushes no soil up, or {@linkplain Seepage#withoutHeave it is not wanted}. */
    public Optional<Heave> heave() {
        return solution.column().map(Heave::new);
    }

    /** The uplift on each body, in the order given. */
    public List<BodyUplift> uplifts() {
        return IntStream.range(0, problem.bodies().size())
                .mapToObj(i -> new BodyUplift(problem.bodies().get(i), solution.loadOn(i), water))
                .toList();
    }

    /** The number of nodes in the last mesh. */
    public int nodes() {
        return flow.mesh().nodes();
    }

    /** The mesh's error in the discharge, as a share of it: how much it changed when every triangle was last halved. */
    public double dischargeError() {
        return solution.errors().discharge();
    }

    /** The mesh's error in the heads of the saturated soil: the most that one changed in the same refinement. */
    public Quantity<Length> headError() {
        return Si.length(solution.errors().head());
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    private Description describe() {
        var lines = Description.part()
                .finding("discharge", "{discharge}, for a loss of head of {head_loss}", discharge(), headLoss())
                .finding("water comes out", "up to {exit_point}", exitPoint())
                .onlyIf(exitPoint().isPresent())
                .finding(
                        "exit gradient",
                        "{exit_gradient|none at the ground surface}",
                        orNone(exitGradient().map(ExitGradient::phrase)))
                .finding("heave", "{heave|the water pushes no soil up}", orNone(heave().map(Heave::phrase)))
                .onlyIf(problem.checksHeave());
        List<Phrase> uplifts = uplifts().stream().map(BodyUplift::phrase).toList();
        uplifts.forEach(uplift -> lines.finding("uplift", "{}", Phrase.inUnits(uplift::in)));
        var heads = new LinkedHashMap<String, Object>();
        var pressures = new LinkedHashMap<String, Object>();
        problem.probes().forEach((name, point) -> {
            heads.put(name, headAt(point));
            pressures.put(name, at(point));
            lines.note(Phrase.of("probe {}", name), "head {}, pore pressure {}", headAt(point), at(point));
        });
        lines.finding(
                        "mesh",
                        "{mesh.nodes} nodes; error about {mesh.discharge_error} % of the discharge and {mesh.head_error} of head",
                        nodes(),
                        Phrase.shown(dischargeError(), Numbers.fixed(100 * dischargeError(), 2)),
                        headError())
                .details(keys -> keys.put("outflow", outflow())
                        .put("exit_elevation", exitPoint().map(Point::y))
                        .put("heads", heads)
                        .put("pore_pressures", pressures)
                        .put("uplift", uplifts.stream().map(Phrase::keys).toList())
                        .put("phreatic_lines", phreaticLines()));
        return new Description("Steady seepage").include("seepage", lines);
    }

    private static Object orNone(Optional<Phrase> phrase) {
        return phrase.isPresent() ? phrase.get() : phrase;
    }

    @Override
    public Map<String, @Nullable Object> values() {
        return describe().values();
    }

    @Override
    public String summary(UnitSystem units) {
        return describe().summary(units, warnings());
    }

    @Override
    public String toString() {
        return summary(UnitSystem.SI);
    }
}
