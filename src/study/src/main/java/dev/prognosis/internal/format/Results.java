package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What results.json holds. The maps keep the study's order.
 *
 * @param design each input's value in every run, or the position of its level, by which a later comparison finds the
 *     runs; a baseline may lack it
 * @param groups each run's group, where the study declares groups
 * @param refined the positions of the runs that were placed on purpose, where there are any
 * @param curves by their names, as are {@code fields}, where there are any
 * @param outlooks each response's probability of failure and what would change it, and the failure of all limits together
 * @param measurements present where the study has any, as {@code calibration} is where they give a posterior of unknowns
 * @param changes present where there is a baseline
 * @param accepted true where these results were made the baseline, so that {@code changes} is what was accepted
 */
public record Results(
        int format,
        String name,
        Provenance provenance,
        Settings settings,
        Map<String, InputSummary> inputs,
        Dependence dependence,
        DataSummary data,
        @Nullable Map<String, List<Double>> design,
        @Nullable List<Integer> groups,
        @Nullable List<Integer> refined,
        Map<String, ResponseCurve> curves,
        @Nullable Map<String, FieldResult> fields,
        Map<String, ResponseResult> responses,
        @Nullable Map<String, Outlook> outlooks,
        @Nullable MeasurementResult measurements,
        @Nullable CalibrationResult calibration,
        List<GateResult> gates,
        @Nullable Changes changes,
        @Nullable Boolean accepted) {
    public static final int FORMAT = 1;

    public Results judged(List<GateResult> verdicts, @Nullable Changes since) {
        return with(name, provenance, verdicts, since, accepted);
    }

    /** The same analysis under another name and provenance, before any gate has judged it. */
    public Results restated(String otherName, Provenance origin) {
        return with(otherName, origin, List.of(), null, null);
    }

    public Results asAccepted() {
        return with(name, provenance, gates, changes, true);
    }

    public boolean wasAccepted() {
        return Boolean.TRUE.equals(accepted);
    }

    private Results with(
            String title,
            Provenance origin,
            List<GateResult> verdicts,
            @Nullable Changes since,
            @Nullable Boolean asBaseline) {
        return new Results(
                format,
                title,
                origin,
                settings,
                inputs,
                dependence,
                data,
                design,
                groups,
                refined,
                curves,
                fields,
                responses,
                outlooks,
                measurements,
                calibration,
                List.copyOf(verdicts),
                since,
                asBaseline);
    }

    /** The responses of every kind: the numbers, the curves, and then the fields. */
    public Map<String, ResponseResult> all() {
        Map<String, ResponseResult> all = new LinkedHashMap<>(responses);
        curves.forEach((curveName, curve) -> curve.asResponse().ifPresent(result -> all.put(curveName, result)));
        allFields().forEach((fieldName, field) -> all.put(fieldName, field.asResponse()));
        return all;
    }

    /** One of {@link #all}. */
    public Optional<ResponseResult> result(String response) {
        return Optional.ofNullable(responses.get(response))
                .or(() -> Optional.ofNullable(curves.get(response)).flatMap(ResponseCurve::asResponse))
                .or(() -> field(response).map(FieldResult::asResponse));
    }

    /** The fields and their regions. */
    public Map<String, FieldResult> allFields() {
        return Objects.requireNonNullElse(fields, Map.of());
    }

    /** Empty for a number or a curve. */
    public Optional<FieldResult> field(String response) {
        return Optional.ofNullable(allFields().get(response));
    }

    /** What only a curve has; empty for a number. */
    public Optional<CurveResult.Details> curve(String response) {
        return Optional.ofNullable(curves.get(response)).map(ResponseCurve::details);
    }

    /** The same with further failed gates, which come first. */
    public Results failing(List<GateResult> failures) {
        return judged(Stream.concat(failures.stream(), gates.stream()).toList(), changes);
    }

    /** Of each response with limits, and of all limits together. */
    public Map<String, Outlook.Failure> failures() {
        Map<String, Outlook.Failure> failures = new LinkedHashMap<>();
        Objects.requireNonNullElse(outlooks, Map.<String, Outlook>of())
                .forEach((name, outlook) ->
                        Optional.ofNullable(outlook.failure()).ifPresent(failure -> failures.put(name, failure)));
        return failures;
    }

    /** The probability of failure of a response or of all limits, where the runs support one. */
    public Optional<Statistic> probability(String response) {
        return Optional.ofNullable(outlooks)
                .map(all -> all.get(response))
                .map(Outlook::failure)
                .map(Outlook.Failure::probability);
    }

    /** The curves that are responses of their own. */
    public Map<String, CurveResult.Details> wholeCurves() {
        Map<String, CurveResult.Details> whole = new LinkedHashMap<>();
        curves.keySet().forEach(each -> curve(each).ifPresent(details -> whole.put(each, details)));
        return whole;
    }

    /** Whether there is a response or a curve whose figures mean something. */
    public boolean anyAnalysed() {
        return all().values().stream().anyMatch(response -> response.status().analysed());
    }

    /** Whether no gate failed. */
    public boolean passed() {
        return gates.stream().allMatch(GateResult::passed);
    }

    public List<GateResult> failedGates() {
        return gates.stream().filter(gate -> !gate.passed()).toList();
    }
}
