package org.earthpressure.slopes.internal.slices;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.earthpressure.slopes.SurfaceRejection;
import org.earthpressure.slopes.internal.section.Section;
import org.earthpressure.slopes.internal.section.UndrainedStrength;
import org.jspecify.annotations.Nullable;

/** Solves one set of slices before a drawdown, after it with undrained strengths, and perhaps once more with the drained ones. */
final class DrawdownStages {
    private final Solver solver;
    private final Settling settling;
    private final SlicedMass mass;
    private final double[] factors = new double[3];
    private int stages;

    /** su·l of each slow base, and its c′·l. */
    private double[] undrained = {};

    private double[] drained = {};

    DrawdownStages(Solver solver, Settling settling) {
        this.solver = solver;
        this.settling = settling;
        mass = solver.mass;
    }

    /** The factor of each stage of the last surface. */
    List<Double> factors() {
        return Arrays.stream(factors, 0, stages).boxed().toList();
    }

    @Nullable
    SurfaceRejection solve(Section after, Section before, Consumer<Section> weigh, double precision, boolean thorough) {
        stages = 0;
        settling.begin(before, weigh);
        SurfaceRejection first = stage(before, precision, thorough);
        if (first == SurfaceRejection.NO_STRENGTH) {
            return first;
        } else if (first == SurfaceRejection.DOUBTFUL_SIDE_FORCES) {
            // The stresses hardly depend on the side forces, so level ones serve here, as they do where there is no
            // root at all.
            solver.levelSideForces();
        }
        consolidate();
        settling.load(after, weigh);
        undrain();
        SurfaceRejection fault = stage(after, precision, thorough);
        if (after.checksDrainedStrength && hasForces(fault) && drainWhereWeaker()) {
            fault = stage(after, precision, thorough);
            if (hasForces(fault) && factors[2] > factors[1]) {
                undrain();
                fault = settling.settle(after, precision, thorough);
            }
        }
        return fault == null && first == SurfaceRejection.LOW_M_ALPHA ? first : fault;
    }

    private @Nullable SurfaceRejection stage(Section section, double precision, boolean thorough) {
        SurfaceRejection fault = settling.settle(section, precision, thorough);
        factors[stages++] = solver.factor;
        return fault;
    }

    private static boolean hasForces(@Nullable SurfaceRejection fault) {
        return fault != SurfaceRejection.NO_CONVERGENCE && fault != SurfaceRejection.NO_STRENGTH;
    }

    private void consolidate() {
        if (undrained.length < mass.count()) {
            undrained = new double[mass.sin.length];
            drained = new double[undrained.length];
        }
        double[] normals = settling.normals();
        for (int i = 0; i < mass.count(); i++) {
            UndrainedStrength strength = mass.trace.cells[i].soil.undrained();
            if (strength != null) {
                double length = mass.length(i);
                drained[i] = settling.loaded().cohesion[i];
                double shear = solver.k * drainedStrength(i, normals[i]);
                undrained[i] = length * strength.after(drained[i] / length, normals[i] / length, shear / length);
            }
        }
    }

    private double drainedStrength(int slice, double normal) {
        return drained[slice] + normal * mass.trace.cells[slice].friction;
    }

    private boolean isSlow(int slice) {
        return mass.trace.cells[slice].soil.undrained() != null;
    }

    private void undrain() {
        for (int i = 0; i < mass.count(); i++) {
            if (isSlow(i)) {
                settling.loaded().cohesion[i] = undrained[i];
                settling.loaded().friction[i] = 0;
            }
        }
    }

    /** False if the drained strength is nowhere the lesser. */
    private boolean drainWhereWeaker() {
        double[] normals = settling.normals();
        boolean any = false;
        for (int i = 0; i < mass.count(); i++) {
            if (isSlow(i) && drainedStrength(i, normals[i]) < undrained[i]) {
                settling.loaded().cohesion[i] = drained[i];
                settling.loaded().friction[i] = mass.trace.cells[i].friction;
                any = true;
            }
        }
        return any;
    }
}
