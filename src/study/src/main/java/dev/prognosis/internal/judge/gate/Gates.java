package dev.prognosis.internal.judge.gate;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Outlook;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.judge.baseline.Baseline;
import dev.prognosis.internal.judge.baseline.Comparison;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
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

    /** Results that are being made the baseline. Their changes are shown, and no gate holds them against the one they replace. */
    public Results accept(Results results, @Nullable Changes changes) {
        return new Gates(gates.stream()
                        .filter(gate -> gate.rule().topic != Rule.Topic.BASELINE)
                        .toList())
                .judge(results, null, changes)
                .asAccepted();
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
            if (gate.rule().topic == Rule.Topic.MEASUREMENTS) {
                verdicts.addAll(MeasurementCheck.of(gate, results));
                continue;
            }
            for (String name : responses(gate, results, baseline, changes)) {
                verdicts.add(verdict(gate, name, results, baseline, changes));
            }
        }
        if (!results.anyAnalysed()
                && verdicts.isEmpty()
                && results.failures().values().stream().allMatch(failure -> failure.probability() == null)) {
            results.all()
                    .forEach((name, response) -> verdicts.add(new GateResult(
                            name,
                            "analysed",
                            null,
                            1,
                            0.0,
                            false,
                            "a response that can be analysed",
                            obstacle(response.status()))));
        }
        return results.judged(verdicts, changes);
    }

    /** The failure of the whole system rests on every response with limits. */
    private static boolean restsOnShortRuns(String name, Results results) {
        boolean system = results.result(name).isEmpty() && results.failures().containsKey(name);
        return results.curves().keySet().stream()
                .flatMap(curve -> results.curve(curve).map(CurveResult.Details::coverage).stream())
                .flatMap(coverage -> coverage.doubtful().stream())
                .anyMatch(response ->
                        response.equals(name) || (system && results.failures().containsKey(response)));
    }

    private static GateResult verdict(
            Gate gate, String name, Results results, @Nullable Baseline baseline, @Nullable Changes changes) {
        ResponseResult response = results.result(name).orElse(null);
        CurveResult.Details curve = results.curve(name).orElse(null);
        if (response != null
                && !results.responses().containsKey(name)
                && gate.rule().takesStatistic()) {
            return results.responses().containsKey(StudyCurve.margin(name))
                            && gate.statistic() != null
                            && List.of("pass", "failure").contains(gate.statistic())
                    ? verdict(gate, StudyCurve.margin(name), results, baseline, changes)
                    : gate.unchecked(
                            name,
                            (curve == null ? "a field" : "a curve")
                                    + ", whose only statistics are those of its `limits`; add them, or take a number from it");
        }
        boolean regression = gate.rule().topic == Rule.Topic.BASELINE;
        if (!regression && gate.rule().takesStatistic() && restsOnShortRuns(name, results)) {
            return gate.unchecked(
                    name,
                    "runs that stop early and may have crashed; give the curve a `range`, or name a status column under `table`");
        }
        if (gate.posterior() && response != null) {
            return MeasurementCheck.underPosterior(gate, name, results);
        }
        Outlook.Failure failure = results.failures().get(name);
        if (failure != null
                && !gate.posterior()
                && ("failure".equals(gate.statistic())
                        || (response == null && gate.rule() == Rule.MAX_STATISTIC_SHIFT))) {
            Statistic probability = failure.probability();
            return probability == null
                    ? gate.unchecked(name, "no figure. " + failure.summary())
                    : regression
                            ? RegressionCheck.of(gate, name, changes)
                            : LimitCheck.of(
                                    gate,
                                    name,
                                    probability,
                                    failure.designVariables() == null ? "" : " of the design space");
        }
        if (response == null) {
            return gate.unchecked(name, "no such response" + hint(name, names(results, gate, (any, status) -> true)));
        }
        if (gate.rule() == Rule.MAX_FAILED_SHARE && response.runs().failedShare() > gate.limit()) {
            // The failures may be the very reason why it has too few runs.
            return LimitCheck.of(gate, name, response);
        }
        if (!(regression ? response.status().comparable() : response.status().analysed())) {
            return gate.unchecked(name, obstacle(response.status()));
        }
        if (gate.input() != null && !results.inputs().containsKey(gate.input())) {
            return gate.unchecked(
                    name, "no such input" + hint(gate.input(), results.inputs().keySet()));
        }
        if (gate.range() != null && curve == null) {
            return gate.unchecked(
                    name,
                    results.field(name).isEmpty()
                            ? "a number, which has no `range`"
                            : "a field, which has no `range`; name a `region`");
        }
        DataSummary.Structure structure = results.data().structure();
        if (gate.rule().restsOnValidation() && structure != null && !structure.validated()) {
            return gate.unchecked(name, "a design that cannot show it; add independent runs");
        }
        if (!regression) {
            Interval range = gate.range();
            return curve == null
                    ? LimitCheck.of(gate, name, response)
                    : range == null
                            ? LimitCheck.of(gate, name, response, curve.coverage())
                            : LimitCheck.of(gate, name, response, curve.along(), range);
        }
        ResponseResult before =
                baseline == null ? null : baseline.results().result(name).orElse(null);
        return before != null && Comparison.unitChanged(before, response)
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
    private static Collection<String> responses(
            Gate gate, Results results, @Nullable Baseline baseline, @Nullable Changes changes) {
        if (!gate.responses().isEmpty()) {
            return gate.responses();
        }
        if (baseline == null
                || changes == null
                || gate.rule().topic != Rule.Topic.BASELINE
                || !baseline.results().anyAnalysed()) {
            return names(results, gate, (any, status) -> true);
        }
        Set<String> compared =
                changes.figures().stream().map(Changes.Change::response).collect(Collectors.toSet());
        Set<String> names = new LinkedHashSet<>(
                names(baseline.results(), gate, (name, status) -> status.analysed() || compared.contains(name)));
        if (compared.contains(Outlook.ALL_LIMITS)
                && gate.rule() == Rule.MAX_STATISTIC_SHIFT
                && gate.statistic() == null) {
            names.add(Outlook.ALL_LIMITS);
        }
        return names;
    }

    /** The responses, and the curves and fields unless the gate is about a statistic, which they lack. */
    private static List<String> names(Results results, Gate gate, BiPredicate<String, Status> wanted) {
        return results.all().entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey(), entry.getValue().status()))
                .map(Map.Entry::getKey)
                .filter(name -> results.responses().containsKey(name)
                        || !gate.rule().takesStatistic()
                        || (gate.statistic() != null && results.responses().isEmpty()))
                .toList();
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
