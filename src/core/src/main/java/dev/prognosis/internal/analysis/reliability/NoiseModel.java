package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.analysis.statistics.AnalyticIntervals;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;
import java.util.List;

/**
 * The noise at each prediction and each normal score, with confidence bounds. It follows {@link NoisePosterior}, except
 * that residuals far beyond that law recur as often and as large as the runs show.
 */
final class NoiseModel {
    static final int LEAST = 0;
    static final int MEDIAN = 1;
    static final int MOST = 2;

    /** The table's scores reach 6.5, beyond which lies less than a thousandth of the least probability. */
    private static final double SCORE_STEP = 0.25;

    private static final int SCORES = 26;
    private static final int COVARIATES = 8;

    /** The noise goes on changing for this many sd beyond the runs, which is as far as a figure may lie from them. */
    private static final double REACH = 1.5;

    /** A residual is an outlier where it is this many times what the law gives for its rank. */
    private static final double OUTLYING = 1.5;

    /** Residuals of a plateau are rounding errors, whose logarithms would outweigh all others. */
    private static final double LEAST_SIZE = 1e-3;

    /** The skewness of a lognormal with this shape parameter is 33, which is more than runs can show. */
    private static final double MOST_SHAPE = 1.5;

    /** The normal score of a prediction, under a shifted lognormal through three quantiles of the predictions. */
    private record Score(double median, double scale, double shape) {
        private static final double OUTER = Gaussian.quantile(0.95);

        static Score of(double[] predicted) {
            double median = Sample.quantile(predicted, 0.5);
            double least = LEAST_SIZE * Sample.sd(predicted) + Double.MIN_NORMAL;
            double above = Math.max(least, Sample.quantile(predicted, 0.95) - median);
            double below = Math.max(least, median - Sample.quantile(predicted, 0.05));
            double shape = Vectors.clamp(Math.log(above / below) / OUTER, -MOST_SHAPE, MOST_SHAPE);
            return new Score(
                    median, (above + below) / 2 / (shape == 0 ? OUTER : Math.sinh(shape * OUTER) / shape), shape);
        }

        /** On the short side a lognormal ends, so the score goes on straight from its 5% point. */
        double at(double prediction) {
            double plain = Vectors.clamp((prediction - median) / scale, -1e6, 1e6);
            if (shape == 0) {
                return plain;
            }
            double knee = Math.expm1(-Math.abs(shape) * OUTER);
            double skewed = shape * plain;
            return (skewed > knee ? Math.log1p(skewed) : Math.log1p(knee) + (skewed - knee)) / shape;
        }
    }

    private final Score covariate;
    private final double from;
    private final double step;
    private final double centre;

    /** Sizes by side (below, above), covariate, score and bound. */
    private final double[][][][] sizes = new double[2][COVARIATES + 1][SCORES + 1][MOST + 1];

    /**
     * @param predicted each run's held-out prediction, and {@code residuals} its result less that
     * @param sampled the predictions of runs that are spread as the inputs are
     * @param share the part of the residuals' size that is noise, and not the metamodel's error
     */
    NoiseModel(double[] predicted, double[] residuals, double[] sampled, double share, double confidence) {
        covariate = Score.of(sampled);
        double[] scores = Vectors.map(predicted, covariate::at);
        from = Sample.min(scores) - REACH;
        step = (Sample.max(scores) + REACH - from) / COVARIATES;
        double median = Sample.quantile(residuals, 0.5);
        centre = share * median;
        double size = Math.sqrt(Sample.meanSquare(residuals));
        if (!(share * size > 0)) {
            return;
        }
        int[] order = Sample.order(residuals);
        int half = order.length / 2;
        int[][] sides = {IntArrays.first(order, half), Arrays.copyOfRange(order, order.length - half, order.length)};
        // In units of the residuals' size, so that no square overflows.
        double[] distances =
                Vectors.map(residuals, residual -> Math.max(LEAST_SIZE, Math.abs(residual - median) / size));
        double[][] own = {Vectors.pick(distances, sides[0]), Vectors.pick(distances, sides[1])};
        double[][] places = {Vectors.pick(scores, sides[0]), Vectors.pick(scores, sides[1])};
        List<NoisePosterior> posteriors = NoisePosterior.of(own, places);
        for (int side = 0; side < 2; side++) {
            tabulate(sizes[side], posteriors.get(side), own[side], places[side], share * size, confidence);
        }
    }

    private void tabulate(
            double[][][] table,
            NoisePosterior posterior,
            double[] own,
            double[] places,
            double unit,
            double confidence) {
        double[] levels = {0.5 - confidence / 2, 0.5, 0.5 + confidence / 2};
        double[] outliers = outliers(posterior, own, places);
        double runs = 2.0 * own.length;
        for (int k = 1; k <= SCORES; k++) {
            double score = k * SCORE_STEP;
            double[] tails = NoisePosterior.tails(score);
            double[] recurring = recurring(outliers, runs, score, confidence);
            for (int c = 0; c <= COVARIATES; c++) {
                double[] law = posterior.sizes(from + c * step, tails, levels);
                Arrays.setAll(table[c][k], bound -> unit * Math.max(law[bound], recurring[bound]));
            }
        }
    }

    /** The sizes of one side's outliers, the largest first. They are too few to show whether they grow with the prediction. */
    private static double[] outliers(NoisePosterior posterior, double[] sizes, double[] places) {
        double slope = posterior.meanSlope();
        double[] standardised = Vectors.tabulate(sizes.length, i -> sizes[i] * Math.exp(-slope * places[i]));
        int[] order = IntArrays.descending(standardised);
        double[] falling = Vectors.pick(standardised, order);
        // Further in, the law has enough residuals to follow them itself.
        int count = (int) Math.ceil(Math.sqrt(2.0 * falling.length));
        while (count > 0
                && falling[count - 1]
                        < OUTLYING
                                * posterior
                                        .sizes(
                                                0,
                                                NoisePosterior.tails(
                                                        -Gaussian.quantile((count - 0.5) / (2 * falling.length))),
                                                new double[] {0.5})[0]) {
            count--;
        }
        double[] outlying = Vectors.pick(sizes, IntArrays.first(order, count));
        return Vectors.pick(outlying, IntArrays.descending(outlying));
    }

    /** For each bound, the largest outlier that may be reached as often as the score is. Beyond the first, it grows with the score. */
    private static double[] recurring(double[] outliers, double runs, double score, double confidence) {
        double[] sizes = new double[MOST + 1];
        double beyond = Gaussian.cdf(-score);
        for (int k = outliers.length; k > 0; k--) {
            Interval often = AnalyticIntervals.proportion(k / runs, runs, confidence);
            double[] shares = {often.low(), k / runs, often.high()};
            for (int bound = LEAST; bound <= MOST; bound++) {
                sizes[bound] = shares[bound] >= beyond ? outliers[k - 1] : sizes[bound];
            }
        }
        double growth = Math.max(1, -score / Gaussian.quantile(0.5 / runs));
        return Vectors.map(sizes, size -> size * growth);
    }

    /** The noise whose size is at {@link #LEAST}, {@link #MEDIAN} or {@link #MOST}, with the sign of the score. */
    double at(double prediction, double score, int bound) {
        double[][][] table = sizes[score > 0 ? 1 : 0];
        double across = Vectors.clamp((covariate.at(prediction) - from) / step, 0, COVARIATES);
        double along = Math.min(SCORES, Math.abs(score) / SCORE_STEP);
        int c = Math.min(COVARIATES - 1, (int) across);
        int k = Math.min(SCORES - 1, (int) along);
        double lower = table[c][k][bound] + (along - k) * (table[c][k + 1][bound] - table[c][k][bound]);
        double upper = table[c + 1][k][bound] + (along - k) * (table[c + 1][k + 1][bound] - table[c + 1][k][bound]);
        return centre + Math.copySign(lower > 0 ? lower * Math.pow(upper / lower, across - c) : 0, score);
    }
}
