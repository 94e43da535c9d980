package dev.prognosis.internal.inputs.doe;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.ImanConover;
import dev.prognosis.internal.inputs.sampling.LatinHypercube;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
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
        int[] movable = IntArrays.where(unit.length, j -> IntArrays.find(conditioned, j) < 0);
        if (fresh > 2 && unit.length > 1 && movable.length > 0) {
            // Spreading the runs evenly would work against a dependence.
            new Exchanges(unit, kept, movable, targets, random)
                    .improve(!space.subspace(movable).correlated());
        }
        double[][] values = space.values(Matrices.slice(unit, kept, size));
        Arrays.stream(conditioned).forEach(j -> values[j] = given[j]);
        return values;
    }

    private static double probability(Distribution distribution, double value, SplittableRandom random) {
        double below = distribution.cdf(Math.nextDown(value));
        return below + random.nextDouble() * (distribution.cdf(value) - below);
    }
}
