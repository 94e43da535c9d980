package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.OtherRuns;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What cheaper runs have bought, and how they differ from the accurate ones.
 *
 * @param copAlone that of the same folds without any cheaper run, with its interval
 */
public record LowFidelityFindings(double copAlone, Interval copAloneInterval, List<Source> sources) {
    /** A metamodel stands in for cheaper twins only where its error is below this share of the difference's variance. */
    private static final double MOST_ERROR = 0.1;

    /**
     * One set of cheaper runs.
     *
     * @param runs how many have a result
     * @param paired how many of the sampled accurate runs have a twin among them
     * @param used whether the metamodel reads them
     */
    public record Source(String name, int runs, int paired, boolean used, Optional<Difference> difference) {}

    /**
     * The accurate result less the cheaper one, over the sampled runs.
     *
     * @param fit as a response of its own, and {@code indices} what drives that
     */
    public record Difference(double mean, double rms, ResponseFit fit, Indices indices) {}

    static LowFidelityFindings of(Runs runs, ResponseFit fit, Fitting fitting, Function<ResponseFit, Indices> indices) {
        Response response = fit.response();
        ResponseFit alone = fitting.alone(response);
        List<Source> sources = response.lowFidelity().stream()
                .map(cheap -> {
                    double[][] twins = cheap.resultsAt(runs);
                    int[] paired = Arrays.stream(fit.sampledRuns())
                            .filter(run -> twins[run].length > 0)
                            .toArray();
                    Optional<Response> difference = !cheap.response().support().covers(response.support())
                            ? Optional.empty()
                            : runs.independent(paired) >= Blocks.LEAST
                                    ? Optional.of(less(response, cheap, twins))
                                    : fitting.approximation(cheap)
                                            .flatMap(found -> lessPredicted(runs, fit, cheap, found));
                    return new Source(
                            cheap.name(),
                            cheap.solved().length,
                            paired.length,
                            fit.status() == Status.OK
                                    && fit.validation()
                                            .orElseThrow()
                                            .whole()
                                            .inherited()
                                            .containsKey(cheap.name()),
                            difference.map(fitting::validate).map(found -> {
                                Support support = response.support();
                                double[][] values = found.observations().sampledValues();
                                return new Difference(
                                        Sample.mean(support.means(values)),
                                        Math.sqrt(Sample.meanSquare(support.norms(values))),
                                        found,
                                        indices.apply(found));
                            }));
                })
                .toList();
        return new LowFidelityFindings(alone.cop(), alone.copInterval(), sources);
    }

    private static Optional<Response> lessPredicted(
            Runs runs, ResponseFit fit, OtherRuns cheap, Fitting.Approximation found) {
        return Optional.of(less(
                        fit.response(),
                        cheap,
                        Fields.split(
                                found.surrogate().predict(runs.columns()),
                                found.surrogate().outputs())))
                .filter(difference -> found.error()
                        < MOST_ERROR
                                * difference
                                        .support()
                                        .variance(Matrices.select(difference.values(), fit.sampledRuns())));
    }

    private static Response less(Response response, OtherRuns cheap, double[][] values) {
        return response.withLimits(null, null)
                .withValues(IntStream.range(0, values.length)
                        .mapToObj(run -> response.failed(run) || values[run].length == 0
                                ? new double[0]
                                : Vectors.difference(
                                        response.values()[run],
                                        cheap.response().support().interpolated(values[run], response.support())))
                        .toArray(double[][]::new));
    }
}
