package dev.prognosis.internal.judge.gate;

import dev.prognosis.internal.analysis.result.CurveResult;
import dev.prognosis.internal.analysis.result.Outlook;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.analysis.result.Statistic;
import dev.prognosis.internal.analysis.result.Status;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.judge.baseline.Baseline;
import dev.prognosis.internal.judge.baseline.Comparison;
import dev.prognosis.internal.read.data.DataSummary;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.yaml.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The gates of a study. */
public record Gates(List<Gate> gates) {
    private static final List<Rule> REGRESSION =
            List.of(Rule.MAX_COP_DROP, Rule.MAX_INDEX_SHIFT, Rule.MAX_STATISTIC_SHIFT, Rule.MAX_FAILED_SHARE_RISE);

    public static Gates parse(Optional<Node> section) {
        return new Gates(section.isPresent() ? GatesSection.read(section.get()) : List.of());
    }

    public Gates and(Gate other) {
        List<Gate> all = new ArrayList<>(gates);
        all.add(other);
        return new Gates(all);
    }

    /** The probabilities of the quantiles that the gates name, which the analysis must therefore find. */
    public List<Double> quantiles() {
        List<Double> quantiles = new ArrayList<>();
        for (Gate gate : gates) {
            double probability = gate.statistic() == null ? Double.NaN : GatesSection.probability(gate.statistic());
            if (probability > 0 && probability != 0.05 && probability != 0.95) {
                quantiles.add(probability);
            }
        }
        return quantiles;
    }

    /** The results with their verdicts and, given a baseline, what changed. */
    public Results judge(Results results, @Nullable Baseline baseline) {
        return judge(results, baseline, baseline == null ? null : Comparison.of(baseline, results));
    }

    /** The same, where the comparison with the baseline is known. */
    public Results judge(Results results, @Nullable Baseline baseline, @Nullable Changes changes) {
        List<Gate> all = new ArrayList<>(gates);
        if (baseline != null && gates.stream().noneMatch(gate -> gate.rule().topic == Rule.Topic.BASELINE)) {
            if (changes != null
                    && changes.figures().stream()
                            .anyMatch(figure -> figure.quantity().equals(Changes.Change.RESPONSE_SHIFT))) {
                all.add(Gate.onEveryResponse(Rule.MAX_RESPONSE_SHIFT, 0));
            }
            REGRESSION.forEach(rule -> all.add(Gate.onEveryResponse(rule, 0)));
        }
        List<GateResult> verdicts = new ArrayList<>();
        for (Gate gate : all) {
            for (String name : responses(gate, results, baseline)) {
                verdicts.add(verdict(gate, name, results, baseline, changes));
            }
        }
        if (!results.anyAnalysed() && verdicts.isEmpty()) {
            statuses(results)
                    .forEach((name, status) -> verdicts.add(new GateResult(
                            name,
                            "analysed",
                            null,
                            1,
                            0.0,
                            false,
                            "a response that can be analysed",
                            obstacle(status))));
        }
        return results.judged(verdicts, changes);
    }

    private static GateResult verdict(
            Gate gate, String name, Results results, @Nullable Baseline baseline, @Nullable Changes changes) {
        ResponseResult response = results.responses().get(name);
        CurveResult curve = results.wholeCurves().get(name);
        if (curve != null && gate.rule().takesStatistic()) {
            return results.responses().containsKey(StudyCurve.margin(name))
                            && gate.statistic() != null
                            && List.of("pass", "failure").contains(gate.statistic())
                    ? verdict(gate, StudyCurve.margin(name), results, baseline, changes)
                    : gate.unchecked(
                            name,
                            "a curve, whose only statistics are those of its `limits`; add them, or take a number from it");
        }
        Outlook.Failure failure = results.failures().get(name);
        if (failure != null && "failure".equals(gate.statistic())) {
            Statistic probability = failure.probability();
            return probability == null
                    ? gate.unchecked(name, "no figure. " + failure.summary())
                    : LimitCheck.of(gate, name, probability);
        }
        Status status = response != null
                ? response.status()
                : curve != null ? curve.details().status() : null;
        if (status == null) {
            return gate.unchecked(name, "no such response" + hint(name, names(results, gate, any -> true)));
        }
        if (!status.analysed()) {
            return gate.unchecked(name, obstacle(status));
        }
        if (gate.input() != null && !results.inputs().containsKey(gate.input())) {
            return gate.unchecked(
                    name, "no such input" + hint(gate.input(), results.inputs().keySet()));
        }
        if (gate.range() != null && curve == null) {
            return gate.unchecked(name, "a number, which has no `range`");
        }
        DataSummary.Structure structure = results.data().structure();
        if (gate.rule().restsOnValidation() && structure != null && !structure.validated()) {
            return gate.unchecked(name, "a design that cannot show it; add independent runs");
        }
        if (gate.rule().topic != Rule.Topic.BASELINE) {
            return curve != null
                    ? CurveCheck.of(gate, name, curve)
                    : LimitCheck.of(gate, name, Objects.requireNonNull(response));
        }
        if (baseline == null || changes == null) {
            return gate.unchecked(name, "no baseline; accept one with the goal or verb `baseline`");
        }
        ResponseResult before = baseline.results().responses().get(name);
        return before != null && response != null && Comparison.unitChanged(before, response)
                ? gate.unchecked(name, "the unit " + response.unit() + ", where the baseline has " + before.unit())
                : RegressionCheck.of(gate, name, changes);
    }

    private static String obstacle(Status status) {
        return status == Status.CONSTANT ? "a constant response" : "too few runs";
    }

    /** Warns of each gate on a quantile that the runs are too few to bound. */
    public static List<String> warnings(Results results) {
        Set<String> warnings = new LinkedHashSet<>();
        for (GateResult gate : results.gates()) {
            ResponseResult response = results.responses().get(gate.response());
            String subject = gate.subject();
            if (response != null && subject != null) {
                response.statistics().forEach((name, statistic) -> {
                    if (sameStatistic(name, subject) && statistic.runsNeeded() != null) {
                        warnings.add(Wording.quoted(gate.response()) + ": a gate uses " + subject
                                + ", whose tail is beyond what the runs can support. It takes at least "
                                + statistic.runsNeeded() + ".");
                    }
                });
            }
        }
        return List.copyOf(warnings);
    }

    /** Against a baseline, every response is one that it can speak of: a lost response fails, and a new one waits. */
    private static Collection<String> responses(Gate gate, Results results, @Nullable Baseline baseline) {
        if (!gate.responses().isEmpty()) {
            return gate.responses();
        }
        if (baseline == null || gate.rule().topic != Rule.Topic.BASELINE) {
            return names(results, gate, any -> true);
        }
        return baseline.results().anyAnalysed()
                ? names(baseline.results(), gate, Status::analysed)
                : names(results, gate, any -> true);
    }

    /** The responses, and the curves unless the gate is about a statistic, which they lack. */
    private static List<String> names(Results results, Gate gate, Predicate<Status> wanted) {
        return statuses(results).entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .filter(name -> results.responses().containsKey(name)
                        || !gate.rule().takesStatistic()
                        || (gate.statistic() != null && results.responses().isEmpty()))
                .toList();
    }

    private static Map<String, Status> statuses(Results results) {
        Map<String, Status> statuses = new LinkedHashMap<>();
        results.responses().forEach((name, response) -> statuses.put(name, response.status()));
        results.wholeCurves()
                .forEach((name, curve) -> statuses.put(name, curve.details().status()));
        return statuses;
    }

    private static String hint(String name, Collection<String> known) {
        return Wording.nearest(name, known)
                .map(near -> " (did you mean " + Wording.quoted(near) + "?)")
                .orElse("");
    }

    /** Whether two names stand for one statistic, as {@code q.90} and {@code q0.9} do. */
    static boolean sameStatistic(String one, String other) {
        return one.equals(other) || GatesSection.probability(one) == GatesSection.probability(other);
    }
}
