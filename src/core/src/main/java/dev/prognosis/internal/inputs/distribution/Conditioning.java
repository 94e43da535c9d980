package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What constraints make of a space's distribution. It is computed on demand, as most spaces are only drawn from. */
final class Conditioning {
    private final InputSpace space;
    private final int[] inputs;
    private @Nullable AdmittedSample sample;
    private @Nullable List<Input> marginals;
    private double @Nullable [][] scores;

    /** {@code inputs} are those whose distribution the constraints change. */
    Conditioning(InputSpace space, int[] inputs) {
        this.space = space;
        this.inputs = inputs;
    }

    synchronized AdmittedSample sample() {
        if (sample == null) {
            sample = AdmittedSample.of(space.subspace(inputs));
        }
        return sample;
    }

    /** All inputs of the space, each with the distribution that it has under the constraints. */
    synchronized List<Input> marginals() {
        if (marginals == null) {
            List<Input> all = new ArrayList<>(space.inputs());
            InputSpace sampled = space.subspace(inputs);
            for (int k = 0; k < inputs.length; k++) {
                Input input = all.get(inputs[k]);
                all.set(
                        inputs[k],
                        new Input(
                                input.name(),
                                input.unit(),
                                sample().marginal(sampled, k),
                                input.levels(),
                                input.declared()));
            }
            marginals = List.copyOf(all);
        }
        return marginals;
    }

    synchronized double scoreCorrelation(int first, int second) {
        if (scores == null) {
            scores = Arrays.stream(sample().columns()).map(Sample::normalScores).toArray(double[][]::new);
        }
        return Sample.correlation(scores[IntArrays.find(inputs, first)], scores[IntArrays.find(inputs, second)]);
    }
}
