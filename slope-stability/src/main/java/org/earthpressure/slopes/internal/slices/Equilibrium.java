package org.earthpressure.slopes.internal.slices;

/**
 * The equilibrium of the slices, on which every method is an assumption about the side forces.
 *
 * <p>With k = 1/F, a slice balances when ΔE·(cos α + k·tan φ·sin α) + ΔX·(sin α − k·tan φ·cos α) = k·R − T, where R and
 * T are its strength and drive without side forces. The mass balances in force when E returns to 0 at the upper end,
 * and in moment when the couples and Σ (x·ΔX − y·ΔE) add up to 0. The shear on an edge is X = λ·f·E.
 */
final class Equilibrium {

    /** A factor above this is round-off in a mass that nothing drives. */
    static final double UNBOUNDED = 1e6;

    private static final int STRIDE = 8;

    /** Newton's method has converged once its step is this share of the value. */
    private static final double LAST_STEP = 1e-11;

    private final SlicedMass mass;
    private final RatioSum ratios = new RatioSum();

    private double[] prepared = {};
    private double totalStrength;

    /** f on each edge. */
    double[] shape = {};

    /** What {@link #march} leaves unbalanced, and its derivatives by k and λ. */
    double force;

    double forceByK;
    double forceByLambda;
    double moment;
    double momentByK;
    double momentByLambda;

    Equilibrium(SlicedMass mass) {
        this.mass = mass;
    }

    void reserve() {
        if (shape.length <= mass.count()) {
            shape = new double[mass.sin.length];
        }
    }

    /** F in moment about the pivot, with side forces that cancel across each base. */
    double ordinary() {
        double resisting = 0;
        double driving = -mass.couple;
        for (int i = 0; i < mass.count(); i++) {
            double arm = (mass.middleX(i) - mass.trace.pivotX) * mass.sin[i]
                    - (mass.middleY(i) - mass.trace.pivotY) * mass.cos[i];
            resisting += arm * mass.ordinaryStrength(i);
            driving += arm * mass.drive(i);
        }
        return driving * UNBOUNDED <= Math.abs(resisting) ? Double.POSITIVE_INFINITY : Math.max(0, resisting / driving);
    }

    /** F with level side forces, in moment about the pivot or else in force. */
    double level(boolean inMoment, double precision) {
        int count = mass.count();
        ratios.reserve(count);
        double driving = inMoment ? -mass.couple : 0;
        double total = 0;
        for (int i = 0; i < count; i++) {
            double secant = 1 / mass.cos[i];
            double arm = (inMoment ? mass.trace.pivotY - mass.middleY(i) : 1) * secant;
            double numerator = arm * (mass.cohesion[i] + mass.friction[i] * mass.vertical[i] * secant);
            ratios.numerators[i] = numerator;
            ratios.offsets[i] = mass.friction[i] * mass.sin[i] * secant;
            driving += arm * mass.drive(i);
            total += numerator * mass.cos[i];
        }
        return driving * UNBOUNDED <= Math.abs(total)
                ? Double.POSITIVE_INFINITY
                : ratios.root(count, driving, Math.max(0.1, total / driving), precision);
    }

    /** Works out what {@link #march} needs of each slice. It must be called again when the loads change. */
    void prepare() {
        int count = mass.count();
        if (prepared.length < STRIDE * count) {
            prepared = new double[STRIDE * mass.sin.length];
        }
        double[] x = mass.trace.x;
        double[] y = mass.trace.y;
        double total = 0;
        for (int i = 0, at = 0; i < count; i++, at += STRIDE) {
            // The moment is summed by parts: an edge's force acts over the step between the middles of its two bases.
            int far = Math.min(i + 2, count);
            prepared[at] = mass.sin[i];
            prepared[at + 1] = mass.cos[i];
            prepared[at + 2] = mass.friction[i] * mass.sin[i];
            prepared[at + 3] = mass.friction[i] * mass.cos[i];
            prepared[at + 4] = mass.strength(i);
            prepared[at + 5] = mass.drive(i);
            prepared[at + 6] = (x[far] - x[i]) / 2;
            prepared[at + 7] = (y[far] - y[i]) / 2;
            total += Math.abs(prepared[at + 4]);
        }
        totalStrength = total;
    }

    /** The force that the last march left unbalanced, as a share of the mobilised strength. */
    double misclosure(double k) {
        return Math.abs(force) / (k * totalStrength);
    }

    /** Carries E from the toe to the upper end. False if a slice cannot be balanced, as its m_α is not positive. */
    boolean march(double k, double lambda) {
        double[] slices = prepared;
        int count = mass.count();
        double e = 0;
        double eByK = 0;
        double eByLambda = 0;
        double m = mass.couple;
        double mByK = 0;
        double mByLambda = 0;
        for (int i = 0; i < count; i++) {
            int at = STRIDE * i;
            double along = slices[at + 1] + k * slices[at + 2];
            double across = slices[at] - k * slices[at + 3];
            double tilt = lambda * shape[i + 1];
            double divisor = along + tilt * across;
            if (!(divisor > 0)) {
                return false;
            }
            double inverse = 1 / divisor;
            double change = (k * slices[at + 4] - slices[at + 5]) * inverse;
            double turn = shape[i + 1] - shape[i];
            if (turn != 0) {
                // The side force changes its direction, so part of the one that comes in acts as a load.
                double lost = lambda * turn * across * inverse;
                if (lost >= 1) {
                    return false;
                }
                change -= e * lost;
                eByK += e * lambda * turn * slices[at + 3] * inverse - eByK * lost;
                eByLambda -= e * turn * across * inverse + eByLambda * lost;
            }
            e += change;
            eByK += (slices[at + 4] - change * (slices[at + 2] - tilt * slices[at + 3])) * inverse;
            eByLambda -= change * shape[i + 1] * across * inverse;
            double arm = slices[at + 7] - tilt * slices[at + 6];
            m += e * arm;
            mByK += eByK * arm;
            mByLambda += eByLambda * arm - e * shape[i + 1] * slices[at + 6];
        }
        force = e;
        forceByK = eByK;
        forceByLambda = eByLambda;
        moment = m;
        momentByK = mByK;
        momentByLambda = mByLambda;
        return true;
    }

    /** The k that closes the polygon of forces for a given λ, or −1. It leaves the march at the root. */
    double closeForces(double lambda, double guess) {
        prepare();
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int i = 0; i < mass.count(); i++) {
            for (int edge = i; edge <= i + 1; edge++) {
                double tilt = lambda * shape[edge];
                double constant = mass.cos[i] + tilt * mass.sin[i];
                double perK = mass.friction[i] * (mass.sin[i] - tilt * mass.cos[i]);
                if (perK < 0) {
                    high = Math.min(high, -constant / perK);
                } else if (constant <= 0) {
                    low = Math.max(low, perK == 0 ? Double.POSITIVE_INFINITY : -constant / perK);
                }
            }
        }
        double k = guess;
        for (int pass = 0; pass < 80 && low < high; pass++) {
            if (!(k > low && k < high)) {
                k = high == Double.POSITIVE_INFINITY ? 2 * low + guess : (low + high) / 2;
            }
            if (!march(k, lambda)) {
                return -1;
            }
            double step = -force / forceByK;
            if (Math.abs(step) <= LAST_STEP * k) {
                return k;
            }
            if (force < 0) {
                low = k;
            } else {
                high = k;
            }
            k += step;
        }
        return -1;
    }

    /** m_α of a slice: cos(α − θ) + k·tan φ·sin(α − θ), for the side force of the given gradient. */
    double mAlpha(int slice, double k, double tilt) {
        return scaledMAlpha(slice, k, tilt) / Math.sqrt(1 + tilt * tilt);
    }

    boolean isMAlphaBelow(double limit, int slice, double k, double tilt) {
        double scaled = scaledMAlpha(slice, k, tilt);
        return scaled < 0 || scaled * scaled < limit * limit * (1 + tilt * tilt);
    }

    /** The mean gradient of the side forces on a slice. */
    double tilt(int slice, double lambda) {
        return lambda * (shape[slice] + shape[slice + 1]) / 2;
    }

    /** E on the right of a slice from E on its left. */
    double rightFromLeft(int slice, double left, double k, double lambda) {
        return (left * divisor(slice, slice, k, lambda) + k * mass.strength(slice) - mass.drive(slice))
                / divisor(slice, slice + 1, k, lambda);
    }

    double leftFromRight(int slice, double right, double k, double lambda) {
        return (right * divisor(slice, slice + 1, k, lambda) - k * mass.strength(slice) + mass.drive(slice))
                / divisor(slice, slice, k, lambda);
    }

    double divisor(int slice, int edge, double k, double lambda) {
        double tilt = lambda * shape[edge];
        return scaledMAlpha(slice, k, tilt);
    }

    private double scaledMAlpha(int slice, double k, double tilt) {
        double sin = mass.sin[slice];
        double cos = mass.cos[slice];
        return cos + tilt * sin + k * mass.friction[slice] * (sin - tilt * cos);
    }
}
