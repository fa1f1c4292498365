package org.earthpressure.continuum.internal.mesh;

import java.util.stream.IntStream;

/** Numbers that are joined into groups, pair by pair. */
public final class Groups {

    private final int[] parents;

    public Groups(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    /** The one member that stands for the group of this one. */
    public int of(int member) {
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    public void join(int one, int other) {
        parents[of(one)] = of(other);
    }
}
