package dev.prognosis.internal.response;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the runs of a field have no value, as in eroded elements. Their values are filled in for the metamodel to train on,
 * and count in no score.
 *
 * @param outputs for each run, in rising order; may be shorter than the runs
 */
public record Gaps(int[][] outputs) {
    public static final Gaps NONE = new Gaps(new int[0][]);

    /** The noise that the filling allows for, as a share of the variance. It keeps a few known runs from being fitted exactly. */
    private static final double NUGGET = 1e-3;

    /** Where the rows are NaN. */
    public static Gaps of(double[][] rows) {
        int[][] outputs = Arrays.stream(rows)
                .map(row -> IntArrays.where(row.length, p -> Double.isNaN(row[p])))
                .toArray(int[][]::new);
        return Arrays.stream(outputs).allMatch(missing -> missing.length == 0) ? NONE : new Gaps(outputs);
    }

    public boolean any() {
        return outputs.length > 0;
    }

    public int[] in(int run) {
        return run < outputs.length ? outputs[run] : new int[0];
    }

    /** Those of some runs, in their order. */
    public Gaps among(int[] runs) {
        return any() ? new Gaps(Arrays.stream(runs).mapToObj(this::in).toArray(int[][]::new)) : this;
    }

    /** How many runs lack each output. */
    public int[] counts(int size) {
        int[] counts = new int[size];
        Arrays.stream(outputs).flatMapToInt(Arrays::stream).forEach(p -> counts[p]++);
        return counts;
    }

    /** The mean at each output over the rows that have it; 0 where none has. Summed as differences, so equal values stay exact. */
    public double[] mean(double[][] rows) {
        double[] origin = Vectors.filled(rows[0].length, Double.NaN);
        double[] sums = new double[origin.length];
        int[] counts = new int[origin.length];
        for (int run = 0; run < rows.length; run++) {
            int[] missing = in(run);
            for (int p = 0, next = 0; p < sums.length; p++) {
                if (next < missing.length && missing[next] == p) {
                    next++;
                } else {
                    origin[p] = counts[p]++ == 0 ? rows[run][p] : origin[p];
                    sums[p] += rows[run][p] - origin[p];
                }
            }
        }
        return Vectors.tabulate(sums.length, p -> counts[p] == 0 ? 0 : origin[p] + sums[p] / counts[p]);
    }

    /** The rows with these values in their gaps. A row without gaps is not copied. */
    public double[][] holding(double[][] rows, double[] values) {
        double[][] held = rows.clone();
        for (int run = 0; run < Math.min(rows.length, outputs.length); run++) {
            held[run] = outputs[run].length == 0 ? rows[run] : rows[run].clone();
            Vectors.place(Vectors.pick(values, outputs[run]), outputs[run], held[run]);
        }
        return held;
    }

    /**
     * The rows with each gap filled by Kriging across the runs: runs that are alike where they have values are taken to be alike
     * there too. A constant in the gaps would be a jump, which the metamodel would have to learn.
     */
    public double[][] filled(double[][] rows, double[] sizes) {
        if (!any()) {
            return rows;
        }
        double[] mean = mean(rows);
        double[][] filled = holding(rows, mean);
        int[] counts = counts(mean.length);
        // The outputs that most runs have show best how alike those are.
        double[] roots = Vectors.tabulate(mean.length, p -> Math.sqrt(sizes[p]) / (1 + counts[p]));
        double[][] covariance = Matrices.gram(Fields.scaled(Fields.centred(filled), roots));
        double variance = Sample.mean(Vectors.tabulate(rows.length, i -> covariance[i][i]));
        if (variance == 0) {
            return filled;
        }
        // The constant term stands for the unknown mean of an output.
        double[][] kernel = Matrices.map(covariance, entry -> entry / variance + 1);
        IntStream.range(0, rows.length).forEach(i -> kernel[i][i] += NUGGET);
        double[][] precision = Cholesky.ofNearlySingular(kernel).inverse();
        patterns(counts).forEach((lacking, places) -> {
            int[] runs = lacking.stream().toArray();
            Cholesky block = Cholesky.ofNearlySingular(Matrices.submatrix(precision, runs));
            for (int p : places) {
                double[] known = Vectors.tabulate(rows.length, i -> filled[i][p] - mean[p]);
                double[] shifts = block.solve(Matrices.dots(Matrices.select(precision, runs), known));
                IntStream.range(0, runs.length).forEach(k -> filled[runs[k]][p] -= shifts[k]);
            }
        });
        return filled;
    }

    /** The outputs that each set of runs lacks. */
    private Map<BitSet, List<Integer>> patterns(int[] counts) {
        Map<Integer, BitSet> lacking = new TreeMap<>();
        for (int run = 0; run < outputs.length; run++) {
            for (int p : outputs[run]) {
                if (counts[p] < outputs.length) {
                    lacking.computeIfAbsent(p, first -> new BitSet()).set(run);
                }
            }
        }
        return lacking.keySet().stream().collect(Collectors.groupingBy(lacking::get));
    }
}
