package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Matrix;
import java.util.List;

/**
 * The correlation of two points, whose features are already divided by their length scales.
 *
 * @param amplitudes empty for one shape of the whole distance. Otherwise the kernel is the product over the features of
 *     1 - a + a × shape, in which small amplitudes a favour sums of single-input effects over interactions.
 */
public record Kernel(CorrelationFunction shape, List<Feature> features, double[] amplitudes) {
    /** One row of feature values for each point. */
    public double[][] centres(double[][] columns) {
        return Matrices.transpose(Feature.values(features, columns));
    }

    /** One row for each centre, with its correlation with each point. */
    public Matrix matrix(double[][] centres, double[][] x, int count) {
        return KernelRows.source(this, centres)
                .of(x, 0, count)
                .into(new Matrix(centres.length, count), 0, centres.length);
    }

    public static void multiplyByFactor(double[] product, double amplitude, double[] value, int length) {
        double rest = 1 - amplitude;
        for (int i = 0; i < length; i++) {
            product[i] *= rest + amplitude * value[i];
        }
    }
}
