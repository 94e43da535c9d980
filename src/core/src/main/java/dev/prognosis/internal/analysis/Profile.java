package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.sensitivity.Sensitivity;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.validation.ResponseFit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A curve's figures along its axis, each with an entry for each of the segments.
 *
 * @param low the runs' 5% quantile, as {@code high} is their 95% one
 * @param error the mean square of the held-out errors; the variance where nothing is explained
 * @param indices of each input that has an effect, by its position in the study
 * @param examples the best, the median and the worst held-out prediction
 */
public record Profile(
        Segments segments,
        double[] mean,
        double[] low,
        double[] high,
        double[] variance,
        double[] error,
        Map<Integer, Sensitivity.Along> indices,
        List<Example> examples) {
    /** {@code run} is its position among all runs. */
    public record Example(int run, double[] predicted) {}

    static Profile of(ResponseFit fit, Optional<Map<Integer, Sensitivity.Along>> indices) {
        Support support = fit.response().support();
        Segments segments = Segments.of(support);
        double[][] sampled = fit.observations().sampledValues();
        double[][] rows = sampled.length == 0 ? new double[1][support.size()] : sampled;
        double[][] bySegment =
                Matrices.transpose(Arrays.stream(rows).map(segments::means).toArray(double[][]::new));
        double[] variance = segments.means(Fields.variance(rows));

        List<Example> examples = List.of();
        if (indices.isPresent()) {
            int[] order = Sample.order(support.norms(fit.residuals()));
            examples = IntStream.of(order[0], order[order.length / 2], order[order.length - 1])
                    .mapToObj(k -> new Example(
                            fit.sampledRuns()[k],
                            segments.means(fit.validation().orElseThrow().predicted()[k])))
                    .toList();
        }
        return new Profile(
                segments,
                Vectors.tabulate(bySegment.length, p -> Sample.mean(bySegment[p])),
                Vectors.tabulate(bySegment.length, p -> Sample.quantile(bySegment[p], 0.05)),
                Vectors.tabulate(bySegment.length, p -> Sample.quantile(bySegment[p], 0.95)),
                variance,
                indices.isPresent() ? segments.means(Fields.meanSquares(fit.residuals())) : variance,
                indices.orElse(Map.of()),
                examples);
    }

    public double[] cop() {
        return Vectors.tabulate(error.length, p -> error[p] < variance[p] ? 1 - error[p] / variance[p] : 0);
    }
}
