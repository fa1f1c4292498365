package org.earthpressure.continuum.internal.sparse;

/**
 * Which unknowns are coupled, and where each lies. The neighbours of unknown i stand from {@code start[i]} to before
 * {@code start[i + 1]}; each pair is listed once at each of its ends.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Graph(int[] start, int[] neighbours, double[] x, double[] y) {

    public int size() {
        return x.length;
    }
}
