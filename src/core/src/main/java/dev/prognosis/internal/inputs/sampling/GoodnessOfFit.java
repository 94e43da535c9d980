package dev.prognosis.internal.inputs.sampling;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * Tests of whether a sample comes from the declared distributions, under their constraints.
 *
 * @param columns one array an input
 * @param independent how many of the runs are independent of each other
 */
public record GoodnessOfFit(InputSpace space, double[][] columns, int independent) {
    /** The chance that one test accuses a sound input. */
    private static final double FALSE_ALARM = 1e-4;

    /** With many runs a slight misfit is certain, so smaller ones than these pass: in probability, and in sd or correlation. */
    private static final double LEAST_DISTANCE = 0.05;

    private static final double LEAST_DIFFERENCE = 0.1;

    /** Where the inputs together scatter too little, those are named that do so at this level by themselves. */
    private static final double SUSPECT = 0.05;

    /** Keeps a value that was rounded to a bound from outweighing the rest, and takes 1% off a normal sd. */
    private static final double LARGEST_SCORE = 2.5;

    /** Gives a correlation to two digits. */
    private static final int IDEAL_SIZE = 1024;

    /** The declared inputs whose values contradict their distribution. */
    public int[] marginals() {
        int[] declared =
                IntArrays.where(space.size(), j -> space.inputs().get(j).declared());
        double[] variances = Vectors.tabulate(space.size(), this::scoreVariance);
        int[] pooled = Arrays.stream(declared)
                .filter(j -> continuous(j) && !space.dependent(j))
                .toArray();
        boolean allNarrow = pooled.length > 0
                && chanceOfLess(Sample.mean(Vectors.pick(variances, pooled)), pooled.length) < FALSE_ALARM;
        return Arrays.stream(declared)
                .filter(j -> {
                    double less = chanceOfLess(variances[j], 1);
                    return distant(j)
                            || (Math.abs(Math.sqrt(variances[j]) - 1) > LEAST_DIFFERENCE
                                    && (less < (allNarrow ? SUSPECT : FALSE_ALARM) || less > 1 - FALSE_ALARM));
                })
                .toArray();
    }

    private boolean continuous(int input) {
        return space.marginals().get(input).distribution().atoms().length == 0;
    }

    private double scoreVariance(int input) {
        Input declared = space.marginals().get(input);
        return declared.declared() && continuous(input)
                ? Sample.variance(Vectors.map(
                        columns[input],
                        x -> Vectors.clamp(declared.distribution().normalScore(x), -LARGEST_SCORE, LARGEST_SCORE)))
                : 1;
    }

    /** By the chi-squared distribution, for the mean variance of so many standard normal inputs. */
    private double chanceOfLess(double variance, int inputs) {
        double freedom = inputs * Math.max(1.0, independent - 1);
        return Gamma.regularizedGammaP(freedom / 2, freedom * variance / 2);
    }

    /** The Dvoretzky-Kiefer-Wolfowitz bound holds for any distribution, discrete ones too. */
    private boolean distant(int input) {
        return distance(space.marginals().get(input).distribution(), columns[input])
                > Math.max(LEAST_DISTANCE, Math.sqrt(Math.log(2 / FALSE_ALARM) / (2 * independent)));
    }

    /** Kolmogorov's distance of some values from a distribution. */
    static double distance(Distribution marginal, double[] values) {
        double[] sorted = Sample.sorted(values);
        int n = sorted.length;
        double slack = 1e-4 * marginal.sd();
        return Sample.max(Vectors.tabulate(
                n,
                i -> Math.max(
                        (i + 1.0) / n - marginal.cdf(sorted[i] + slack),
                        marginal.cdf(sorted[i] - slack) - (double) i / n)));
    }

    /** Whether the runs contradict the correlation that is declared for two inputs, or that constraints give them, by Fisher's test on their normal scores. */
    public boolean contradictsCorrelation(int first, int second) {
        if (space.copula(first, second) == 0 && !space.areLinked(first, second)) {
            return false;
        }
        double expected = space.areLinked(first, second)
                ? space.scoreCorrelation(first, second)
                : idealCorrelation(first, second);
        double found = scoreCorrelation(columns[first], columns[second]);
        return Math.abs(found - expected) > LEAST_DIFFERENCE
                && Math.abs(FastMath.atanh(found) - FastMath.atanh(expected)) * Math.sqrt(independent - 3.0)
                        > -Gaussian.quantile(FALSE_ALARM / 2);
    }

    /** Tied values weaken the correlation of the scores, so the runs are set beside a large sample of the same inputs. */
    private double idealCorrelation(int first, int second) {
        double[][] ideal = Sampler.spanning(space, new int[] {first, second}, IDEAL_SIZE, Seeds.stream(0, "ideal"));
        return scoreCorrelation(ideal[first], ideal[second]);
    }

    private static double scoreCorrelation(double[] first, double[] second) {
        return Sample.correlation(Sample.normalScores(first), Sample.normalScores(second));
    }
}
