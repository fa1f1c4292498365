package org.earthpressure.continuum;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import javax.measure.Quantity;
import javax.measure.quantity.Length;
import org.earthpressure.InvalidInputException;
import org.earthpressure.continuum.internal.flow.Medium;
import org.earthpressure.continuum.internal.mesh.Region;
import org.earthpressure.continuum.internal.seepage.Boundaries;
import org.earthpressure.continuum.internal.seepage.Outline;
import org.earthpressure.continuum.internal.seepage.Solution;
import org.earthpressure.continuum.internal.seepage.Stages;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Polyline;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Body;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Extent;
import org.earthpressure.internal.Message;
import org.earthpressure.internal.Option;
import org.earthpressure.internal.Options;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * Steady, plane flow of water through a section of ground, confined or with a free surface.
 *
 * <pre>{@code
 * var fill = Soil.of(kilonewtonsPerCubicMetre(20), degrees(30));
 * var dam = Ground.of(fill, Profile.of(METRE, 0, 0, 30, 12, 36, 12, 66, 0));
 * Seepage.of(dam, metres(0))
 *         .withPermeability(fill, Permeability.of(metresPerSecond(1e-6)))
 *         .withWaterLevels(metres(10), metres(0))
 *         .analyse();
 * }</pre>
 *
 * <p>The total head h satisfies div(kr·K·grad h) = 0, and the pore pressure is γw·(h − y). The outline is tight wherever it is given
 * no water. Of the ground, only the layers, their saturated weights and the weight of water count; its
 * water table only places the ponds of {@link SeepageAnalysis#waterTable()}.
 */
public final class Seepage {

    private static final int LEAST_NODES = 1000;
    private static final int MOST_OF_A_KIND = 200;

    /** Beyond this ratio, the fall of head in the coarser soil is lost in rounding. */
    private static final double MOST_CONTRAST = 1e10;

    private static final Option<Ground> GROUND = Option.of("ground");
    private static final Option<Profile> BASE = Option.of("base");
    private static final Option<Extent> EXTENT = Option.of("extent");
    private static final Option<Map<Soil, Permeability>> PERMEABILITIES = Option.of("permeability", Map.of());
    private static final Option<List<Body>> BODIES = Option.of("bodies", List.of());
    private static final Option<List<Polyline>> CUTOFFS = Option.of("cutoffs", List.of());
    private static final Option<List<FixedHead>> HEADS = Option.of("heads", List.of());
    private static final Option<List<Polyline>> EXIT_FACES = Option.of("exit faces", List.of());
    private static final Option<Double> LEFT_WATER = Option.of("left water");
    private static final Option<Double> RIGHT_WATER = Option.of("right water");
    private static final Option<Map<String, Point>> PROBES = Option.of("probes", Map.of());
    private static final Option<Integer> NODES = Option.of("nodes");
    private static final Option<Double> EXIT_DEPTH = Option.of("exit depth");
    private static final Option<Boolean> HEAVE = Option.of("heave", true);

    private final Options options;

    private Seepage(Options options) {
        this.options = options;
    }

    /** The ground between the first and the last point of its surface, over a tight base. */
    public static Seepage of(Ground ground, Profile base) {
        return new Seepage(Options.NONE).withGround(ground).withBase(base);
    }

    /** The same over a level base. */
    public static Seepage of(Ground ground, Quantity<Length> base) {
        return of(ground, Profile.level(base));
    }

    private <T> Seepage with(Option<T> option, T value) {
        return new Seepage(options.with(option, value));
    }

    private <T> Seepage adding(Option<List<T>> option, T item) {
        Require.count("number of " + option, options.get(option).size() + 1, 1, MOST_OF_A_KIND);
        return new Seepage(options.adding(option, item));
    }

    private <K, V> Seepage putting(Option<Map<K, V>> option, K key, V value) {
        var all = new LinkedHashMap<>(options.get(option));
        all.put(key, Require.present(option.toString(), value));
        return with(option, Collections.unmodifiableMap(all));
    }

    /** This flow in other ground. A soil that has changed in any way needs its permeability again. */
    public Seepage withGround(Ground ground) {
        return with(GROUND, ground);
    }

    /** This flow over another tight base. */
    public Seepage withBase(Profile base) {
        return with(BASE, base);
    }

    /** This flow between two abscissas, in either order, which may lie past the ends of the ground's points. */
    public Seepage withExtent(Quantity<Length> one, Quantity<Length> other) {
        return with(EXTENT, Extent.between(one, other));
    }

    /**
     * This flow with the permeability of every layer of a soil. Each soil needs one, and they may be 10¹⁰ times apart. Soils
     * that are equal are one soil, so name those that differ only in this.
     *
     * @throws InvalidInputException if the soil lies in several layers and already has another permeability
     */
    public Seepage withPermeability(Soil soil, Permeability permeability) {
        Permeability before = permeabilities().get(Require.present("soil", soil));
        if (before != null
                && !before.equals(permeability)
                && soils().stream().filter(soil::equals).count() > 1) {
            throw new InvalidInputException(
                    "permeability",
                    "several layers are of the soil {}, which already has {}; if they differ in permeability, give each soil a name of its own",
                    soil.name(),
                    before);
        }
        return putting(PERMEABILITIES, soil, permeability);
    }

    /** This flow round one more tight body, which takes the place of any soil it overlaps; there may be 200. */
    public Seepage withBody(Body body) {
        return adding(BODIES, body);
    }

    /** This flow round several more bodies, such as the parts of a wall. */
    public Seepage withBodies(List<Body> bodies) {
        Seepage seepage = this;
        for (Body body : Require.present("bodies", bodies)) {
            seepage = seepage.withBody(body);
        }
        return seepage;
    }

    /**
     * This flow round one more tight wall of no thickness, such as a sheet pile or a membrane; there may be 200. It may stand out of
     * the ground, and it seals any face along which it runs.
     */
    public Seepage withCutoff(Polyline cutoff) {
        return adding(CUTOFFS, cutoff);
    }

    /** This flow between two water levels; see {@link #withLeftWater}. */
    public Seepage withWaterLevels(Quantity<Length> left, Quantity<Length> right) {
        return withLeftWater(left).withRightWater(right);
    }

    /**
     * This flow with water at an elevation on the left. If that reaches the ground at the left end, the water covers the ground until a
     * bank, a body or a cutoff as high as itself holds it back, and the end is tight. If not, it is groundwater that stands against
     * the end. With a level on either side, all the ground surface that is not under water is an exit face.
     */
    public Seepage withLeftWater(Quantity<Length> elevation) {
        return with(LEFT_WATER, Si.length("left water", elevation));
    }

    /** This flow with water at an elevation on the right; see {@link #withLeftWater}. */
    public Seepage withRightWater(Quantity<Length> elevation) {
        return with(RIGHT_WATER, Si.length("right water", elevation));
    }

    /**
     * This flow with a total head on one more part of the soil's outline, where it overrules water levels and exit faces; there may
     * be 200. The line may miss the outline by 0.2 % of the section's height.
     */
    public Seepage withHead(Quantity<Length> head, Polyline along) {
        return adding(HEADS, new FixedHead(Si.length("head", head), Require.present("along", along)));
    }

    /** This flow with one more part of the outline where water may come out but not go in: a face or a drain; there may be 200. */
    public Seepage withExitFace(Polyline face) {
        return adding(EXIT_FACES, face);
    }

    /** This flow with a named point in the soil, whose head and pressure the result lists. */
    public Seepage withProbe(String name, Point point) {
        if (probes().containsKey(Require.present("name", name))) {
            throw new InvalidInputException("probes", "two probes are named {}", name);
        }
        return putting(PROBES, name, point);
    }

    /**
     * This flow on a mesh of about so many nodes, from 1000 to 200 000, or as many as the section's lines need. Unless this is
     * given, the mesh has 6000, and then 20 000 or 60 000 if its error asks for them.
     */
    public Seepage withNodes(int nodes) {
        return with(NODES, Require.count("nodes", nodes, LEAST_NODES, Stages.MOST_NODES));
    }

    /** This flow with its {@link ExitGradient} taken over a depth above 0; unless given, a twentieth of the loss of head. A thinner top layer is taken alone. */
    public Seepage withExitDepth(Quantity<Length> depth) {
        return with(EXIT_DEPTH, Require.positive("exit depth", depth, Si::length));
    }

    /** This flow with no factor against heave, for soils whose weights are not known. */
    public Seepage withoutHeave() {
        return with(HEAVE, false);
    }

    /**
     * Meshes the section and finds the flow.
     *
     * @throws InvalidInputException if a soil has no permeability, some soil is reached by no fixed head, a boundary is off the
     *     outline, or two heads meet
     * @throws org.earthpressure.NoSolutionException if the iteration does not converge
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public SeepageAnalysis analyse() {
        return analyse(shareDone -> true);
    }

    /**
     * The same, with a monitor. It hears the share of the work that is done, from 0 to 1, on the calling thread, and returns false
     * to cancel, whereupon this throws {@link java.util.concurrent.CancellationException}.
     */
    public SeepageAnalysis analyse(DoublePredicate monitor) {
        Require.present("monitor", monitor);
        List<Medium> media = media();
        var region = new Region(
                ground(),
                extent().from(),
                extent().to(),
                base(),
                bodies().stream().map(Body::section).toList(),
                cutoffs());
        var outline = new Outline(
                region,
                media.stream()
                        .mapToDouble(each -> Math.sqrt(each.kx() / each.ky()))
                        .toArray(),
                new Boundaries(
                        heads().stream()
                                .map(each -> new Boundaries.Head(Si.value(each.head()), each.along()))
                                .toList(),
                        exitFaces(),
                        options.number(LEFT_WATER),
                        options.number(RIGHT_WATER)));
        probes().forEach(outline::requireProbe);
        var site = new Solution.Site(ground(), outline, media, nodes(), options.number(EXIT_DEPTH), checksHeave());
        return new SeepageAnalysis(this, Solution.of(site, monitor));
    }

    /** One for each layer. */
    List<Soil> soils() {
        return ground().layers().stream().map(Layer::soil).toList();
    }

    private List<Medium> media() {
        var bySoil = new LinkedHashMap<Soil, Medium>();
        for (Soil soil : soils()) {
            Permeability permeability = permeabilities().get(soil);
            if (permeability == null) {
                throw new InvalidInputException("permeability", "seepage needs the permeability of {}", soil.name());
            }
            bySoil.computeIfAbsent(soil, each -> permeability.medium());
        }
        var range = bySoil.values().stream().mapToDouble(Medium::mean).summaryStatistics();
        if ((float) (range.getMax() / range.getMin()) > MOST_CONTRAST) {
            throw new InvalidInputException(
                    "permeability",
                    "permeabilities may be 10¹⁰ times apart, but run from {} to {}; make the tightest soil a body, a cutoff or the base",
                    Si.speed(range.getMin()),
                    Si.speed(range.getMax()));
        }
        return soils().stream().map(bySoil::get).toList();
    }

    /** The ground. */
    public Ground ground() {
        return options.get(GROUND);
    }

    /** The tight base. */
    public Profile base() {
        return options.get(BASE);
    }

    /** The left end of the section. */
    public Quantity<Length> from() {
        return Si.length(extent().from());
    }

    /** The right end of the section. */
    public Quantity<Length> to() {
        return Si.length(extent().to());
    }

    private Extent extent() {
        return options.find(EXTENT).orElseGet(() -> Extent.of(ground()));
    }

    /** The permeability of each soil, in the order given. */
    public Map<Soil, Permeability> permeabilities() {
        return options.get(PERMEABILITIES);
    }

    /** The bodies, in the order given. */
    public List<Body> bodies() {
        return options.get(BODIES);
    }

    /** The cutoffs, in the order given. */
    public List<Polyline> cutoffs() {
        return options.get(CUTOFFS);
    }

    /** The water level on the left, if it was given. */
    public Optional<Quantity<Length>> leftWater() {
        return options.find(LEFT_WATER).map(Si::length);
    }

    /** The water level on the right, if it was given. */
    public Optional<Quantity<Length>> rightWater() {
        return options.find(RIGHT_WATER).map(Si::length);
    }

    /** The heads that were given along the outline. */
    public List<FixedHead> heads() {
        return options.get(HEADS);
    }

    /** The exit faces that were given. */
    public List<Polyline> exitFaces() {
        return options.get(EXIT_FACES);
    }

    /** The named points, in the order given. */
    public Map<String, Point> probes() {
        return options.get(PROBES);
    }

    /** The number of nodes, if it was given. */
    public OptionalInt nodes() {
        return options.has(NODES) ? OptionalInt.of(options.get(NODES)) : OptionalInt.empty();
    }

    /** The depth of the exit gradient, if it was given. */
    public Optional<Quantity<Length>> exitDepth() {
        return options.find(EXIT_DEPTH).map(Si::length);
    }

    /** Whether the result has factors against heave. */
    public boolean checksHeave() {
        return options.get(HEAVE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Seepage that && options.equals(that.options);
    }

    @Override
    public int hashCode() {
        return options.hashCode();
    }

    @Override
    public String toString() {
        return Message.fill(
                UnitSystem.SI,
                "Seepage through {}",
                soils().stream().map(Soil::name).distinct().toList());
    }
}
