package org.earthpressure.slopes.internal.slices;

import org.earthpressure.slopes.SurfaceRejection;
import org.earthpressure.slopes.internal.section.Material;
import org.earthpressure.slopes.internal.section.Section;
import org.jspecify.annotations.Nullable;

/** A batch for sections with many vertices, whose terms come from the running integrals of {@link QuickLoads}. */
final class SurveyBatch extends BishopBatch {

    /** Rows for the slices that crossings add. */
    private static final int SPARE_ROWS = 32;

    /** A base whose normal misses the centre by less than this share of its width lies on the arc. */
    private static final double ON_ARC = 1e-4;

    private final QuickTracer screen;
    private final QuickLoads loads;
    private final Trace trace;
    private final int[] rowsWritten = new int[SIZE];
    private int rows;

    SurveyBatch(int slices, QuickTracer screen) {
        super(slices + SPARE_ROWS);
        this.screen = screen;
        this.trace = screen.trace;
        this.loads = new QuickLoads(screen);
    }

    @Override
    public @Nullable SurfaceRejection add(Section section, Arc arc, double leastDepth) {
        SurfaceRejection fault = screen.trace(section, arc, leastDepth);
        if (fault != null || trace.count > numerators.length) {
            return fault == null ? SurfaceRejection.CROSSES_BASE : fault;
        }
        double moment = -loads.spreadMoment(section) - PointForces.moment(section, trace);
        for (int run = 0; run < screen.runs && (trace.onBase || screen.runs > 1); run++) {
            Material material = screen.runMaterials[run];
            int last = screen.runStarts[run + 1] - 1;
            for (int i = screen.runStarts[run]; i <= last; i = trace.onBase || i == last ? i + 1 : last) {
                moment += offCentre(material, run, i);
            }
        }
        if (!(moment > 0)) {
            return SurfaceRejection.NOT_DRIVEN;
        }
        beginCircle();

        for (int run = 0; run < screen.runs; run++) {
            addRun(screen.runMaterials[run], screen.runColumns[run], screen.runStarts[run], screen.runStarts[run + 1]);
        }
        for (int row = trace.count; row < rowsWritten[count]; row++) {
            numerators[row][count] = 0;
            offsets[row][count] = 0;
        }
        rowsWritten[count] = trace.count;
        rows = count == 0 ? trace.count : Math.max(rows, trace.count);
        endCircle(moment);
        return null;
    }

    private void addRun(Material material, int firstColumn, int from, int to) {
        double[] x = trace.x;
        double[] y = trace.y;
        int[] columns = screen.columns;
        int circle = count;
        double pivotY = trace.pivotY;
        double friction = material.sample().friction;
        double perY = material.sample().resistance.perY();
        double before = material.resistanceUpTo(firstColumn, x[from]);

        for (int i = from; i < to; i++) {
            double width = x[i + 1] - x[i];
            double tangent = (y[i + 1] - y[i]) / width;
            double middleY = (y[i] + y[i + 1]) / 2;
            double after = material.resistanceUpTo(columns[i], x[i + 1]);
            double numerator = (after - before + perY * middleY * width) * (pivotY - middleY) * (1 + tangent * tangent);
            numerators[i][circle] = numerator;
            offsets[i][circle] = friction * tangent;

            before = after;
        }

        double steepest = (y[from + 1] - y[from]) / (x[from + 1] - x[from]);
        if (steepest < 0) {
            noteRisingBase(steepest, Math.sqrt(1 + steepest * steepest), friction);
        }
    }

    /** The moment that a base adds if its normal misses the centre: on the firm base, or on a part of a chord. */
    private double offCentre(Material material, int run, int i) {
        double width = trace.x[i + 1] - trace.x[i];
        double middleY = (trace.y[i] + trace.y[i + 1]) / 2;
        double miss = (trace.pivotY - middleY) * (trace.y[i + 1] - trace.y[i]) / width
                - (trace.x[i] + width / 2 - trace.pivotX);
        if (Math.abs(miss) < ON_ARC * width) {
            return 0;
        }
        int leftColumn = i == screen.runStarts[run] ? screen.runColumns[run] : screen.columns[i - 1];
        return miss
                * (material.verticalUpTo(screen.columns[i], trace.x[i + 1])
                        - material.verticalUpTo(leftColumn, trace.x[i])
                        + material.sample().vertical.perY() * middleY * width);
    }

    @Override
    int completeTerms() {
        return rows;
    }
}
