package org.earthpressure.continuum.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseLuTest {

    private static final int SIZE = 200;

    /** A ring of unknowns at random places; with a spread of 0 no cut can part them. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0})
    void solvesAnUnsymmetricSystemWhereverItsUnknownsLie(double spread) {
        var random = new SplittableRandom(1);
        int[] neighbours = IntStream.range(0, 2 * SIZE)
                .map(k -> Math.floorMod(k / 2 + (k % 2 == 0 ? -1 : 1), SIZE))
                .toArray();
        var graph = new Graph(
                IntStream.rangeClosed(0, SIZE).map(node -> 2 * node).toArray(),
                neighbours,
                random.doubles(SIZE).map(x -> spread * x).toArray(),
                random.doubles(SIZE).map(y -> spread * y).toArray());
        double[] diagonal = random.doubles(SIZE, 0.5, 3).toArray();
        double[] columns = random.doubles(2 * SIZE, -1, 1).toArray();
        double[] solution = random.doubles(SIZE).toArray();
        double[] rightSide = new double[SIZE];
        for (int k = 0; k < 2 * SIZE; k++) {
            rightSide[k / 2] += diagonal[k / 2] * solution[k / 2] / 2;
            rightSide[neighbours[k]] += columns[k] * solution[k / 2];
        }
        var matrix = new SparseLu(graph);
        assertThat(matrix.factorise(diagonal, columns)).isTrue();
        assertThat(matrix.solve(rightSide)).containsExactly(solution, within(1e-10));
        assertThat(matrix.factorise(new double[SIZE], new double[2 * SIZE])).isFalse();
    }
}
