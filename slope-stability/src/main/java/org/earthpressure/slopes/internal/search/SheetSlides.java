package org.earthpressure.slopes.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.earthpressure.slopes.internal.section.Element;
import org.earthpressure.slopes.internal.section.Outline;
import org.earthpressure.slopes.internal.slices.SlipLine;

/**
 * Blocks that slide out along a sheet, on its interface friction, with one plane up to the ground behind them. A sheet has no
 * thickness, so no other trial would ever lie on it.
 */
final class SheetSlides {
    private static final int STEPS = 6;
    private static final int MOST_EVOLVED = 3;
    private static final Evolution EVOLUTION = new Evolution(12, 40, 1e-4);

    /** The genes of its start are the stations of the ends, and the share of the sheet that it runs along. */
    private record Block(Element sheet, Candidate start) {}

    private SheetSlides() {}

    /** The best few, as polylines with absolute genes. */
    static List<Candidate> minima(List<Scope> scopes, Workers workers, long seed) {
        List<Block> blocks = scopes.stream()
                .flatMap(scope -> Arrays.stream(scope.section.elements)
                        .filter(sheet -> sheet.friction > 0)
                        .flatMap(sheet -> lowest(scope, sheet, workers.assessor(0)).stream()))
                .sorted(Comparator.comparingDouble(block -> block.start.factor))
                .limit(MOST_EVOLVED)
                .toList();
        return workers.map(blocks.size(), 0, (assessor, i) -> {
            Block block = blocks.get(i);
            var space = new PolylineSpace(assessor, block.start);
            Candidate best = EVOLUTION.improve(block.start, 0.2, seed + i, workers, genes -> {
                genes[0] = block.start.genes[0];
                return space.absolute(polyline(block.sheet, genes));
            });
            return best.with(polyline(block.sheet, best.genes), best.factor);
        });
    }

    private static Optional<Block> lowest(Scope scope, Element sheet, Assessor assessor) {
        Outline outline = scope.section.outline;
        double[] middle = polyline(sheet, new double[] {0, 0, 0.5});
        double exit = outline.exit(middle[2], middle[3], sheet.sin / sheet.cos, -1);
        if (!scope.holds(exit, scope.rightMost)) {
            return Optional.empty();
        }
        var around = new Candidate(scope, SlipLine.NO_FLOOR, middle, 0);
        var space = new PolylineSpace(assessor, around);
        var trials = new ArrayList<Candidate>();
        for (int along = 1; along <= STEPS; along++) {
            double share = (double) along / STEPS;
            double[] corner = polyline(sheet, new double[] {0, 0, share});
            for (int steep = 1; steep < STEPS; steep++) {
                double entry = outline.exit(corner[2], corner[3], Math.tan(Math.PI / 2 * steep / STEPS), 1);
                if (scope.holds(exit, entry)) {
                    double[] genes = {exit, entry, share};
                    trials.add(around.with(genes, space.absolute(polyline(sheet, genes))));
                }
            }
        }
        return Candidate.lowestFirst(trials).stream().findFirst().map(start -> new Block(sheet, start));
    }

    private static double[] polyline(Element sheet, double[] genes) {
        double station = genes[2] * sheet.length;
        return new double[] {genes[0], genes[1], sheet.x + sheet.cos * station, sheet.y + sheet.sin * station};
    }
}
