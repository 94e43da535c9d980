package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.Matrix;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The product over the features of 1 - a + a × shape(θ gap²). */
final class ProductCorrelations implements Correlations {
    private final double[][] x;
    private final Triangle triangle;
    private final Matrix products;
    private final Map<Integer, Matrix> gaps = new HashMap<>();
    private final List<Matrix> values = new ArrayList<>();
    private final List<Matrix> falls = new ArrayList<>();
    private final double[] scratch;
    private final double[] packed;

    ProductCorrelations(double[][] x, int size) {
        this.x = x;
        triangle = new Triangle(size);
        products = triangle.allocate(triangle.blocks());
        Matrix work = triangle.allocate(2);
        scratch = work.row(0);
        packed = work.row(1);
    }

    private Matrix[] gaps(Hyperparameters hyperparameters) {
        Matrix[] chosen = new Matrix[hyperparameters.size()];
        for (int k = 0; k < chosen.length; k++) {
            chosen[k] = gaps.computeIfAbsent(hyperparameters.features()[k], f -> triangle.squaredGaps(x[f]));
        }
        return chosen;
    }

    @Override
    public void fill(Hyperparameters hyperparameters, Matrix upper) {
        while (values.size() < hyperparameters.size()) {
            values.add(triangle.allocate(triangle.blocks()));
            falls.add(triangle.allocate(triangle.blocks()));
        }
        Matrix[] squares = gaps(hyperparameters);
        double[] rates = hyperparameters.rates();
        double[] amplitudes = hyperparameters.amplitudes();
        for (int block = 0; block < triangle.blocks(); block++) {
            int length = triangle.length(block);
            double[] product = products.row(block);
            Arrays.fill(product, 1);
            for (int k = 0; k < rates.length; k++) {
                double[] value = values.get(k).row(block);
                System.arraycopy(squares[k].row(block), 0, scratch, 0, length);
                Vectors.scale(scratch, rates[k], length);
                hyperparameters.shape().apply(scratch, value, falls.get(k).row(block), length);
                Kernel.multiplyByFactor(product, amplitudes[k], value, length);
            }
            triangle.unpack(block, product, upper);
        }
    }

    /** Each sum is gathered entry by entry over the blocks, which vectorises. */
    @Override
    public void addGradient(Hyperparameters hyperparameters, Matrix weights, double[] gradient) {
        Matrix[] squares = gaps(hyperparameters);
        double[] rates = hyperparameters.rates();
        double[] amplitudes = hyperparameters.amplitudes();
        int count = rates.length;
        Matrix sums = triangle.allocate(2 * count + 1);
        for (int block = 0; block < triangle.blocks(); block++) {
            int length = triangle.length(block);
            triangle.pack(block, weights, packed);
            Vectors.multiply(packed, products.row(block), length);
            Vectors.addScaled(sums.row(2 * count), 1, packed, length);
            for (int k = 0; k < count; k++) {
                double[] value = values.get(k).row(block);
                divideByFactor(packed, amplitudes[k], value, scratch, length);
                Vectors.addProducts(sums.row(count + k), scratch, value, length);
                Vectors.multiply(scratch, falls.get(k).row(block), length);
                Vectors.addProducts(sums.row(k), scratch, squares[k].row(block), length);
            }
        }
        double whole = Sample.sum(sums.row(2 * count));
        for (int k = 0; k < count; k++) {
            // With f = 1 - a + a c, the sum of W K (c - 1) / f follows from that of W K c / f.
            gradient[Hyperparameters.RATES + count + k] +=
                    2 * amplitudes[k] * (Sample.sum(sums.row(count + k)) - whole);
            gradient[Hyperparameters.RATES + k] -= 2 * amplitudes[k] * rates[k] * Sample.sum(sums.row(k));
        }
    }

    private static void divideByFactor(
            double[] dividend, double amplitude, double[] value, double[] quotient, int length) {
        double rest = 1 - amplitude;
        for (int i = 0; i < length; i++) {
            quotient[i] = dividend[i] / (rest + amplitude * value[i]);
        }
    }
}
