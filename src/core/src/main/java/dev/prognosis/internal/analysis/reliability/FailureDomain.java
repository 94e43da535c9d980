package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Where any of some responses leaves its limits, in terms of independent standard normal variables: one for each input
 * that matters, and then one for each response's noise.
 */
public final class FailureDomain {
    /** Kernel evaluations times inputs for one level, which is about a tenth of a second. */
    private static final double LEVEL_WORK = 4e7;

    private final List<LimitState> states;
    private final InputSpace space;
    private final int[] inputs;
    private final InputSpace varied;

    public FailureDomain(List<LimitState> states, InputSpace space) {
        this.states = states;
        this.space = space;
        inputs = IntArrays.sorted(states.stream().map(LimitState::inputs).reduce(new int[0], IntArrays::union));
        varied = space.subspace(inputs);
    }

    /** The same limits under other distributions. */
    public FailureDomain within(InputSpace other) {
        return new FailureDomain(states, other);
    }

    InputSpace space() {
        return space;
    }

    int[] inputs() {
        return inputs;
    }

    int variables() {
        return inputs.length + states.size();
    }

    double worstRun() {
        return states.stream().mapToDouble(LimitState::worst).min().orElseThrow();
    }

    /** One array for each input of the study. */
    double[][] columns(double[][] z) {
        return Sampler.embed(varied.ofNormal(Arrays.copyOf(z, inputs.length)), inputs, space.size(), z[0].length);
    }

    /** The least margin, after each has been moved by so many of its standard errors. */
    double[] margins(double[][] z, double errors) {
        double[][] columns = columns(z);
        double[] least = Vectors.filled(z[0].length, Double.MAX_VALUE);
        for (int k = 0; k < states.size(); k++) {
            double[] predicted = states.get(k).mean().predict(columns);
            double[] own = states.get(k).margins(predicted, z[inputs.length + k]);
            if (errors != 0) {
                Vectors.addScaled(own, errors, states.get(k).standardErrors(columns, predicted));
            }
            // A metamodel that overflows far out knows nothing there, which counts as failing.
            Arrays.setAll(least, i -> Math.min(least[i], Double.isNaN(own[i]) ? -Double.MAX_VALUE : own[i]));
        }
        return least;
    }

    /** {@code share} scales the number of points, which is otherwise as large as a short time allows. */
    SubsetSimulation simulate(double errors, double share, long seed) {
        int runs = states.stream().mapToInt(LimitState::runs).sum();
        // A variance costs about as much as a prediction with a fifth of the runs as further inputs.
        double work = runs * (inputs.length + 4.0 + (errors == 0 ? 0 : runs / 5.0));
        int size = (int) Math.max(errors == 0 ? 2000 : 500, share * Math.min(50_000, LEVEL_WORK / work));
        return SubsetSimulation.of(z -> margins(z, errors), variables(), size, seed);
    }

    /** The probability of failure on the metamodels alone, roughly. */
    public double roughProbability(long seed) {
        return simulate(0, 0.2, seed).probability();
    }
}
