package dev.prognosis.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A covariance matrix as the sum of a few outer products and a remainder, of which only the diagonal is kept.
 *
 * @param pivots the entry that each factor explains wholly, which is the one with the most variance left
 */
public record PivotedCholesky(double[][] factors, int[] pivots, double[] remainder) {
    /** What is left below this share of the largest variance is rounding. */
    private static final double ROUNDING = 1e-13;

    /** Reads only the pivots' columns. Stops at {@code rank} factors, or once the remainder sums to {@code tolerance}. */
    public static PivotedCholesky of(double[] diagonal, IntFunction<double[]> column, int rank, double tolerance) {
        double[] left = diagonal.clone();
        double least = ROUNDING * Sample.max(diagonal);
        List<double[]> factors = new ArrayList<>();
        List<Integer> pivots = new ArrayList<>();
        while (factors.size() < rank && Sample.sum(left) > tolerance && Sample.max(left) > least) {
            int pivot = IntArrays.descending(left)[0];
            double[] factor = column.apply(pivot).clone();
            factors.forEach(earlier -> Vectors.addScaled(factor, -earlier[pivot], earlier));
            Vectors.scale(factor, 1 / Math.sqrt(left[pivot]), factor.length);
            Arrays.setAll(left, i -> i == pivot ? 0 : Math.max(0, left[i] - factor[i] * factor[i]));
            factors.add(factor);
            pivots.add(pivot);
        }
        return new PivotedCholesky(factors.toArray(double[][]::new), IntArrays.of(pivots), left);
    }

    /** The same for the matrix with each row and each column times its scale. */
    public PivotedCholesky scaled(double[] scales) {
        return new PivotedCholesky(
                Arrays.stream(factors)
                        .map(factor -> Vectors.product(factor, scales))
                        .toArray(double[][]::new),
                pivots,
                Vectors.product(remainder, Vectors.product(scales, scales)));
    }
}
