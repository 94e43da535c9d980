package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A design, and what is known of it. Runs are given by their positions among all.
 *
 * @param costs in each objective: by the solver where its run tells, and else by the metamodel
 * @param runs those of its check, with the nominal one first; none where it has not been checked
 * @param estimates the probability of failure for each response with limits, once that is asked for
 */
public record Contender(
        double[] design, double[] costs, Standing standing, int[] runs, Map<String, FailureEstimate> estimates) {
    public enum Standing {
        VERIFIED,
        /** Its check has passed, but a probability of failure is unknown or not shown to be low enough. */
        UNSETTLED,
        /** A run of its check has no result, and is still to be repeated. */
        INTERRUPTED,
        REFUTED,
        /** It keeps the limits on the metamodels. */
        UNCHECKED,
        /** No design keeps them, and this one comes nearest. */
        INFEASIBLE
    }

    public boolean verified() {
        return standing == Standing.VERIFIED;
    }

    /** Whether it costs no more than these, in each objective and by so much. */
    boolean covers(double[] others, double[] allowed) {
        return IntStream.range(0, costs.length).allMatch(k -> costs[k] <= others[k] + allowed[k]);
    }
}
