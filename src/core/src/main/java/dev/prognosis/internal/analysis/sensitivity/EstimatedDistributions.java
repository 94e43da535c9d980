package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * How the inputs' distribution came about. What was estimated from the runs would be another with other runs, and so would the
 * indices.
 *
 * @param runs the number of independent runs
 * @param foundDependence whether correlations too were taken from the runs
 */
public record EstimatedDistributions(InputSpace space, Scheme scheme, int runs, boolean foundDependence) {
    /** Random draws come this near a uniform distribution, in Kolmogorov's distance times √n, in 3 samples of 10,000. */
    private static final double EVEN_BY_CHANCE = 0.35;

    private static final int OUTERMOST = 5;

    /** The distributions that repeated studies would estimate; none if those of {@code inputs} are all given. */
    List<InputSpace> repeated(int[] inputs, int count, long seed) {
        if (scheme == Scheme.DETERMINISTIC
                || Arrays.stream(inputs).allMatch(j -> space.inputs().get(j).declared())) {
            return List.of();
        }
        return IntStream.range(0, count)
                .mapToObj(study -> {
                    SplittableRandom random = Seeds.stream(seed, "estimated laws", study);
                    Input[] again = space.marginals().toArray(Input[]::new);
                    for (int j : inputs) {
                        again[j] = again[j].declared() ? again[j] : estimatedAgain(again[j], random);
                    }
                    return InputSpace.independent(List.of(again));
                })
                .toList();
    }

    /** What estimated correlations add to the standard error of a Shapley effect: about that of a proportion. */
    double dependenceError(double effect) {
        return foundDependence ? Math.sqrt(Math.max(0, effect * (1 - effect)) / runs) : 0;
    }

    private Input estimatedAgain(Input input, SplittableRandom random) {
        Distribution marginal = input.distribution();
        boolean even = tooEvenForChance(marginal);
        boolean stratified = even || (scheme != Scheme.RANDOM && scheme != Scheme.UNKNOWN);
        boolean discrete = marginal.atoms().length > 0;
        double[] sample = Vectors.tabulate(runs, i -> {
            double p = stratified ? (i + random.nextDouble()) / runs : random.nextDouble();
            return even || discrete ? marginal.quantile(p) : quantileWithTails(marginal, p);
        });
        return new Input(
                input.name(),
                input.unit(),
                discrete ? Distributions.frequencies(sample) : Distributions.empirical(sample),
                input.levels(),
                false);
    }

    /**
     * A further run falls beyond either extreme with a chance of 1 / (n + 1), and in a skewed distribution such runs move the
     * indices most. Each tail is exponential, with the mean excess of the outermost runs.
     */
    private double quantileWithTails(Distribution marginal, double p) {
        double tail = 1.0 / (runs + 1);
        if (p >= tail && p <= 1 - tail) {
            return marginal.quantile((p - tail) / (1 - 2 * tail));
        }
        boolean upper = p > 0.5;
        double[] outermost = Vectors.tabulate(OUTERMOST + 1, k -> marginal.quantile(upper ? 1 - k * tail : k * tail));
        double excess = Sample.mean(Arrays.copyOf(outermost, OUTERMOST)) - outermost[OUTERMOST];
        double edge = outermost[0];
        double beyond = edge + excess * Math.log(tail / Math.max(1e-12, upper ? 1 - p : p));
        // A tail that points to zero stays on its side, where the metamodel may take a logarithm.
        return edge * excess <= 0 && Math.abs(beyond - edge) > Math.abs(edge) / 2 ? edge / 2 : beyond;
    }

    /** A table seldom says that it is a hypercube or a factorial, but evenly spread values show it. */
    private boolean tooEvenForChance(Distribution marginal) {
        double[] atoms = marginal.atoms();
        if (atoms.length > 0) {
            return IntStream.range(0, atoms.length)
                    .allMatch(k -> Math.abs(marginal.cdf(atoms[k]) - (k + 1.0) / atoms.length) < 0.5 / runs);
        }
        double range = marginal.max() - marginal.min();
        return IntStream.range(1, runs)
                .allMatch(i -> Math.abs(marginal.cdf(marginal.min() + range * i / runs) - (double) i / runs)
                        < EVEN_BY_CHANCE / Math.sqrt(runs));
    }
}
