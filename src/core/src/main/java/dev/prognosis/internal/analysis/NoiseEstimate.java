package dev.prognosis.internal.analysis;

import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.validation.Validation;
import dev.prognosis.internal.values.NoiseOutlook;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the part that a metamodel misses consists of.
 *
 * @param share that of the response's variance which is scatter without pattern
 * @param mostlyNoise whether this is most of what is missed
 * @param learning the CoP for rising numbers of runs
 */
public record NoiseEstimate(double share, boolean mostlyNoise, NoiseOutlook outlook, List<Step> learning) {
    /** Above this CoP, nothing is left that a design decision could turn on. */
    private static final double COMPLETE = 0.995;

    /** The factor, or the amount, by which half the runs must raise the error before more runs are promised to help. */
    private static final double CLEAR_GAIN = 1.3;

    private static final double CLEAR_RISE = 0.07;

    /** Shares of what is missed. The estimate of the noise is rough, so those between them say nothing. */
    private static final double MOSTLY_NOISE = 0.6;

    private static final double HARDLY_NOISE = 0.1;

    public record Step(int runs, double cop) {}

    /** {@code replicated} is the share of the variance by which replicates differ, where it is known. */
    static NoiseEstimate of(ResponseFit fit, Validation validation, Optional<Double> replicated) {
        double cop = fit.cop();
        double variance = fit.response().support().variance(fit.observations().sampledValues());
        double share = Math.min(replicated.orElse(validation.whole().noise()), 1 - cop);
        List<Step> learning = new ArrayList<>();
        double atHalf =
                validation.half().map(half -> half.squaredError() / variance).orElse(0.0);
        validation.half().ifPresent(half -> learning.add(new Step(half.runs(), atHalf < 1 ? 1 - atHalf : 0)));
        learning.add(new Step(fit.runs().used(), cop));
        boolean noisy = share >= MOSTLY_NOISE * (1 - cop);
        // Where the noise estimate accounts for the error, what half the runs miss says little about twice as many.
        NoiseOutlook outlook = cop >= COMPLETE
                ? NoiseOutlook.COMPLETE
                : atHalf > Math.min(CLEAR_GAIN * (1 - cop), 1 - cop + CLEAR_RISE) || share < HARDLY_NOISE * (1 - cop)
                        ? (noisy ? NoiseOutlook.UNCLEAR : NoiseOutlook.MORE_RUNS_HELP)
                        : noisy && atHalf > 0 ? NoiseOutlook.NOISE : NoiseOutlook.UNCLEAR;
        return new NoiseEstimate(share, noisy, outlook, List.copyOf(learning));
    }
}
