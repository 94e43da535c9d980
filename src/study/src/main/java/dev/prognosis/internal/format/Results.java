package dev.prognosis.internal.format;

import dev.prognosis.internal.analysis.Settings;
import dev.prognosis.internal.analysis.result.CurveResult;
import dev.prognosis.internal.analysis.result.Dependence;
import dev.prognosis.internal.analysis.result.InputSummary;
import dev.prognosis.internal.analysis.result.Outlook;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.read.data.DataSummary;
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
 * @param curves by their names
 * @param outlooks each response's probability of failure and what would change it, and the failure of all limits together
 * @param changes present where there is a baseline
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
        Map<String, ResponseCurve> curves,
        Map<String, ResponseResult> responses,
        @Nullable Map<String, Outlook> outlooks,
        List<GateResult> gates,
        @Nullable Changes changes) {

    public static final int FORMAT = 1;

    public Results judged(List<GateResult> verdicts, @Nullable Changes since) {
        return new Results(
                format,
                name,
                provenance,
                settings,
                inputs,
                dependence,
                data,
                design,
                groups,
                curves,
                responses,
                outlooks,
                List.copyOf(verdicts),
                since);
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

    /** The curves that are responses of their own. */
    public Map<String, CurveResult> wholeCurves() {
        Map<String, CurveResult> whole = new LinkedHashMap<>();
        curves.forEach((name, curve) -> curve.whole().ifPresent(result -> whole.put(name, result)));
        return whole;
    }

    /** Whether there is a response or a curve whose figures mean something. */
    public boolean anyAnalysed() {
        return responses.values().stream()
                        .anyMatch(response -> response.status().analysed())
                || wholeCurves().values().stream()
                        .anyMatch(curve -> curve.details().status().analysed());
    }

    /** Whether no gate failed. */
    public boolean passed() {
        return gates.stream().allMatch(GateResult::passed);
    }

    public List<GateResult> failedGates() {
        return gates.stream().filter(gate -> !gate.passed()).toList();
    }
}
