package org.earthpressure.slopes.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.slices.SlipLine;

/**
 * The search for the critical polyline. The bottom of each weak layer is tried in turn as a floor that surfaces run
 * along, which makes a thin seam as easy to find as a thick one. Coarse polylines from those sweeps and the critical
 * circles are evolved, and the best are refined with more and more nodes.
 */
final class PolylineSearch {

    private static final int TRIALS_PER_OUTCROP = 64;

    /** How far up a seam's outcrop a polyline starts, as a share of its thickness. */
    private static final double OVER_BOTTOM = 0.02;

    private static final int BLOCK = 512;
    private static final Evolution COARSE = new Evolution(24, 70, 2e-3);

    /** A coarse polyline within this ratio of the lowest may win once it has more nodes. */
    private static final double HOPEFUL = 1.3;

    /** One of seven nodes within this ratio may still win. */
    private static final double CONTENDER = 1.04;

    private static final int PROBED_FLOORS = 4;
    private static final Evolution BRIEF = new Evolution(12, 25, 1e-3);

    private final Sampler sampler;
    private final Workers workers;
    private final long seed;

    /** Some of the coarse trials, with relative genes. */
    List<Candidate> spread = List.of();

    PolylineSearch(Sampler sampler, Workers workers, long seed) {
        this.sampler = sampler;
        this.workers = workers;
        this.seed = seed;
    }

    /** The distinct minima, lowest first, with absolute genes. */
    List<Candidate> minima(List<Candidate> circles) {
        List<Integer> floors = WeakLayers.floors(sampler.features.get(0).scope().section);
        int blocks = 4 + sampler.features.size() / 4;
        List<List<Candidate>> swept = workers.map(
                floors.size() * blocks, 0.25, (assessor, i) -> sweep(assessor, floors.get(i / blocks), i % blocks));
        var starts = new ArrayList<Candidate>();
        for (int floor = 0; floor < floors.size(); floor++) {
            List<Candidate> own = swept.subList(floor * blocks, (floor + 1) * blocks).stream()
                    .flatMap(List::stream)
                    .toList();
            starts.addAll(Candidate.distinct(own, floors.size() > 8 ? 3 : 6, 0.4));
        }
        spread = Candidate.lowestFirst(swept.stream().flatMap(List::stream).toList());
        var coarse = new ArrayList<>(
                workers.map(starts.size(), 0.55, (assessor, i) -> evolve(assessor, starts.get(i), COARSE, false, i)));
        workers.map(floors.size(), 0.55, (assessor, i) -> fromOutcrops(assessor, floors.get(i), COARSE))
                .forEach(coarse::addAll);
        coarse.addAll(workers.map(circles.size(), 0.56, (assessor, i) -> fromCircle(assessor, circles.get(i))));

        coarse.addAll(SheetSlides.minima(sampler.scopes, workers, seed));
        List<Candidate> rough = refine(hopeful(Candidate.distinct(coarse, 12, 0.03), HOPEFUL), 0.75, 7);
        List<Candidate> contenders = hopeful(Candidate.distinct(rough, 4, 0.02), CONTENDER);
        var minima = new ArrayList<>(refine(contenders, 0.99, 9, 15, 15, 27));
        minima.addAll(rough);
        return Candidate.distinct(minima, 6, 0.02);
    }

    private static List<Candidate> hopeful(List<Candidate> lowestFirst, double ratio) {
        return lowestFirst.stream()
                .filter(polyline -> polyline.factor <= ratio * lowestFirst.get(0).factor)
                .toList();
    }

    /** Coarse polylines along the weakest layers and the base, for a small part of the cost of {@link #minima}. */
    List<Candidate> alongLayers() {
        Section section = sampler.scopes.get(0).section;
        int first = section.highestBase > Double.NEGATIVE_INFINITY ? 0 : 1;
        List<Integer> floors = WeakLayers.floors(section).stream()
                .limit(1 + PROBED_FLOORS)
                .skip(first)
                .toList();
        return workers.map(floors.size(), 0, (assessor, i) -> briefly(assessor, floors.get(i))).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** A circle as a polyline, briefly refined; or, if it is too steep for one, the best of a few others. */
    List<Candidate> near(Candidate circle) {
        Assessor assessor = workers.assessor(0);
        Candidate bent = fromCircle(assessor, circle);
        return refine(
                bent.factor < Double.POSITIVE_INFINITY ? List.of(bent) : briefly(assessor, SlipLine.NO_FLOOR), 0, 11);
    }

    /** A mass can leave by a thin seam only where that crops out, so polylines are tried with their lower end held there. */
    private List<Candidate> fromOutcrops(Assessor assessor, int floor, Evolution evolution) {
        var starts = new ArrayList<Candidate>();
        for (Scope scope : sampler.scopes) {
            scope.bottoms().stream()
                    .filter(bottom -> bottom.layer() == floor)
                    .mapToDouble(bottom -> scope.section.outline.exit(
                            bottom.x(), bottom.y() + OVER_BOTTOM * bottom.thickness(), bottom.gradient(), -1))
                    .filter(station -> scope.holds(station, scope.rightMost))
                    .forEach(station -> {
                        for (int trial = 0; trial < TRIALS_PER_OUTCROP; trial++) {
                            double share = sampler.number(trial, 1);
                            double least = Math.max(station, scope.rightLeast);
                            double[] genes = shaped(trial);
                            genes[0] = station;
                            genes[1] = least + share * share * (scope.rightMost - least);
                            starts.add(judged(assessor, scope, floor, genes));
                        }
                    });
        }
        return Candidate.distinct(starts, 2, 0.4).stream()
                .map(start -> evolve(assessor, start, evolution, true, 0))
                .toList();
    }

    private List<Candidate> briefly(Assessor assessor, int floor) {
        return Stream.concat(
                        Candidate.distinct(sweep(assessor, floor, 0), 2, 0.4).stream()
                                .map(start -> evolve(assessor, start, BRIEF, false, 0)),
                        fromOutcrops(assessor, floor, BRIEF).stream())
                .toList();
    }

    private List<Candidate> sweep(Assessor assessor, int floor, int block) {
        var found = new ArrayList<Candidate>();
        for (long trial = (long) block * BLOCK; trial < (block + 1L) * BLOCK; trial++) {
            Feature feature = sampler.features.get(sampler.featureOf(Sampler.DEPTHS * trial));
            double[] genes = shaped(trial);
            sampler.ends(Sampler.DEPTHS * trial, feature, genes);
            found.add(judged(assessor, feature.scope(), floor, genes));
        }
        return Candidate.distinct(found, 24, 0.15);
    }

    /** Relative genes of three nodes, with the ends still to be set. */
    private double[] shaped(long trial) {
        double depth = 0.45 * Math.pow(sampler.number(trial, 4), 1.5);
        double first = 0.05 + 0.4 * sampler.number(trial, 5);
        double last = 0.95 - 0.4 * sampler.number(trial, 6);
        return new double[] {0, 0, first, depth * Math.sqrt(1.6 * first), (first + last) / 2, depth, last, 0.9 * depth};
    }

    private static Candidate judged(Assessor assessor, Scope scope, int floor, double[] genes) {
        var candidate = new Candidate(scope, floor, genes, 0);
        return candidate.with(genes, new PolylineSpace(assessor, candidate).relative(genes));
    }

    private Candidate evolve(Assessor assessor, Candidate start, Evolution evolution, boolean heldBelow, int number) {
        var space = new PolylineSpace(assessor, start);
        Candidate best = evolution.improve(start, 0.3, seed + number, workers, genes -> {
            genes[0] = heldBelow ? start.genes[0] : genes[0];
            return space.relative(genes);
        });
        space.relative(best.genes);
        double[] genes = space.renode(best.genes, 40);
        return best.with(genes, space.absolute(genes));
    }

    private static Candidate fromCircle(Assessor assessor, Candidate circle) {
        var space = new PolylineSpace(assessor, circle);
        assessor.circle(circle.scope, circle.genes, true);
        double[] genes = space.renode(circle.genes, 24);
        return circle.with(genes, space.absolute(genes));
    }

    private List<Candidate> refine(List<Candidate> starts, double shareAfter, int... rounds) {
        return workers.map(starts.size(), shareAfter, (assessor, i) -> {
            Candidate start = starts.get(i);
            return new NodeDescent(new PolylineSpace(assessor, start), start.scope, workers).refine(start, rounds);
        });
    }
}
