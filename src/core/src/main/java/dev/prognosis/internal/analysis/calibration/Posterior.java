package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the measurements say of the unknowns.
 *
 * @param sample one array an unknown, with the draws of the {@link #REPLICATES} one after the other
 * @param best the most probable values, in the priors' normal scores
 * @param rHat the largest of the unknowns' potential scale reductions between the replicates (Gelman and Rubin, 1992), on ranks
 * @param determined how many combinations of the unknowns the measurements fix
 * @param widening the largest factor by which the metamodel's error widens the sd of a combination of the unknowns
 */
public record Posterior(
        InputSpace prior, double[][] sample, double[] best, double rHat, double determined, double widening) {
    /** Samplers that know nothing of each other, so that their disagreement shows their error. */
    public static final int REPLICATES = 4;

    /** At this, the mean of all replicates is off by about 0.15 of the posterior's sd. */
    private static final double MOST_R_HAT = 1.05;

    /** Beyond this, more runs are worth their cost. */
    private static final double MOST_WIDENING = 1.05;

    public boolean converged() {
        return rHat <= MOST_R_HAT;
    }

    /** Whether more runs would narrow it. */
    public boolean widened() {
        return widening > MOST_WIDENING;
    }

    public int size() {
        return sample[0].length;
    }

    /** So many draws, from all replicates in turn. */
    public double[][] draws(int count) {
        int each = size() / REPLICATES;
        return Matrices.pick(
                sample,
                IntStream.range(0, count)
                        .map(i -> i % REPLICATES * each + i / REPLICATES % each)
                        .toArray());
    }

    /** The draws of one sampler. */
    public double[][] replicate(int index) {
        return Matrices.slice(sample, index * size() / REPLICATES, (index + 1) * size() / REPLICATES);
    }

    /** Of the location and of the spread, as Vehtari and co-authors (2021) propose. */
    static double rHat(double[][] sample) {
        return Arrays.stream(sample)
                .flatMap(values -> {
                    double median = Sample.quantile(values, 0.5);
                    return Stream.of(values, Vectors.map(values, value -> Math.abs(value - median)));
                })
                .map(values -> Fields.split(Sample.normalScores(values), values.length / REPLICATES))
                .mapToDouble(parts -> {
                    double between = Sample.variance(Vectors.tabulate(REPLICATES, k -> Sample.mean(parts[k])));
                    double within = Sample.mean(Vectors.tabulate(REPLICATES, k -> Sample.variance(parts[k])));
                    return Math.sqrt(1 + between / Math.max(within, 1e-6));
                })
                .max()
                .orElse(1);
    }
}
