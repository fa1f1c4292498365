package org.earthpressure.continuum.internal.sparse;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** Solves systems that share one symmetric pattern, and need not be symmetric. EJML factorises them, and is seen nowhere else. */
public final class SparseLu {

    private final Graph graph;
    private final int[] order;
    private final int[] rank;
    private final DMatrixSparseCSC matrix;
    private final LuUpLooking_DSCC factors = new LuUpLooking_DSCC(null);

    public SparseLu(Graph graph) {
        this.graph = graph;
        int size = graph.size();
        order = NestedDissection.order(graph);
        rank = new int[size];
        for (int i = 0; i < size; i++) {
            rank[order[i]] = i;
        }
        matrix = new DMatrixSparseCSC(size, size, size + graph.neighbours().length);
    }

    /**
     * Factorises a matrix. Pivots stay on the diagonal, and so the fill small, if that dominates each column.
     *
     * @param columns for each neighbour of an unknown, the entry in the unknown's column and the neighbour's row
     * @return false if it is singular
     */
    public boolean factorise(double[] diagonal, double[] columns) {
        int count = 0;
        for (int column = 0; column < order.length; column++) {
            int node = order[column];
            matrix.nz_rows[count] = column;
            matrix.nz_values[count++] = diagonal[node];
            for (int k = graph.start()[node]; k < graph.start()[node + 1]; k++) {
                if (columns[k] != 0) {
                    matrix.nz_rows[count] = rank[graph.neighbours()[k]];
                    matrix.nz_values[count++] = columns[k];
                }
            }
            matrix.col_idx[column + 1] = count;
        }
        matrix.nz_length = count;
        return factors.decompose(matrix);
    }

    /** The solution for the matrix that was factorised last. */
    public double[] solve(double[] rightSide) {
        int[] pivots = factors.getPinv();
        double[] work = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            work[pivots[i]] = rightSide[order[i]];
        }
        TriangularSolver_DSCC.solveL(factors.getL(), work);
        TriangularSolver_DSCC.solveU(factors.getU(), work);
        double[] solution = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            solution[order[i]] = work[i];
        }
        return solution;
    }
}
