package dev.prognosis.internal.analysis.statistics;

import dev.prognosis.internal.analysis.sensitivity.Ensemble;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.values.Caveat;
import java.util.Optional;

/**
 * The sampled runs of one response, and how they came about.
 *
 * @param groups the sets of runs that are independent of each other
 * @param failed the runs of the design that gave no value
 * @param reused whether some were drawn for earlier distributions, so that the sample only nearly follows its scheme
 */
public record ResponseSample(
        InputSpace space, Scheme scheme, double[][] columns, double[] y, int[][] groups, int failed, boolean reused) {
    /** A metamodel of the runs, with its held-out prediction of each. */
    public record Validated(Ensemble ensemble, double[] heldOut, double cop) {}

    /** Below this CoP a virtual study is mostly residuals, and no better than the classical interval. */
    private static final double LEAST_COP = 0.5;

    private static final double MOST_FAILED = 0.2;

    boolean grouped() {
        return groups.length < y.length;
    }

    /** Why virtual studies cannot stand for this one, if they cannot. */
    Optional<Caveat> objection(Optional<Validated> surrogate) {
        if (scheme == Scheme.DETERMINISTIC) {
            return Optional.of(Caveat.FIXED_DESIGN);
        }
        if (grouped()) {
            return Optional.of(Caveat.BLOCKS);
        }
        if (scheme == Scheme.UNKNOWN) {
            return Optional.of(Caveat.UNKNOWN_SAMPLING);
        }
        if (failed > MOST_FAILED * (failed + y.length)) {
            return Optional.of(Caveat.MANY_FAILED);
        }
        return surrogate.filter(known -> known.cop >= LEAST_COP).isPresent()
                ? Optional.empty()
                : Optional.of(Caveat.POOR_METAMODEL);
    }
}
