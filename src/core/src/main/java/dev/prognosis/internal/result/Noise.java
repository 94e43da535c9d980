package dev.prognosis.internal.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * What the part that the metamodel misses consists of.
 *
 * @param share the estimated share of the response's variance that is scatter without pattern
 * @param advice whether more runs will help, as a sentence
 * @param curve the CoP against the number of runs
 */
public record Noise(double share, Outlook outlook, String advice, List<Step> curve) {
    public record Step(int runs, double cop) {}

    public enum Outlook {
        @JsonProperty("complete")
        COMPLETE,
        @JsonProperty("more-runs-help")
        MORE_RUNS_HELP,
        @JsonProperty("noise")
        NOISE,
        @JsonProperty("unclear")
        UNCLEAR
    }
}
