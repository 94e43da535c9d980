package dev.prognosis.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Arrays of positions. These are plain loops because streams are slow until the JIT has seen much of them. */
public final class IntArrays {
    private IntArrays() {}

    public static int[] upTo(int count) {
        int[] all = new int[count];
        for (int i = 0; i < count; i++) {
            all[i] = i;
        }
        return all;
    }

    public static int[] where(int count, IntPredicate wanted) {
        int[] found = new int[count];
        int size = 0;
        for (int i = 0; i < count; i++) {
            if (wanted.test(i)) {
                found[size++] = i;
            }
        }
        return Arrays.copyOf(found, size);
    }

    public static int[] pick(int[] values, int[] positions) {
        int[] picked = new int[positions.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[positions[i]];
        }
        return picked;
    }

    public static int[] first(int[] values, int most) {
        return Arrays.copyOf(values, Math.min(most, values.length));
    }

    /** -1 where the value is absent. */
    public static int find(int[] values, int value) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] == value) {
                return i;
            }
        }
        return -1;
    }

    /** Each value once, in the order of first appearance. */
    public static int[] union(int[] first, int... second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return pick(both, where(both.length, i -> find(both, both[i]) == i));
    }

    public static int[] sorted(int[] values) {
        int[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    /** The positions of the values from greatest to least. */
    public static int[] descending(double[] values) {
        return Sample.order(Vectors.map(values, value -> 0 - value));
    }

    /** For each distinct label, in the order of first appearance, the positions that carry it. */
    public static int[][] members(int[] labels) {
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < labels.length; i++) {
            members.computeIfAbsent(labels[i], label -> new ArrayList<>()).add(i);
        }
        return members.values().stream().map(IntArrays::of).toArray(int[][]::new);
    }

    public static int[] of(Collection<Integer> values) {
        int[] array = new int[values.size()];
        int size = 0;
        for (int value : values) {
            array[size++] = value;
        }
        return array;
    }

    /** Evenly spaced positions among {@code count}, and at most {@code most} of them. */
    public static int[] spread(int count, int most) {
        int kept = Math.min(count, most);
        return IntStream.range(0, kept)
                .map(i -> (int) ((long) i * count / kept))
                .toArray();
    }
}
