package org.earthpressure.slopes.internal.slices;

/** The side forces, without still water, and the effective normal forces of the surface that a solver has just solved. */
final class BaseForces {
    double[] thrust = {};
    double[] shear = {};
    double[] normal = {};

    /** Returns the normal forces. */
    double[] find(Solver solver) {
        SlicedMass mass = solver.mass;
        if (thrust.length <= mass.count()) {
            thrust = new double[mass.sin.length];
            shear = new double[thrust.length];
            normal = new double[thrust.length];
        }
        for (int i = 0; i < mass.count(); i++) {
            if (solver.ordinary) {
                double surplus = solver.k * mass.ordinaryStrength(i) - mass.drive(i);
                thrust[i + 1] = thrust[i] + surplus * mass.cos[i] - mass.spared[i] * mass.sin[i];
                shear[i + 1] = shear[i] + surplus * mass.sin[i] + mass.spared[i] * mass.cos[i];
            } else {
                thrust[i + 1] = solver.equilibrium.rightFromLeft(i, thrust[i], solver.k, solver.lambda);
                shear[i + 1] = solver.lambda * solver.equilibrium.shape[i + 1] * thrust[i + 1];
            }
            normal[i] = (mass.vertical[i] + shear[i + 1] - shear[i]) * mass.cos[i]
                    - (mass.horizontal[i] + thrust[i + 1] - thrust[i]) * mass.sin[i];
        }
        return normal;
    }
}
