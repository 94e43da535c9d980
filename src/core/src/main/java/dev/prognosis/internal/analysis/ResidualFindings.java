package dev.prognosis.internal.analysis;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.validation.Observations;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.validation.Validation;
import dev.prognosis.internal.values.Status;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * What the held-out predictions say about the runs and the noise. Runs are given by their positions among the sampled ones.
 *
 * @param predicted each run's held-out prediction, as a mean over the outputs; empty where no search ran
 * @param errors the root mean square of each one's residual over the outputs
 * @param meanSquare of the held-out errors
 * @param outliers the runs that no metamodel explains
 * @param tail how many of the outermost runs make up over half of the variance; 0 unless they are few
 * @param replicated the share of the variance by which replicates differ, where there are enough that do
 * @param noise present where the response is explained
 */
public record ResidualFindings(
        double[] predicted,
        double[] errors,
        double meanSquare,
        int[] outliers,
        int tail,
        Optional<Double> replicated,
        Optional<NoiseEstimate> noise) {
    /** An outlier is missed by this many times the usual error, and by this share of the response's sd. */
    private static final double OUTLYING = 5;

    private static final double LEAST_OUTLYING = 0.3;

    /** With fewer degrees of freedom, the variance among replicates is uncertain by more than a factor of ten. */
    private static final int LEAST_REPLICATES = 5;

    /** {@code excused} is true for a run whose residual has a known cause. */
    static ResidualFindings of(ResponseFit fit, IntPredicate excused) {
        Observations runs = fit.observations();
        Support support = runs.support();
        Observations.PureError error = runs.pureError();
        Optional<Double> replicated = error.degreesOfFreedom() >= LEAST_REPLICATES && error.variance() > 0
                ? Optional.of(Math.min(1, error.variance() / Math.pow(support.sd(runs.values()), 2)))
                : Optional.empty();
        int tail = Extremes.tail(support, runs.sampledValues());
        if (fit.validation().isEmpty()) {
            return new ResidualFindings(
                    new double[0], new double[0], 0, new int[0], tail, replicated, Optional.empty());
        }
        Validation validation = fit.validation().get();
        double[] errors = support.norms(fit.residuals());
        return new ResidualFindings(
                support.means(validation.predicted()),
                errors,
                Sample.meanSquare(errors),
                outliers(validation, runs, errors, excused),
                tail,
                replicated,
                fit.status() == Status.OK
                        ? Optional.of(NoiseEstimate.of(fit, validation, replicated))
                        : Optional.empty());
    }

    /** Those that the validated search and every single candidate miss by far more than the rest. */
    private static int[] outliers(Validation validation, Observations runs, double[] errors, IntPredicate excused) {
        int[] sampled = runs.sampled();
        double sd = runs.support().sd(runs.sampledValues());
        double[] misses = Vectors.map(errors, error -> error / sd);
        double usual = Sample.quantile(misses, 0.85) / Gaussian.quantile(0.925);
        double limit = Math.max(OUTLYING * usual, LEAST_OUTLYING);
        return IntArrays.where(misses.length, i -> {
            int place = misses[i] > limit ? IntArrays.find(validation.trained(), sampled[i]) : -1;
            return misses[i] > limit
                    && !excused.test(i)
                    && (place < 0 || validation.whole().leastMisses()[place] > 0.5 * limit);
        });
    }
}
