package org.earthpressure.slopes.internal.slices;

import java.util.Arrays;

/**
 * Finds the k = 1/F and the λ that balance both force and moment, as Spencer's and Morgenstern–Price's methods do.
 *
 * <p>The equations can have several roots. Some exist only because one slice, with m_α near 0, takes whatever force is
 * needed; in others the shear between slices drives the slide instead of resisting it. Such roots give factors that are
 * far off either way, so each root is tested.
 */
final class CompleteEquilibrium {

    private static final int MOST_PASSES = 14;
    private static final double LAST_STEP = 3e-4;
    private static final double LAST_MISCLOSURE = 1e-3;
    private static final double LONGEST_STEP = 0.4;
    private static final double MOST_LAMBDA = 6;

    private static final double SCAN_STEP = Math.toRadians(2.5);

    /** On a circle the side forces have little effect, so a root with one fault is believed if it is so near Bishop's. */
    private static final double NEAR_BISHOP = 0.05;

    /** Bases whose sines differ by less than this lie on one plane. */
    private static final double FLAT = 1e-3;

    /** The chords of one straight envelope differ by round-off. */
    private static final double SAME_FRICTION = 1e-6;

    enum Root {
        SOUND,
        /** In equilibrium, but with side forces that cannot be trusted. */
        DOUBTFUL,
        NONE
    }

    private final SlicedMass mass;
    private final Equilibrium equilibrium;
    private double estimate;
    private double precision;
    private double leeway;
    private double stepK;
    private double stepLambda;

    double k;
    double lambda;

    CompleteEquilibrium(SlicedMass mass, Equilibrium equilibrium) {
        this.mass = mass;
        this.equilibrium = equilibrium;
    }

    void constantShape() {
        Arrays.fill(equilibrium.shape, 0, mass.count() + 1, 1);
    }

    void halfSineShape() {
        Trace trace = mass.trace;
        double scale = Math.PI / (trace.x[trace.count] - trace.x[0]);
        for (int edge = 0; edge <= trace.count; edge++) {
            equilibrium.shape[edge] = Math.sin(scale * (trace.x[edge] - trace.x[0]));
        }
    }

    /** The estimate is Bishop's factor on a circle and Janbu's on any other surface. */
    Root solve(double levelFactor, double firstLambda, double wantedPrecision, boolean thorough) {
        estimate = levelFactor;
        precision = wantedPrecision;
        equilibrium.prepare();
        // A search presses against every limit, so it is held to stricter ones, and its winner passes when solved
        // again.
        leeway = thorough ? 1.01 : 1;
        Root root = newton(firstLambda, thorough ? 2 * MOST_PASSES : MOST_PASSES) ? judge() : Root.NONE;

        if (!thorough) {
            return root;
        }
        for (int pass = 0; pass < 3 && root != Root.NONE && equilibrium.march(k, lambda) && aim() < LAST_STEP; pass++) {
            k += stepK;
            lambda += stepLambda;
        }
        return root == Root.SOUND ? root : scan(firstLambda, root);
    }

    private Root judge() {
        boolean hangs = false;
        for (int i = 0; i < mass.count() && !hangs; i++) {
            double tilt = equilibrium.tilt(i, lambda);
            hangs = mass.sin[i] > tilt * mass.cos[i]
                    && equilibrium.isMAlphaBelow(Solver.LEAST_M_ALPHA / leeway, i, k, tilt);
        }
        boolean drives =
                (lambda < 0 || (mass.reinforced && isPulledApart())) && (mass.trace.circular || k * estimate > leeway);
        boolean nearBishop = mass.trace.circular && Math.abs(k * estimate - 1) < NEAR_BISHOP;
        boolean doubtful = nearBishop ? hangs && drives : hangs || drives;

        return !doubtful ? Root.SOUND : mass.trace.circular ? Root.NONE : Root.DOUBTFUL;
    }

    /** The slices in front of reinforcement hang on it. Where that pull prevails, it turns the sense of the shear between them. */
    private boolean isPulledApart() {
        double thrust = 0;
        double pushing = 0;
        double pulling = 0;
        for (int i = 0; i < mass.count(); i++) {
            thrust = equilibrium.rightFromLeft(i, thrust, k, lambda);
            pushing += Math.max(0, thrust) * (mass.trace.x[i + 1] - mass.trace.x[i]);
            pulling += Math.max(0, -thrust) * (mass.trace.x[i + 1] - mass.trace.x[i]);
        }
        return pulling > leeway * leeway * pushing;
    }

    /** Newton's method in both unknowns. The error that it leaves is about the square of its last step, 10⁻⁷. */
    private boolean newton(double firstLambda, int passes) {
        k = (mass.trace.circular ? 1 : 0.95) / estimate;
        lambda = 0;
        stepK = 0;
        stepLambda = firstLambda;
        for (int pass = 0; pass < passes; pass++) {
            if (k + stepK <= 0 || !equilibrium.march(k + stepK, lambda + stepLambda)) {
                stepK /= 2;
                stepLambda /= 2;
                continue;
            }
            k += stepK;
            lambda += stepLambda;
            double size = aim();
            // Steps are also short beside a pole, where the m_α of a slice passes through 0 and nothing balances.
            if (size <= LAST_STEP && equilibrium.misclosure(k) <= LAST_MISCLOSURE) {
                k += stepK;
                lambda += stepLambda;
                return true;
            }
            if (!Double.isFinite(size) || Math.abs(lambda) > MOST_LAMBDA) {
                return false;
            }
            if (size > LONGEST_STEP) {
                stepK *= LONGEST_STEP / size;
                stepLambda *= LONGEST_STEP / size;
            }
        }
        return false;
    }

    /** Sets Newton's step from the last march, and returns its relative size. */
    private double aim() {
        Equilibrium at = equilibrium;
        double determinant = at.forceByK * at.momentByLambda - at.forceByLambda * at.momentByK;
        stepK = (at.moment * at.forceByLambda - at.force * at.momentByLambda) / determinant;
        stepLambda = (at.force * at.momentByK - at.moment * at.forceByK) / determinant;
        return Math.max(Math.abs(stepK) / k, Math.abs(stepLambda));
    }

    /** Slow and sure: follows the balance of force outward from the first λ, and tests each change of sign in moment. */
    private Root scan(double firstLambda, Root sofar) {
        Root best = sofar;
        double bestK = k;
        double bestLambda = lambda;
        double start = Math.atan(firstLambda);
        double[] last = {Double.NaN, Double.NaN};
        for (int step = 0; step * SCAN_STEP < Math.PI; step++) {
            for (int side = 0; side < 2; side++) {
                double turn = side == 0 ? SCAN_STEP : -SCAN_STEP;
                double angle = start + step * turn;
                double moment = Math.abs(angle) < Math.atan(MOST_LAMBDA) ? momentAt(Math.tan(angle)) : Double.NaN;
                if (moment * last[side] <= 0 && bisect(Math.tan(angle), moment, Math.tan(angle - turn))) {
                    Root root = judge();
                    if (root == Root.SOUND) {
                        return root;
                    } else if (best == Root.NONE) {
                        best = root;
                        bestK = k;
                        bestLambda = lambda;
                    }
                }
                last[side] = moment;
            }
        }
        k = bestK;
        lambda = bestLambda;
        return best;
    }

    private double momentAt(double trialLambda) {
        lambda = trialLambda;
        k = equilibrium.closeForces(trialLambda, 1 / estimate);
        return k > 0 ? equilibrium.moment : Double.NaN;
    }

    private boolean bisect(double from, double momentFrom, double to) {
        double near = from;
        double far = to;
        while (Math.abs(far - near) > precision) {
            double middle = (near + far) / 2;
            double moment = momentAt(middle);
            if (Double.isNaN(moment)) {
                return false;
            } else if (moment * momentFrom > 0) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return true;
    }

    /** Whether statics alone fixes the factor, whatever the side forces: on one plane, or on a circle without friction. */
    boolean isDeterminate() {
        Trace trace = mass.trace;
        boolean plane = true;
        boolean frictionless = trace.circular && !trace.onBase;
        for (int i = 0; i < trace.count; i++) {
            plane &= Math.abs(mass.sin[i] - mass.sin[0]) < FLAT
                    && Math.abs(mass.friction[i] - mass.friction[0]) < SAME_FRICTION;
            frictionless &= mass.friction[i] == 0;
        }
        return plane || frictionless;
    }
}
