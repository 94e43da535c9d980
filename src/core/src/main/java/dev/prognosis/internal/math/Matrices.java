package dev.prognosis.internal.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Operations on arrays of arrays. Those that select whole arrays share them with their argument. */
public final class Matrices {
    private Matrices() {}

    public static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    public static double[][] transpose(double[][] matrix) {
        double[][] transposed = new double[matrix.length == 0 ? 0 : matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        return transposed;
    }

    public static double[][] product(double[][] left, double[][] right) {
        double[][] product = new double[left.length][];
        for (int i = 0; i < left.length; i++) {
            product[i] = combine(left[i], right);
        }
        return product;
    }

    /** The sum of the arrays, each times its weight. */
    public static double[] combine(double[] weights, double[][] arrays) {
        double[] sum = new double[arrays[0].length];
        Vectors.addRows(sum, weights, arrays, 0, weights.length, sum.length);
        return sum;
    }

    /** The dot product of each array with the vector. */
    public static double[] dots(double[][] arrays, double[] vector) {
        double[] dots = new double[arrays.length];
        for (int i = 0; i < dots.length; i++) {
            dots[i] = Vectors.dot(arrays[i], vector);
        }
        return dots;
    }

    /** For each vector, its dot product with each array. */
    public static double[][] dots(double[][] arrays, double[][] vectors) {
        double[][] dots = new double[vectors.length][arrays.length];
        Tile tile = new Tile();
        for (int block = 0; block < arrays.length; block += 4) {
            fillBlock(dots, arrays, block, vectors, 0, tile);
        }
        return dots;
    }

    private static void fillBlock(
            double[][] dots, double[][] arrays, int block, double[][] vectors, int from, Tile tile) {
        for (int v = from; v < vectors.length; v += 2) {
            int next = Math.min(v + 1, vectors.length - 1);
            tile.multiply(vectors[v], vectors[next], arrays, block, 0, vectors[v].length);
            for (int k = Math.min(4, arrays.length - block) - 1; k >= 0; k--) {
                dots[v][block + k] = tile.sums[k];
                dots[next][block + k] = tile.sums[4 + k];
            }
        }
    }

    /** The dot products of the arrays with each other. */
    public static double[][] gram(double[][] arrays) {
        double[][] gram = new double[arrays.length][arrays.length];
        Tile tile = new Tile();
        for (int block = 0; block < arrays.length; block += 4) {
            fillBlock(gram, arrays, block, arrays, block, tile);
        }
        for (int i = 0; i < arrays.length; i++) {
            for (int j = 0; j < i; j++) {
                gram[j][i] = gram[i][j];
            }
        }
        return gram;
    }

    public static double[][] map(double[][] matrix, DoubleUnaryOperator function) {
        double[][] mapped = new double[matrix.length][];
        Arrays.setAll(mapped, i -> Vectors.map(matrix[i], function));
        return mapped;
    }

    public static double[][] select(double[][] arrays, int[] kept) {
        double[][] selected = new double[kept.length][];
        for (int i = 0; i < kept.length; i++) {
            selected[i] = arrays[kept[i]];
        }
        return selected;
    }

    /** The same positions of every array. */
    public static double[][] pick(double[][] arrays, int[] positions) {
        double[][] picked = new double[arrays.length][];
        for (int i = 0; i < arrays.length; i++) {
            picked[i] = Vectors.pick(arrays[i], positions);
        }
        return picked;
    }

    /** The same stretch of every array. */
    public static double[][] slice(double[][] arrays, int from, int to) {
        double[][] sliced = new double[arrays.length][];
        for (int i = 0; i < arrays.length; i++) {
            sliced[i] = Arrays.copyOfRange(arrays[i], from, to);
        }
        return sliced;
    }

    public static double[][] submatrix(double[][] matrix, int[] kept) {
        return pick(select(matrix, kept), kept);
    }

    /** The same points, given as one array an input, with one input held at a value. The other arrays are shared. */
    public static double[][] holding(double[][] columns, int input, double value) {
        double[][] held = columns.clone();
        held[input] = Vectors.filled(columns[input].length, value);
        return held;
    }

    /** One point as one array an input. */
    public static double[][] column(double[] point) {
        return transpose(new double[][] {point});
    }

    /** Some points as one array an input. */
    public static double[][] columns(List<double[]> points) {
        return transpose(points.toArray(double[][]::new));
    }
}
