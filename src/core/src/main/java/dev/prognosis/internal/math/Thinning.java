package dev.prognosis.internal.math;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Chooses what a chart draws of too many values, without losing the ones that a reader looks for. */
public final class Thinning {
    private Thinning() {}

    /** In rising order: up to {@code most} evenly spaced positions among so many, and all that must be {@code kept}. */
    public static int[] keeping(int count, int most, IntStream kept) {
        return IntStream.concat(Arrays.stream(IntArrays.spread(count, most)), kept)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The positions of the lowest and the highest value; none where all are NaN. */
    public static IntStream extremes(double[] values) {
        return extremes(values, 0, values.length);
    }

    private static IntStream extremes(double[] values, int from, int to) {
        int lowest = -1;
        int highest = -1;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(values[i])) {
                lowest = lowest < 0 || values[i] < values[lowest] ? i : lowest;
                highest = highest < 0 || values[i] > values[highest] ? i : highest;
            }
        }
        return lowest < 0 ? IntStream.empty() : IntStream.of(lowest, highest);
    }

    /** In rising order: a line's two ends, and its lowest and highest point in each stretch that has one {@code column}. */
    public static int[] outline(double[] values, IntUnaryOperator column) {
        IntStream.Builder kept = IntStream.builder();
        for (int from = 0, to = 1; to <= values.length; to++) {
            if (to == values.length || column.applyAsInt(to) != column.applyAsInt(from)) {
                extremes(values, from, to).forEach(kept);
                from = to;
            }
        }
        return IntStream.concat(
                        kept.build(), values.length == 0 ? IntStream.empty() : IntStream.of(0, values.length - 1))
                .sorted()
                .distinct()
                .toArray();
    }
}
