package dev.prognosis.internal.inputs.sampling;

import dev.prognosis.internal.math.Vectors;
import java.util.SplittableRandom;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.jspecify.annotations.Nullable;

/** The first points of the Sobol' sequence, with the direction numbers of Joe and Kuo. */
public final class SobolPoints {
    private static final int MOST_DIMENSIONS = 1000;
    private static final int BITS = 52;

    private final long[][] digits;
    private final @Nullable SobolSequenceGenerator generator;

    public SobolPoints(int dimensions, int count) {
        digits = new long[dimensions][count];
        int known = Math.min(dimensions, MOST_DIMENSIONS);
        generator = known > 0 ? new SobolSequenceGenerator(known) : null;
        if (generator != null) {
            for (int i = 0; i < count; i++) {
                double[] point = generator.nextVector();
                for (int j = 0; j < known; j++) {
                    digits[j][i] = (long) Math.scalb(point[j], BITS);
                }
            }
        }
        for (int j = known; j < dimensions; j++) {
            digits[j] = new SplittableRandom(j).longs(count, 0, 1L << BITS).toArray();
        }
    }

    /** One array a dimension. The random digital shift makes each point uniform and keeps the balance of them all. */
    public double[][] shifted(SplittableRandom random) {
        return shifted(random, new long[digits.length]);
    }

    /** As many points from a later block of the sequence, if the count is a power of two. Each block is the first one, digitally shifted by its own first point. */
    synchronized double[][] shifted(SplittableRandom random, int block) {
        long[] start =
                new SplittableRandom(block).longs(digits.length, 0, 1L << BITS).toArray();
        double[] known = generator == null ? new double[0] : generator.skipTo(block * digits[0].length);
        for (int j = 0; j < known.length; j++) {
            start[j] = (long) Math.scalb(known[j], BITS);
        }
        return shifted(random, start);
    }

    private double[][] shifted(SplittableRandom random, long[] start) {
        double[][] unit = new double[digits.length][];
        for (int j = 0; j < unit.length; j++) {
            long shift = random.nextLong(1L << BITS) ^ start[j];
            long[] column = digits[j];
            unit[j] = Vectors.tabulate(column.length, i -> ((column[i] ^ shift) + 0.5) * 0x1p-52);
        }
        return unit;
    }
}
