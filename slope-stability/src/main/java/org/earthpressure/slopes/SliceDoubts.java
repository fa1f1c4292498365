package org.earthpressure.slopes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.earthpressure.Warning;
import org.earthpressure.internal.Numbers;
import org.earthpressure.internal.Si;
import org.earthpressure.slopes.internal.slices.SliceForces;
import org.earthpressure.slopes.internal.slices.Solver;
import org.earthpressure.slopes.internal.slices.Trace;

/** Looks for forces on the slices that are not to be trusted, and that bear on the factor. */
final class SliceDoubts {

    /** Below this λ the side forces carry next to no shear. */
    private static final double NEARLY_LEVEL = 0.03;

    private SliceDoubts() {}

    static List<Warning> of(SliceTable table) {
        var warnings = new ArrayList<Warning>();
        ofSideForces(table).ifPresent(warnings::add);
        Solver solver = table.solver;
        if (solver.factor == Double.POSITIVE_INFINITY) {
            return warnings;
        }
        SliceForces forces = table.forces;
        Trace trace = solver.mass.trace;
        double shear = Arrays.stream(forces.baseShear).sum();
        double matters = Diagnosis.MATTERS * shear;
        IntToDoubleFunction friction = i -> Math.abs(forces.normal[i]) * solver.mass.friction[i] / solver.factor;
        IntPredicate steep = i -> !solver.ordinary && forces.mAlpha[i] < Solver.LEAST_M_ALPHA;
        if (table.slicesWith(steep).mapToDouble(friction).sum() > matters) {
            warnings.add(table.warning(
                    SlopeWarning.LOW_M_ALPHA,
                    "m-alpha is below 0.2, so the normal force is doubtful,",
                    steep,
                    "compare another method"));
        }
        // A crack at the place of the greatest pull would add about that much to the shear.
        double pull = -Arrays.stream(forces.thrust, 0, trace.count).min().orElse(0);
        // Reinforcement acts at the base, so the slices in front of it hang on it. That matters only if the pull is
        // inclined.
        double carried = table.reinforcement().stream()
                .mapToDouble(force -> Si.value(force.force()))
                .sum();
        if (solver.method.balancesForces()
                && !solver.unbalanced
                && pull > matters + (forces.lambda == 0 ? carried : 0)) {
            warnings.add(
                    table.warning(
                            SlopeWarning.TENSION_BETWEEN_SLICES,
                            "the side force is a tension",
                            i -> forces.thrust[i] < 0,
                            pull > carried
                                    ? "a tension crack would release it, and may lower the factor"
                                    : "the reinforcement can carry it, but this method inclines it, so compare Bishop's or Janbu's"));
        }
        // The slice beside a wet crack takes all of the water's thrust, however thin it is.
        IntPredicate lifted = i -> forces.normal[i] < 0 && !(trace.cracked && i == trace.count - 1);
        // It takes friction away, so it errs on the safe side and is allowed twice as much.
        if (table.slicesWith(lifted).mapToDouble(friction).sum() > 2 * matters) {
            warnings.add(table.warning(
                    SlopeWarning.TENSION_ON_BASE,
                    "the base is in tension",
                    lifted,
                    "that lowers the factor, so compare another method"));
        }
        return warnings;
    }

    private static boolean isShearless(SliceTable table) {
        Solver solver = table.solver;
        return solver.method.balancesMoments()
                && !solver.mass.trace.circular
                && !solver.unbalanced
                && solver.factor < Double.POSITIVE_INFINITY
                && Math.abs(table.forces.lambda) < NEARLY_LEVEL
                && solver.janbuCorrection() > 1 + Diagnosis.MATTERS;
    }

    private static Optional<Warning> ofSideForces(SliceTable table) {
        Solver solver = table.solver;
        if (table.forces.isPolygon()
                && solver.factor > (solver.mass.trace.circular ? 1.1 : 1.25) * solver.levelFactor) {
            return Optional.of(Warning.of(
                    SlopeWarning.DOUBTFUL_SIDE_FORCES,
                    "the factor rests on the inclination assumed for the side forces; with level ones it is about {}",
                    Numbers.fixed(solver.levelFactor, 2)));
        } else if (solver.doubtful) {
            return Optional.of(Warning.of(
                    SlopeWarning.DOUBTFUL_SIDE_FORCES,
                    "the only equilibrium found, at λ = {}, has side forces that cannot be trusted; compare Janbu's method",
                    Numbers.fixed(table.forces.lambda, 3)));
        } else if (isShearless(table)) {
            return Optional.of(Warning.of(
                    SlopeWarning.DOUBTFUL_SIDE_FORCES,
                    "the surface bends sharply, yet at λ = {} no shear acts between its slices, so the factor may be a fifth too low; compare the circles",
                    Numbers.fixed(table.forces.lambda, 3)));
        } else if (solver.borrowed) {
            return Optional.of(Warning.of(
                    SlopeWarning.LOWER_SURFACE_UNSOLVED,
                    "no λ balances this circle, so its factor is {}'s, from the moments alone; a tension crack may let {} solve it",
                    solver.ordinary ? "Fellenius" : "Bishop",
                    solver.method.title()));
        }
        return solver.unbalanced
                ? Optional.of(
                        Warning.of(
                                SlopeWarning.SIDE_FORCES_UNBALANCED,
                                "no λ balances the slices; the factor holds whatever the side forces are, and those shown are level"))
                : Optional.empty();
    }
}
