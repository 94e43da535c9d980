package dev.prognosis.internal.numeric;

import java.util.Optional;

/**
 * A = L Lᵀ for a positive definite A.
 */
public final class Cholesky {
    private final double[][] lower;

    private Cholesky(double[][] lower) {
        this.lower = lower;
    }

    /** Reads only the lower triangle. Empty where the matrix is not positive definite to working precision. */
    public static Optional<Cholesky> of(double[][] matrix) {
        int n = matrix.length;
        double[][] lower = new double[n][n];
        for (int i = 0; i < n; i++) {
            double[] row = lower[i];
            for (int j = 0; j < i; j++) {
                row[j] = (matrix[i][j] - Vectors.dot(row, lower[j], j)) / lower[j][j];
            }
            double pivot = matrix[i][i] - Vectors.dot(row, row, i);
            if (!(pivot > 1e-15 * matrix[i][i])) {
                return Optional.empty();
            }
            row[i] = Math.sqrt(pivot);
        }
        return Optional.of(new Cholesky(lower));
    }

    public double[][] lower() {
        return lower;
    }
}
