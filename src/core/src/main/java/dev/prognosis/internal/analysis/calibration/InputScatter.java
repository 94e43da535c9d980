package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Measurements;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What the scatter of the inputs does to the tests. Its shapes are taken over one sample of the unknowns. Its size follows each
 * single draw, as two specimens from either end of it show, since a scatter is often a factor on what an unknown gives.
 */
final class InputScatter {
    /** The two specimens lie this far in from the ends. */
    private static final double TAIL = 0.1;

    /** Both may happen to move little, so no spread is less than this. */
    private static final double LEAST_SPREAD = 0.05;

    /** What the scatter adds to each value's mean, and its variance, at a spread of one. */
    final double[] offsets;

    final double[] variance;

    /** Of the tests that have any. */
    final List<SpecimenScatter> specimens;

    private final TestBench bench;
    private final List<UnaryOperator<double[][]>> predictors;
    private final int[][] gauges;
    private final double[] usual;

    /** {@code predictors} has one for each condition, and {@code sample} as many values of each unknown as that has draws. */
    InputScatter(TestBench bench, List<UnaryOperator<double[][]>> predictors, double[][] sample) {
        this.bench = bench;
        this.predictors = predictors;
        int count = TestCondition.DRAWS;
        gauges = IntStream.range(0, predictors.size())
                .mapToObj(c -> gauges(c, sample))
                .toArray(int[][]::new);
        double[][] centred = bench.predict(predictors, condition -> condition.centred(sample, count), count);
        double[][] sizes = sizes(sample, centred);
        usual = Vectors.tabulate(bench.size(), i -> Sample.quantile(Fields.output(sizes, i), 0.5));
        double[][] scattered = bench.predict(predictors, condition -> condition.scattered(sample, count), count);
        double[][] moves = IntStream.range(0, bench.size())
                .mapToObj(i -> Vectors.tabulate(
                        count, draw -> (scattered[draw][i] - centred[draw][i]) / spread(sizes[draw], i)))
                .toArray(double[][]::new);
        offsets = Vectors.tabulate(moves.length, i -> Sample.mean(moves[i]));
        variance = Vectors.tabulate(moves.length, i -> Sample.centralMoment(moves[i], 2));
        specimens = Arrays.stream(IntArrays.members(bench.measurements.values().stream()
                        .mapToInt(Measurements.Value::test)
                        .toArray()))
                .map(own -> SpecimenScatter.of(own, Matrices.select(moves, own), Vectors.pick(bench.scales, own)))
                .filter(specimen -> !specimen.scores().isEmpty())
                .toList();
    }

    /** The two draws of a condition that gauge its size; none where nothing scatters or nothing is unknown. */
    private int[] gauges(int index, double[][] sample) {
        TestCondition condition = bench.conditions.get(index);
        if (condition.scattering().length == 0 || sample.length == 0) {
            return new int[0];
        }
        double[][] one = Matrices.pick(sample, new int[TestCondition.DRAWS]);
        double[][] moves = Fields.centred(Fields.scaled(
                Matrices.transpose(predictors.get(index).apply(condition.scattered(one, TestCondition.DRAWS))),
                Vectors.map(Vectors.pick(bench.scales, bench.valuesAt(index)), scale -> 1 / scale)));
        double[] squares = Vectors.tabulate(moves.length, draw -> Vectors.dot(moves[draw], moves[draw]));
        int[] order = Sample.order(Matrices.dots(moves, moves[IntArrays.descending(squares)[0]]));
        return new int[] {order[(int) (TAIL * order.length)], order[(int) ((1 - TAIL) * order.length)]};
    }

    /** For each value of the unknowns, how far the gauges move the series of each measured value at its condition. */
    private double[][] sizes(double[][] unknowns, double[][] centred) {
        double[][] sizes = new double[centred.length][bench.size()];
        for (int c = 0; c < gauges.length; c++) {
            int[] values = bench.valuesAt(c);
            double[][] squares =
                    new double[bench.measurements.series().size()][gauges[c].length == 0 ? 0 : centred.length];
            for (int gauge : gauges[c]) {
                double[][] moved =
                        predictors.get(c).apply(bench.conditions.get(c).drawn(unknowns, centred.length, gauge));
                for (int k = 0; k < values.length; k++) {
                    double[] sums =
                            squares[bench.measurements.values().get(values[k]).series()];
                    for (int i = 0; i < sums.length; i++) {
                        sums[i] += Math.pow((moved[k][i] - centred[i][values[k]]) / bench.scales[values[k]], 2);
                    }
                }
            }
            for (int value : values) {
                double[] sums = squares[bench.measurements.values().get(value).series()];
                IntStream.range(0, sums.length).forEach(i -> sizes[i][value] = Math.sqrt(sums[i]));
            }
        }
        return sizes;
    }

    private double spread(double[] sizes, int value) {
        return usual[value] > 0 ? Math.max(LEAST_SPREAD, sizes[value] / usual[value]) : 1;
    }

    /** For each value of the unknowns, the size of every measured value's scatter over that in the sample. */
    double[][] spreads(double[][] unknowns, double[][] centred) {
        if (specimens.isEmpty()) {
            return Collections.nCopies(centred.length, Vectors.filled(bench.size(), 1))
                    .toArray(double[][]::new);
        }
        return Arrays.stream(sizes(unknowns, centred))
                .map(own -> Vectors.tabulate(own.length, i -> spread(own, i)))
                .toArray(double[][]::new);
    }
}
