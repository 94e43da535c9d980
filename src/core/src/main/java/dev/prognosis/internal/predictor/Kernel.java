package dev.prognosis.internal.predictor;

import dev.prognosis.internal.numeric.Matrices;
import dev.prognosis.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * The correlation of two points, whose features are already divided by their length scales.
 *
 * @param amplitudes empty for one shape of the whole distance. Otherwise the kernel is the product over the features of
 *     1 - a + a × shape, in which small amplitudes a favour sums of single-input effects over interactions.
 */
public record Kernel(CorrelationFunction shape, List<Feature> features, double[] amplitudes) {
    /** The correlations of a stretch of points with one centre after another, in arrays that are reused. */
    public final class Rows {
        private final double[][] x;
        private final int length;
        private final double[] s;
        private final double[] value;
        private final double[] fall;
        private final double[] product;
        private final double[] squares;
        private final double[] factors;

        private Rows(double[][] x, int length) {
            this.x = x;
            this.length = length;
            s = new double[length];
            value = new double[length];
            fall = new double[length];
            product = new double[length];
            squares = new double[length];
            factors = new double[x.length];
            for (double[] feature : x) {
                Vectors.addSquaredGaps(squares, feature, 0);
            }
        }

        /** As |x|² + |c|² - 2 x·c, which takes several features in one pass over the points. */
        private void squaredDistances(double[] centre) {
            double own = 0;
            for (int f = 0; f < factors.length; f++) {
                factors[f] = -2 * centre[f];
                own += centre[f] * centre[f];
            }
            System.arraycopy(squares, 0, s, 0, length);
            Vectors.addRows(s, factors, x, 0, x.length, length);
            shiftAboveZero(s, own, length);
        }

        public double[] with(double[] centre) {
            if (amplitudes.length == 0) {
                squaredDistances(centre);
                shape.apply(s, value, fall, length);
                return value;
            }
            Arrays.fill(product, 1);
            for (int f = 0; f < x.length; f++) {
                Arrays.fill(s, 0);
                Vectors.addSquaredGaps(s, x[f], centre[f]);
                shape.apply(s, value, fall, length);
                multiplyByFactor(product, amplitudes[f], value, length);
            }
            return product;
        }
    }

    /** For points given as one array a feature. */
    public Rows rows(double[][] x, int count) {
        return new Rows(x, count);
    }

    /** One row of feature values for each point. */
    public double[][] centres(double[][] columns) {
        return Matrices.transpose(Feature.values(features, columns));
    }

    /** One row for each centre, with its correlation with each point. */
    public double[][] matrix(double[][] centres, double[][] x, int count) {
        Rows rows = rows(x, count);
        double[][] matrix = new double[centres.length][];
        Arrays.setAll(matrix, j -> rows.with(centres[j]).clone());
        return matrix;
    }

    /** Rounding can take the distance of a point from itself just below zero. */
    private static void shiftAboveZero(double[] values, double shift, int length) {
        for (int i = 0; i < length; i++) {
            values[i] = Math.abs(values[i] + shift);
        }
    }

    public static void multiplyByFactor(double[] product, double amplitude, double[] value, int length) {
        double rest = 1 - amplitude;
        for (int i = 0; i < length; i++) {
            product[i] *= rest + amplitude * value[i];
        }
    }
}
