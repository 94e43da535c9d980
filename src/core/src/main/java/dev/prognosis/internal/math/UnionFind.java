package dev.prognosis.internal.math;

import java.util.Arrays;

/** Disjoint sets of the numbers from 0, which can be joined. */
public final class UnionFind {
    private final int[] parents;

    public UnionFind(int size) {
        parents = IntArrays.upTo(size);
    }

    public void join(int a, int b) {
        parents[root(a)] = root(b);
    }

    public int root(int member) {
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** For each number, a label that it shares with the others of its set. */
    public int[] labels() {
        int[] labels = new int[parents.length];
        Arrays.setAll(labels, this::root);
        return labels;
    }
}
