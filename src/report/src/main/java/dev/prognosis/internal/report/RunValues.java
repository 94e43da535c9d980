package dev.prognosis.internal.report;

import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The runs, as the figures draw them.
 *
 * @param inputs one array an input, in the study's order
 * @param responses NaN where a run failed; of a curve, each run's mean along the axis
 */
public record RunValues(List<String> ids, double[][] inputs, Map<String, double[]> responses) {
    public static RunValues of(List<String> ids, Runs runs, List<Response> responses) {
        Map<String, double[]> values = new LinkedHashMap<>();
        responses.forEach(response -> values.put(response.name(), response.numbers()));
        return new RunValues(ids, runs.columns(), values);
    }
}
