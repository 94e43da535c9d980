package dev.prognosis.internal.math;

import java.util.Arrays;
import java.util.Optional;

/**
 * A = L Lᵀ for a positive definite A. It holds U = Lᵀ, whose rows follow from the earlier ones by the updates of a {@link
 * Matrix}. An optimiser reuses one instance, which then belongs to one thread.
 */
public final class Cholesky {
    /** A pivot below this share of its diagonal entry is rounding. */
    private static final double LEAST_PIVOT = 1e-15;

    /** From so many right-hand sides on, a row of them is long enough for vector instructions. */
    private static final int MANY = 24;

    private final int size;
    private final Matrix upper;

    public Cholesky(int size) {
        this.size = size;
        this.upper = new Matrix(size, size);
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

    /** Replaces the factor by that of a lower triangle; false where the matrix is not positive definite. */
    public boolean factor(double[][] matrix) {
        for (int i = 0; i < size; i++) {
            double[] row = upper.row(i);
            for (int j = i; j < size; j++) {
                row[j] = matrix[j][i];
            }
        }
        return factorInPlace();
    }

    /** The factor's own storage, in whose upper triangle a caller may put the next matrix for {@link #factorInPlace}. */
    public Matrix storage() {
        return upper;
    }

    /** False where the matrix is not positive definite. */
    public boolean factorInPlace() {
        double[] diagonal = new double[Matrix.BLOCK];
        for (int first = 0; first < size; first += Matrix.BLOCK) {
            int end = Math.min(size, first + Matrix.BLOCK);
            for (int i = first; i < end; i++) {
                diagonal[i - first] = upper.row(i)[i];
            }
            upper.addTerms(-1, upper, upper, 0, first, first, end, Matrix.Part.UPPER);
            for (int i = first; i < end; i++) {
                upper.addTerms(-1, upper, upper, first, i, i, i + 1, Matrix.Part.UPPER);
                double[] row = upper.row(i);
                if (!(row[i] > LEAST_PIVOT * diagonal[i - first])) {
                    return false;
                }
                row[i] = Math.sqrt(row[i]);
                Vectors.scale(row, 1 / row[i], i + 1, size);
            }
        }
        return true;
    }

    /** A copy of L. */
    public double[][] lower() {
        double[][] lower = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                lower[i][j] = upper.row(j)[i];
            }
        }
        return lower;
    }

    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Math.log(upper.row(i)[i]);
        }
        return 2 * sum;
    }

    /** L⁻¹ b. */
    public double[] forward(double[] b) {
        double[] x = Arrays.copyOf(b, size);
        forwardInPlace(new double[][] {x});
        return x;
    }

    /** Replaces each array b by L⁻¹ b. */
    public void forwardInPlace(double[][] arrays) {
        for (int first = 0; first < size; first += 4) {
            int end = Math.min(size, first + 4);
            for (double[] x : arrays) {
                forwardWithin(x, first, end);
                upper.addRowsTo(x, -1, x, first, end, end);
            }
        }
    }

    private void forwardWithin(double[] x, int first, int end) {
        for (int i = first; i < end; i++) {
            double[] row = upper.row(i);
            x[i] /= row[i];
            for (int j = i + 1; j < end; j++) {
                x[j] -= x[i] * row[j];
            }
        }
    }

    /** Replaces B by L⁻¹ B, which is the faster form for many right-hand sides. */
    public void forwardInPlace(Matrix b) {
        for (int first = 0; first < size; first += Matrix.BLOCK) {
            int end = Math.min(size, first + Matrix.BLOCK);
            b.addTerms(-1, upper, b, 0, first, first, end, Matrix.Part.WHOLE);
            for (int i = first; i < end; i++) {
                b.addTerms(-1, upper, b, first, i, i, i + 1, Matrix.Part.WHOLE);
                Vectors.scale(b.row(i), 1 / upper.row(i)[i], 0, b.columns());
            }
        }
    }

    /** L⁻ᵀ b. */
    public double[] backward(double[] b) {
        double[] x = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            x[i] = (b[i] - Vectors.dot(upper.row(i), x, i + 1, size)) / upper.row(i)[i];
        }
        return x;
    }

    /** L⁻ᵀ b for each array b. */
    public double[][] backward(double[][] arrays) {
        double[][] solved = new double[arrays.length][];
        if (arrays.length < MANY) {
            for (int k = 0; k < solved.length; k++) {
                solved[k] = backward(arrays[k]);
            }
            return solved;
        }
        Matrix x = Matrix.ofColumns(arrays, size);
        for (int i = size - 1; i >= 0; i--) {
            x.addRowsTo(x.row(i), -1, upper.row(i), i + 1, size, 0);
            Vectors.scale(x.row(i), 1 / upper.row(i)[i], 0, arrays.length);
        }
        return Matrices.transpose(x.toArrays());
    }

    /** A⁻¹ b. */
    public double[] solve(double[] b) {
        return backward(forward(b));
    }

    public double[][] inverse() {
        Matrix inverse = new Matrix(size, size);
        invertInto(inverse);
        return inverse.toArrays();
    }

    /**
     * Writes Z = A⁻¹ from its last row upwards, by Takahashi's recurrence U Z = L⁻¹: right of the diagonal, a row of Z is a
     * sum of the rows below it. That takes as many steps as inverting L and multiplying, in rows twice as long.
     */
    public void invertInto(Matrix z) {
        for (int end = size; end > 0; end -= Matrix.BLOCK) {
            int first = Math.max(0, end - Matrix.BLOCK);
            for (int i = first; i < end; i++) {
                Arrays.fill(z.row(i), end, size, 0);
            }
            for (int k = end; k < size; k += 4) {
                for (int i = first; i < end; i++) {
                    z.addRowsTo(z.row(i), -1, upper.row(i), k, Math.min(size, k + 4), end);
                }
            }
            for (int i = end - 1; i >= first; i--) {
                finishRow(z, i, end);
            }
            mirror(z, first, end);
        }
    }

    /** The rows from {@code end} on have been added to this one, right of {@code end}. */
    private void finishRow(Matrix z, int i, int end) {
        double[] u = upper.row(i);
        double[] row = z.row(i);
        z.addRowsTo(row, -1, u, i + 1, end, end);
        Vectors.scale(row, 1 / u[i], end, size);
        for (int j = i + 1; j < end; j++) {
            row[j] = -Vectors.dot(u, z.row(j), i + 1, size) / u[i];
        }
        for (int j = i + 1; j < end; j++) {
            z.row(j)[i] = row[j];
        }
        row[i] = (1 / u[i] - Vectors.dot(u, row, i + 1, size)) / u[i];
    }

    private void mirror(Matrix z, int first, int end) {
        for (int j = end; j < size; j++) {
            double[] row = z.row(j);
            for (int i = first; i < end; i++) {
                row[i] = z.row(i)[j];
            }
        }
    }
}
