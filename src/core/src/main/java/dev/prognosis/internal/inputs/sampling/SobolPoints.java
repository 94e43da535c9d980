package dev.prognosis.internal.inputs.sampling;

import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.SplittableRandom;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.jspecify.annotations.Nullable;

/** The first points of the Sobol' sequence, with the direction numbers of Joe and Kuo. */
public final class SobolPoints {
    private static final int MOST_DIMENSIONS = 1000;
    private static final int BITS = 52;

    /** As many as the usual hashes for this purpose have. */
    private static final int SCRAMBLE_ROUNDS = 4;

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
        double[][] unit = new double[digits.length][];
        for (int j = 0; j < unit.length; j++) {
            long shift = random.nextLong(1L << BITS);
            long[] column = digits[j];
            unit[j] = Vectors.tabulate(column.length, i -> ((column[i] ^ shift) + 0.5) * 0x1p-52);
        }
        return unit;
    }

    /**
     * As many points from any block of the sequence, if the count is a power of two. They are scrambled, since a shift leaves
     * them on a few diagonals, and a narrow constraint on a difference may then admit only one of those.
     */
    synchronized double[][] scrambled(SplittableRandom random, int block) {
        double[] start = generator == null ? new double[0] : generator.skipTo(block * digits[0].length);
        double[][] unit = new double[digits.length][];
        for (int j = 0; j < unit.length; j++) {
            // Each block is the first one, digitally shifted by its own first point.
            long shift = j < start.length
                    ? (long) Math.scalb(start[j], BITS)
                    : Seeds.stream(j, "block", block).nextLong(1L << BITS);
            long[] keys = random.longs(2L * SCRAMBLE_ROUNDS).toArray();
            long[] column = digits[j];
            unit[j] = Vectors.tabulate(column.length, i -> (scramble(column[i] ^ shift, keys) + 0.5) * 0x1p-52);
        }
        return unit;
    }

    /** Owen's scrambling by a hash, after Laine and Karras: each digit is flipped or not by those before it. */
    private static long scramble(long point, long[] keys) {
        long reversed = Long.reverse(point << (Long.SIZE - BITS));
        for (int k = 0; k < keys.length; k += 2) {
            reversed += keys[k];
            reversed ^= reversed * (keys[k + 1] << 1);
        }
        return Long.reverse(reversed) >>> (Long.SIZE - BITS);
    }
}
