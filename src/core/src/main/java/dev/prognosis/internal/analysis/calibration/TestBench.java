package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The measurements beside the metamodel that predicts them. */
final class TestBench {
    /** Where no error is stated, this share of a response's sd over the runs is a notable one. */
    static final double NOTABLE = 0.01;

    /** The metamodel's variance is averaged over so many points for each draw of the unknowns, since each takes n² steps. */
    private static final int VARIANCE_POINTS = 4;

    final Measurements measurements;
    final List<TestCondition> conditions;
    final Probes probes;
    final ProbeMetamodel metamodel;

    /** For each measured value: its stated sd, or else a notable error. */
    final double[] scales;

    final double[] measured;

    private final int[] conditionOfTest;
    private final int[][] valuesAt;

    TestBench(
            Runs runs,
            int[] solved,
            List<Response> responses,
            Map<String, Fitting.Whole> searches,
            Measurements measurements,
            Settings settings) {
        this.measurements = measurements;
        List<ValuesKey> keys = measurements.tests().stream()
                .map(test -> new ValuesKey(test.conditions()))
                .toList();
        List<ValuesKey> distinct = keys.stream().distinct().toList();
        conditionOfTest = keys.stream().mapToInt(distinct::indexOf).toArray();
        conditions = distinct.stream()
                .map(key -> TestCondition.of(
                        runs.space(),
                        measurements.unknowns(),
                        measurements.tests().get(keys.indexOf(key)).conditions(),
                        settings.seed()))
                .toList();
        measured = measurements.measured();
        valuesAt = IntStream.range(0, conditions.size())
                .mapToObj(c -> IntArrays.where(size(), i -> conditionOf(i) == c))
                .toArray(int[][]::new);
        probes = new Probes(measurements, responses);
        double[] notable = measurements.series().stream()
                .map(series -> responses.get(measurements.responses().indexOf(series.response())))
                .mapToDouble(response -> NOTABLE * size(response.support(), Matrices.select(response.values(), solved)))
                .toArray();
        scales = measurements.values().stream()
                .mapToDouble(value -> Double.isNaN(value.sd()) ? notable[value.series()] : value.sd())
                .toArray();
        double[] least = Vectors.filled(probes.size(), Double.MAX_VALUE);
        IntStream.range(0, size()).forEach(i -> least[probes.of(i)] = Math.min(least[probes.of(i)], scales[i]));
        metamodel = new ProbeMetamodel(runs, solved, probes, least, searches, settings);
    }

    private static double size(Support support, double[][] rows) {
        double size = Fitting.constant(rows) ? support.norms(rows)[0] : support.sd(rows);
        return size > 0 ? size : 1;
    }

    /** The number of measured values. */
    int size() {
        return measurements.values().size();
    }

    int conditionOf(int value) {
        return conditionOfTest[measurements.values().get(value).test()];
    }

    /** The measured values at one of the conditions. */
    int[] valuesAt(int condition) {
        return valuesAt[condition];
    }

    /** Maps points at one condition to one array for each of {@link #valuesAt}. */
    UnaryOperator<double[][]> predictor(int condition, ProbeMetamodel.Local local) {
        int[] own = Arrays.stream(valuesAt(condition)).map(probes::of).toArray();
        int[] distinct = Arrays.stream(own).distinct().sorted().toArray();
        int[] places = Arrays.stream(own)
                .map(probe -> Arrays.binarySearch(distinct, probe))
                .toArray();
        UnaryOperator<double[][]> predictor = metamodel.at(distinct, local);
        return columns -> Matrices.select(predictor.apply(columns), places);
    }

    /** The process's variance at each value of the unknowns, as a mean over some conditions and their scatter. */
    double[] variance(double[][] unknowns, int count) {
        boolean scatters = conditions.stream().anyMatch(condition -> condition.scattering().length > 0);
        int[] some = IntArrays.spread(conditions.size(), VARIANCE_POINTS);
        int points = scatters ? VARIANCE_POINTS : some.length;
        double[] mean = new double[count];
        for (int k = 0; k < points; k++) {
            Vectors.addScaled(
                    mean,
                    1.0 / points,
                    metamodel
                            .process()
                            .variance(conditions.get(some[k % some.length]).drawn(unknowns, count, k)));
        }
        return mean;
    }

    /** Each value of the unknowns with its own draw of the scatter, and the conditions in turn. */
    double[][] points(double[][] unknowns, int count) {
        int[] some = IntArrays.spread(conditions.size(), count);
        return Matrices.columns(IntStream.range(0, count)
                .mapToObj(i -> point(some[i % some.length], unknowns, i))
                .toList());
    }

    /** One value of the unknowns at one condition, with the draw of the scatter that has the same number. */
    double[] point(int condition, double[][] unknowns, int draw) {
        return Fields.output(conditions.get(condition).drawn(Matrices.pick(unknowns, new int[] {draw}), 1, draw), 0);
    }
}
