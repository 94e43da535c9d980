package dev.prognosis.internal.judge.gate;

import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.values.Interval;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One rule with its limit.
 *
 * @param responses empty for every response
 * @param range the part of a curve's axis that is judged
 * @param posterior whether its statistic is that under the posterior of the unknowns
 */
public record Gate(
        List<String> responses,
        Rule rule,
        @Nullable String input,
        @Nullable String statistic,
        @Nullable Interval range,
        boolean posterior,
        double limit) {
    public static Gate onEveryResponse(Rule rule, double limit) {
        return new Gate(List.of(), rule, null, null, null, false, limit);
    }

    /** The input or statistic that the gate names. */
    @Nullable
    String subject() {
        return statistic == null ? input : input == null ? statistic : statistic + " with " + input;
    }

    String requirement() {
        String subject = subject();
        if (rule == Rule.MATCHES_MEASUREMENTS) {
            return rule.phrase;
        }
        if (rule.topic != Rule.Topic.BASELINE) {
            return rule.phrase
                    + (subject == null ? "" : subject)
                    + (posterior ? " under the posterior" : "")
                    + (range == null
                            ? ""
                            : " from " + Figures.exact(range.low()) + " to " + Figures.exact(range.high()))
                    + (rule.floor ? " at least " : " at most ")
                    + Figures.exact(limit);
        }
        String what = switch (rule) {
            case MAX_INDEX_SHIFT -> subject == null ? "any index" : "the index of " + subject;
            case MAX_STATISTIC_SHIFT -> subject == null ? "any statistic" : subject;
            default -> "";
        };
        String size = switch (rule) {
            case MAX_STATISTIC_SHIFT ->
                Figures.exact(BigDecimal.valueOf(limit).movePointRight(2).doubleValue()) + "%";
            case MAX_RESPONSE_SHIFT -> Figures.exact(limit) + " of its sd";
            default -> Figures.exact(limit);
        };
        return "no " + rule.phrase + what + " beyond chance" + (limit == 0 ? "" : " and above " + size);
    }

    GateResult verdict(String response, double actual, boolean passed, String finding) {
        return new GateResult(
                response,
                rule.key,
                subject(),
                limit,
                Double.isFinite(actual) ? actual : null,
                passed,
                requirement(),
                finding);
    }

    /** What cannot be checked fails. */
    GateResult unchecked(String response, String reason) {
        return verdict(response, Double.NaN, false, reason);
    }
}
