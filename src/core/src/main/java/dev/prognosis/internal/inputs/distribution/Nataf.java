package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Locale;

/** Finds the correlation of normal scores that gives two inputs a wanted Pearson correlation. */
final class Nataf {
    /** The trapezoidal rule converges geometrically under a Gaussian weight; 0.1 also resolves discrete inputs. */
    private static final double STEP = 0.1;

    private static final int NODES = 121;
    private static final double STRONGEST = 0.9999;

    private Nataf() {}

    static double scoreCorrelation(Input first, Input second, double pearson) {
        double least = pearson(first.distribution(), second.distribution(), -STRONGEST);
        double most = pearson(first.distribution(), second.distribution(), STRONGEST);
        if (!(pearson > least && pearson < most)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the distributions of %s and %s allow only correlations between %.3f and %.3f, not %s",
                    first.name(),
                    second.name(),
                    least,
                    most,
                    pearson));
        }
        return new org.apache.commons.math3.analysis.solvers.BrentSolver(1e-7)
                .solve(
                        200,
                        rho -> pearson(first.distribution(), second.distribution(), rho) - pearson,
                        -STRONGEST,
                        STRONGEST,
                        Math.max(-0.99, Math.min(0.99, pearson)));
    }

    private static double pearson(Distribution first, Distribution second, double rho) {
        double[] scores = new double[NODES];
        Arrays.setAll(scores, k -> STEP * (k - (NODES - 1) / 2.0));
        double[] weights = Vectors.map(scores, z -> STEP * Math.exp(Gaussian.logDensity(z)));
        double rest = Math.sqrt(1 - rho * rho);
        double[] sums = new double[5];
        for (int i = 0; i < NODES; i++) {
            double x = first.quantile(Gaussian.cdf(scores[i])) - first.mean();
            for (int j = 0; j < NODES; j++) {
                double y = second.quantile(Gaussian.cdf(rho * scores[i] + rest * scores[j])) - second.mean();
                Vectors.addScaled(sums, weights[i] * weights[j], new double[] {x, y, x * x, y * y, x * y});
            }
        }
        return (sums[4] - sums[0] * sums[1]) / Math.sqrt((sums[2] - sums[0] * sums[0]) * (sums[3] - sums[1] * sums[1]));
    }
}
