package dev.prognosis.internal.report;

import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.mesh.Domain;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.data.RunFates;
import dev.prognosis.internal.response.Response;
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
        List<String> ids,
        double[][] inputs,
        Map<String, double[]> responses,
        Map<String, Mapped> fields,
        RunFates fates) {
    /** A field's maps on its reference mesh. */
    public record Mapped(Domain domain, FieldMaps maps) {}

    public static RunValues of(Dataset dataset, Map<String, FieldMaps> maps) {
        List<Response> responses = dataset.responses();
        Map<String, double[]> values = new LinkedHashMap<>();
        responses.forEach(response -> values.put(response.name(), response.numbers()));
        Map<String, Mapped> fields = new HashMap<>();
        responses.forEach(response -> response.support()
                .domain()
                .ifPresent(domain -> fields.put(
                        response.name(), new Mapped(domain, Objects.requireNonNull(maps.get(response.name()))))));
        return new RunValues(dataset.ids(), dataset.runs().columns(), values, fields, dataset.fates());
    }
}
