package dev.prognosis.internal.surrogate.reduction;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic on fields, which come as one array a run. */
public final class Fields {
    private Fields() {}

    public static double[] mean(double[][] rows) {
        return Matrices.combine(Vectors.filled(rows.length, 1.0 / rows.length), rows);
    }

    /** Each row times the factors, value by value. */
    public static double[][] scaled(double[][] rows, double[] factors) {
        return Arrays.stream(rows)
                .map(row -> Vectors.tabulate(row.length, p -> row[p] * factors[p]))
                .toArray(double[][]::new);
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
        double[] mean = mean(rows);
        return meanSquares(
                Arrays.stream(rows).map(row -> Vectors.difference(row, mean)).toArray(double[][]::new));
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
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }
}
