package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.PivotedCholesky;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A few specimens at one condition, whose moves show the size and the form of the scatter at any value of the unknowns. */
final class ScatterGauge {
    /** Each costs a prediction for every draw of the unknowns. */
    private static final int MOST_SPECIMENS = 4;

    /** They are chosen among so many, which reach about two sd. One from further out would outweigh the others. */
    private static final int CANDIDATES = 32;

    /** No further one is taken once they explain all but this share of the candidates' squared moves. */
    private static final double UNEXPLAINED = 1e-4;

    /**
     * What the specimens show at one value of the unknowns, in units of the measurements' errors.
     *
     * @param sizes of the moves, for each series at the condition
     * @param pattern the moves over their series' size, so that it is the same wherever the unknowns only scale the scatter
     */
    record Reading(double[] sizes, double[] pattern) {}

    /** For each value at the condition, its place among the {@link Reading#sizes}. */
    final int[] series;

    private final TestCondition condition;
    private final UnaryOperator<double[][]> predictor;
    private final double[] scales;
    private final int[] specimens;

    /** {@code unknowns} has one array an unknown, with the values between which the gauge must tell. */
    ScatterGauge(TestBench bench, int index, UnaryOperator<double[][]> predictor, double[][] unknowns) {
        this.predictor = predictor;
        condition = bench.conditions.get(index);
        scales = Vectors.pick(bench.scales, bench.valuesAt(index));
        int[] own = Arrays.stream(bench.valuesAt(index))
                .map(i -> bench.measurements.values().get(i).series())
                .toArray();
        int[] distinct = Arrays.stream(own).distinct().toArray();
        series = Arrays.stream(own).map(s -> IntArrays.find(distinct, s)).toArray();
        specimens = condition.scattering().length == 0 || unknowns.length == 0 ? new int[0] : telling(unknowns);
    }

    /** The candidates whose moves explain those of the others, at all these values of the unknowns. */
    private int[] telling(double[][] unknowns) {
        int count = unknowns[0].length;
        List<Reading> all =
                read(IntArrays.upTo(CANDIDATES), unknowns, predictor.apply(condition.centred(unknowns, count)));
        double[][] gram = Matrices.gram(IntStream.range(0, CANDIDATES)
                .mapToObj(k -> all.stream()
                        .flatMapToDouble(one -> Arrays.stream(one.pattern, k * scales.length, (k + 1) * scales.length))
                        .toArray())
                .toArray(double[][]::new));
        double[] diagonal = Vectors.tabulate(CANDIDATES, k -> gram[k][k]);
        return PivotedCholesky.of(diagonal, k -> gram[k], MOST_SPECIMENS, UNEXPLAINED * Sample.sum(diagonal))
                .pivots();
    }

    /** At each value of the unknowns. {@code centred} has one array for each value at the condition, without scatter. */
    List<Reading> read(double[][] unknowns, double[][] centred) {
        return read(specimens, unknowns, centred);
    }

    private List<Reading> read(int[] draws, double[][] unknowns, double[][] centred) {
        int count = centred[0].length;
        List<double[][]> moved = Arrays.stream(draws)
                .mapToObj(draw -> predictor.apply(condition.drawn(unknowns, count, draw)))
                .toList();
        int kinds = Arrays.stream(series).max().orElseThrow() + 1;
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double[] pattern = new double[draws.length * scales.length];
                    // A scatter well under the measurements' errors has no form that matters.
                    double[] squares = Vectors.filled(kinds, UncertaintyBudget.NEGLIGIBLE);
                    for (int p = 0; p < pattern.length; p++) {
                        int k = p % scales.length;
                        pattern[p] = (moved.get(p / scales.length)[k][i] - centred[k][i]) / scales[k];
                        squares[series[k]] += pattern[p] * pattern[p];
                    }
                    double[] sizes = Vectors.map(squares, Math::sqrt);
                    Arrays.setAll(pattern, p -> pattern[p] / sizes[series[p % scales.length]]);
                    return new Reading(sizes, pattern);
                })
                .toList();
    }
}
