package dev.prognosis.internal.analysis;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.validation.Observations;
import dev.prognosis.internal.validation.Validation;
import dev.prognosis.internal.values.Subspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The CoP against the number of inputs kept, as in figure 5 of Most and Will (2011). Each fold's metamodel is averaged
 * over all but its own leading inputs, so the held-out runs choose nothing here either.
 */
final class SubspaceCurve {
    /** The loss of CoP that the paper accepts for fewer inputs. */
    private static final double ACCEPTED_LOSS = 0.03;

    /** The points at which the folds together are evaluated for one step, which gives its CoP to about 0.01. */
    private static final int POINTS = 800;

    /** Up to here every number of inputs is tried, and then steps of a fifth. */
    private static final int EVERY_COUNT = 10;

    private SubspaceCurve() {}

    /** {@code rankings} has the inputs of the metamodel of all runs, and then of each fold's, the largest index first. */
    static Subspace of(
            Validation validation, Observations runs, List<int[]> rankings, InputSpace space, double cop, long seed) {
        int used = rankings.get(0).length;
        int[] counts = IntStream.iterate(
                        1, count -> count < used, count -> count + 1 + (count < EVERY_COUNT ? 0 : count / 5))
                .toArray();
        double variance = runs.support().variance(runs.sampledValues());
        List<Double> losses =
                Parallel.map(counts.length, k -> loss(validation, runs, rankings, counts[k], seed) / variance);
        List<Subspace.Step> steps = new ArrayList<>();
        for (int k = 0; k < counts.length; k++) {
            steps.add(new Subspace.Step(counts[k], Vectors.clamp(cop - losses.get(k), 0, 1)));
        }
        steps.add(new Subspace.Step(used, cop));
        int fewest = steps.stream()
                .filter(step -> step.cop() >= cop - ACCEPTED_LOSS)
                .findFirst()
                .orElseThrow()
                .inputs();
        return new Subspace(
                steps,
                Arrays.stream(IntArrays.first(rankings.get(0), fewest))
                        .mapToObj(j -> space.inputs().get(j).name())
                        .toList());
    }

    /** By how much the mean squared held-out error grows. */
    private static double loss(Validation validation, Observations runs, List<int[]> rankings, int kept, long seed) {
        int folds = validation.folds().size();
        int draws = 2 * Math.max(1, POINTS / 2 / runs.sampled().length);
        double sum = 0;
        int count = 0;
        for (int fold = 0; fold < folds; fold++) {
            int[] tested = IntArrays.first(validation.tested().get(fold), POINTS / folds);
            int[] ranking = rankings.get(fold + 1);
            int[] rows = IntStream.range(0, draws * tested.length)
                    .map(i -> tested[i % tested.length])
                    .toArray();
            double[][] points = Matrices.pick(runs.columns(), rows);
            int[] others = Seeds.stream(seed, "subspace", fold)
                    .ints(rows.length, 0, runs.size())
                    .toArray();
            for (int place = kept; place < ranking.length; place++) {
                points[ranking[place]] = Vectors.pick(runs.columns()[ranking[place]], others);
            }
            Surrogate metamodel = validation.folds().get(fold);
            double[] averaged = metamodel.predict(points);
            double[] whole = metamodel.predict(Matrices.pick(runs.columns(), tested));
            for (int i = 0; i < tested.length; i++) {
                int run = i;
                double[] residuals = Vectors.tabulate(
                        draws, draw -> runs.values()[tested[run]][0] - averaged[draw * tested.length + run]);
                // The square of a mean of few draws is too large by the variance of that mean.
                sum += Math.pow(Sample.mean(residuals), 2)
                        - Sample.variance(residuals) / draws
                        - Math.pow(runs.values()[tested[i]][0] - whole[i], 2);
            }
            count += tested.length;
        }
        return sum / count;
    }
}
