package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The product over the features of 1 - a + a × shape(θ gap²). */
final class ProductCorrelations implements Correlations {
    private final PairTable pairs;
    private final double[][] products;
    private final List<double[][]> values = new ArrayList<>();
    private final List<double[][]> falls = new ArrayList<>();
    private final double[] scratch;
    private final double[] packed;

    ProductCorrelations(PairTable pairs) {
        this.pairs = pairs;
        products = pairs.allocate();
        scratch = new double[pairs.longest()];
        packed = new double[pairs.longest()];
    }

    @Override
    public void fill(Hyperparameters hyperparameters, double[][] lower) {
        while (values.size() < hyperparameters.size()) {
            values.add(pairs.allocate());
            falls.add(pairs.allocate());
        }
        double[][][] gaps = pairs.gaps(hyperparameters.features());
        double[] rates = hyperparameters.rates();
        double[] amplitudes = hyperparameters.amplitudes();
        for (int block = 0; block < gaps.length; block++) {
            double[] product = products[block];
            Arrays.fill(product, 1);
            for (int k = 0; k < rates.length; k++) {
                System.arraycopy(gaps[block][k], 0, scratch, 0, product.length);
                Vectors.scale(scratch, rates[k], product.length);
                hyperparameters.shape().apply(scratch, values.get(k)[block], falls.get(k)[block], product.length);
                Kernel.multiplyByFactor(product, amplitudes[k], values.get(k)[block], product.length);
            }
            pairs.unpack(block, product, lower);
        }
    }

    @Override
    public void addGradient(Hyperparameters hyperparameters, double[][] weights, double[] gradient) {
        double[][][] gaps = pairs.gaps(hyperparameters.features());
        double[] rates = hyperparameters.rates();
        double[] amplitudes = hyperparameters.amplitudes();
        for (int block = 0; block < gaps.length; block++) {
            int length = pairs.length(block);
            pairs.pack(block, weights, packed);
            Vectors.multiply(packed, products[block], length);
            double whole = Sample.sum(Arrays.copyOf(packed, length));
            for (int k = 0; k < rates.length; k++) {
                double a = amplitudes[k];
                divideByFactor(a, values.get(k)[block], length);
                // With f = 1 - a + a c, the sum of W K (c - 1) / f follows from that of W K c / f.
                double along = Vectors.dot(scratch, values.get(k)[block], length);
                gradient[Hyperparameters.RATES + rates.length + k] += 2 * a * (along - whole);
                Vectors.multiply(scratch, falls.get(k)[block], length);
                gradient[Hyperparameters.RATES + k] -= 2 * a * rates[k] * Vectors.dot(scratch, gaps[block][k], length);
            }
        }
    }

    private void divideByFactor(double amplitude, double[] value, int length) {
        double[] quotient = scratch;
        double[] dividend = packed;
        double rest = 1 - amplitude;
        for (int i = 0; i < length; i++) {
            quotient[i] = dividend[i] / (rest + amplitude * value[i]);
        }
    }
}
