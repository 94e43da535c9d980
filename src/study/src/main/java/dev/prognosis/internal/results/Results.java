package dev.prognosis.internal.results;

import dev.prognosis.internal.analysis.Settings;
import dev.prognosis.internal.data.DataSummary;
import dev.prognosis.internal.result.Dependence;
import dev.prognosis.internal.result.InputSummary;
import dev.prognosis.internal.result.ResponseResult;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What results.json holds. The maps keep the study's order.
 *
 * @param design each input's value in every run, or the position of its level, by which a later comparison pools the
 *     runs; absent where they are many, grouped, or partly placed on purpose
 * @param curves the sets of responses that lie along an axis, by the curve's name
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
        Map<String, ResponseCurve> curves,
        Map<String, ResponseResult> responses,
        List<GateResult> gates,
        @Nullable Changes changes) {

    public static final int FORMAT = 1;
    public static final int MOST_RUNS_IN_DESIGN = 500;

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
                curves,
                responses,
                List.copyOf(verdicts),
                since);
    }

    /** Whether no gate failed. */
    public boolean passed() {
        return gates.stream().allMatch(GateResult::passed);
    }

    public List<GateResult> failedGates() {
        return gates.stream().filter(gate -> !gate.passed()).toList();
    }
}
