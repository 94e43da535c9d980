package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.ReliabilityResult;
import dev.prognosis.internal.analysis.Scenario;
import dev.prognosis.internal.analysis.reliability.FailureResult;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.format.Outlook;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The stored records of how likely the responses are to fail. */
public final class OutlookRecords {
    private OutlookRecords() {}

    public static Map<String, Outlook> of(Outcome outcome, List<Scenario> scenarios) {
        Names names = new Names(outcome.runs());
        Map<String, Outlook> outlooks = new LinkedHashMap<>();
        outcome.reliability().forEach((name, result) -> outlooks.put(name, outlook(result, names, scenarios)));
        outcome.allLimits()
                .ifPresent(result -> outlooks.putIfAbsent(Outlook.ALL_LIMITS, outlook(result, names, scenarios)));
        return outlooks;
    }

    private static Outlook outlook(ReliabilityResult result, Names names, List<Scenario> scenarios) {
        return new Outlook(
                result.failure().map(failure -> failure(failure, result)).orElse(null),
                result.remedies().stream()
                        .map(remedy -> new Outlook.Remedy(
                                names.input(remedy.input()).name(),
                                remedy.sdShare(),
                                remedy.failure(),
                                remedy.helps() > 0 ? "raise" : remedy.helps() < 0 ? "lower" : ""))
                        .toList(),
                IntStream.range(0, result.scenarios().size())
                        .mapToObj(k -> {
                            ReliabilityResult.Moments moments =
                                    result.scenarios().get(k);
                            return new Outlook.Scenario(
                                    k == 0
                                            ? "as declared"
                                            : scenarios.get(k - 1).name(),
                                    moments.mean(),
                                    moments.sd(),
                                    moments.failure()
                                            .map(ResponseRecords::statistic)
                                            .orElse(null),
                                    moments.outside());
                        })
                        .toList());
    }

    private static Outlook.Failure failure(FailureResult failure, ReliabilityResult result) {
        String driver = failure.drivers().keySet().stream()
                .findFirst()
                .map(name -> " `" + name + "` drives it most.")
                .orElse("");
        String uncounted = result.uncounted() == 0 || failure.obstacle().isPresent()
                ? ""
                : " It does not count the " + Digits.count(result.uncounted(), "run") + " without a result.";
        return new Outlook.Failure(
                failure.probability().map(ResponseRecords::statistic).orElse(null),
                sentence(failure) + driver + uncounted,
                failure.reliabilityIndex().orElse(null),
                failure.designPoint(),
                failure.drivers(),
                Vectors.list(failure.margins()),
                Vectors.list(failure.below()),
                result.cp(),
                result.cpk());
    }

    public static String sentence(FailureResult failure) {
        return "The probability of failure is "
                + failure.probability()
                        .map(OutlookRecords::figure)
                        .orElseGet(() ->
                                "not known, as " + reason(failure.obstacle().orElseThrow()))
                + ".";
    }

    private static String figure(StatisticEstimate probability) {
        String high = Digits.significant(probability.interval().high(), 2);
        return probability.value() < Settings.LEAST_PROBABILITY
                ? "below " + high
                : Digits.significant(probability.value(), 2) + " ("
                        + Digits.significant(probability.interval().low(), 2) + " to " + high + ")";
    }

    private static String reason(FailureResult.Obstacle obstacle) {
        return switch (obstacle) {
            case NO_METAMODEL -> "no metamodel is shown to hold for new designs; add runs, as with `refine --limits`";
            case UNKNOWN_TAILS -> "the tails of the inputs are not known; declare their distributions";
            case FAR_FROM_RUNS -> "no run comes near enough to failing; run `refine --limits`";
            case UNSURE_NEAR_LIMITS -> "the metamodel is too unsure near the limits; run `refine --limits`";
        };
    }
}
