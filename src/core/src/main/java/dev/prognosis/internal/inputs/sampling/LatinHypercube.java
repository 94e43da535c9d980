package dev.prognosis.internal.inputs.sampling;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Latin hypercubes of probabilities, one array an input. */
public final class LatinHypercube {
    private LatinHypercube() {}

    /** Columns paired at random, or as a random sample of the space's copula would be. */
    public static double[][] plain(InputSpace space, int size, SplittableRandom random) {
        return place(strata(space, size, random), random);
    }

    /** Columns paired so that their rank correlations come close to those of the space. */
    public static double[][] controlled(InputSpace space, int size, SplittableRandom random) {
        return place(ImanConover.pair(strata(space, size, random), ImanConover.targets(space)), random);
    }

    /** The stratum of each run in each input. */
    public static int[][] strata(InputSpace space, int size, SplittableRandom random) {
        int[][] strata = new int[space.size()][];
        if (space.correlated()) {
            double[][] coupled = space.couple(Sampler.uniform(space.size(), size, random));
            Arrays.setAll(strata, j -> ImanConover.ranks(coupled[j]));
        } else {
            Arrays.setAll(strata, j -> Seeds.permutation(size, random));
        }
        return strata;
    }

    /** A random place within each stratum. */
    public static double[][] place(int[][] strata, SplittableRandom random) {
        double[][] unit = new double[strata.length][];
        for (int j = 0; j < unit.length; j++) {
            int[] column = strata[j];
            unit[j] = Vectors.tabulate(column.length, i -> (column[i] + random.nextDouble()) / column.length);
        }
        return unit;
    }
}
