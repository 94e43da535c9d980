package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.result.CurveResult;
import dev.prognosis.internal.analysis.result.Dependence;
import dev.prognosis.internal.analysis.result.InputSummary;
import dev.prognosis.internal.analysis.result.Outlook;
import dev.prognosis.internal.analysis.result.Plots;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.surrogate.model.Model;
import java.util.Map;

/**
 * All that an analysis finds. The maps are keyed by response, in the study's order.
 *
 * @param plots empty unless plots were asked for
 */
public record Outcome(
        Map<String, InputSummary> inputs,
        Dependence dependence,
        Map<String, ResponseResult> responses,
        Map<String, CurveResult> curves,
        Map<String, Outlook> outlooks,
        Model model,
        Map<String, Plots> plots) {}
