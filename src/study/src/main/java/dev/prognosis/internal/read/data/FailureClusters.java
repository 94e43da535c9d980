package dev.prognosis.internal.read.data;

import dev.prognosis.internal.analysis.reliability.Covariate;
import dev.prognosis.internal.analysis.reliability.FailedRegion;
import dev.prognosis.internal.analysis.reliability.FailedRegions;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says where in the inputs' space the runs fail. */
public final class FailureClusters {
    /** Of an oblique boundary, so many inputs are named. */
    private static final int MOST_NAMED = 3;

    private FailureClusters() {}

    static Optional<String> describe(Runs runs, int[] failed, Settings settings) {
        List<FailedRegion> regions = FailedRegions.of(runs, failed, settings);
        int within = regions.stream().mapToInt(region -> region.runs().length).sum();
        int gathered =
                regions.stream().mapToInt(region -> region.failures().length).sum();
        return regions.stream()
                .map(region -> place(region, runs.space()) + " (" + region.failures().length + " of "
                        + region.runs().length + " runs)")
                .reduce((first, next) -> first + ", or else " + next)
                .map(
                        places -> "Failures cluster " + places + "; elsewhere " + (failed.length - gathered) + " of "
                                + (runs.count() - within)
                                + " failed. The results say little about that region, and the mean, the sd and the quantiles leave it out.");
    }

    /** Such as "where `a` > 0.8" or "towards a limit". */
    public static String place(FailedRegion region, InputSpace space) {
        int[] leading = IntArrays.first(region.leading(), MOST_NAMED);
        if (region.covariates().get(leading[0]).kind() == Covariate.Kind.LIMIT) {
            return "towards a limit";
        }
        return Arrays.stream(leading)
                .mapToObj(c ->
                        condition(region.covariates().get(c), region.planes().get(0), c, space))
                .collect(Collectors.joining(" and ", "where ", ""));
    }

    /** With the threshold in the input's own unit, where the plane has no other covariate. */
    private static String condition(Covariate covariate, FailedRegion.Plane plane, int position, InputSpace space) {
        double slope = plane.weights()[position] * covariate.scale();
        Optional<Double> offset =
                Optional.of(plane.threshold() / slope).filter(any -> Math.abs(plane.weights()[position]) == 1);
        Input input = space.inputs().get(covariate.inputs()[0]);
        String name = Wording.quoted(input.name());
        double centre = covariate.centre();
        boolean high = slope > 0;
        return switch (covariate.kind()) {
            case LIMIT -> "a limit is near";
            case ENDS -> name + " is very low or very high";
            case LEVEL -> name + " is " + Wording.quoted(input.levels().get((int) centre));
            case INPUT ->
                name
                        + offset.map(by -> (high ? " > " : " < ") + Wording.rounded(centre + by))
                                .orElse(high ? " is high" : " is low");
            case BAND ->
                name
                        + offset.map(by -> " is between " + Wording.rounded(centre + by) + " and "
                                        + Wording.rounded(centre - by))
                                .orElse(" is near " + Wording.rounded(centre));
        };
    }
}
