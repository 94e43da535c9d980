package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.reliability.Covariate;
import dev.prognosis.internal.analysis.reliability.FailedRegion;
import dev.prognosis.internal.analysis.reliability.FailedRegions;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.model.UnsolvedRegion;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;

/** Finds where the solver tends to fail, in the form that a model keeps. */
final class UnsolvedRegions {
    /** An eighth of a normal score apart, so that interpolation errs by about 0.01. */
    private static final int QUANTILES = 129;

    private UnsolvedRegions() {}

    /** A run has failed if it lacks any response. */
    static List<UnsolvedRegion> of(Runs runs, List<Response> responses, Settings settings) {
        int[] failed =
                IntArrays.where(runs.count(), run -> responses.stream().anyMatch(response -> response.failed(run)));
        return FailedRegions.of(runs, failed, settings).stream()
                .map(region -> stored(region, runs.space()))
                .toList();
    }

    /** Each plane has its least plausible threshold, and covariates that no plane weighs are left out. */
    static UnsolvedRegion stored(FailedRegion region, InputSpace space) {
        int[] used = IntArrays.where(
                region.covariates().size(), c -> region.planes().stream().anyMatch(plane -> plane.weights()[c] != 0));
        return new UnsolvedRegion(
                Arrays.stream(used)
                        .mapToObj(c -> term(region.covariates().get(c), space))
                        .toList(),
                region.planes().stream()
                        .map(plane -> new UnsolvedRegion.Plane(Vectors.pick(plane.weights(), used), plane.least()))
                        .toList());
    }

    private static UnsolvedRegion.Term term(Covariate covariate, InputSpace space) {
        UnsolvedRegion.Shape shape = switch (covariate.kind()) {
            case INPUT -> UnsolvedRegion.Shape.LINEAR;
            case LEVEL -> UnsolvedRegion.Shape.LEVEL;
            case BAND -> UnsolvedRegion.Shape.BAND;
            case ENDS -> UnsolvedRegion.Shape.ENDS;
            case LIMIT -> throw new IllegalArgumentException("a limit is no function of one input");
        };
        int input = covariate.inputs()[0];
        Distribution marginal = space.inputs().get(input).distribution();
        double[] quantiles = Vectors.tabulate(
                shape == UnsolvedRegion.Shape.ENDS ? QUANTILES : 0,
                k -> marginal.quantile(Gaussian.cdf(UnsolvedRegion.LARGEST_SCORE * (2.0 * k / (QUANTILES - 1) - 1))));
        // Far out, rounding can put a quantile before the one below it.
        return new UnsolvedRegion.Term(shape, input, covariate.centre(), covariate.scale(), Sample.sorted(quantiles));
    }
}
