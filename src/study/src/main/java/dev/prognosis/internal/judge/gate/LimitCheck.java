package dev.prognosis.internal.judge.gate;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.format.ValidationResult;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.values.Bias;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Status;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds one figure of an analysed response against a gate's limit. */
final class LimitCheck {

    private static final String OWN_CURVE = "analyse that part as a curve of its own, with a `range`";

    /** A metamodel of less than this share of the runs' curves does not stand for the curve. */
    private static final double LEAST_MODELLED = 0.5;

    private LimitCheck() {}

    /** A figure of a whole curve. */
    static GateResult of(Gate gate, String name, ResponseResult response, CurveResult.@Nullable Coverage coverage) {
        return coverage != null && coverage.modelled() < LEAST_MODELLED && gate.rule() != Rule.MAX_FAILED_SHARE
                ? gate.unchecked(
                        name,
                        "runs that share only " + Digits.percent(coverage.modelled())
                                + " of their curves; give the curve the `range` that matters")
                : of(gate, name, response);
    }

    /** The CoP or an index over a range of a curve's axis. */
    static GateResult of(Gate gate, String name, ResponseResult response, CurveResult.Along along, Interval range) {
        int[] part = along.within(range.low(), range.high());
        double start = along.positions().get(0);
        double end = along.positions().get(along.positions().size() - 1);
        if (Math.max(start - range.low(), range.high() - end) > Support.OVERHANG * (end - start)) {
            return gate.unchecked(
                    name,
                    "a range that the curve's points, from " + Figures.rounded(start) + " to " + Figures.rounded(end)
                            + ", do not fill");
        }
        if (part.length == 0) {
            return gate.unchecked(
                    name,
                    "a range between two of the " + along.positions().size() + " positions with figures; " + OWN_CURVE);
        }
        String input = gate.input();
        if (input != null && response.status() != Status.OK) {
            return index(gate, name, response);
        }
        double actual = input == null ? along.copOver(part) : along.indexOver(input, part);
        if (!Double.isFinite(actual)) {
            return gate.unchecked(name, "no predicted variation in that range");
        }
        GateResult verdict =
                compare(gate, name, actual, input == null || along.shapley() == null ? "" : " (Shapley effect)");
        // The metamodel is fitted to the whole curve. What it misses beyond that in this range may be due to any input.
        double missed = Math.max(0, 1 - along.copOver(part) / response.cop());
        double worst = actual * (1 - missed) + (gate.rule().floor ? 0 : missed);
        return input == null
                        || !verdict.passed()
                        || compare(gate, name, worst, "").passed()
                ? verdict
                : gate.unchecked(
                        name,
                        "a CoP of only " + Figures.cop(along.copOver(part)) + " in that range, which cannot show it; "
                                + OWN_CURVE);
    }

    static GateResult of(Gate gate, String name, ResponseResult response) {
        return switch (gate.rule()) {
            case MIN_COP -> compare(gate, name, response.cop(), "");
            case MIN_COP_LOWER_BOUND ->
                compare(gate, name, response.copInterval().low(), "");
            case MIN_VALIDATION_COP -> validation(gate, name, response.validation());
            case MAX_FAILED_SHARE -> failures(gate, name, response.runs());
            case MIN_INDEX, MAX_INDEX -> index(gate, name, response);
            default -> statistic(gate, name, response);
        };
    }

    private static GateResult validation(Gate gate, String name, @Nullable ValidationResult validation) {
        if (validation == null) {
            return gate.unchecked(name, "no validation runs of this response; name their table under `validation`");
        }
        Double cop = validation.cop();
        return cop == null
                ? gate.unchecked(name, "no figure. " + validation.summary())
                : compare(gate, name, cop, " (" + Wording.count(validation.runs(), "run") + ")");
    }

    private static GateResult failures(Gate gate, String name, RunCount runs) {
        return compare(gate, name, runs.failedShare(), " (" + runs.failed() + " of " + runs.tried() + ")");
    }

    private static GateResult index(Gate gate, String name, ResponseResult response) {
        if (response.status() != Status.OK) {
            // Every index is then 0, which does not show that an input is idle.
            return gate.unchecked(name, "no metamodel that explains the response");
        }
        InputEffect effect = Objects.requireNonNull(response.inputs().get(gate.input()));
        return compare(gate, name, effect.leading(), effect.shapley() == null ? "" : " (Shapley effect)");
    }

    private static GateResult statistic(Gate gate, String name, ResponseResult response) {
        String wanted = Objects.requireNonNull(gate.statistic());
        Statistic statistic = gate.input() != null
                ? Objects.requireNonNull(response.inputs().get(gate.input())).pearson()
                : response.statistics().entrySet().stream()
                        .filter(entry -> Gates.sameStatistic(entry.getKey(), wanted))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
        if (statistic == null) {
            return gate.unchecked(
                    name,
                    List.of("pass", "failure").contains(wanted) ? "no `limits` on the response" : "no such statistic");
        }
        return of(gate, name, statistic, "");
    }

    /** {@code remark} follows the figure. */
    static GateResult of(Gate gate, String name, Statistic statistic, String remark) {
        if (statistic.bias() == Bias.NOT_COVERED) {
            return gate.unchecked(
                    name,
                    "runs that do not scatter as the study declares; run a new sample, as `prognosis sample` draws it, or correct the distributions");
        }
        Interval interval = statistic.interval();
        if (statistic.bias() != null && (gate.rule() == Rule.MIN || gate.rule() == Rule.MAX)) {
            // Which reading is right is open, so the value is no better than the bound.
            return compare(
                    gate,
                    name,
                    gate.rule().floor ? interval.low() : interval.high(),
                    remark
                            + (statistic.bias() == Bias.FAILED_RUNS
                                    ? " (the bound that counts runs without a result)"
                                    : " (the bound, as the runs contradict the study)"));
        }
        double actual = switch (gate.rule()) {
            case MIN_LOWER_BOUND -> interval.low();
            case MAX_UPPER_BOUND -> interval.high();
            case MAX_WIDTH -> interval.width();
            case MAX_RELATIVE_WIDTH -> interval.width() / Math.abs(statistic.value());
            default -> statistic.value();
        };
        return Double.isFinite(actual)
                ? compare(
                        gate,
                        name,
                        actual,
                        remark + (statistic.bias() == Bias.FAILED_RUNS ? " (counting runs without a result)" : ""))
                : gate.unchecked(name, "a value of 0; use maxWidth");
    }

    private static GateResult compare(Gate gate, String name, double actual, String remark) {
        boolean floor = gate.rule().floor;
        boolean passed = floor ? actual >= gate.limit() : actual <= gate.limit();
        return gate.verdict(name, actual, passed, Figures.against(actual, gate.limit(), floor) + remark);
    }
}
