package dev.prognosis.internal.read.data;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * One run's curve on its own positions.
 *
 * @param positions rising
 * @param failure why there is no whole curve; else empty
 * @param sorted whether its points stood in neither rising nor falling order
 */
public record Trace(double[] positions, double[] values, String failure, boolean sorted) {
    static Trace failed(String failure) {
        return new Trace(new double[0], new double[0], failure, false);
    }

    /** Points without a value are passed over. Of several at one position, the last counts, as after a solver's restart. */
    public static Trace of(double[] positions, double[] values) {
        int[] given = IntArrays.where(values.length, k -> !Double.isNaN(values[k]));
        double[] x = Vectors.pick(positions, given);
        boolean rises = IntStream.range(1, x.length).anyMatch(k -> x[k] > x[k - 1]);
        boolean falls = IntStream.range(1, x.length).anyMatch(k -> x[k] < x[k - 1]);
        int[] order = falls
                ? IntStream.range(0, x.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(k -> x[k]))
                        .mapToInt(k -> k)
                        .toArray()
                : IntArrays.upTo(x.length);
        int[] kept = IntArrays.pick(
                order, IntArrays.where(order.length, k -> k == order.length - 1 || x[order[k]] < x[order[k + 1]]));
        return kept.length < 2
                ? failed("is missing")
                : new Trace(
                        Vectors.pick(x, kept), Vectors.pick(values, IntArrays.pick(given, kept)), "", rises && falls);
    }

    /** A failed run that got this far. */
    Trace endingIn(String cause) {
        return new Trace(positions, values, cause, sorted);
    }

    public boolean good() {
        return failure.isEmpty();
    }

    double start() {
        return positions[0];
    }

    double end() {
        return positions[positions.length - 1];
    }

    /** Whether it stops less than one of its own steps short of both ends, as a solver with free steps may. */
    boolean spans(Interval range) {
        // Rounded positions must not make a whole missing step look like less.
        double most = 0.99;
        return start() - range.low() < most * (positions[1] - start())
                && range.high() - end() < most * (end() - positions[positions.length - 2]);
    }
}
