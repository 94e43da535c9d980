package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.Capability;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.ReliabilityResult;
import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.analysis.Scenario;
import dev.prognosis.internal.analysis.reliability.FailureResult;
import dev.prognosis.internal.format.Outlook;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The stored records of how likely the responses are to fail. */
public final class OutlookRecords {
    private OutlookRecords() {}

    public static Map<String, Outlook> of(Outcome outcome, List<Scenario> scenarios) {
        FailureText text = new FailureText(outcome.runs(), outcome.settings());
        Map<String, Outlook> outlooks = new LinkedHashMap<>();
        outcome.reliability()
                .forEach((name, result) -> outlooks.put(
                        name,
                        outlook(
                                result,
                                text,
                                scenarios,
                                List.of(outcome.response(name).response()),
                                List.of())));
        List<Response> limited = outcome.responses().values().stream()
                .map(ResponseFindings::response)
                .filter(response -> response.limited() && response.support().isNumber())
                .toList();
        List<String> unknown = outlooks.entrySet().stream()
                .filter(entry -> entry.getValue().failure() != null
                        && entry.getValue().failure().probability() == null)
                .map(Map.Entry::getKey)
                .toList();
        outcome.allLimits()
                .ifPresent(result ->
                        outlooks.putIfAbsent(Outlook.ALL_LIMITS, outlook(result, text, scenarios, limited, unknown)));
        return outlooks;
    }

    /** {@code limited} are the responses that it is about, and {@code unknown} those of several that have no probability. */
    private static Outlook outlook(
            ReliabilityResult result,
            FailureText text,
            List<Scenario> scenarios,
            List<Response> limited,
            List<String> unknown) {
        return new Outlook(
                result.failure()
                        .map(failure -> failure(
                                failure,
                                result,
                                failure.probability().isPresent()
                                        ? text.summary(failure, result.designVariables())
                                        : text.withoutFigure(failure, result.designVariables(), limited, unknown)))
                        .orElse(null),
                result.remedies().stream()
                        .map(remedy -> new Outlook.Remedy(
                                text.runs().space().inputs().get(remedy.input()).name(),
                                remedy.sdShare(),
                                remedy.failure(),
                                remedy.helps() > 0 ? "raise" : remedy.helps() < 0 ? "lower" : ""))
                        .toList(),
                IntStream.range(0, result.scenarios().size())
                        .mapToObj(k -> scenario(
                                k == 0 ? "as declared" : scenarios.get(k - 1).name(),
                                result.scenarios().get(k),
                                text))
                        .toList());
    }

    private static Outlook.Scenario scenario(String name, ReliabilityResult.ScenarioResult result, FailureText text) {
        return new Outlook.Scenario(
                name,
                result.moments().map(ReliabilityResult.Moments::mean).orElse(null),
                result.moments().map(ReliabilityResult.Moments::sd).orElse(null),
                result.failure()
                        .flatMap(FailureResult::probability)
                        .map(ResponseRecords::statistic)
                        .orElse(null),
                result.outside(),
                text.ofScenario(result).orElse(null));
    }

    private static Outlook.Failure failure(FailureResult failure, ReliabilityResult result, String summary) {
        boolean scatter = result.designVariables().isEmpty();
        return new Outlook.Failure(
                failure.probability().map(ResponseRecords::statistic).orElse(null),
                summary,
                failure.reliabilityIndex().filter(any -> scatter).orElse(null),
                failure.designPoint(),
                failure.drivers(),
                Vectors.list(failure.tail().margins()),
                Vectors.list(failure.tail().below()),
                result.capability().map(Capability::cp).orElse(null),
                result.capability().map(Capability::cpk).orElse(null),
                result.capability()
                        .flatMap(capability -> FailureText.onCapability(capability, failure))
                        .orElse(null),
                scatter ? null : result.designVariables());
    }
}
