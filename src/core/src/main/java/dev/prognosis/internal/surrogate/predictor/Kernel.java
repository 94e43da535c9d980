package dev.prognosis.internal.surrogate.predictor;
import dev.prognosis.internal.math.Matrix;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * The correlation of two points, whose features are already divided by their length scales.
 *
 * @param amplitudes empty for one shape of the whole distance. Otherwise the kernel is the product over the features of
 *     1 - a + a × shape, in which small amplitudes a favour sums of single-input effects over interactions.
 */
public record Kernel(CorrelationFunction shape, List<Feature> features, double[] amplitudes) {
    /** So that the arrays of one stretch stay in the first-level cache. */
public static final int POINTS_AT_ONCE = 256;

/** The correlations of a stretch of points with one centre after another, in arrays that are reused. */
    public final class Rows {
        private final Matrix x;
private final int length;
private final double[] s;
private final double[] value;
private final double[] fall;
private final double[] product;

private Rows(double[][] x, int length) {
this.x = Matrix.of(x, length);
this.length = length;
Matrix work = new Matrix(4, length);
s = work.row(0); value = work.row(1); fall = work.row(2); product = work.row(3); }

/** The array may be longer than the stretch. */
public double[] with(double[] centre) {
if (amplitudes.length == 0) {
Vectors.squaredDistances(s, x, centre);
shape.apply(s, value, fall, length);
return value; }
Arrays.fill(product, 1);
for (int f = 0; f < x.rows(); f++) {
Arrays.fill(s, 0);
Vectors.addSquaredGaps(s, x.row(f), centre[f], length);
shape.apply(s, value, fall, length);
multiplyByFactor(product, amplitudes[f], value, length); }
return product; }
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
    public Matrix matrix(double[][] centres, double[][] x, int count) {
Rows rows = rows(x, count);
Matrix matrix = new Matrix(centres.length, count);
for (int j = 0; j < centres.length; j++) { System.arraycopy(rows.with(centres[j]), 0, matrix.row(j), 0, count); }
return matrix; }

public static void multiplyByFactor(double[] product, double amplitude, double[] value, int length) {
        double rest = 1 - amplitude;
        for (int i = 0; i < length; i++) {
            product[i] *= rest + amplitude * value[i];
        }
    }
}
