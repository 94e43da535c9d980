package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Draws of some inputs that belong together in a way that no copula holds, such as along a curved ridge. One standard normal
 * variable picks a whole draw, by its rank in some order. Beyond the draws, they go on along their trend in that order.
 */
public final class JointSample {
    /** The trend starts from the draw this far from each end, since the last ones lie where they do by chance. */
    private static final int OUTERMOST = 4;

    private final InputSpace space;
    private final int[] inputs;
    private final double[][] sorted;
    private final double[] slopes;
    private final double edge;

    /** {@code draws} has one array for each of the {@code inputs} of the space, and {@code key} a number for each draw. */
    public JointSample(InputSpace space, int[] inputs, double[][] draws, double[] key) {
        this.space = space;
        this.inputs = inputs;
        sorted = Matrices.pick(draws, Sample.order(key));
        double[] ranks = Vectors.tabulate(key.length, i -> Gaussian.quantile((i + 0.5) / key.length));
        slopes = Vectors.tabulate(
                inputs.length,
                k -> Vectors.dot(Vectors.map(sorted[k], marginal(k)::normalScore), ranks) / Vectors.dot(ranks, ranks));
        edge = -ranks[OUTERMOST];
    }

    private Distribution marginal(int k) {
        return space.inputs().get(inputs[k]).distribution();
    }

    /** The points, one array for each input of the space, with these inputs as the normal scores pick them. */
    public double[][] into(double[][] columns, double[] scores) {
        double[][] all = columns.clone();
        int[] ranks = Arrays.stream(scores)
                .mapToInt(z -> (int) (sorted[0].length * Gaussian.cdf(Vectors.clamp(z, -edge, edge))))
                .toArray();
        IntStream.range(0, inputs.length)
                .forEach(k -> all[inputs[k]] = Vectors.tabulate(scores.length, i -> {
                    double excess = scores[i] - Vectors.clamp(scores[i], -edge, edge);
                    double value = sorted[k][ranks[i]];
                    return excess == 0
                            ? value
                            : marginal(k).quantile(Gaussian.cdf(marginal(k).normalScore(value) + excess * slopes[k]));
                }));
        return all;
    }

    /** The space in which these inputs are tied to no others and each is as in the draws. */
    public InputSpace marginals() {
        Map<String, Distribution> drawn = new HashMap<>();
        IntStream.range(0, inputs.length)
                .forEach(k -> drawn.put(space.inputs().get(inputs[k]).name(), Distributions.empirical(sorted[k])));
        return space.constrained(space.constraints().stream()
                        .filter(constraint -> constraint.inputs().stream().noneMatch(drawn::containsKey))
                        .toList())
                .with(drawn);
    }
}
