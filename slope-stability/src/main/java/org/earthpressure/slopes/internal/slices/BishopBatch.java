package org.earthpressure.slopes.internal.slices;

import java.util.Arrays;
import org.earthpressure.slopes.SurfaceRejection;
import org.earthpressure.slopes.internal.section.Section;
import org.jspecify.annotations.Nullable;

/**
 * Bishop's method on many circles at once. The terms of Σ A/(F + B) = D are stored slice by slice, with the circles
 * side by side, so that each step is a plain loop over circles which the JIT compiler turns into vector code. It does
 * so only for short loop bodies, which is why the loops here and in the subclasses do little each.
 */
public abstract sealed class BishopBatch permits PiecewiseBatch, SurveyBatch {

    public static final int SIZE = 512;

    /** With more slices the terms no longer fit in a cache, and circles are better solved singly. */
    private static final int MOST_SLICES = 500;

    /** Up to so many columns it is quicker to visit each than to look up every edge. */
    private static final int FEW_COLUMNS = 64;

    private static final int MOST_PASSES = 6;
    private static final double FIRST_FACTOR = 2;

    final double[][] numerators;
    final double[][] offsets;
    int count;

    private final double[] driving = new double[SIZE];
    private final double[] poles = new double[SIZE];
    private final double[] leastTrusted = new double[SIZE];
    private final double[] factors = new double[SIZE];
    private final double[] sums = new double[SIZE];
    private final double[] slopes = new double[SIZE];
    private final double[] bends = new double[SIZE];
    private final double[] steps = new double[SIZE];
    private final RatioSum single = new RatioSum();
    private double pole;
    private double trusted;

    BishopBatch(int rows) {
        numerators = new double[rows][SIZE];
        offsets = new double[rows][SIZE];
    }

    /** None where a body must be missed exactly, where line loads and piles change single slices, or where one solution is not enough. */
    public static @Nullable BishopBatch of(Section section, QuickTracer screen) {
        if (section.pointLoads.length + section.piles.length + section.bodyCorners.length > 0
                || !section.linear
                || section.slices > MOST_SLICES) {
            return null;
        }
        return section.columns.length <= Math.min(FEW_COLUMNS, section.slices)
                ? new PiecewiseBatch(section.slices)
                : new SurveyBatch(section.slices, screen);
    }

    /** Adds an arc, or says why not. CROSSES_BASE only means that the exact tracer must judge it. */
    public abstract @Nullable SurfaceRejection add(Section section, Arc arc, double leastDepth);

    /** Writes whatever terms are still missing, and returns the number of rows in use. */
    abstract int completeTerms();

    public int count() {
        return count;
    }

    public void clear() {
        count = 0;
    }

    final void beginCircle() {
        pole = 0;
        trusted = 0;
    }

    /** Notes a base that rises against the slide, since it sets a pole and the factor at which its m_α is too low. */
    final void noteRisingBase(double tangent, double secant, double friction) {
        double own = -friction * tangent;
        double margin = 1 - Solver.LEAST_M_ALPHA * secant;
        double least = margin > 0 ? own / margin : Double.POSITIVE_INFINITY;
        pole = own > pole ? own : pole;
        trusted = least > trusted ? least : trusted;
    }

    final void endCircle(double drivingMoment) {
        poles[count] = pole;
        leastTrusted[count] = trusted;
        factors[count] = FIRST_FACTOR + 1.5 * pole;
        driving[count++] = drivingMoment;
    }

    public void solve() {
        int rows = completeTerms();
        int open = count;
        for (int pass = 0; pass < MOST_PASSES && open > count / 16; pass++) {
            Arrays.fill(sums, 0, count, 0);
            Arrays.fill(slopes, 0, count, 0);
            Arrays.fill(bends, 0, count, 0);
            for (int row = 0; row < rows; row++) {
                accumulate(numerators[row], offsets[row], factors, sums, slopes, bends, count);
            }
            open = advance();
        }
        for (int circle = 0; circle < count; circle++) {
            if (!isSettled(circle)) {
                factors[circle] = solveSingly(circle, rows);
            }
        }
    }

    private static void accumulate(
            double[] numerator,
            double[] offset,
            double[] factor,
            double[] sum,
            double[] slope,
            double[] bend,
            int circles) {
        for (int circle = 0; circle < circles; circle++) {
            double inverse = 1 / (factor[circle] + offset[circle]);
            double term = numerator[circle] * inverse;
            sum[circle] += term;
            term *= inverse;
            slope[circle] += term;
            bend[circle] += term * inverse;
        }
    }

    private int advance() {
        for (int circle = 0; circle < count; circle++) {
            steps[circle] = RatioSum.step(sums[circle], slopes[circle], bends[circle], driving[circle]);
        }
        int open = 0;
        for (int circle = 0; circle < count; circle++) {
            double next = factors[circle] + steps[circle];
            if (sums[circle] > 0 && next > poles[circle]) {
                factors[circle] = next;
            } else {
                factors[circle] = (factors[circle] + poles[circle]) / 2;
                steps[circle] = Double.NaN;
            }
            open += isSettled(circle) ? 0 : 1;
        }
        return open;
    }

    private boolean isSettled(int circle) {
        return RatioSum.isLastStep(steps[circle], factors[circle], poles[circle], Solver.SCREENING_PRECISION);
    }

    private double solveSingly(int circle, int rows) {
        single.reserve(rows);
        for (int row = 0; row < rows; row++) {
            single.numerators[row] = numerators[row][circle];
            single.offsets[row] = offsets[row][circle];
        }
        return single.root(rows, driving[circle], factors[circle], Solver.SCREENING_PRECISION);
    }

    public double factor(int circle) {
        return factors[circle];
    }

    public @Nullable SurfaceRejection rejection(int circle) {
        double factor = factors[circle];
        if (factor >= Equilibrium.UNBOUNDED) {
            return SurfaceRejection.NOT_DRIVEN;
        } else if (factor == 0) {
            return SurfaceRejection.NO_STRENGTH;
        }
        return factor < leastTrusted[circle] ? SurfaceRejection.LOW_M_ALPHA : null;
    }
}
