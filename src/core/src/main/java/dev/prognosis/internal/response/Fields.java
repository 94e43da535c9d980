package dev.prognosis.internal.response;

import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Arithmetic on the values of a response, which come as one array a run. */
public final class Fields {
    private Fields() {}

    /** One output a run, and none for a value that is not finite. */
    public static double[][] ofNumbers(double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isFinite(value) ? new double[] {value} : new double[0])
                .toArray(double[][]::new);
    }

    /** The inverse of {@link #joined}. */
    public static double[][] split(double[] joined, int outputs) {
        double[][] rows = new double[joined.length / outputs][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(joined, i * outputs, (i + 1) * outputs));
        return rows;
    }

    /** One output of every run. */
    public static double[] output(double[][] rows, int output) {
        return Vectors.tabulate(rows.length, i -> rows[i][output]);
    }

    public static double[][] concat(double[][] first, double[][] second) {
        return Stream.of(first, second).flatMap(Arrays::stream).toArray(double[][]::new);
    }

    /** Summed as differences from the first run, so that the mean of equal runs is exact. */
    public static double[] mean(double[][] rows) {
        double[] origin = rows[0];
        double[] sum = new double[origin.length];
        for (double[] row : rows) {
            for (int p = 0; p < sum.length; p++) {
                sum[p] += row[p] - origin[p];
            }
        }
        return Vectors.tabulate(sum.length, p -> origin[p] + sum[p] / rows.length);
    }

    public static double[][] centred(double[][] rows) {
        double[] mean = mean(rows);
        return Arrays.stream(rows).map(row -> Vectors.difference(row, mean)).toArray(double[][]::new);
    }

    /** Entry by entry. */
    public static double[][] products(double[][] rows, double[][] others) {
        return IntStream.range(0, rows.length)
                .mapToObj(i -> Vectors.product(rows[i], others[i]))
                .toArray(double[][]::new);
    }

    /** Each row plus its factor times its partner. */
    public static double[][] plus(double[][] rows, IntToDoubleFunction factor, double[][] others) {
        return IntStream.range(0, rows.length)
                .mapToObj(i -> {
                    double[] sum = rows[i].clone();
                    Vectors.addScaled(sum, factor.applyAsDouble(i), others[i]);
                    return sum;
                })
                .toArray(double[][]::new);
    }

    /** Each row times the factors, value by value. */
    public static double[][] scaled(double[][] rows, double[] factors) {
        return Arrays.stream(rows).map(row -> Vectors.product(row, factors)).toArray(double[][]::new);
    }

    public static double[][] differences(double[][] rows, double[][] others) {
        return IntStream.range(0, rows.length)
                .mapToObj(i -> Vectors.difference(rows[i], others[i]))
                .toArray(double[][]::new);
    }

    /** The mean square over the runs, at each place. */
    public static double[] meanSquares(double[][] rows) {
        double[] sum = new double[rows[0].length];
        for (double[] row : rows) {
            Vectors.addProducts(sum, row, row, sum.length);
        }
        return Vectors.map(sum, value -> value / rows.length);
    }

    public static double[] variance(double[][] rows) {
        return meanSquares(centred(rows));
    }

    public static double dot(double[] a, double[] b, double[] weights) {
        double sum = 0;
        for (int p = 0; p < a.length; p++) {
            sum += weights[p] * a[p] * b[p];
        }
        return sum;
    }

    public static double squaredDistance(double[] a, double[] b, double[] weights) {
        double sum = 0;
        for (int p = 0; p < a.length; p++) {
            sum += weights[p] * (a[p] - b[p]) * (a[p] - b[p]);
        }
        return sum;
    }

    /** All rows in one array. */
    public static double[] joined(double[][] rows) {
        double[] joined =
                new double[Arrays.stream(rows).mapToInt(row -> row.length).sum()];
        int next = 0;
        for (double[] row : rows) {
            System.arraycopy(row, 0, joined, next, row.length);
            next += row.length;
        }
        return joined;
    }
}
