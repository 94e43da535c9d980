package dev.prognosis.internal.read.data;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.CurveNumber;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One run's curve on its own positions.
 *
 * @param positions rising
 * @param failure why there is no whole curve; else empty
 * @param sorted whether its points stood in neither rising nor falling order
 */
public record Trace(double[] positions, double[] values, String failure, boolean sorted) {
    /** The failure of a run that has failed for another reason, or is excluded. */
    static final String UNUSED = "is not used";

    /** Solvers print six digits or more, so numbers that differ by less than this share are the same. */
    private static final double ROUNDING = 1e-6;

    static Trace failed(String failure) {
        return new Trace(new double[0], new double[0], failure, false);
    }

    /** Points without a value are passed over. Of several at one position, the last counts; see {@link #contradiction}. */
    public static Trace of(double[] positions, double[] values) {
        int[] given = IntArrays.where(values.length, k -> !Double.isNaN(values[k]));
        double[] x = Vectors.pick(positions, given);
        boolean rises = IntStream.range(1, x.length).anyMatch(k -> x[k] > x[k - 1]);
        boolean falls = IntStream.range(1, x.length).anyMatch(k -> x[k] < x[k - 1]);
        int[] order = ordered(positions, values);
        int[] kept = IntArrays.pick(
                order,
                IntArrays.where(
                        order.length, k -> k == order.length - 1 || positions[order[k]] < positions[order[k + 1]]));
        // The runs of a wide table share one array of positions.
        boolean all = kept.length == positions.length && !falls;
        return kept.length < 2
                ? failed("is missing")
                : new Trace(
                        all ? positions : Vectors.pick(positions, kept),
                        Vectors.pick(values, kept),
                        "",
                        rises && falls);
    }

    /** The first two points that give one position different values; empty where there are none. */
    public static int[] contradiction(double[] positions, double[] values) {
        int[] order = ordered(positions, values);
        double rounding = ROUNDING
                * Arrays.stream(order)
                        .mapToDouble(k -> Math.abs(values[k]))
                        .max()
                        .orElse(0);
        return IntStream.range(1, order.length)
                .filter(k -> positions[order[k]] == positions[order[k - 1]]
                        && Math.abs(values[order[k]] - values[order[k - 1]]) > rounding)
                .mapToObj(k -> new int[] {order[k - 1], order[k]})
                .findFirst()
                .orElse(new int[0]);
    }

    /** The points that have a value, by rising position. */
    private static int[] ordered(double[] positions, double[] values) {
        int[] given = IntArrays.where(values.length, k -> !Double.isNaN(values[k]));
        return IntStream.range(1, given.length).noneMatch(k -> positions[given[k]] < positions[given[k - 1]])
                ? given
                : Arrays.stream(given)
                        .boxed()
                        .sorted(Comparator.comparingDouble(k -> positions[k]))
                        .mapToInt(k -> k)
                        .toArray();
    }

    /** NaN where the curve has failed, or does not cover the part of the axis that the study asks for. */
    public double take(CurveNumber number) {
        if (!good()) {
            return Double.NaN;
        }
        Optional<Interval> needed = number.needed();
        double slack = ROUNDING * (end() - start());
        boolean covered = needed.map(part -> part.low() >= start() - slack && part.high() <= end() + slack)
                .orElseGet(() -> number.curve().range().map(this::spans).orElse(true));
        return covered ? number.of(positions, values) : Double.NaN;
    }

    /** The points within the range, and the nearest one beyond each of its ends. */
    public Trace around(Interval range) {
        int from = Math.max(0, Sample.countBelow(positions, range.low()) - 1);
        int to = Math.min(positions.length, Sample.countBelow(positions, range.high()) + 1);
        return new Trace(
                Arrays.copyOfRange(positions, from, to), Arrays.copyOfRange(values, from, to), failure, sorted);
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
    public boolean spans(Interval range) {
        // Rounded positions must not make a whole missing step look like less.
        double most = 0.99;
        return start() - range.low() < most * (positions[1] - start())
                && range.high() - end() < most * (end() - positions[positions.length - 2]);
    }
}
