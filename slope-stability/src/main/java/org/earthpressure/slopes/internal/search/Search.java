package org.earthpressure.slopes.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.earthpressure.NoSolutionException;
import org.earthpressure.slopes.SliceMethod;
import org.earthpressure.slopes.SlipSearch;
import org.earthpressure.slopes.SurfaceRejection;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.slices.SlipLine;
import org.earthpressure.slopes.internal.slices.Solver;
import org.jspecify.annotations.Nullable;

/**
 * What a search found.
 *
 * @param best the minima of different slides, lowest first
 * @param onLimit whether the lowest ends on a limit of the search
 * @param leastDepth the depth that the lowest had to reach
 * @param sized whether local failures were left out
 * @param local a local failure that is less safe than the lowest slide
 * @param probe what was seen of other shapes after a search of circles
 */
public record Search(
        List<Trial> best,
        List<Trial> sample,
        Tally tally,
        boolean onLimit,
        double leastDepth,
        boolean sized,
        @Nullable Trial local,
        Probe probe) {

    private static final int MOST_BEST = 5;
    private static final int RESTARTS = 3;
    private static final int MOST_SAMPLED = 300;

    /** A local failure is worth naming below this share of the slide's factor. */
    private static final double LOWER = 0.99;

    /** Two solutions of one surface agree within this share. */
    private static final double AGREES = 1e-3;

    private record Found(Candidate candidate, Trial trial) {}

    public static Search run(List<Section> sections, SliceMethod method, SlipSearch search) {
        List<Scope> scopes = Scope.all(sections, search);
        var circles = CriticalCircles.of(scopes, new Workers(method, search), search, search.isCircular() ? 0.95 : 0.1);
        Workers workers = circles.workers();
        Assessor assessor = workers.assessor(0);
        // A polyline can come as near to a circle as it likes, so the circles stay in the running.
        var found = new ArrayList<Found>();
        circles.minima().forEach(circle -> found.add(new Found(circle, circle(assessor, circle))));
        List<Trial> sample;
        Probe probe = Probe.of(circles, search);
        if (search.isCircular()) {
            sample = circles.spread().stream()
                    .limit(MOST_SAMPLED)
                    .map(circle -> circle(assessor, circle))
                    .toList();
        } else {
            var polylines = new PolylineSearch(new Sampler(circles.scopes(), search.seed()), workers, search.seed());
            var minima = new ArrayList<>(polylines.minima(circles.minima()));
            // Where roots are scarce the surfaces that have one form islands, and each search finds only some of them.
            for (int again = 1; again <= RESTARTS && workers.tally().lacksRoots(); again++) {
                long seed = search.seed() + again * (1L << 32);
                minima.addAll(new PolylineSearch(new Sampler(circles.scopes(), seed), workers, seed).minima(List.of()));
            }
            minima.forEach(polyline -> found.add(new Found(polyline, asCut(assessor, polyline))));
            found.removeIf(each -> each.trial.factor() == Double.POSITIVE_INFINITY);
            found.sort(Comparator.comparingDouble(each -> each.trial.factor()));
            sample = polylines.spread.stream()
                    .limit(MOST_SAMPLED)
                    .flatMap(coarse -> new PolylineSpace(assessor, coarse).solved(coarse.genes).stream())
                    .toList();
        }
        Tally tally = workers.tally();
        if (found.isEmpty()) {
            throw new NoSolutionException(
                    "search",
                    "the search found no surface on which a mass can slide; it rejected {}",
                    tally.rejected().entrySet().stream()
                            .map(entry ->
                                    entry.getValue() + " that " + entry.getKey().description())
                            .collect(Collectors.joining(", ")));
        }
        workers.finish();
        Candidate lowest = found.get(0).candidate;
        Candidate crumb = circles.local();
        Trial local =
                crumb != null && crumb.factor < LOWER * found.get(0).trial.factor() ? circle(assessor, crumb) : null;
        lowest.scope.span(lowest.genes[0], lowest.genes[1], assessor.arc);
        return new Search(
                DistinctSlides.among(found.stream().map(Found::trial).toList(), MOST_BEST),
                sample,
                tally,
                lowest.scope.isOnLimit(lowest.genes[0], lowest.genes[1]),
                assessor.arc.leastDepth,
                !scopes.contains(lowest.scope),
                local,
                probe);
    }

    /** Whether the lowest mass is anywhere so deep. */
    public boolean reaches(double depth) {
        var solver = new Solver(SliceMethod.JANBU);
        solver.trace(best.get(0).section(), best.get(0).line());
        return solver.mass.trace.reaches(best.get(0).section(), depth);
    }

    /** The lowest factor among the locally critical circles that are thinner than a depth, or +∞. */
    public static double shallowMinimum(List<Section> sections, SliceMethod method, SlipSearch search, double depth) {
        var workers = new Workers(method, search);
        var sampler = new Sampler(
                Scope.all(sections, search).stream().map(scope -> scope.sized).toList(), search.seed());
        for (Candidate circle : new CircleSearch(sampler, workers, search.seed()).minima(0, 0)) {
            Assessor assessor = workers.assessor(0);
            assessor.circle(circle.scope, circle.genes, true);
            if (!assessor.solver.mass.trace.reaches(circle.scope.section, depth)) {
                return circle.factor;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static Trial circle(Assessor assessor, Candidate circle) {
        assessor.shapeCircle(circle.scope, circle.genes);
        return new Trial(circle.scope.section, assessor.arc.into(new SlipLine()), circle.factor);
    }

    /** Solves the polyline again as the user would give it, with its floor written out. */
    private static Trial asCut(Assessor assessor, Candidate polyline) {
        var space = new PolylineSpace(assessor, polyline);
        Section section = polyline.scope.section;
        double factor = space.exactly(polyline.genes);
        if (factor < Double.POSITIVE_INFINITY) {
            SlipLine line = space.asCut();
            if (assessor.solver.trace(section, line) == null
                    && assessor.solver.solve(section, true) == null
                    && assessor.solver.factor < (1 + AGREES) * factor) {
                return new Trial(section, line, assessor.solver.factor);
            }
        }
        return new Trial(
                section,
                assessor.line.copy(),
                factor < Double.POSITIVE_INFINITY && !section.linear ? confirmed(assessor, section, factor) : factor);
    }

    /** The factor of the assessor's line if a thorough solution agrees. If not, the line is counted as rejected, so that a low one is warned of. */
    private static double confirmed(Assessor assessor, Section section, double factor) {
        boolean agrees = assessor.solver.trace(section, assessor.line) == null
                && assessor.solver.solve(section, true) == null
                && Math.abs(assessor.solver.factor / factor - 1) < AGREES;
        return agrees ? factor : assessor.tally.count(SurfaceRejection.DOUBTFUL_SIDE_FORCES, factor);
    }
}
