package dev.prognosis.internal.format;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How likely a response is to fail, and what would change it. One for all limits together has only its failure.
 *
 * @param failure present where there are limits
 * @param remedies for the leading inputs
 * @param scenarios the study as it is, and then its scenarios; empty where it has none
 */
public record Outlook(@Nullable Failure failure, List<Remedy> remedies, List<Scenario> scenarios) {
    /** What the outlook for all limits together is called. */
    public static final String ALL_LIMITS = "all limits";

    /**
     * The probability of leaving the limits.
     *
     * @param probability null where the runs support no figure; {@code summary} then says what to run
     * @param reliabilityIndex the standard normal quantile of one less the probability
     * @param designPoint the most likely failing design, in the inputs that matter
     * @param drivers each input's share in how unusual the failing designs are, the largest first
     * @param margins falling distances from the limit in the runs' sd, and {@code below} the probability of coming nearer than each
     * @param capabilityNote why Cpk misleads, where it disagrees with the probability or there is none to check it
     * @param designVariables present where these range over their search box, so that {@code probability} is a share of the design space
     */
    public record Failure(
            @Nullable Statistic probability,
            String summary,
            @Nullable Double reliabilityIndex,
            Map<String, Double> designPoint,
            Map<String, Double> drivers,
            List<Double> margins,
            List<Double> below,
            @Nullable Double cp,
            @Nullable Double cpk,
            @Nullable String capabilityNote,
            @Nullable List<String> designVariables) {}

    /**
     * What halving one input's scatter about its mean would give.
     *
     * @param sdShare the response's sd over its present one
     * @param helps {@code raise} or {@code lower} where moving the input that way makes failure less likely; else empty
     */
    public record Remedy(
            String input, double sdShare, @Nullable Double failure, String helps) {}

    /**
     * The response under other distributions.
     *
     * @param mean null, as is {@code sd}, where the runs do not show what the scenario changes
     * @param outside the share of the scenario's designs that lie beyond the range of the runs
     * @param note why a figure is missing, and what to run
     */
    public record Scenario(
            String name,
            @Nullable Double mean,
            @Nullable Double sd,
            @Nullable Statistic failure,
            double outside,
            @Nullable String note) {}
}
