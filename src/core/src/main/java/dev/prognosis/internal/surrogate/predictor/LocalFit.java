package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.FastExp;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;

/** The weighted normal equations of {@link MovingLeastSquares}, with the products that all points share. */
final class LocalFit {
    private final double[][] support;
    private final double[] values;
    private final int size;
    /** One array for each entry of the lower triangle, then for each of the right-hand side. */
    private final double[][] products;

    private final double[][] matrix;
    private final Cholesky factor;

    LocalFit(MovingLeastSquares model) {
        support = model.support();
        values = model.values();
        double[][] terms = Matrices.transpose(model.supportTerms());
        size = terms.length;
        products = new double[size * (size + 3) / 2][];
        int entry = 0;
        for (int a = 0; a <= size; a++) {
            for (int b = 0; b <= a && b < size; b++) {
                products[entry] = (a < size ? terms[a] : values).clone();
                Vectors.multiply(products[entry++], terms[b], values.length);
            }
        }
        matrix = new double[size][size];
        factor = new Cholesky(size);
    }

    double at(double[] point, double[] terms, int[] leftOut) {
        double[] s = new double[values.length];
        for (int f = 0; f < support.length; f++) {
            Vectors.addSquaredGaps(s, support[f], point[f]);
        }
        double[] weights = new double[values.length];
        FastExp.apply(s, weights, s, s.length);
        for (int j = 0; j < weights.length; j++) {
            weights[j] += MovingLeastSquares.LEAST_WEIGHT;
        }
        for (int j : leftOut) {
            weights[j] = 0;
        }
        double[] sums = Matrices.dots(products, weights);
        int entry = 0;
        for (int a = 0; a < size; a++) {
            System.arraycopy(sums, entry, matrix[a], 0, a + 1);
            entry += a + 1;
        }
        if (!factor.factor(matrix)) {
            return Sample.mean(values);
        }
        return Vectors.dot(factor.forward(terms), factor.forward(Arrays.copyOfRange(sums, entry, sums.length)));
    }
}
