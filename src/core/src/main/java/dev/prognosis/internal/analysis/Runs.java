package dev.prognosis.internal.analysis;

import dev.prognosis.internal.distribution.InputSpace;
import dev.prognosis.internal.sampling.Scheme;
import java.util.stream.IntStream;

/**
 * The input values of a study's runs.
 *
 * @param columns one array an input, in the order of {@code space}, with one finite value a run
 * @param groups runs with the same number stay in one fold; runs with equal inputs always do
 * @param added true for a run that was placed on purpose, as by {@code refine}: it trains the metamodel, but counts
 *     towards neither the CoP nor the statistics
 */
public record Runs(InputSpace space, double[][] columns, int[] groups, boolean[] added, Scheme scheme) {
    public static Runs of(InputSpace space, double[][] columns, Scheme scheme) {
        int count = columns[0].length;
        return new Runs(space, columns, IntStream.range(0, count).toArray(), new boolean[count], scheme);
    }

    public int count() {
        return groups.length;
    }
}
