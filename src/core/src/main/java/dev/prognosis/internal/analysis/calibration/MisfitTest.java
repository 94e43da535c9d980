package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Beta;

/**
 * Whether the residuals are larger than their errors explain. A sum of squares finds a misfit that is spread over all values,
 * and a scan of the means over windows of every size finds a small offset or a short departure.
 *
 * @param variance that of each measurement's own error
 * @param determined the degrees of freedom that the unknowns took
 */
record MisfitTest(Simulation simulation, double[] residuals, double[] variance, double determined) {
    /** Stands for the degrees of freedom of a stated error, which are infinite. */
    static final double KNOWN = 1e6;

    /** The probability of so large a sum of squares in these values, whose errors have so many degrees of {@code freedom}. */
    double ofSquares(int[] values, double freedom) {
        double[] white = residuals.clone();
        covariance(values).whiten(white);
        double spare = Math.max(1, Math.min(values.length, residuals.length - determined));
        return Beta.regularizedBeta(freedom / (freedom + Vectors.dot(white, white)), freedom / 2, spare / 2);
    }

    /** The same of the most unusual window, with Bonferroni's bound, in which each size of window has an equal share. */
    double ofWindows(int[] values, double freedom) {
        List<double[]> vectors = new ArrayList<>();
        List<Integer> counts = new ArrayList<>();
        int sizes = 0;
        for (int size = values.length; size > 0; size /= 2, sizes++) {
            int stride = (size + 1) / 2;
            int count = (values.length - size + stride - 1) / stride + 1;
            for (int k = 0; k < count; k++) {
                double[] window = new double[residuals.length];
                // An offset is in proportion to the errors, which matters where these are a share of the values.
                Arrays.stream(values)
                        .skip(Math.min(k * stride, values.length - size))
                        .limit(size)
                        .forEach(i -> window[i] = simulation.budget().bench.scales[i]);
                vectors.add(window);
                counts.add(count);
            }
        }
        double[] white = residuals.clone();
        vectors.add(white);
        covariance(values).whiten(vectors.toArray(double[][]::new));
        double least = 1;
        for (int k = 0; k < counts.size(); k++) {
            double[] window = vectors.get(k);
            double square = Math.pow(Vectors.dot(window, white), 2) / Vectors.dot(window, window);
            least = Math.min(
                    least,
                    sizes * counts.get(k) * Beta.regularizedBeta(freedom / (freedom + square), freedom / 2, 0.5));
        }
        return least;
    }

    /** The other values get an infinite error, which leaves them out. */
    private ErrorCovariance covariance(int[] values) {
        double[] own = Vectors.filled(variance.length, Double.POSITIVE_INFINITY);
        Vectors.place(Vectors.pick(variance, values), values, own);
        return simulation.covariance(MeasurementErrors.independent(own));
    }
}
