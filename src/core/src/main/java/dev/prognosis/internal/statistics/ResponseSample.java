package dev.prognosis.internal.statistics;

import dev.prognosis.internal.distribution.InputSpace;
import dev.prognosis.internal.sampling.Scheme;
import dev.prognosis.internal.sensitivity.Ensemble;
import java.util.Optional;

/**
 * The sampled runs of one response, and how they came about.
 *
 * @param groups the sets of runs that are independent of each other
 * @param failed the runs of the design that gave no value
 */
public record ResponseSample(
        InputSpace space, Scheme scheme, double[][] columns, double[] y, int[][] groups, int failed) {
    /** A metamodel of the runs, with its held-out prediction of each. */
    public record Surrogate(Ensemble ensemble, double[] heldOut, double cop) {}

    /** Below this CoP a virtual study is mostly residuals, and no better than the classical interval. */
    private static final double LEAST_COP = 0.5;

    private static final double MOST_FAILED = 0.2;

    boolean grouped() {
        return groups.length < y.length;
    }

    /** Why virtual studies cannot stand for this one, if they cannot. */
    Optional<String> objection(Optional<Surrogate> surrogate) {
        if (scheme == Scheme.DETERMINISTIC) {
            return Optional.of(
                    "The runs are a fixed design and no random sample, so this describes the design and not the inputs' distribution.");
        }
        if (grouped()) {
            return Optional.of("Some runs repeat a design or share a group, so the interval resamples whole groups.");
        }
        if (scheme == Scheme.UNKNOWN) {
            return Optional.of(
                    "The sampling method is unknown, so the runs are taken for independent draws. If they are a Latin hypercube, declare it under sampling.");
        }
        if (failed > MOST_FAILED * (failed + y.length)) {
            return Optional.of(
                    "Too many runs failed to repeat the study virtually, so the others are taken for independent draws.");
        }
        return surrogate.filter(known -> known.cop >= LEAST_COP).isPresent()
                ? Optional.empty()
                : Optional.of(
                        "No metamodel is good enough to repeat the study virtually, so the runs are taken for independent draws.");
    }
}
