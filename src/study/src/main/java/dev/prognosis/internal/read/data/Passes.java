package dev.prognosis.internal.read.data;

import dev.prognosis.internal.math.Sample;
import java.util.Arrays;

/** The passes of a test that sweeps its axis back and forth. Sorted into one curve, a loop would look like noise. */
final class Passes {
    /** The axis has turned once it has gone back by this share of its length, which no jitter does. */
    private static final double TURN = 0.25;

    /** Positions in no order turn at every few rows. */
    private static final int LEAST_POINTS = 8;

    private Passes() {}

    /** For each position, in the order in which they were measured, the number of its pass. */
    static int[] of(double[] positions) {
        double turn = TURN * (Sample.max(positions) - Sample.min(positions));
        int[] passes = new int[positions.length];
        double way = 0;
        int furthest = 0;
        for (int i = 1; i < positions.length; i++) {
            double step = positions[i] - positions[furthest];
            passes[i] = passes[i - 1];
            if (way * step > 0) {
                furthest = i;
            } else if (Math.abs(step) > turn) {
                if (way != 0) {
                    Arrays.fill(passes, furthest + 1, i + 1, passes[i] + 1);
                }
                way = Math.signum(step);
                furthest = i;
            }
        }
        return (passes[passes.length - 1] + 1) * LEAST_POINTS <= passes.length ? passes : new int[passes.length];
    }
}
