package dev.prognosis.internal.inputs.doe;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.ImanConover;
import dev.prognosis.internal.inputs.sampling.LatinHypercube;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Latin hypercubes, paired by Iman and Conover's method and then improved, that fill the strata left by earlier runs. Inputs under constraints are not stratified: their values are given, and the others are arranged around them.
 */
final class Hypercubes {
    private Hypercubes() {}

    /** The values of the new runs. {@code given} has those of the conditioned inputs, among the columns of all. */
    static double[][] extend(InputSpace space, double[][] existing, double[][] given, SplittableRandom random) {
        int fresh = given[0].length;
        int kept = existing[0].length;
        int size = kept + fresh;
        if (fresh == 0) {
            return new double[space.size()][0];
        }
        double[][] targets = ImanConover.targets(space);
        int[][] pairing = ImanConover.pair(LatinHypercube.strata(space, fresh, random), targets);
        double[][] unit = new double[space.size()][size];
        for (int j = 0; j < unit.length; j++) {
            boolean[] taken = new boolean[size];
            for (int i = 0; i < kept; i++) {
                unit[j][i] = probability(space.marginals().get(j).distribution(), existing[j][i], random);
                taken[Math.min(size - 1, (int) (unit[j][i] * size))] = true;
            }
            // Where earlier runs share a stratum, more are free than needed, and an even choice of them is used.
            int[] free = IntArrays.where(size, stratum -> !taken[stratum]);
            double offset = random.nextDouble();
            for (int i = 0; i < fresh; i++) {
                unit[j][kept + i] =
                        (free[(int) ((pairing[j][i] + offset) * free.length / fresh)] + random.nextDouble()) / size;
            }
        }
        int[] conditioned = space.conditioned();
        for (int j : conditioned) {
            for (int i = 0; i < fresh; i++) {
                unit[j][kept + i] = probability(space.marginals().get(j).distribution(), given[j][i], random);
            }
        }
        return arranged(space, unit, kept, given, conditioned, random);
    }

    /** The values of the runs after the first {@code kept}, improved by exchanges in all but the {@code fixed} inputs. */
    private static double[][] arranged(
            InputSpace space, double[][] unit, int kept, double[][] given, int[] fixed, SplittableRandom random) {
        int size = unit[0].length;
        int[] movable = IntArrays.where(unit.length, j -> IntArrays.find(fixed, j) < 0);
        if (size - kept > 2 && unit.length > 1 && movable.length > 0) {
            // Spreading the runs evenly would work against a dependence.
            new Exchanges(unit, kept, movable, ImanConover.targets(space), random)
                    .improve(!space.subspace(movable).correlated());
        }
        double[][] values = space.values(Matrices.slice(unit, kept, size));
        Arrays.stream(space.conditioned()).forEach(j -> values[j] = given[j]);
        return values;
    }

    /**
     * Moves new runs to the strata that the existing ones leave, and keeps their order in each input. The {@code paired}
     * inputs also keep their pairing, and the others are arranged around them.
     */
    static double[][] stratified(
            InputSpace space, double[][] existing, double[][] fresh, int[] paired, SplittableRandom random) {
        int kept = existing[0].length;
        int size = kept + fresh[0].length;
        int[] conditioned = space.conditioned();
        double[][] unit = new double[space.size()][];
        for (int j = 0; j < unit.length; j++) {
            Distribution marginal = space.marginals().get(j).distribution();
            double[] old = probabilities(marginal, existing[j], random);
            double[] drawn = Vectors.map(fresh[j], value -> probability(marginal, value, random));
            if (IntArrays.find(conditioned, j) < 0) {
                int[] vacant = vacant(old, size);
                Vectors.place(
                        Vectors.tabulate(vacant.length, k -> (vacant[k] + random.nextDouble()) / size),
                        Sample.order(drawn),
                        drawn);
            }
            unit[j] = Vectors.concat(old, drawn);
        }

        return arranged(space, unit, kept, fresh, IntArrays.union(conditioned, paired), random);
    }

    /** The runs at one level of a discrete input are spread evenly over its probability. */
    private static double[] probabilities(Distribution marginal, double[] values, SplittableRandom random) {
        double[] sorted = Sample.sorted(values);
        int[] shuffled = Seeds.permutation(values.length, random);
        int[] order = IntArrays.pick(shuffled, Sample.order(Vectors.pick(values, shuffled)));
        double[] found = new double[values.length];
        for (int rank = 0; rank < order.length; rank++) {
            double value = sorted[rank];
            int first = Sample.countBelow(sorted, value);
            double below = marginal.cdf(Math.nextDown(value));
            found[order[rank]] = below
                    + (rank - first + 0.5)
                            / (Sample.countBelow(sorted, Math.nextUp(value)) - first)
                            * (marginal.cdf(value) - below);
        }
        return found;
    }

    /**
     * The strata that are left where each run takes one of its own, as near to it as can be. The number of vacant strata
     * below a run cannot fall from run to run, so it is an isotonic regression, by pooling adjacent violators.
     */
    private static int[] vacant(double[] probabilities, int size) {
        double[] sorted = Sample.sorted(probabilities);
        double[] means = new double[sorted.length];
        int[] counts = new int[sorted.length];
        int pools = 0;
        for (int run = 0; run < sorted.length; run++) {
            means[pools] = size * sorted[run] - 0.5 - run;
            counts[pools++] = 1;
            for (; pools > 1 && means[pools - 2] > means[pools - 1]; pools--) {
                int both = counts[pools - 2] + counts[pools - 1];
                means[pools - 2] += (means[pools - 1] - means[pools - 2]) * counts[pools - 1] / both;
                counts[pools - 2] = both;
            }
        }
        boolean[] taken = new boolean[size];
        for (int pool = 0, run = 0; pool < pools; run += counts[pool++]) {
            int below = (int) Math.round(Vectors.clamp(means[pool], 0, size - sorted.length));
            Arrays.fill(taken, run + below, run + below + counts[pool], true);
        }
        return IntArrays.where(size, stratum -> !taken[stratum]);
    }

    private static double probability(Distribution distribution, double value, SplittableRandom random) {
        double below = distribution.cdf(Math.nextDown(value));
        return below + random.nextDouble() * (distribution.cdf(value) - below);
    }
}
