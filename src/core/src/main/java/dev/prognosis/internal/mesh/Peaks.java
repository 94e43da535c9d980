package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;

/** The local maxima of a map that stand out, by their topographic prominence. */
public final class Peaks {
    private Peaks() {}

    /** Those from which one must descend by {@code prominence} to reach a higher one, the highest first. NaN is a hole. */
    public static int[] of(int[][] neighbours, double[] map, double prominence) {
        int[] known = IntArrays.where(map.length, p -> !Double.isNaN(map[p]));
        int[] order = IntArrays.pick(known, IntArrays.descending(Vectors.pick(map, known)));
        // Each output leads to the peak of its island, as the water falls.
        int[] above = new int[map.length];
        Arrays.fill(above, -1);
        boolean[] minor = new boolean[map.length];
        for (int p : order) {
            above[p] = p;
            for (int other : neighbours[p]) {
                int own = peak(above, p);
                int theirs = above[other] < 0 ? own : peak(above, other);
                if (own != theirs) {
                    int lower = map[own] <= map[theirs] ? own : theirs;
                    minor[lower] = map[lower] - map[p] <= prominence;
                    above[lower] = own + theirs - lower;
                }
            }
        }
        return Arrays.stream(order).filter(p -> !minor[p]).toArray();
    }

    private static int peak(int[] above, int start) {
        int p = start;
        while (above[p] != p) {
            above[p] = above[above[p]];
            p = above[p];
        }
        return p;
    }
}
