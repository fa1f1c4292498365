package org.earthpressure.pressure.internal.face;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.earthpressure.InvalidInputException;
import org.earthpressure.geometry.Point;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.LineLoad;
import org.earthpressure.ground.Soil;
import org.earthpressure.ground.StripLoad;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Si;
import org.earthpressure.internal.SlicesOnly;
import org.earthpressure.pressure.EarthPressure;
import org.earthpressure.pressure.PressureState;
import org.earthpressure.pressure.PressureTheory;
import org.jspecify.annotations.Nullable;

/** A problem's face cut into stretches, with the soil, stress and water along each. */
public final class Backfill {

    /** Each stretch costs a search of the wedges, which weigh the real ground wherever the face is cut. */
    private static final int MOST_VERTEX_CUTS = 8;

    /** Values within this share of their mean are equal. */
    private static final double NOISE = 1e-12;

    public final EarthPressure problem;
    public final Ground ground;
    public final Contact contact;
    public final Point foot;
    public final int sense;
    public final double surcharge;
    public final double waterWeight;

    /** From the top down. */
    public final List<Stretch> stretches = new ArrayList<>();

    /** The loads that bear on the soil behind the face. */
    public final List<StripLoad> strips;

    public final List<LineLoad> lineLoads;
    public final List<ProfileLine> tops;
    public final @Nullable ProfileLine table;

    @SuppressWarnings(
            "IdentityHashMapUsage") // The stretches hold the ground's own soils, and this is read for each ordinate.
    private final Map<Soil, Double> coefficients = new IdentityHashMap<>();

    private final double front;
    private final double wallFriction;
    private final boolean planeOverFace;
    private double effective;
    private double total;

    public Backfill(EarthPressure problem) {
        this.problem = problem;
        ground = problem.ground();
        List<Point> face = problem.backFace().points();
        foot = face.get(0);
        contact = new Contact(ground.surface(), face);
        sense = problem.state() == PressureState.PASSIVE ? -1 : 1;
        surcharge = Si.value(ground.surcharge());
        waterWeight = Si.value(ground.waterUnitWeight());
        wallFriction = Si.value(problem.wallFriction());
        front = problem.frontWater().map(Si::value).orElse(Double.NEGATIVE_INFINITY);
        tops = ground.layers().stream()
                .map(layer -> new ProfileLine(layer.top()))
                .toList();
        ground.layers()
                .forEach(
                        layer -> Optional.ofNullable(layer.soil().coefficients().get(problem.state()))
                                .ifPresent(given -> coefficients.put(layer.soil(), given)));
        table = ground.waterTable().map(ProfileLine::new).orElse(null);
        double start = contact.top.xMetres();
        strips = ground.stripLoads().stream()
                .filter(strip -> Si.value(strip.to()) > start + contact.tolerance)
                .toList();
        lineLoads = ground.lineLoads().stream()
                .filter(load -> load.at().xMetres() >= start - contact.tolerance)
                .toList();
        planeOverFace = face.stream().allMatch(point -> point.xMetres() <= contact.planeUntil + contact.tolerance);
        Point end = face.get(face.size() - 1);
        if (contact.top.yMetres() > end.yMetres()) {
            addFacet(Stretch.COVER, contact.top, end);
        }
        for (int facet = face.size() - 2; facet >= 0; facet--) {
            addFacet(facet, face.get(facet + 1), face.get(facet));
        }
    }

    /** From the foot up to where the soil begins. */
    public double height() {
        return contact.top.yMetres() - foot.yMetres();
    }

    public boolean isPlaneAndEvenlyLoaded() {
        return Double.isInfinite(contact.planeUntil) && strips.isEmpty() && lineLoads.isEmpty();
    }

    public List<Stretch> inSoil() {
        return stretches.stream().filter(stretch -> stretch.soil() != null).toList();
    }

    /** The coefficient that the soil of a stretch was given for this state. */
    public OptionalDouble givenCoefficient(Stretch stretch) {
        Double given = stretch.soil() == null ? null : coefficients.get(stretch.soil());
        return given == null ? OptionalDouble.empty() : OptionalDouble.of(given);
    }

    /** The first soil on the face that was given a coefficient for this state. */
    public Optional<Soil> soilWithCoefficient() {
        return stretches.stream()
                .filter(stretch -> givenCoefficient(stretch).isPresent())
                .map(stretch -> Objects.requireNonNull(stretch.soil()))
                .findFirst();
    }

    public Angles angles(Stretch stretch, double beta, double psi) {
        double phi = stretch.phi();
        OptionalDouble ratio = problem.wallFrictionRatio();
        double delta = ratio.isPresent() ? ratio.getAsDouble() * phi : wallFriction;
        boolean takesFriction = problem.theory() != PressureTheory.RANKINE && problem.state() != PressureState.AT_REST;
        return new Angles(
                sense, phi, takesFriction ? Angles.wallFriction(delta, phi) : delta, stretch.alpha(), beta, psi);
    }

    private void addFacet(int facet, Point upper, Point lower) {
        var x = new Ramp(upper.xMetres(), lower.xMetres());
        var y = new Ramp(upper.yMetres(), lower.yMetres());
        double run = x.bottom() - x.top();
        double drop = y.top() - y.bottom();
        double alpha = abs(run) <= contact.tolerance ? 0 : atan2(run, drop);
        var cuts = new TreeSet<Double>();
        tops.forEach(top -> contact.addCuts(top, x, y, MOST_VERTEX_CUTS, cuts));
        if (table != null) {
            contact.addCuts(table, x, y, Integer.MAX_VALUE, cuts);
        }
        DoubleStream.concat(
                        DoubleStream.of(front, contact.top.yMetres()),
                        ground.layers().stream()
                                .flatMap(layer -> layer.soil().cohesionDatum().stream())
                                .mapToDouble(Si::value))
                .filter(level -> level < y.top() && level > y.bottom())
                .forEach(level -> cuts.add((y.top() - level) / drop));
        double least = contact.tolerance / hypot(run, drop);
        double from = 0;
        for (double to : cuts) {
            if (to - from > least && (to == 1 || 1 - to > least)) {
                addStretch(facet, alpha, x.part(from, to), y.part(from, to));
                from = to;
            }
        }
    }

    private void addStretch(int facet, double alpha, Ramp x, Ramp y) {
        Ramp water = along(share ->
                table == null ? 0 : waterWeight * max(0, contact.elevation(table, x.at(share)) - y.at(share)));
        Ramp frontWater = along(share -> waterWeight * max(0, front - y.at(share)));
        boolean wet = water.mean() > 0;
        boolean exposed = y.mean() > contact.ground(x.mean()) + contact.tolerance;
        if (y.mean() > contact.top.yMetres() - contact.tolerance / 2
                && (exposed || y.top() > y.bottom() || height() == 0)) {
            stretches.add(new Stretch(facet, alpha, x, y, null, Ramp.ZERO, Ramp.ZERO, Ramp.ZERO, water, frontWater));
            return;
        }
        if (exposed && x.mean() > contact.top.xMetres()) {
            throw new InvalidInputException(
                    "back face",
                    "the back face comes out of the ground again at {}; it must stay under the surface",
                    new Point(x.mean(), y.mean()));
        }
        int layer = 0;
        while (layer + 1 < tops.size() && contact.elevation(tops.get(layer + 1), x.mean()) > y.mean()) {
            layer++;
        }
        Soil soil = ground.layers().get(layer).soil();
        requireUsable(soil, wet);
        double weight = Si.value(wet ? soil.saturatedUnitWeight() : soil.unitWeight());
        double deeper = depth(x.bottom(), y.bottom()) - depth(x.top(), y.top());
        var effectiveStress = new Ramp(effective, max(0, effective + (wet ? weight - waterWeight : weight) * deeper));
        var totalStress = new Ramp(total, max(0, total + weight * deeper));
        effective = effectiveStress.bottom();
        total = totalStress.bottom();
        stretches.add(new Stretch(
                facet, alpha, x, y, soil, cohesion(layer, x, y), effectiveStress, totalStress, water, frontWater));
    }

    /** A linear value of 0 or more, read inside the stretch because its ends may lie on steps. */
    private static Ramp along(DoubleUnaryOperator value) {
        double near = value.applyAsDouble(0.25);
        double far = value.applyAsDouble(0.75);
        double half = far - near;
        double mean = (near + far) / 2;
        double noise = NOISE * mean;
        return new Ramp(mean - half > noise ? mean - half : 0, mean + half > noise ? mean + half : 0);
    }

    private double depth(double x, double y) {
        return (planeOverFace || x <= contact.top.xMetres() ? contact.plane(x) : contact.ground(x)) - y;
    }

    private Ramp cohesion(int layer, Ramp x, Ramp y) {
        Soil soil = ground.layers().get(layer).soil();
        Ramp below = along(share -> {
            double top = y.at(share) + depth(x.at(share), y.at(share));
            for (int i = 1; i <= layer; i++) {
                top = min(top, contact.elevation(tops.get(i), x.at(share)));
            }
            return max(0, soil.cohesionDatum().map(Si::value).orElse(top) - y.at(share));
        });
        return below.times(Si.value(soil.cohesionGradient())).plus(Si.value(soil.cohesion()));
    }

    public void requireUsable(Soil soil, boolean wet) {
        SlicesOnly.refuse(soil, "earth pressure");
        if (soil.ru() > 0) {
            throw new InvalidInputException(
                    "ru",
                    "earth pressure takes pore pressure from a water table, but {} has ru = {}; give a water table instead",
                    soil.name(),
                    soil.ru());
        }
        if (wet && Si.value(soil.saturatedUnitWeight()) <= waterWeight) {
            throw new InvalidInputException(
                    "saturated unit weight",
                    "{} would float: its saturated unit weight is {} and water's is {}; give the total weight, not the buoyant one",
                    soil.name(),
                    soil.saturatedUnitWeight(),
                    ground.waterUnitWeight());
        }
    }
}
