package dev.prognosis.internal.analysis;

import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.validation.ExternalValidation;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.values.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * All that an analysis finds. The maps are keyed by response, in the order given.
 *
 * @param reliability of each number, and {@code allLimits} of several limits together
 * @param validation of each response that has validation runs
 */
public record Outcome(
        Runs runs,
        Settings settings,
        DesignDiagnostics design,
        Map<String, ResponseFindings> responses,
        Map<String, ReliabilityResult> reliability,
        Optional<ReliabilityResult> allLimits,
        Model model,
        Map<String, ExternalValidation> validation,
        Optional<MeasurementFindings> measurements) {
    public ResponseFindings response(String name) {
        return Objects.requireNonNull(responses.get(name), name);
    }

    /** Empty unless plots were asked for. */
    public Map<String, Plots> plots() {
        Map<String, Plots> plots = new LinkedHashMap<>();
        responses.forEach((name, found) ->
                found.number().flatMap(NumberFindings::plots).ifPresent(drawn -> plots.put(name, drawn)));
        return plots;
    }
}
