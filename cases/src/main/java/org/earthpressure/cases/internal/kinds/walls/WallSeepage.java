package org.earthpressure.cases.internal.kinds.walls;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.InvalidInputException;
import org.earthpressure.cases.internal.keys.Fields;
import org.earthpressure.cases.internal.keys.FlowSetup;
import org.earthpressure.cases.internal.keys.GeometryTypes;
import org.earthpressure.cases.internal.keys.Key;
import org.earthpressure.cases.internal.keys.PermeableSoils;
import org.earthpressure.cases.internal.keys.QuantityTypes;
import org.earthpressure.cases.internal.keys.SeepageKeys;
import org.earthpressure.cases.internal.keys.Type;
import org.earthpressure.cases.internal.keys.Types;
import org.earthpressure.cases.internal.kinds.Outcome;
import org.earthpressure.cases.internal.kinds.Running;
import org.earthpressure.continuum.Permeability;
import org.earthpressure.continuum.Seepage;
import org.earthpressure.continuum.SeepageAnalysis;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Si;
import org.earthpressure.walls.WallSite;
import org.jspecify.annotations.Nullable;

/** The key {@code seepage} of a wall: the flow net between the water levels on its two sides. */
final class WallSeepage {
    /** Unless a base is given, the ground is pervious so many times the wall's size under it. */
    private static final double DEEP = 4;

    /** Unless it is given, the section runs so many times the depth of that ground past the wall's site, and further in anisotropic soil. */
    private static final double WIDE = 2;

    private static final Key<Profile> BASE = Key.optional(
            "base", GeometryTypes.PROFILE, "The top of a tight stratum. Default: four times the wall's size under it.");
    private static final Key<List<Quantity<Length>>> EXTENT = Key.optional(
            "extent",
            Types.pair(QuantityTypes.LENGTH, "[x1, x2]"),
            "The ends of the flow net. Default: far enough for uniform soil.");
    private static final Key<Permeability> ONE_FOR_ALL =
            Key.required("permeability", PermeableSoils.PERMEABILITY.type(), "Of all the ground: k, or [kx, ky].");

    /** For a wall whose soils have names and permeabilities. */
    static final Type<WallSeepage> TYPE = named(Types.fields(BASE, EXTENT, SeepageKeys.CUTOFFS, SeepageKeys.NODES));

    static final Key<WallSeepage> SEEPAGE = Key.optional(
            "seepage",
            TYPE,
            "Compute the uplift by a flow net between the water levels on the two sides; {} takes the defaults.");
    static final Key<WallSeepage> OF_QUAY = Key.optional(
            "seepage",
            Types.mapping(WallSeepage::uniform, ONE_FOR_ALL, BASE, EXTENT, SeepageKeys.CUTOFFS, SeepageKeys.NODES),
            "Compute the uplift by a flow net from the mean sea level to the low tide.");

    private final FlowSetup setup;
    private final Optional<Profile> base;
    private final Optional<List<Quantity<Length>>> extent;

    private WallSeepage(Fields own, Function<String, @Nullable Permeability> permeabilities) {
        base = own.find(BASE);
        extent = own.find(EXTENT);
        Seepage any = Seepage.of(Ground.level(Soil.of(Si.unitWeight(1), Si.angle(0)), Si.length(1)), Si.length(0));
        setup = new FlowSetup(
                own.apply(
                        own.applyEach(any, SeepageKeys.CUTOFFS, Seepage::withCutoff),
                        SeepageKeys.NODES,
                        Seepage::withNodes),
                permeabilities);
    }

    private static Type<WallSeepage> named(Type<Fields> fields) {
        return new Type<>(fields.words(), fields.schema(), (node, reading) -> {
            Map<String, Permeability> soils = PermeableSoils.byName(reading);
            if (soils.values().stream()
                    .anyMatch(soil -> soil.vanGenuchtenAlpha().isPresent())) {
                throw node.error(
                        "the flow net of a wall leaves out the soil over the water, so no soil can have van_genuchten");
            }
            return new WallSeepage(fields.read(node, reading), soils::get);
        });
    }

    private static WallSeepage uniform(Fields own) {
        Permeability all = own.get(ONE_FOR_ALL);
        return new WallSeepage(own, name -> all);
    }

    Flows flows(Running running) {
        return new Flows(running);
    }

    /** The flows of one run, each solved once. */
    final class Flows implements Function<WallSite, SeepageAnalysis> {
        private final Map<Seepage, SeepageAnalysis> solved = new ConcurrentHashMap<>();
        private final Running running;

        Flows(Running running) {
            this.running = running;
        }

        @Override
        public SeepageAnalysis apply(WallSite site) {
            return solved.computeIfAbsent(
                    problem(site), problem -> problem.analyse(running.monitor("seepage")::proceed));
        }
    }

    /** With the flow round the wall that was found, if the case computed one and any water flowed. */
    static Outcome addTo(Outcome outcome, Optional<?> flows, Supplier<WallSite> site) {
        return flows.filter(Flows.class::isInstance).map(Flows.class::cast).stream()
                .flatMap(all -> all.solved.values().stream())
                .filter(flow -> flow.problem().bodies().equals(site.get().bodies()))
                .findAny()
                .map(outcome::and)
                .orElse(outcome);
    }

    private Seepage problem(WallSite site) {
        Seepage problem = setup.in(site.ground(), site.bodies());
        List<Point> corners = site.bodies().stream()
                .flatMap(body -> body.section().points().stream())
                .toList();
        DoubleSummaryStatistics xs =
                corners.stream().mapToDouble(Point::xMetres).summaryStatistics();
        DoubleSummaryStatistics ys =
                corners.stream().mapToDouble(Point::yMetres).summaryStatistics();
        double size = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        // No cutoff may reach a base that the user never gave.
        double deep = problem.cutoffs().stream()
                .flatMap(cutoff -> cutoff.points().stream())
                .mapToDouble(at -> at.yMetres() - size)
                .reduce(ys.getMin() - DEEP * size, Math::min);
        Profile tight = base.orElseGet(() -> Profile.level(Si.length(deep)));
        double stretch = problem.permeabilities().values().stream()
                .mapToDouble(k -> Math.sqrt(Si.value(k.horizontal()) / Si.value(k.vertical())))
                .reduce(1, Math::max);
        double reach = WIDE * stretch * Math.max(0, ys.getMax() - Si.value(tight.elevationAt(Si.length(xs.getMax()))));
        List<Quantity<Length>> ends = extent.orElse(
                List.of(Si.length(Si.value(site.from()) - reach), Si.length(Si.value(site.to()) + reach)));
        Seepage bounded = problem.withBase(tight).withExtent(ends.get(0), ends.get(1));
        if (Si.value(bounded.from()) >= xs.getMin() || Si.value(bounded.to()) <= xs.getMax()) {
            throw new InvalidInputException(
                    "extent",
                    "the flow net from {} to {} must reach past both sides of the wall, at {} and {}",
                    bounded.from(),
                    bounded.to(),
                    Si.length(xs.getMin()),
                    Si.length(xs.getMax()));
        }
        return fed(bounded);
    }

    /** The end on the higher side has that head too, since an aquifer under a tight layer is fed from afar. */
    private static Seepage fed(Seepage problem) {
        Profile table = problem.ground().waterTable().orElseThrow();
        Quantity<Length> left = table.elevationAt(problem.from());
        Quantity<Length> right = table.elevationAt(problem.to());
        boolean behind = Si.value(right) > Si.value(left);
        Quantity<Length> end = behind ? problem.to() : problem.from();
        return problem.withWaterLevels(left, right)
                .withHead(
                        behind ? right : left,
                        Polyline.of(List.of(
                                Point.of(end, problem.base().elevationAt(end)),
                                Point.of(end, problem.ground().surface().elevationAt(end)))));
    }
}
