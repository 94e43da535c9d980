package dev.prognosis.internal.read.field;

import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.mesh.NoResult;
import dev.prognosis.internal.read.mesh.Snapshot;
import dev.prognosis.internal.read.study.StudyResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A field in every row of the runs, on its reference mesh.
 *
 * @param runs empty for a row without the field, whose {@code causes} says why
 */
public record FieldRuns(
        ReferenceMesh reference,
        List<Optional<ReferenceMesh.Run>> runs,
        String[] causes,
        Completeness completeness,
        List<Path> files) {
    /** Each row's values in the field or one of its regions; empty where it has none there. */
    public double[][] values(String field) {
        int[] within = reference.outputs(field);
        return runs.stream()
                .map(run -> run.map(ReferenceMesh.Run::values)
                        .map(values -> within.length == values.length ? values : Vectors.pick(values, within))
                        .filter(values -> !Arrays.stream(values).allMatch(Double::isNaN))
                        .orElse(new double[0]))
                .toArray(double[][]::new);
    }

    /** A response from the field in one row; NaN where it has none. */
    public double number(StudyResponse response, int row) {
        return runs.get(row).map(run -> number(response, run)).orElse(Double.NaN);
    }

    /** The same of a further run, by the names of the responses; none where it has failed. */
    public Map<String, Double> numbers(List<StudyResponse> responses, Snapshot snapshot) {
        try {
            ReferenceMesh.Run run = reference.take(snapshot);
            return completeness.fault(run).isEmpty()
                    ? responses.stream()
                            .collect(Collectors.toMap(StudyResponse::name, response -> number(response, run)))
                    : Map.of();
        } catch (NoResult e) {
            return Map.of();
        }
    }

    private double number(StudyResponse response, ReferenceMesh.Run run) {
        return undecided(response, run) ? Double.NaN : run.numbers().getOrDefault(response.name(), Double.NaN);
    }

    /** The values that are lost are the likeliest to have broken a limit, so those that are left cannot show that it held. */
    public boolean undecided(StudyResponse response, ReferenceMesh.Run run) {
        return limitedExtreme(response)
                && completeness.lacksAny(
                        run,
                        reference.outputs(
                                response.ofField().orElseThrow().field().name()));
    }

    static boolean limitedExtreme(StudyResponse response) {
        return response.ofField().orElseThrow().isExtreme()
                && (response.lowerLimit() != null || response.upperLimit() != null);
    }

    /** Whether a row has no such number, but the values that it has left break the number's limits already. */
    public boolean broke(StudyResponse response, int row) {
        return runs.get(row)
                .filter(run -> undecided(response, run))
                .map(run -> run.numbers().get(response.name()))
                .filter(value -> response.ofField().orElseThrow().take().startsWith("max")
                        ? response.upperLimit() != null && value > response.upperLimit()
                        : response.lowerLimit() != null && value < response.lowerLimit())
                .isPresent();
    }
}
