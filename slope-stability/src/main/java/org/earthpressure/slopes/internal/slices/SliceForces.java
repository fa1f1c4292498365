package org.earthpressure.slopes.internal.slices;

import java.util.Arrays;
import org.earthpressure.slopes.SliceMethod;
import org.earthpressure.slopes.internal.section.Cell;

/** Every force on the slices of the surface that a solver has just solved. */
public final class SliceForces {

    /** A side force below this share of the greatest has no line of action. */
    private static final double NO_THRUST = 1e-6;

    /** The total horizontal force on each edge, positive in compression. */
    public final double[] thrust;

    /** The force on each edge that holds up the slice on its right. */
    public final double[] shear;

    /** The height of each side force over the foot of its edge; NaN where the method does not place it. */
    public final double[] height;

    /** How far each edge moves to the left per unit of height, and the station at its top if it does. */
    public final double[] lean;

    public final double[] exit;

    public final double[] weight;
    public final double[] verticalLoad;
    public final double[] horizontalLoad;
    public final double[] normal;
    public final double[] baseShear;
    public final double[] mAlpha;
    public final double lambda;
    public final double correction;

    private final Solver solver;

    public SliceForces(Solver solver) {
        this.solver = solver;

        SlicedMass mass = solver.mass;
        int count = mass.count();
        var found = new BaseForces();
        normal = Arrays.copyOf(found.find(solver), count);
        thrust = Arrays.copyOf(found.thrust, count + 1);
        shear = Arrays.copyOf(found.shear, count + 1);
        height = new double[count + 1];
        weight = new double[count];
        verticalLoad = new double[count];
        horizontalLoad = new double[count];

        baseShear = new double[count];
        mAlpha = new double[count];
        lambda = solver.lambda;
        correction = solver.method == SliceMethod.JANBU_CORRECTED ? solver.janbuCorrection() : 1;
        MarxCuts cuts = solver.k > 0 ? solver.polygon.cuts() : null;
        lean = cuts == null ? new double[count + 1] : cuts.lean.clone();
        exit = cuts == null ? lean : cuts.exit.clone();
        for (int i = 0; i < count; i++) {
            describe(mass, i);
            weight[i] += cuts == null ? 0 : cuts.weight[i] - cuts.weight[i + 1];
        }
        for (int edge = 0; edge <= count; edge++) {
            thrust[edge] += mass.still[edge];
        }
        placeThrusts(mass);
    }

    private void describe(SlicedMass mass, int i) {
        Trace trace = mass.trace;
        double k = solver.k;
        baseShear[i] = k * (mass.cohesion[i] + mass.friction[i] * normal[i]);
        mAlpha[i] = solver.equilibrium.mAlpha(i, k, solver.equilibrium.tilt(i, lambda));
        Cell cell = trace.cells[i];
        double width = trace.x[i + 1] - trace.x[i];
        weight[i] = cell.weight.at(mass.middleX(i) - cell.left, mass.middleY(i)) * width;
        verticalLoad[i] = mass.vertical[i] + mass.pore[i] * width;
        horizontalLoad[i] =
                mass.horizontal[i] - mass.pore[i] * (trace.y[i + 1] - trace.y[i]) - mass.still[i + 1] + mass.still[i];
    }

    /** A polygon does not balance moments, so its line is drawn from both ends and breaks where they meet. */
    private void placeThrusts(SlicedMass mass) {
        int count = mass.count();
        boolean complete = !solver.unbalanced && solver.method.balancesForces() && solver.method.balancesMoments();
        double[] moment = new double[count + 1];
        int meeting = complete ? count : solver.polygon.partingEdge();
        for (int i = 0; i < meeting; i++) {
            moment[i + 1] = moment[i] + momentChange(mass, i);
        }
        for (int i = count - 1; i > meeting; i--) {
            moment[i] = moment[i + 1] - momentChange(mass, i);
        }
        double greatest = 0;
        for (double force : thrust) {
            greatest = Math.max(greatest, Math.abs(force));
        }
        boolean placed = solver.k > 0 && (complete || isPolygon());
        for (int edge = 0; edge <= count; edge++) {
            double across = thrust[edge] + lean[edge] * shear[edge];
            boolean inner = edge > 0 && edge < count;
            height[edge] = placed && inner && across > NO_THRUST * greatest ? moment[edge] / across : Double.NaN;
        }
    }

    private double momentChange(SlicedMass mass, int i) {
        Trace trace = mass.trace;
        return (trace.x[i + 1] - trace.x[i]) * (shear[i] + shear[i + 1]) / 2
                - (trace.y[i + 1] - trace.y[i]) * (thrust[i] + thrust[i + 1]) / 2
                - mass.couples[i];
    }

    public boolean isPolygon() {
        return switch (solver.method) {
            case PRESSURE_CURVE, PRESSURE_CURVE_CHORD, PRESSURE_CURVE_FACE, MARX -> true;
            default -> false;
        };
    }
}
