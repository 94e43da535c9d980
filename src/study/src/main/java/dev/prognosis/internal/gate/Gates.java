package dev.prognosis.internal.gate;

import dev.prognosis.internal.baseline.Baseline;
import dev.prognosis.internal.baseline.Comparison;
import dev.prognosis.internal.data.DataSummary;
import dev.prognosis.internal.problem.Wording;
import dev.prognosis.internal.result.ResponseResult;
import dev.prognosis.internal.result.Status;
import dev.prognosis.internal.stored.Changes;
import dev.prognosis.internal.stored.GateResult;
import dev.prognosis.internal.stored.Results;
import dev.prognosis.internal.yaml.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
                    && changes.responses() != null
                    && !changes.responses().isEmpty()) {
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
            results.responses()
                    .forEach((name, response) -> verdicts.add(new GateResult(
                            name,
                            "analysed",
                            null,
                            1,
                            0.0,
                            false,
                            "a response that can be analysed",
                            obstacle(response))));
        }
        return results.judged(verdicts, changes);
    }

    private static GateResult verdict(
            Gate gate, String name, Results results, @Nullable Baseline baseline, @Nullable Changes changes) {
        ResponseResult response = results.responses().get(name);
        if (response == null) {
            return gate.unchecked(
                    name, "no such response" + hint(name, results.responses().keySet()));
        }
        if (!response.status().analysed()) {
            return gate.unchecked(name, obstacle(response));
        }
        if (gate.input() != null && !response.inputs().containsKey(gate.input())) {
            return gate.unchecked(
                    name, "no such input" + hint(gate.input(), response.inputs().keySet()));
        }
        DataSummary.Structure structure = results.data().structure();
        if (gate.rule().restsOnValidation() && structure != null && !structure.validated()) {
            return gate.unchecked(name, "a design that cannot show it; add independent runs");
        }
        if (gate.rule().topic != Rule.Topic.BASELINE) {
            return LimitCheck.of(gate, name, response);
        }
        if (baseline == null || changes == null) {
            return gate.unchecked(name, "no baseline; accept one with the goal or verb `baseline`");
        }
        ResponseResult before = baseline.results().responses().get(name);
        return before != null && Comparison.unitChanged(before, response)
                ? gate.unchecked(name, "the unit " + response.unit() + ", where the baseline has " + before.unit())
                : RegressionCheck.of(gate, name, changes);
    }

    private static String obstacle(ResponseResult response) {
        return response.status() == Status.CONSTANT ? "a constant response" : "too few runs";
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
            return results.responses().keySet();
        }
        List<String> analysed = baseline.results().responses().entrySet().stream()
                .filter(entry -> entry.getValue().status().analysed())
                .map(Map.Entry::getKey)
                .toList();
        return analysed.isEmpty() ? results.responses().keySet() : analysed;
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
