package dev.prognosis.internal.inputs.doe;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.ImanConover;
import dev.prognosis.internal.inputs.sampling.LatinHypercube;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import java.util.SplittableRandom;

/**
 * Latin hypercubes, paired by Iman and Conover's method and then improved, that fill the strata left by earlier runs.
 */
final class Hypercubes {
    private Hypercubes() {}

    /** The probabilities of the new runs. */
    static double[][] extend(InputSpace space, double[][] existing, int fresh, SplittableRandom random) {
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
                unit[j][i] = probability(space.inputs().get(j).distribution(), existing[j][i], random);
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
        if (fresh > 2 && unit.length > 1) {
            // Spreading the runs evenly would work against a dependence.
            new Exchanges(unit, kept, targets, random).improve(!space.dependent());
        }
        return Matrices.slice(unit, kept, size);
    }

    private static double probability(Distribution distribution, double value, SplittableRandom random) {
        double below = distribution.cdf(Math.nextDown(value));
        return below + random.nextDouble() * (distribution.cdf(value) - below);
    }
}
