package org.earthpressure.continuum.internal.seepage;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.earthpressure.NoSolutionException;
import org.earthpressure.continuum.internal.flow.Flow;
import org.earthpressure.continuum.internal.flow.Medium;
import org.earthpressure.continuum.internal.mesh.Locator;
import org.earthpressure.ground.Ground;
import org.earthpressure.internal.Si;

/** The flow on the last mesh, what is read from it, and how much the last refinement changed that. */
public record Solution(
        Outline outline,
        Flow flow,
        Locator locator,
        Optional<Exits.Gradient> gradient,
        Optional<Exits.Column> column,
        Errors errors) {

    /** The meshes that are tried in turn, unless a number of nodes is given, until the errors are small. */
    private static final List<Integer> USUAL_NODES = List.of(6000, 20_000, 60_000);

    /** The exit gradient is taken over this share of the loss of head, unless its depth is given. */
    private static final double EXIT_DEPTH = 0.05;

    /** A site as the kernels take it. */
    public record Site(
            Ground ground,
            Outline outline,
            List<Medium> media,
            OptionalInt nodes,
            OptionalDouble exitDepth,
            boolean weighed) {}

    public static Solution of(Site site, DoublePredicate monitor) {
        var stages = new Stages(site.outline, site.media, monitor);
        List<Integer> sizes = site.nodes.isPresent() ? List.of(site.nodes.getAsInt()) : USUAL_NODES;
        for (int i = 0; ; i++) {
            Stages.Pair pair = stages.refineTo(sizes.get(i), (i + 1.0) / sizes.size());
            Solution solution = of(site, pair.coarse(), pair.fine());
            if (solution.errors.areSmall(pair.fine().drop()) || i + 1 == sizes.size()) {
                stages.report(1);
                return solution;
            }
        }
    }

    private static Solution of(Site site, Flow coarse, Flow fine) {
        if (!fine.isBalanced()) {
            throw new NoSolutionException(
                    "permeability",
                    "the seepage does not balance: {} enters and {} leaves; bring the permeabilities nearer to each other",
                    Si.dischargePerLength(fine.inflow()),
                    Si.dischargePerLength(fine.outflow()));
        }
        double depth = site.exitDepth.orElse(EXIT_DEPTH * fine.drop());
        var locator = new Locator(fine.mesh());
        var exits = new Exits(fine, locator, site.outline, site.ground, depth);
        var earlier = new Exits(coarse, new Locator(coarse.mesh()), site.outline, site.ground, depth);
        Optional<Exits.Gradient> gradient = exits.steepest();
        Optional<Exits.Column> column = site.weighed ? exits.weakest() : Optional.empty();
        double lifting = Math.max(
                Errors.ofGradients(
                        gradient.map(Exits.Gradient::mean), earlier.steepest().map(Exits.Gradient::mean)),
                site.weighed
                        ? Errors.ofGradients(
                                column.map(Solution::load), earlier.weakest().map(Solution::load))
                        : 0);
        return new Solution(site.outline, fine, locator, gradient, column, Errors.between(coarse, fine, lifting));
    }

    /** The inverse of a factor, which is of the size of a gradient; soil that has no weight to lose counts as 1. */
    private static double load(Exits.Column column) {
        return column.factor() > 0 ? 1 / column.factor() : 1;
    }

    /** The highest point at which water comes out into the air; on a level drain, where most does. */
    public Optional<Integer> exitNode() {
        return IntStream.range(0, flow.mesh().nodes())
                .filter(flow::seepsAt)
                .boxed()
                .max(Comparator.<Integer>comparingDouble(flow.mesh()::y).thenComparingDouble(flow::outflowAt));
    }

    public WaterLoad loadOn(int body) {
        return WaterLoad.on(body, flow);
    }
}
