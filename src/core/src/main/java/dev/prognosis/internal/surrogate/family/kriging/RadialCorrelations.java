package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Matrix;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;

/**
 * A shape of s = Σ θ (x - x')², plus the linear trend. With q = Σ θ x², s = q + q' - 2 Σ θ x x', so the sums over the
 * features are matrix products. The features are centred, which keeps the rounding far below the least nugget.
 */
final class RadialCorrelations implements Correlations {
    private final double[][] x;
    private final int size;
    private final double[] ones;
    private final Triangle triangle;
    private final Matrix distances;
    private final Matrix falls;
    private final double[] scratch;
    private final double[] value;

    RadialCorrelations(double[][] x, int size) {
        this.x = x;
        this.size = size;
        ones = Vectors.filled(size, 1);
        triangle = new Triangle(size);
        distances = triangle.allocate(triangle.blocks());
        falls = triangle.allocate(triangle.blocks());
        Matrix work = triangle.allocate(2);
        scratch = work.row(0);
        value = work.row(1);
    }

    @Override
    public void fill(Hyperparameters hyperparameters, Matrix upper) {
        double[] rates = hyperparameters.rates();
        int count = rates.length;
        Matrix left = new Matrix(count + 2, size);
        Matrix right = new Matrix(count + 2, size);
        double[] own = left.row(count);
        for (int k = 0; k < count; k++) {
            double[] feature = x[hyperparameters.features()[k]];
            Vectors.addScaled(left.row(k), rates[k], feature, size);
            Vectors.addProducts(own, left.row(k), feature, size);
            Vectors.addScaled(right.row(k), -2, feature, size);
        }
        Arrays.fill(right.row(count), 1);
        Arrays.fill(left.row(count + 1), 1);
        System.arraycopy(own, 0, right.row(count + 1), 0, size);
        upper.clearUpper();
        upper.addUpperProduct(1, left, right);
        double half = 0.5 * hyperparameters.trend();
        for (int block = 0; block < triangle.blocks(); block++) {
            int length = triangle.length(block);
            double[] s = distances.row(block);
            triangle.pack(block, upper, s);
            absolute(s, scratch, length);
            hyperparameters.shape().apply(scratch, value, falls.row(block), length);
            Vectors.addScaled(value, -half, s, length);
            triangle.unpack(block, value, upper);
        }
        // The trend's Σ θ x x' is (q + q' - s) / 2.
        Vectors.scale(own, half, size);
        for (int i = 0; half > 0 && i < size; i++) {
            addShifted(upper.row(i), own, i, size);
        }
    }

    /** Rounding may leave a distance of zero just below it. */
    private static void absolute(double[] values, double[] target, int length) {
        for (int j = 0; j < length; j++) {
            target[j] = Math.abs(values[j]);
        }
    }

    private static void addShifted(double[] target, double[] values, int row, int length) {
        double shift = values[row];
        for (int j = row; j < length; j++) {
            target[j] += values[j] + shift;
        }
    }

    /** The rows of W sum to zero, so the terms in q have no effect. */
    @Override
    public void addGradient(Hyperparameters hyperparameters, Matrix weights, double[] gradient) {
        double[] slopes = rateSlopes(hyperparameters, hyperparameters.features(), weights);
        double[] rates = hyperparameters.rates();
        for (int k = 0; k < rates.length; k++) {
            gradient[Hyperparameters.RATES + k] += slopes[k] * rates[k];
        }
        gradient[Hyperparameters.TREND] += slopes[rates.length];
    }

    /** The derivatives by the rates of any features, used or not, and last by the logarithm of λ. */
    double[] rateSlopes(Hyperparameters hyperparameters, int[] features, Matrix weights) {
        double[] slopes = new double[features.length + 1];
        Arrays.fill(value, 0);
        for (int block = 0; block < triangle.blocks(); block++) {
            int length = triangle.length(block);
            triangle.pack(block, weights, scratch);
            Vectors.addProducts(value, scratch, distances.row(block), length);
            multiplyShifted(scratch, falls.row(block), 0.5 * hyperparameters.trend(), length);
            triangle.unpack(block, scratch, weights);
        }
        slopes[features.length] = -hyperparameters.trend() * Sample.sum(value);
        double[] sums = weightedSquaredGaps(Matrices.select(x, features), weights);
        Vectors.addScaled(slopes, -2, sums, features.length);
        return slopes;
    }

    /** For each feature, Σ M (x - x')² over the upper triangle of M, which is Σ m x² - 2 xᵀ M x with the runs' sums m. */
    private double[] weightedSquaredGaps(double[][] features, Matrix m) {
        double[] sums = new double[size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(m.row(i), 0, i + 1, 0);
            sums[i] += Vectors.dot(m.row(i), ones, i, size);
            Vectors.addScaled(sums, 1, m.row(i), i, size);
        }
        Matrix products = new Matrix(features.length, size);
        products.addProductWithUpper(Matrix.ofColumns(features, size), m);
        double[] gaps = new double[features.length];
        for (int k = 0; k < gaps.length; k++) {
            Vectors.scale(products.row(k), -2, size);
            Vectors.addProducts(products.row(k), sums, features[k], size);
            gaps[k] = Vectors.dot(products.row(k), features[k], size);
        }
        return gaps;
    }

    private static void multiplyShifted(double[] target, double[] values, double shift, int length) {
        for (int j = 0; j < length; j++) {
            target[j] *= values[j] + shift;
        }
    }
}
