package dev.prognosis.internal.inputs.sampling;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Draws by keeping those candidates that meet the constraints, which gives exactly the conditioned distribution. */
final class Rejection {
    /** A power of two, as the Sobol' sequence needs, and about as many as a usual study. */
    private static final int BLOCK = 256;

    /** Ten times the candidates that the least share takes, so that only a space that cannot be drawn runs out. */
    private static final double PATIENCE = 10 / InputSpace.LEAST_SHARE;

    private final InputSpace space;
    private final int size;
    private final @Nullable SobolPoints sequence;

    /** The candidates follow the Sobol' sequence if {@code even}, and are otherwise independent. */
    Rejection(InputSpace space, int size, boolean even) {
        this.space = space;
        this.size = size;
        this.sequence = even ? new SobolPoints(space.size(), BLOCK) : null;
    }

    /** The first admitted candidates, so a larger sample from the same stream begins with a smaller one. */
    double[][] draw(SplittableRandom random) {
        long scrambling = random.nextLong();
        double[][] columns = new double[space.size()][size];
        for (int block = 0, found = 0; found < size; block++) {
            if ((double) block * BLOCK > PATIENCE * (found + 10)) {
                throw new IllegalArgumentException("the constraints leave too few designs to draw from; loosen them");
            }
            double[][] admitted = space.admittedValues(space.couple(
                    sequence == null
                            ? Sampler.uniform(space.size(), BLOCK, random)
                            : sequence.scrambled(new SplittableRandom(scrambling), block)));
            int taken = Math.min(size - found, admitted[0].length);
            for (int j = 0; j < columns.length; j++) {
                System.arraycopy(admitted[j], 0, columns[j], found, taken);
            }
            found += taken;
        }
        return columns;
    }
}
