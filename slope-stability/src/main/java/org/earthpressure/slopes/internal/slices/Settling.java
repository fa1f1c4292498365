package org.earthpressure.slopes.internal.slices;

import java.util.Arrays;
import java.util.function.Consumer;
import org.earthpressure.slopes.SurfaceRejection;
import org.earthpressure.slopes.internal.section.Cell;
import org.earthpressure.slopes.internal.section.Section;
import org.jspecify.annotations.Nullable;

/** Solves a surface whose strengths or reinforcement depend on the solution, again and again until they agree with it. */
final class Settling {
    private static final int MOST_PASSES = 40;

    /** A method that has lost or found its root so often has none, and a circle takes the factor that stands in. */
    private static final int MOST_SWINGS = 5;

    /** Each pass is no more exact than its roots are. */
    private static final double FINEST = 1e-9;

    /** What is good enough once the passes have run out, as when a sliver's stress dithers about 0. */
    private static final double COARSEST = 1e-4;

    /** Enough to tell that a root is not merely hidden by rough lines or a poor guess. */
    private static final double ROUGH = 1e-2;

    private static final double FIRST_K = 0.75;

    /** As a rule k falls as its own guess rises. This bound on any rise keeps the secant safe. */
    private static final double MOST_ANSWER = 0.5;

    final Holds holds;
    private final Solver solver;
    private final SlicedMass mass;
    private final SlicedMass loaded = new SlicedMass();
    private final Envelopes envelopes;
    private final BaseForces forces = new BaseForces();
    private double guess;

    Settling(Solver solver) {
        this.solver = solver;
        mass = solver.mass;
        holds = new Holds(mass);
        envelopes = new Envelopes(mass);
    }

    /** Begins a surface, in the section as it is before any drawdown. */
    void begin(Section section, Consumer<Section> weigh) {
        load(section, weigh);
        holds.find(section);
        envelopes.start(section);
        guess = FIRST_K;
    }

    /** Weighs the slices, with their own c and φ. */
    void load(Section section, Consumer<Section> weigh) {
        weigh.accept(section);
        for (int i = 0; section.stresses.hasField() && i < mass.count(); i++) {
            Cell cell = mass.trace.cells[i];
            if (cell.soil.sharesWater()) {
                mass.setPore(i, section.stresses.pore(cell, mass.middleX(i), mass.middleY(i)));
            }
        }
        Arrays.fill(mass.still, 0);
        solver.sortLoads(section);
        loaded.copyLoadsAndStrengths(mass, mass.count());
    }

    /** The slices as each pass starts from them, whose strengths a drawdown changes. */
    SlicedMass loaded() {
        return loaded;
    }

    /** The effective normal forces of the last solution. */
    double[] normals() {
        return forces.find(solver);
    }

    /** A thorough solution goes on from the one that a search would find, since its wider hunt for roots would follow a poor guess astray. */
    @Nullable
    SurfaceRejection settle(Section section, double precision, boolean thorough) {
        if (thorough && (envelopes.any || holds.anyPassive)) {
            iterate(section, Solver.SCREENING_PRECISION, false);
        }
        return iterate(section, precision, thorough);
    }

    private @Nullable SurfaceRejection iterate(Section section, double precision, boolean thorough) {
        double lastGuess = Double.NaN;
        double lastK = Double.NaN;
        int swings = 0;
        for (int pass = 0; ; pass++) {
            mass.copyLoadsAndStrengths(loaded, mass.count());
            envelopes.apply();
            holds.smooth();
            mass.addPiles(section);
            holds.apply(guess);
            boolean hadNoRoot = solver.unbalanced;
            SurfaceRejection fault = solver.balance(section, precision, thorough, swings < MOST_SWINGS);
            swings += pass > 0 && solver.unbalanced != hadNoRoot ? 1 : 0;
            boolean unsolved = fault == SurfaceRejection.NO_CONVERGENCE;
            if (fault == SurfaceRejection.NO_STRENGTH) {
                return fault;
            } else if (unsolved) {
                solver.levelSideForces();
            }
            double k = solver.k;
            double miss = Math.max(
                    envelopes.any ? envelopes.redraw(normals()) : 0,
                    holds.anyPassive && k > 0 ? Math.abs(1 - guess / k) : 0);
            boolean last = pass == MOST_PASSES;
            if (miss <= (unsolved ? ROUGH : Math.max(precision, FINEST)) || last) {
                holds.mobilise(guess, k);
                solver.correct();
                guess = k > 0 ? k : FIRST_K;
                return last && miss > COARSEST ? SurfaceRejection.NO_CONVERGENCE : fault;
            }
            double answer = (k - lastK) / (guess - lastGuess);
            lastGuess = guess;
            lastK = k;
            guess += (k - guess) / (1 - (Double.isFinite(answer) ? Math.min(MOST_ANSWER, answer) : 0));
        }
    }
}
