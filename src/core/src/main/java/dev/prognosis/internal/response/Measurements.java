package dev.prognosis.internal.response;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What was measured on the test bench, in the inputs and the units of the runs.
 *
 * @param unknowns the inputs that have one value in all tests, which is to be found, in rising order
 * @param values ordered by test, then by series, then by the pass along the axis, then by position
 */
public record Measurements(int[] unknowns, List<Series> series, List<Test> tests, List<Value> values) {
    /** Each costs a prediction for every draw of the unknowns. */
    public static final int MOST_CONDITIONS = 200;

    /** Of a curve in one test: more than a chart shows apart. */
    private static final int MOST_POINTS = 200;

    /** Of all curves together, since the likelihood takes a time in proportion. */
    private static final int MOST_POINTS_IN_ALL = 600;

    /** Fewer would lose the shape of a curve. */
    private static final int LEAST_POINTS = 30;

    /**
     * What one set of tests measured of one response.
     *
     * @param stated whether the study gives the size of its errors
     * @param beyond how many values were left out, since the simulated curve does not reach them
     */
    public record Series(String set, String response, boolean stated, int beyond) {}

    /** One specimen. {@code conditions} has each input's value, or NaN where it scatters or is unknown. */
    public record Test(String label, double[] conditions) {}

    /**
     * One measured value, or the mean of some neighbours along a curve.
     *
     * @param positions where those lie on the axis; zero for a number
     * @param readings what was measured at each
     * @param sd NaN where it is not stated
     * @param share the part of the sd that is in proportion to the value, over the value
     */
    public record Value(int test, int series, double[] positions, double[] readings, double sd, double share) {
        public static Value of(int test, int series, double position, double value, double sd, double share) {
            return new Value(test, series, new double[] {position}, new double[] {value}, sd, share);
        }

        public double value() {
            return Sample.mean(readings);
        }

        public double position() {
            return Sample.mean(positions);
        }
    }

    /** The names of the measured responses. */
    public List<String> responses() {
        return series.stream().map(Series::response).distinct().toList();
    }

    /** The positions of a series among the values. */
    public int[] of(int wanted) {
        return IntArrays.where(values.size(), i -> values.get(i).series == wanted);
    }

    /** Whether any test of a series states an input. */
    public boolean states(int wanted, int input) {
        return Arrays.stream(of(wanted)).anyMatch(i -> !Double.isNaN(tests.get(values.get(i).test).conditions[input]));
    }

    public double[] measured() {
        return values.stream().mapToDouble(Value::value).toArray();
    }

    /** Whether a value lies on the same pass along the same curve of the same test as the one before it. */
    public boolean continues(int value) {
        return value > 0
                && values.get(value).test == values.get(value - 1).test
                && values.get(value).series == values.get(value - 1).series
                && values.get(value).position() >= values.get(value - 1).position();
    }

    /** With long curves as the means of neighbouring points. The simulation is averaged alike, so this adds no misfit. */
    public Measurements binned() {
        int[] starts = IntArrays.where(values.size() + 1, i -> i == values.size() || !continues(i));
        long curves = IntStream.range(1, starts.length)
                .filter(k -> starts[k] - starts[k - 1] > 1)
                .count();
        int most = (int) Vectors.clamp((double) MOST_POINTS_IN_ALL / Math.max(1, curves), LEAST_POINTS, MOST_POINTS);
        List<Value> means = new ArrayList<>();
        for (int k = 1; k < starts.length; k++) {
            List<Value> curve = values.subList(starts[k - 1], starts[k]);
            long bins = Math.min(most, curve.size());
            for (long bin = 0; bin < bins; bin++) {
                means.add(mean(
                        curve.subList((int) (bin * curve.size() / bins), (int) ((bin + 1) * curve.size() / bins))));
            }
        }
        return new Measurements(unknowns, series, tests, means);
    }

    private static Value mean(List<Value> some) {
        return new Value(
                some.get(0).test,
                some.get(0).series,
                some.stream()
                        .map(Value::positions)
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                some.stream().mapToDouble(Value::value).toArray(),
                Math.sqrt(some.stream().mapToDouble(one -> one.sd * one.sd).sum()) / some.size(),
                Math.sqrt(some.stream()
                                .mapToDouble(one -> one.share * one.share)
                                .sum())
                        / some.size());
    }
}
