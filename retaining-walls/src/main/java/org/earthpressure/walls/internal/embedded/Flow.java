package org.earthpressure.walls.internal.embedded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earthpressure.geometry.Point;
import org.earthpressure.geometry.Profile;
import org.earthpressure.ground.Ground;
import org.earthpressure.ground.Layer;
import org.earthpressure.ground.PorePressure;
import org.earthpressure.ground.Soil;
import org.earthpressure.internal.Chains;
import org.earthpressure.internal.ProfileLine;
import org.earthpressure.internal.Require;
import org.earthpressure.internal.Si;
import org.earthpressure.walls.WallSite;
import org.earthpressure.walls.internal.forces.Subsoil;
import org.earthpressure.walls.internal.site.Sites;

/**
 * The head that water loses round a wall. In drained soil it is lost evenly, down the side where it stands higher and up the
 * other. Under a lid of undrained soil before the wall it is all lost on the way up, and an undrained toe stops the flow. A computed field takes the place of these rules.
 *
 * @param heaveRatio the factor against heave in this flow, over that in deep, uniform soil
 */
record Flow(Leg behind, Leg inFront, double heaveRatio) {
    static final Flow STILL = new Flow(Leg.NONE, Leg.NONE, 1);

    /** What is left of a weight that the flow takes away, since earth pressure needs some. */
    private static final double TRACE = 1e-9;

    /** Past the reach of any wedge, in metres. */
    private static final double FAR = 1e4;

    /** The lengths of wet soil on each side of a wall, and the head that is lost along them; all in metres. */
    record Path(double behind, double inFront, double head) {

        /** Water that stands under the toe leaves it at no pressure. */
        static Path to(Cut cut, double toe) {
            return new Path(
                    Math.max(0, entry(cut, toe) - toe),
                    Math.max(0, cut.exit() - toe),
                    Math.max(cut.waterBehind, toe) - Math.max(cut.waterInFront, toe));
        }
    }

    /** An even loss of head between two elevations. The gradient is positive where the water sinks. */
    record Fall(double top, double bottom, double gradient) {}

    /** The falls on one side, from the top down, each from where the last ends. */
    record Leg(List<Fall> falls) {
        static final Leg NONE = new Leg(List.of());

        Leg(double top, double bottom, double gradient) {
            this(List.of(new Fall(top, bottom, gradient)));
        }

        /** A layer with several falls is parted between them. */
        Ground through(Ground ground, Column column) {
            if (falls.isEmpty()) {
                return ground;
            }
            var layers = new ArrayList<>(ground.layers());
            for (int i = column.strata.size() - 1; i >= 0; i--) {
                Column.Stratum stratum = column.strata.get(i);
                List<Fall> own = falls.stream()
                        .filter(fall -> stratum.top() > fall.bottom && stratum.bottom() < fall.top)
                        .toList();
                Layer layer = layers.get(stratum.layer());
                for (int part = own.size() - 1; part > 0; part--) {
                    Soil soil = Cut.keepingStrength(layer.soil(), stratum.top());
                    layers.add(
                            stratum.layer() + 1,
                            new Layer(
                                    weighed(soil, own.get(part), ground),
                                    topAt(own.get(part).top, ground, stratum.layer())));
                }
                if (!own.isEmpty()) {
                    layers.set(stratum.layer(), new Layer(weighed(layer.soil(), own.get(0), ground), layer.top()));
                }
            }
            return Subsoil.relayered(layers, ground);
        }

        /** Sinking water makes soil heavier. Soil that rising water would lift is left weightless, and the check of heave fails it. */
        private static Soil weighed(Soil soil, Fall fall, Ground ground) {
            double water = Si.value(ground.waterUnitWeight());
            double saturated = Si.value(soil.saturatedUnitWeight());
            return saturated > water
                    ? soil.withSaturatedUnitWeight(
                            Si.unitWeight(Math.max(water * (1 + TRACE), saturated + fall.gradient * water)))
                    : soil;
        }

        /** A level within a layer. Where the next layer rises over it, it rises too, so as not to cut that one down. */
        private static Profile topAt(double level, Ground ground, int layer) {
            if (layer + 1 == ground.layers().size()
                    || ground.layers().get(layer + 1).top().isLevel()) {
                return Profile.level(Si.length(level));
            }
            var next = new ProfileLine(ground.layers().get(layer + 1).top());
            ProfileLine upper =
                    Chains.upper(next, new ProfileLine(List.of(new Point(next.x(next.size() - 1) + FAR, level)), 0));
            return Sites.profile(IntStream.range(0, upper.size())
                    .mapToObj(i -> new Point(upper.x(i), upper.y(i)))
                    .toList());
        }

        /** The head that the water has lost, as a height, down to a depth. */
        LoadLine loss(Cut cut, double depth) {
            LoadLine all = LoadLine.NONE;
            for (Fall fall : falls) {
                double from = cut.depth(fall.top);
                double to = Math.min(depth, cut.depth(fall.bottom));
                double lost = fall.gradient * (to - from);
                all = from < to && lost != 0 ? all.plus(LoadLine.through(from, 0, to, lost, depth, lost)) : all;
            }
            return all;
        }

        /** The mean, down to where the last fall begins if there are several. */
        double gradient() {
            if (falls.size() < 2) {
                return falls.isEmpty() ? 0 : falls.get(0).gradient;
            }
            List<Fall> along = falls.subList(0, falls.size() - 1);
            return along.stream()
                            .mapToDouble(fall -> fall.gradient * (fall.top - fall.bottom))
                            .sum()
                    / (along.get(0).top - along.get(along.size() - 1).bottom);
        }
    }

    static Flow around(Cut cut, double depth) {
        double toe = cut.level(depth);
        Path path = Path.to(cut, toe);
        Optional<Function<WallSite, ? extends PorePressure>> computed = cut.wall.flow();
        if (computed.isPresent() && ComputedFlow.applies(cut, toe)) {
            return ComputedFlow.of(
                    cut, Require.present("flow", computed.get().apply(EmbeddedSite.underWater(cut, depth))), depth);
        }
        if (!cut.seeps() || path.head == 0 || cut.resisting.over(toe).isUndrained()) {
            return STILL;
        }
        OptionalDouble lid = cut.lids().filter(level -> level > toe).min();
        if (lid.isPresent()) {
            return new Flow(
                    Leg.NONE, new Leg(cut.exit(), lid.getAsDouble(), -path.head / (cut.exit() - lid.getAsDouble())), 1);
        }
        double gradient = path.head / (path.behind + path.inFront);
        return new Flow(
                new Leg(entry(cut, toe), Double.NEGATIVE_INFINITY, gradient),
                new Leg(cut.exit(), Double.NEGATIVE_INFINITY, -gradient),
                1);
    }

    /** Water that is perched on undrained soil behind the wall loses no head over it. */
    private static double entry(Cut cut, double toe) {
        return cut.retained.undersides().filter(level -> level > toe).reduce(cut.entry(), Math::min);
    }

    Flow withoutHeave() {
        return new Flow(behind, inFront, Double.POSITIVE_INFINITY);
    }

    /** Positive where the water rises before the wall. */
    double gradient() {
        return 0 - inFront.gradient();
    }
}
