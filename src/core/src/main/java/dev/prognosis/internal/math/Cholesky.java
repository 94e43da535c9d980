package dev.prognosis.internal.math;

import java.util.Arrays;
import java.util.Optional;

/** A = L Lᵀ for a positive definite A. An optimiser reuses one instance, which then belongs to one thread. */
public final class Cholesky {
    private final int size;
    private final double[][] lower;
    private double[][] inverseTransposed = new double[0][];

    public Cholesky(int size) {
        this.size = size;
        this.lower = new double[size][size];
    }

    /** Reads only the lower triangle. Empty where the matrix is not positive definite to working precision. */
    public static Optional<Cholesky> of(double[][] matrix) {
        Cholesky cholesky = new Cholesky(matrix.length);
        return cholesky.factor(matrix) ? Optional.of(cholesky) : Optional.empty();
    }

    /** Factors a matrix that is only semi-definite, with the least addition to its diagonal that allows it. */
    public static Cholesky ofNearlySingular(double[][] matrix) {
        Cholesky cholesky = new Cholesky(matrix.length);
        double scale = 0;
        for (int i = 0; i < matrix.length; i++) {
            scale = Math.max(scale, matrix[i][i]);
        }
        for (double jitter = 1e-12 * (scale > 0 ? scale : 1); !cholesky.factor(matrix); jitter *= 10) {
            if (!Double.isFinite(jitter)) {
                throw new ArithmeticException("a covariance matrix holds a value that is not finite");
            }
            for (int i = 0; i < matrix.length; i++) {
                matrix[i][i] += jitter;
            }
        }
        return cholesky;
    }

    /** Replaces the factor; false where the matrix is not positive definite. */
    public boolean factor(double[][] matrix) {
        Tile tile = new Tile();
        for (int block = 0; block < size; block += 4) {
            int end = Math.min(block + 4, size);
            for (int j = 0; j < block; j += 2) {
                tile.multiply(lower[j], lower[j + 1], lower, block, 0, j);
                eliminate(matrix, lower, block, end, j, tile.sums);
            }
            if (!factorDiagonal(matrix, block, end)) {
                return false;
            }
        }
        return true;
    }

    private void eliminate(double[][] given, double[][] solved, int block, int end, int j, double[] sums) {
        double first = 1 / lower[j][j];
        double second = 1 / lower[j + 1][j + 1];
        double link = lower[j + 1][j];
        for (int i = block; i < end; i++) {
            double value = (given[i][j] - sums[i - block]) * first;
            solved[i][j] = value;
            solved[i][j + 1] = (given[i][j + 1] - sums[4 + i - block] - value * link) * second;
        }
    }

    private boolean factorDiagonal(double[][] matrix, int block, int end) {
        for (int i = block; i < end; i++) {
            double[] row = lower[i];
            for (int j = block; j < i; j++) {
                row[j] = (matrix[i][j] - Vectors.dot(row, lower[j], j)) / lower[j][j];
            }
            double pivot = matrix[i][i] - Vectors.dot(row, row, i);
            if (!(pivot > 1e-15 * matrix[i][i])) {
                return false;
            }
            row[i] = Math.sqrt(pivot);
        }
        return true;
    }

    public double[][] lower() {
        return lower;
    }

    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Math.log(lower[i][i]);
        }
        return 2 * sum;
    }

    /** L⁻¹ b. */
    public double[] forward(double[] b) {
        double[] x = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = (b[i] - Vectors.dot(lower[i], x, i)) / lower[i][i];
        }
        return x;
    }

    /** Replaces each row b by L⁻¹ b. */
    public void forwardInPlace(double[][] rows) {
        Tile tile = new Tile();
        for (int block = 0; block < rows.length; block += 4) {
            int end = Math.min(block + 4, rows.length);
            for (int j = 0; j + 1 < size; j += 2) {
                tile.multiply(lower[j], lower[j + 1], rows, block, 0, j);
                eliminate(rows, rows, block, end, j, tile.sums);
            }
            for (int i = block, j = size - 1; size % 2 == 1 && i < end; i++) {
                rows[i][j] = (rows[i][j] - Vectors.dot(lower[j], rows[i], j)) / lower[j][j];
            }
        }
    }

    /** L⁻ᵀ b. */
    public double[] backward(double[] b) {
        double[] x = b.clone();
        for (int i = size - 1; i >= 0; i--) {
            x[i] /= lower[i][i];
            Vectors.addScaled(x, -x[i], lower[i], i);
        }
        return x;
    }

    /** A⁻¹ b. */
    public double[] solve(double[] b) {
        return backward(forward(b));
    }

    public double[][] inverse() {
        double[][] inverse = new double[size][size];
        invertInto(inverse);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                inverse[j][i] = inverse[i][j];
            }
        }
        return inverse;
    }

    /** Writes the lower triangle of A⁻¹; entries just above the diagonal are overwritten too. */
    public void invertInto(double[][] target) {
        if (inverseTransposed.length != size) {
            inverseTransposed = new double[size][size];
        }
        Tile tile = new Tile();
        for (int block = 0; block < size; block += 4) {
            invertFactor(block, tile);
        }
        for (int i = 0; i < size; i += 2) {
            multiplyRows(target, i, tile);
        }
    }

    /** Four rows of L⁻ᵀ, each the solution of L u = e. */
    private void invertFactor(int block, Tile tile) {
        double[][] u = inverseTransposed;
        int end = Math.min(block + 4, size);
        for (int j = block; j < end; j++) {
            Arrays.fill(u[j], j, size, 0);
            u[j][j] = 1;
        }
        int i = block;
        for (; i + 1 < size; i += 2) {
            tile.multiply(lower[i], lower[i + 1], u, block, block, i);
            eliminate(u, u, block, end, i, tile.sums);
        }
        for (int j = block; i < size && j < end; j++) {
            u[j][i] = (u[j][i] - Vectors.dot(lower[i], u[j], i)) / lower[i][i];
        }
    }

    private void multiplyRows(double[][] target, int i, Tile tile) {
        double[][] u = inverseTransposed;
        int next = Math.min(i + 1, size - 1);
        for (int block = 0; block <= next; block += 4) {
            tile.multiply(u[i], u[next], u, block, i, size);
            for (int k = Math.min(4, size - block) - 1; k >= 0; k--) {
                target[i][block + k] = tile.sums[k];
                target[next][block + k] = tile.sums[4 + k];
            }
        }
    }
}
