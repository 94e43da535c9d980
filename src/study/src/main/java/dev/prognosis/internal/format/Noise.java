package dev.prognosis.internal.format;

import dev.prognosis.internal.values.NoiseOutlook;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the part that the metamodel misses consists of.
 *
 * @param share the estimated share of the response's variance that is scatter without pattern
 * @param advice whether more runs will help, as a sentence
 * @param curve the CoP against the number of runs
 * @param replicated the share of the variance by which replicates differ, where there are enough
 */
public record Noise(
        double share,
        NoiseOutlook outlook,
        String advice,
        List<Step> curve,
        @Nullable Double replicated) {
    public record Step(int runs, double cop) {}
}
