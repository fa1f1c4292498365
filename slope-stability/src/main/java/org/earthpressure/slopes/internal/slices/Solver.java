package org.earthpressure.slopes.internal.slices;

import java.util.List;
import java.util.function.Consumer;
import org.earthpressure.slopes.SliceMethod;
import org.earthpressure.slopes.SurfaceRejection;
import org.earthpressure.slopes.internal.section.Section;
import org.jspecify.annotations.Nullable;

/** The factor of safety of one surface after another, by one method. */
public final class Solver {

    /** Below this m_α, a base that rises against the slide takes a normal force that cannot be trusted. */
    public static final double LEAST_M_ALPHA = 0.2;

    static final double SCREENING_PRECISION = 1e-6;
    private static final double FULL_PRECISION = 1e-11;

    /** Enough to tell the direction of sliding. */
    private static final double ROUGH_PRECISION = 1e-2;

    public final SliceMethod method;
    public final SlicedMass mass = new SlicedMass();

    final Equilibrium equilibrium = new Equilibrium(mass);
    final ForcePolygon polygon = new ForcePolygon(mass, equilibrium);
    private final CompleteEquilibrium complete = new CompleteEquilibrium(mass, equilibrium);
    private final Tracer tracer = new Tracer(mass.trace);
    private final Consumer<Section> weighing = mass::weigh;
    private final Settling settling = new Settling(this);
    private final DrawdownStages drawdown = new DrawdownStages(this, settling);

    /** The last factor: +∞ if nothing drives the mass, 0 if it has no strength, and an estimate if there is no equilibrium. */
    public double factor;

    /** The share of the strength that is mobilised; 1/F, but for Janbu's correction. */
    public double k;

    double lambda;

    /** Whether no λ balances the mass, so that Spencer's or Morgenstern–Price's factor came from moments or forces alone. */
    public boolean unbalanced;

    /** Whether that factor is Bishop's or Fellenius's; otherwise statics alone fixes it. */
    public boolean borrowed;

    /** Whether the side forces were taken to cancel across each base, so that there is no m_α. */
    public boolean ordinary;

    /** Whether their root has side forces that cannot be trusted. */
    public boolean doubtful;

    /** The factor by level side forces, from which the methods that incline them start. */
    public double levelFactor;

    public Solver(SliceMethod method) {
        this.method = method;
    }

    /** Lays out the slices exactly. */
    public @Nullable SurfaceRejection trace(Section section, SlipLine line) {
        factor = Double.POSITIVE_INFINITY;
        return tracer.trace(section, line, section.slices);
    }

    /** Where {@link #trace} found the surface at fault. */
    public double faultX() {
        return tracer.faultX();
    }

    /** Solves the slices that {@link #trace} laid out. A thorough solution tries harder before it gives up. */
    public @Nullable SurfaceRejection solve(Section section, boolean thorough) {
        return solve(section, weighing, thorough ? FULL_PRECISION : SCREENING_PRECISION, thorough);
    }

    @Nullable
    SurfaceRejection solve(Section section, Consumer<Section> weigh, double precision, boolean thorough) {
        if (section.before != null) {
            return drawdown.solve(section, section.before, weigh, precision, thorough);
        } else if (!section.linear) {
            settling.begin(section, weigh);
            return settling.settle(section, precision, thorough);
        }
        weigh.accept(section);
        sortLoads(section);
        mass.addPiles(section);
        SurfaceRejection fault = balance(section, precision, thorough, true);
        correct();
        return fault;
    }

    /** The forces of the reinforcement on the last surface. */
    public Holds holds() {
        return settling.holds;
    }

    /** The factor of each stage of a drawdown on the last surface. */
    public List<Double> stages() {
        return drawdown.factors();
    }

    /**
     * Sets apart the forces of water that the method treats in a way of its own. The procedures of drawdown were published with
     * the whole side force inclined in their first stage, water and all, and their strengths follow from it.
     */
    void sortLoads(Section section) {
        boolean whole = section.precedesDrawdown && method.balancesForces() && method.balancesMoments();
        if (section.ponded && !whole) {
            mass.separateStillWater(section);
        }
        if (method == SliceMethod.FELLENIUS_EFFECTIVE) {
            mass.spareNormalsFromWater(section);
        }
    }

    /** Solves the slices as they stand, short of Janbu's correction. */
    @Nullable
    SurfaceRejection balance(Section section, double precision, boolean thorough, boolean seeksRoot) {
        equilibrium.reserve();
        lambda = 0;
        unbalanced = false;
        borrowed = false;
        ordinary = method == SliceMethod.FELLENIUS || method == SliceMethod.FELLENIUS_EFFECTIVE;
        doubtful = false;
        factor = switch (method) {
            case FELLENIUS, FELLENIUS_EFFECTIVE -> equilibrium.ordinary();
            case BISHOP -> equilibrium.level(true, precision);
            case JANBU, JANBU_CORRECTED -> equilibrium.level(false, precision);
            case SPENCER, MORGENSTERN_PRICE -> complete(section, precision, thorough, seeksRoot);
            case PRESSURE_CURVE, PRESSURE_CURVE_CHORD, PRESSURE_CURVE_FACE, MARX -> closedPolygon(section);
        };
        if (Double.isNaN(factor)) {
            factor = levelFactor;
            return SurfaceRejection.NO_CONVERGENCE;
        } else if (factor >= Equilibrium.UNBOUNDED) {
            factor = Double.POSITIVE_INFINITY;
            k = 0;
            lambda = 0;
            return SurfaceRejection.NOT_DRIVEN;
        } else if (factor == 0) {
            return SurfaceRejection.NO_STRENGTH;
        }
        k = 1 / factor;

        if (doubtful) {
            return SurfaceRejection.DOUBTFUL_SIDE_FORCES;
        }
        return !ordinary && hasLowMAlpha() ? SurfaceRejection.LOW_M_ALPHA : null;
    }

    void correct() {
        if (method == SliceMethod.JANBU_CORRECTED) {
            factor *= janbuCorrection();
        }
    }

    /** Stands in for a solution that was not found. */
    void levelSideForces() {
        k = 1 / levelFactor;
        lambda = 0;
    }

    /** Whether the method needs the cell under every slice, which screening does not give. */
    public boolean needsExactSlices() {
        return method == SliceMethod.MARX || method == SliceMethod.FELLENIUS_EFFECTIVE;
    }

    /** A rough factor by level side forces, which tells which way a mass slides and starts the other methods. */
    public double estimate() {
        return equilibrium.level(mass.trace.circular, ROUGH_PRECISION);
    }

    private double closedPolygon(Section section) {
        levelFactor = estimate();
        if (levelFactor == 0 || levelFactor >= Equilibrium.UNBOUNDED) {
            return levelFactor;
        }
        lambda = 1;
        return polygon.factor(section, method, 1 / levelFactor);
    }

    private double complete(Section section, double precision, boolean thorough, boolean seeksRoot) {
        levelFactor = estimate();
        if (levelFactor == 0 || levelFactor >= Equilibrium.UNBOUNDED) {
            return levelFactor;
        }
        Trace trace = mass.trace;
        double chord = (trace.y[trace.count] - trace.y[0]) / (trace.x[trace.count] - trace.x[0]);
        double firstLambda = Math.max(0.05, Math.min(0.7, 0.8 * chord + 0.6 * section.kh));
        if (method == SliceMethod.SPENCER) {
            complete.constantShape();
        } else {
            complete.halfSineShape();
            firstLambda *= 1.2;
        }
        CompleteEquilibrium.Root root = seeksRoot
                ? complete.solve(levelFactor, firstLambda, precision, thorough)
                : CompleteEquilibrium.Root.NONE;
        if (root == CompleteEquilibrium.Root.NONE) {
            return withoutRoot(precision);
        }
        doubtful = root == CompleteEquilibrium.Root.DOUBTFUL;
        lambda = complete.lambda;
        return 1 / complete.k;
    }

    /**
     * Skipping a surface that no λ balances would leave a search with a safer one. On a circle the side forces have little
     * effect on the moments, and both Bishop's and Fellenius's factors err low, the first on steep faces and the second on
     * deep circles; so the greater stands in.
     */
    private double withoutRoot(double precision) {
        unbalanced = true;
        borrowed = !complete.isDeterminate();
        if (borrowed && !mass.trace.circular) {
            return Double.NaN;
        }
        double level = equilibrium.level(mass.trace.circular, precision);
        double cancelling = borrowed && !mass.trace.onBase ? equilibrium.ordinary() : 0;
        ordinary = cancelling > level;
        return Math.max(level, cancelling);
    }

    /** f₀ = 1 + b·(d/L − 1.4·(d/L)²). Janbu's curves end near their peak, whose value holds for deeper surfaces. */
    public double janbuCorrection() {
        Trace trace = mass.trace;
        double run = trace.x[trace.count] - trace.x[0];
        double rise = trace.y[trace.count] - trace.y[0];
        double depth = 0;
        boolean cohesive = false;
        boolean frictional = false;
        for (int i = 0; i < trace.count; i++) {
            depth = Math.max(depth, (trace.x[i] - trace.x[0]) * rise - (trace.y[i] - trace.y[0]) * run);
            cohesive |= mass.cohesion[i] > 0;
            frictional |= mass.friction[i] > 0;
        }
        double ratio = Math.min(1 / 2.8, depth / (run * run + rise * rise));
        return 1 + (cohesive && frictional ? 0.5 : cohesive ? 0.69 : 0.31) * ratio * (1 - 1.4 * ratio);
    }

    private boolean hasLowMAlpha() {
        for (int i = 0; i < mass.count(); i++) {
            double tilt = lambda == 0 ? 0 : equilibrium.tilt(i, lambda);
            if (mass.sin[i] < tilt * mass.cos[i] && equilibrium.isMAlphaBelow(LEAST_M_ALPHA, i, k, tilt)) {
                return true;
            }
        }
        return false;
    }
}
