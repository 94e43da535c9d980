package dev.prognosis.internal.math;

import java.util.Arrays;

/**
 * A dense matrix for the loops in which an analysis spends its time. Every product adds scaled rows to a row, since the JIT
 * vectorises that and no sum along a loop. Each entry is summed in a fixed order, whatever the width of the vectors.
 */
public final class Matrix {
    /** The rows that are updated together, so that each group of source rows is read from the first-level cache. */
    static final int BLOCK = 8;

    /** The doubles in a cache line, and those that the JVM's header of an array displaces. */
    private static final int LINE = 8;

    private static final int HEADER = 2;

    private final double[][] rows;
    private final int columns;

    /** Each row fills whole cache lines, so that all lie alike within them. That makes a product a third faster. */
    public Matrix(int rows, int columns) {
        this.rows = new double[rows][];
        for (int i = 0; i < rows; i++) {
            this.rows[i] = new double[(columns + HEADER + LINE - 1) / LINE * LINE - HEADER];
        }
        this.columns = columns;
    }

    /** A copy of the first entries of each array. */
    public static Matrix of(double[][] arrays, int columns) {
        Matrix matrix = new Matrix(arrays.length, columns);
        for (int i = 0; i < arrays.length; i++) {
            System.arraycopy(arrays[i], 0, matrix.rows[i], 0, columns);
        }
        return matrix;
    }

    /** A copy in which each array is a column of so many rows. */
    public static Matrix ofColumns(double[][] arrays, int rows) {
        Matrix matrix = new Matrix(rows, arrays.length);
        for (int j = 0; j < arrays.length; j++) {
            for (int i = 0; i < rows; i++) {
                matrix.rows[i][j] = arrays[j][i];
            }
        }
        return matrix;
    }

    public int rows() {
        return rows.length;
    }

    public int columns() {
        return columns;
    }

    /** The row itself, which is longer than the matrix is wide. */
    public double[] row(int i) {
        return rows[i];
    }

    public double[][] toArrays() {
        return Matrices.slice(rows, 0, columns);
    }

    /** Sets the diagonal and all above it to zero. */
    public void clearUpper() {
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(rows[i], i, columns, 0);
        }
    }

    /** Adds scale × leftᵀ right. Of {@code right}, it reads as many rows as {@code left} has. */
    public void addProduct(double scale, Matrix left, Matrix right) {
        for (int first = 0; first < rows.length; first += BLOCK) {
            addTerms(scale, left, right, 0, left.rows(), first, Math.min(rows.length, first + BLOCK), Part.WHOLE);
        }
    }

    /** The same on and above the diagonal alone. */
    public void addUpperProduct(double scale, Matrix left, Matrix right) {
        for (int first = 0; first < rows.length; first += BLOCK) {
            addTerms(scale, left, right, 0, left.rows(), first, Math.min(rows.length, first + BLOCK), Part.UPPER);
        }
    }

    /** Adds leftᵀ right, where {@code right} is square and zero below its diagonal. */
    public void addProductWithUpper(Matrix left, Matrix right) {
        addTerms(1, left, right, 0, left.rows(), 0, rows.length, Part.OF_UPPER);
    }

    /** Where the update of a row starts: at its first entry, on its diagonal, or on that of the row that is added. */
    enum Part {
        WHOLE,
        UPPER,
        OF_UPPER
    }

    /** For i from {@code first} to {@code end} and k from {@code from} to {@code to}, adds scale × left[k][i] × right[k] to row i. */
    void addTerms(double scale, Matrix left, Matrix right, int from, int to, int first, int end, Part part) {
        double[][] w = left.rows;
        double[][] r = right.rows;
        int k = from;
        for (; k + 3 < to; k += 4) {
            for (int i = first; i < end; i++) {
                Vectors.addFour(
                        rows[i],
                        scale * w[k][i],
                        r[k],
                        scale * w[k + 1][i],
                        r[k + 1],
                        scale * w[k + 2][i],
                        r[k + 2],
                        scale * w[k + 3][i],
                        r[k + 3],
                        start(part, i, k),
                        columns);
            }
        }
        for (; k < to; k++) {
            for (int i = first; i < end; i++) {
                Vectors.addScaled(rows[i], scale * w[k][i], r[k], start(part, i, k), columns);
            }
        }
    }

    private static int start(Part part, int row, int term) {
        return part == Part.UPPER ? row : part == Part.OF_UPPER ? term : 0;
    }

    /** Adds scale × weights[k] × row k to the target, from the entry {@code start} on, for k from {@code from} to {@code to}. */
    public void addRowsTo(double[] target, double scale, double[] weights, int from, int to, int start) {
        Vectors.addRows(target, scale, weights, rows, from, to, start, columns);
    }
}
