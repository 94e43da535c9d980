package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Student;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;

/** Textbook intervals, which hold for independent random runs. */
public final class AnalyticIntervals {
    private AnalyticIntervals() {}

    static Interval of(Estimands.Estimand estimand, double value, double[] y, double confidence) {
        return switch (estimand.kind()) {
            case MEAN -> {
                double reach = Student.factor(confidence, y.length - 1) * Sample.sd(y) / Math.sqrt(y.length);
                yield new Interval(value - reach, value + reach);
            }
            case SD -> spread(value, y, confidence, 0.5);
            case VARIANCE -> spread(value, y, confidence, 1);
            case QUANTILE -> {
                double p = estimand.probability();
                double[] mirrored = Sample.sorted(Vectors.map(y, v -> -v));
                yield new Interval(
                        0 - upperBound(mirrored, 1 - p, confidence), upperBound(Sample.sorted(y), p, confidence));
            }
            case PASS -> proportion(value, y.length, confidence);
        };
    }

    /** Bonett (2006): the chi-squared interval is far too narrow unless the response is normal. */
    private static Interval spread(double value, double[] y, double confidence, double power) {
        int n = y.length;
        double z = Gaussian.quantile(0.5 + 0.5 * confidence);
        double centre = Sample.quantile(y, 0.5);
        double second = Sample.centralMoment(y, 2);
        double kurtosis =
                second > 0 ? Sample.mean(Vectors.map(y, v -> Math.pow((v - centre) * (v - centre) / second, 2))) : 1;
        double small = n / Math.max(1, n - z);
        double reach = z * small * Math.sqrt(Math.max(0, kurtosis - (n - 3.0) / n) / (n - 1));
        return new Interval(
                value * Math.pow(Math.min(1, small / Math.exp(reach)), power),
                value * Math.pow(small * Math.exp(reach), power));
    }

    /**
     * The order statistic, interpolated, that lies above the quantile with the wanted chance. Where not even the
     * greatest does, the tail is continued as an exponential one.
     */
    private static double upperBound(double[] sorted, double p, double confidence) {
        int n = sorted.length;
        double risk = 0.5 - 0.5 * confidence;
        UnivariateFunction excess = rank -> Beta.regularizedBeta(p, rank, n + 1 - rank) - risk;
        if (excess.value(n) > 0) {
            int tail = Math.max(1, Math.min(n - 1, (int) Math.sqrt(n)));
            double scale = Sample.mean(Vectors.tabulate(tail, k -> sorted[n - 1 - k] - sorted[n - 1 - tail]));
            return sorted[n - 1] + scale * Math.log((1 - Math.pow(risk, 1.0 / n)) / (1 - p));
        }
        double rank = excess.value(1) < 0 ? 1 : new BrentSolver(1e-6).solve(200, excess, 1, n);
        return Sample.quantileOfSorted(sorted, Math.max(p, (rank - 1) / (n - 1)));
    }

    /** Clopper and Pearson's interval, also for a number of runs that is not whole. */
    public static Interval proportion(double share, double runs, double confidence) {
        double risk = 0.5 - 0.5 * confidence;
        return new Interval(leastShare(share * runs, runs, risk), 1 - leastShare((1 - share) * runs, runs, risk));
    }

    private static double leastShare(double hits, double runs, double risk) {
        return hits <= 0
                ? 0
                : new BrentSolver(1e-12).solve(500, p -> Beta.regularizedBeta(p, hits, runs - hits + 1) - risk, 0, 1);
    }

    /** Fisher's interval. */
    static Interval correlation(double r, int runs, double confidence) {
        double reach = Gaussian.quantile(0.5 + 0.5 * confidence) / Math.sqrt(Math.max(1, runs - 3));
        return new Interval(Math.min(r, Math.tanh(fisher(r) - reach)), Math.max(r, Math.tanh(fisher(r) + reach)));
    }

    static double fisher(double r) {
        double held = Vectors.clamp(r, -1 + 1e-12, 1 - 1e-12);
        return 0.5 * Math.log((1 + held) / (1 - held));
    }
}
