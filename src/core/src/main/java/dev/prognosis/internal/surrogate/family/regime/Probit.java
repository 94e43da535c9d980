package dev.prognosis.internal.surrogate.family.regime;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;

/**
 * The posterior of a linear classifier, by expectation propagation. Where the two classes can be told apart exactly,
 * a maximum of the likelihood does not exist, but this mean does: it lies amid all the boundaries that fit.
 *
 * @param heldOut the probability that each run lies above, without its own label
 * @param evidence the logarithm of the marginal likelihood
 */
record Probit(double[] mean, double[][] covariance, double[] heldOut, double evidence) {
    private static final int MOST_SWEEPS = 15;

    /** {@code terms} has an array for each coefficient, whose prior is normal around 0 with its {@code sds}. */
    static Probit fit(double[][] terms, double[] sds, boolean[] above) {
        double[][] rows = Matrices.transpose(terms);
        double[] mean = new double[sds.length];
        double[][] covariance = new double[sds.length][sds.length];
        for (int k = 0; k < sds.length; k++) {
            covariance[k][k] = sds[k] * sds[k];
        }
        double[] precisions = new double[rows.length];
        double[] pulls = new double[rows.length];
        double[] heldOut = new double[rows.length];
        double moved = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved > 0.02; sweep++) {
            moved = 0;
            for (int i = 0; i < rows.length; i++) {
                double[] lever = Matrices.dots(covariance, rows[i]);
                double variance = Vectors.dot(lever, rows[i]);
                double score = Vectors.dot(mean, rows[i]);
                double cavityVariance = 1 / Math.max(1e-12, 1 / variance - precisions[i]);
                double cavityMean = cavityVariance * (score / variance - pulls[i]);
                double sign = above[i] ? 1 : -1;
                double width = Math.sqrt(1 + cavityVariance);
                double z = sign * cavityMean / width;
                if (z > 6 && precisions[i] == 0) {
                    heldOut[i] = above[i] ? 1 : 0;
                    continue;
                }
                double logChance = Gaussian.logCdf(z);
                double hazard = Math.exp(Gaussian.logDensity(z) - logChance);
                double newMean = cavityMean + sign * cavityVariance * hazard / width;
                double newVariance =
                        cavityVariance * Math.max(1e-6, 1 - cavityVariance * hazard * (z + hazard) / (width * width));
                double morePrecision = 1 / newVariance - 1 / cavityVariance - precisions[i];
                double morePull = newMean / newVariance - cavityMean / cavityVariance - pulls[i];
                double divisor = 1 + morePrecision * variance;
                Vectors.addScaled(mean, (morePull - morePrecision * score) / divisor, lever);
                for (int k = 0; k < sds.length; k++) {
                    Vectors.addScaled(covariance[k], -morePrecision / divisor * lever[k], lever);
                }
                precisions[i] += morePrecision;
                pulls[i] += morePull;
                heldOut[i] = above[i] ? Math.exp(logChance) : 1 - Math.exp(logChance);
                moved = Math.max(moved, Math.abs(newMean - score) / Math.sqrt(variance));
            }
        }
        return new Probit(mean, covariance, heldOut, evidence(rows, sds, precisions, pulls, above));
    }

    /** From the sites alone, so that it is consistent also where the sweeps have not quite settled. */
    private static double evidence(
            double[][] rows, double[] sds, double[] precisions, double[] pulls, boolean[] above) {
        double[][] precision = new double[sds.length][sds.length];
        double evidence = 0;
        for (int k = 0; k < sds.length; k++) {
            precision[k][k] = 1 / (sds[k] * sds[k]);
            evidence -= Math.log(sds[k]);
            for (int i = 0; i < rows.length; i++) {
                Vectors.addScaled(precision[k], precisions[i] * rows[i][k], rows[i]);
            }
        }
        Cholesky factor = Cholesky.ofNearlySingular(precision);
        double[] white = factor.forward(Matrices.combine(pulls, rows));
        evidence += 0.5 * (Vectors.dot(white, white) - factor.logDeterminant());
        for (int i = 0; i < rows.length; i++) {
            double[] row = factor.forward(rows[i]);
            double variance = Vectors.dot(row, row);
            double score = Vectors.dot(row, white);
            double cavityVariance = 1 / Math.max(1e-12, 1 / variance - precisions[i]);
            double cavityMean = cavityVariance * (score / variance - pulls[i]);
            evidence += Gaussian.logCdf((above[i] ? 1 : -1) * cavityMean / Math.sqrt(1 + cavityVariance))
                    + 0.5
                            * (Math.log(cavityVariance / variance)
                                    + cavityMean * cavityMean / cavityVariance
                                    - score * score / variance);
        }
        return Double.isNaN(evidence) ? Double.NEGATIVE_INFINITY : evidence;
    }

    /** The size of each coefficient over its standard deviation. */
    double[] significance() {
        return Vectors.tabulate(mean.length, k -> Math.abs(mean[k]) / Math.sqrt(covariance[k][k]));
    }
}
