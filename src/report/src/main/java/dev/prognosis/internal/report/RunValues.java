package dev.prognosis.internal.report;

import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The runs, as the figures draw them.
 *
 * @param inputs one array an input, in the study's order
 * @param responses NaN where a run failed; of a curve or a field, each run's mean
 */
public record RunValues(
        List<String> ids, double[][] inputs, Map<String, double[]> responses, Map<String, Mapped> fields) {
    /** A field's maps on its reference mesh. */
    public record Mapped(Domain domain, FieldMaps maps) {}

    public static RunValues of(List<String> ids, Runs runs, List<Response> responses, Map<String, FieldMaps> maps) {
        Map<String, double[]> values = new LinkedHashMap<>();
        responses.forEach(response -> values.put(response.name(), response.numbers()));
        Map<String, Mapped> fields = new HashMap<>();
        responses.forEach(response -> response.support()
                .domain()
                .ifPresent(domain -> fields.put(
                        response.name(), new Mapped(domain, Objects.requireNonNull(maps.get(response.name()))))));
        return new RunValues(ids, runs.columns(), values, fields);
    }
}
