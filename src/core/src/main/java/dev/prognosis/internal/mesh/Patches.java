package dev.prognosis.internal.mesh;

import dev.prognosis.internal.math.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A domain in patches of equally many neighbouring outputs, so that they are small where the mesh is fine. They come from
 * halving its graph again and again. So a morphed mesh has the same ones, and those of one level join to those of a lower.
 *
 * @param order the outputs, patch after patch
 * @param starts where each patch starts in it, and then where the last one ends
 */
public record Patches(int[] order, int[] starts) {
    /** At most 2 to the power of {@code level} patches. */
    public static Patches of(int[][] neighbours, int level) {
        int[] order = IntArrays.upTo(neighbours.length);
        int[] marks = new int[order.length];
        int[] queue = new int[order.length];
        int mark = 0;
        for (int depth = 0; depth < level; depth++) {
            int[] starts = starts(order.length, depth);
            for (int k = 0; k + 1 < starts.length; k++) {
                // The second sweep starts where the first ends, and so crosses the patch the long way.
                sweep(neighbours, order, starts[k], starts[k + 1], order[starts[k]], marks, ++mark, queue);
                sweep(neighbours, order, starts[k], starts[k + 1], order[starts[k + 1] - 1], marks, ++mark, queue);
            }
        }
        return new Patches(order, starts(order.length, level));
    }

    /** The highest level with at most so many patches, or the first at which each output is one. */
    public static int level(int outputs, int most) {
        return outputs <= most
                ? Integer.SIZE - Integer.numberOfLeadingZeros(outputs - 1)
                : Integer.SIZE - 1 - Integer.numberOfLeadingZeros(most);
    }

    /** They follow from the number of outputs alone. */
    public static int[] starts(int outputs, int level) {
        return IntStream.rangeClosed(0, 1 << level)
                .map(k -> (int) (((long) k * outputs) >> level))
                .distinct()
                .toArray();
    }

    /** Puts a stretch of the order into breadth-first order. Parts that are not connected follow each other. */
    private static void sweep(
            int[][] neighbours, int[] order, int from, int to, int seed, int[] marks, int mark, int[] queue) {
        for (int k = from; k < to; k++) {
            marks[order[k]] = mark;
        }
        int filled = 0;
        int unseen = from;
        marks[seed] = 0;
        queue[filled++] = seed;
        for (int next = 0; next < to - from; next++) {
            if (next == filled) {
                while (marks[order[unseen]] != mark) {
                    unseen++;
                }
                marks[order[unseen]] = 0;
                queue[filled++] = order[unseen];
            }
            for (int other : neighbours[queue[next]]) {
                if (marks[other] == mark) {
                    marks[other] = 0;
                    queue[filled++] = other;
                }
            }
        }
        System.arraycopy(queue, 0, order, from, to - from);
    }

    public int count() {
        return starts.length - 1;
    }

    public int[] members(int patch) {
        return Arrays.copyOfRange(order, starts[patch], starts[patch + 1]);
    }

    /** The patch of each output. */
    public int[] owners() {
        int[] owners = new int[order.length];
        for (int patch = 0; patch < count(); patch++) {
            for (int k = starts[patch]; k < starts[patch + 1]; k++) {
                owners[order[k]] = patch;
            }
        }
        return owners;
    }

    public double[] sums(double[] values) {
        return IntStream.range(0, count())
                .mapToDouble(patch -> IntStream.range(starts[patch], starts[patch + 1])
                        .mapToDouble(k -> values[order[k]])
                        .sum())
                .toArray();
    }

    /** Each output counts alike, so that the means do not depend on the shape of the cells. */
    public double[] means(double[] values) {
        double[] means = sums(values);
        Arrays.setAll(means, patch -> means[patch] / (starts[patch + 1] - starts[patch]));
        return means;
    }
}
