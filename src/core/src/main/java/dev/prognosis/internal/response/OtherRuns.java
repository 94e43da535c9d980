package dev.prognosis.internal.response;

import dev.prognosis.internal.inputs.blocks.Twins;
import dev.prognosis.internal.math.IntArrays;
import java.util.Arrays;

/**
 * Runs of a response that are no part of the study's own: cheaper ones, or those that check the metamodel.
 *
 * @param runs with the study's inputs, of which one that their table lacks is the same in all
 * @param response its support may differ from the study's
 */
public record OtherRuns(String name, Runs runs, Response response) {
    public OtherRuns with(Response other) {
        return new OtherRuns(name, runs, other);
    }

    /** The positions of those that have a result. */
    public int[] solved() {
        return IntArrays.where(runs.count(), run -> !response.failed(run));
    }

    /** For each of the study's runs, the result of one of these with the same design; empty where there is none. */
    public double[][] resultsAt(Runs own) {
        return Arrays.stream(Twins.of(own.space(), own.columns(), runs.columns()))
                .map(twins -> Arrays.stream(twins)
                        .mapToObj(twin -> response.values()[twin])
                        .filter(values -> values.length > 0)
                        .findFirst()
                        .orElse(new double[0]))
                .toArray(double[][]::new);
    }
}
