package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.sensitivity.Sensitivity;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Segments;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.validation.ResponseFit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A curve's figures along its axis, each with an entry for each of the segments.
 *
 * @param mean as {@link Segments#drawn} keeps it
 * @param low the runs' 5% quantile where it is lowest in the segment, as {@code high} is their 95% one where it is highest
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
        double[][] byPosition = Matrices.transpose(rows);
        double[] variance = segments.means(Fields.variance(rows));

        List<Example> examples = List.of();
        if (indices.isPresent()) {
            int[] order = Sample.order(support.norms(fit.residuals()));
            examples = IntStream.of(order[0], order[order.length / 2], order[order.length - 1])
                    .mapToObj(k -> new Example(
                            fit.sampledRuns()[k],
                            segments.drawn(fit.validation().orElseThrow().predicted()[k])))
                    .toList();
        }
        return new Profile(
                segments,
                segments.drawn(Vectors.tabulate(byPosition.length, p -> Sample.mean(byPosition[p]))),
                segments.lowest(Vectors.tabulate(byPosition.length, p -> Sample.quantile(byPosition[p], 0.05))),
                segments.highest(Vectors.tabulate(byPosition.length, p -> Sample.quantile(byPosition[p], 0.95))),
                variance,
                indices.isPresent() ? segments.means(Fields.meanSquares(fit.residuals())) : variance,
                indices.orElse(Map.of()),
                examples);
    }

    public double[] cop() {
        return Vectors.tabulate(error.length, p -> error[p] < variance[p] ? 1 - error[p] / variance[p] : 0);
    }
}
