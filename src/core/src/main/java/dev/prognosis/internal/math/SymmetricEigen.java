package dev.prognosis.internal.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The leading eigenvalues and eigenvectors of a positive semi-definite matrix, by Jacobi rotations of its pivoted
 * Cholesky factor (Veselić and Hari, 1989). Each rotation lowers the factor's off-diagonal products, so the method
 * converges for every matrix, also one of low rank with many eigenvalues at rounding level.
 *
 * @param values falling, without those that are rounding beside the largest diagonal entry
 * @param vectors of length one, one array for each value
 */
public record SymmetricEigen(double[] values, double[][] vectors) {
    /** A pivot this small beside the first is rounding, and vectors with a smaller cosine are orthogonal. */
    private static final double ROUNDING = 1e-13;

    /** Convergence is quadratic and takes about ten sweeps. The bound only ends a cycle of rounding errors. */
    private static final int MOST_SWEEPS = 60;

    public static SymmetricEigen of(double[][] matrix) {
        double[][] factor = pivotedFactor(matrix);
        boolean rotated = true;
        for (int sweep = 0; rotated && sweep < MOST_SWEEPS; sweep++) {
            rotated = sweep(factor);
        }
        double[] squares = squaredLengths(factor);
        int[] order = IntArrays.descending(squares);
        return new SymmetricEigen(
                Vectors.pick(squares, order),
                Arrays.stream(order)
                        .mapToObj(k -> Vectors.map(factor[k], value -> value / Math.sqrt(squares[k])))
                        .toArray(double[][]::new));
    }

    /** Vectors whose outer products sum to the matrix. */
    private static double[][] pivotedFactor(double[][] matrix) {
        double[] left = Vectors.tabulate(matrix.length, i -> matrix[i][i]);
        double least = ROUNDING * Sample.max(left);
        List<double[]> factor = new ArrayList<>();
        while (factor.size() < matrix.length && Sample.max(left) > least) {
            int pivot = IntArrays.descending(left)[0];
            double[] vector = matrix[pivot].clone();
            factor.forEach(earlier -> Vectors.addScaled(vector, -earlier[pivot], earlier));
            Vectors.scale(vector, 1 / Math.sqrt(left[pivot]), vector.length);
            Arrays.setAll(left, i -> i == pivot ? 0 : left[i] - vector[i] * vector[i]);
            factor.add(vector);
        }
        return factor.toArray(double[][]::new);
    }

    /** Makes each pair of vectors orthogonal in turn; false where all were. */
    private static boolean sweep(double[][] vectors) {
        double[] squares = squaredLengths(vectors);
        boolean rotated = false;
        for (int a = 0; a < vectors.length; a++) {
            for (int b = a + 1; b < vectors.length; b++) {
                double product = Vectors.dot(vectors[a], vectors[b]);
                if (Math.abs(product) > ROUNDING * Math.sqrt(squares[a]) * Math.sqrt(squares[b])) {
                    double cotangent = (squares[b] - squares[a]) / (2 * product);
                    double tangent =
                            Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
                    rotate(vectors[a], vectors[b], tangent);
                    squares[a] -= tangent * product;
                    squares[b] += tangent * product;
                    rotated = true;
                }
            }
        }
        return rotated;
    }

    private static void rotate(double[] first, double[] second, double tangent) {
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double sine = cosine * tangent;
        for (int i = 0; i < first.length; i++) {
            double old = first[i];
            first[i] = cosine * old - sine * second[i];
            second[i] = sine * old + cosine * second[i];
        }
    }

    private static double[] squaredLengths(double[][] vectors) {
        return Vectors.tabulate(vectors.length, k -> Vectors.dot(vectors[k], vectors[k]));
    }
}
