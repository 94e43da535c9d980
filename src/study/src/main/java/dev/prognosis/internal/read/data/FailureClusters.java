package dev.prognosis.internal.read.data;

import dev.prognosis.internal.analysis.reliability.Covariate;
import dev.prognosis.internal.analysis.reliability.FailedRegion;
import dev.prognosis.internal.analysis.reliability.FailedRegions;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
                .map(region -> place(region, runs) + " (" + region.failures().length + " of " + region.runs().length
                        + " runs)")
                .reduce((first, next) -> first + ", or else " + next)
                .map(
                        places -> "Failures cluster " + places + "; elsewhere " + (failed.length - gathered) + " of "
                                + (runs.count() - within)
                                + " failed. The results say little about that region, and the mean, the sd and the quantiles leave it out.");
    }

    /** Such as "where `a` > 0.8" or "towards a limit". */
    public static String place(FailedRegion region, Runs runs) {
        int[] leading = IntArrays.first(region.leading(), MOST_NAMED);
        if (region.covariates().get(leading[0]).kind() == Covariate.Kind.LIMIT) {
            return "towards a limit";
        }
        boolean together = Arrays.stream(leading).allMatch(c -> isNeeded(region, c, runs));
        double[] weights = Vectors.map(region.planes().get(0).weights(), Math::abs);
        // A level's weight can dwarf that of the input which leads into the region without it.
        IntStream named = together || leading.length > 1
                ? Arrays.stream(leading)
                : Arrays.stream(IntArrays.descending(weights)).limit(2);
        return named.mapToObj(c ->
                        condition(region.covariates().get(c), region.planes().get(0), c, runs.space()))
                .collect(Collectors.joining(together ? " and " : " or ", "where ", ""));
    }

    /** False for a level that some runs of the region do without, so that it is only one of several ways into it. */
    private static boolean isNeeded(FailedRegion region, int position, Runs runs) {
        Covariate covariate = region.covariates().get(position);
        boolean wanted = region.planes().get(0).weights()[position] > 0;
        return covariate.kind() != Covariate.Kind.LEVEL
                || Arrays.stream(region.runs())
                        .allMatch(run -> (runs.columns()[covariate.inputs()[0]][run] == covariate.centre()) == wanted);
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
            case LEVEL ->
                name
                        + (high ? " is " : " is not ")
                        + Wording.quoted(input.levels().get((int) centre));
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
