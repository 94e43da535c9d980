package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.NumberFindings;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.ReliabilityResult;
import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.analysis.reliability.FailureResult;
import dev.prognosis.internal.analysis.sensitivity.Index;
import dev.prognosis.internal.analysis.sensitivity.Indices;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.format.GroupEffect;
import dev.prognosis.internal.format.HeldOutRun;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.PairEffect;
import dev.prognosis.internal.format.Regimes;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.format.WildRuns;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.surrogate.family.regime.RegimeMap;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stored record of a response of any kind. */
public final class ResponseRecords {
    private final ResponseFindings found;
    private final Names names;
    private final Summaries summaries;

    private ResponseRecords(Outcome outcome, String name) {
        found = outcome.response(name);
        names = new Names(outcome.runs());
        summaries = new Summaries(found, names);
    }

    /** Those of the numbers, by their names. */
    public static Map<String, ResponseResult> ofNumbers(Outcome outcome) {
        Map<String, ResponseResult> results = new LinkedHashMap<>();
        outcome.responses()
                .forEach((name, found) -> found.number().ifPresent(any -> results.put(name, of(outcome, name))));
        return results;
    }

    public static ResponseResult of(Outcome outcome, String name) {
        return new ResponseRecords(outcome, name).result(outcome);
    }

    private ResponseResult result(Outcome outcome) {
        Response response = found.response();
        Optional<NumberFindings> number = found.number();
        Optional<NumberFindings.Explanation> explanation = number.flatMap(NumberFindings::explanation);
        Map<String, Statistic> statistics = new LinkedHashMap<>();
        number.ifPresent(
                known -> known.statistics().forEach((name, estimate) -> statistics.put(name, statistic(estimate))));
        Optional.ofNullable(outcome.reliability().get(response.name()))
                .flatMap(ReliabilityResult::failure)
                .flatMap(FailureResult::probability)
                .ifPresent(probability -> statistics.put("failure", statistic(probability)));
        boolean explained = found.status() == Status.OK;
        Optional<ValidationRecords> validation = Optional.ofNullable(
                        outcome.validation().get(response.name()))
                .map(check ->
                        new ValidationRecords(found, check, outcome.settings().confidence()));
        return new ResponseResult(
                found.status(),
                response.unit(),
                summaries.summary(),
                found.runs(),
                found.model().map(ResponseModel::metamodel).orElse("none"),
                explained ? found.description() : "no metamodel",
                found.cop(),
                found.copInterval(),
                found.indices().interactions(),
                inputs(),
                pairs(),
                groups(outcome.settings()),
                statistics,
                response.lowerLimit(),
                response.upperLimit(),
                number.flatMap(NumberFindings::plan).orElse(null),
                number.map(known -> known.measures().fits()).orElse(List.of()),
                number.map(NumberFindings::candidates).orElse(List.of()),
                found.residuals()
                        .noise()
                        .map(noise -> Advice.noise(noise, found))
                        .orElse(null),
                explanation
                        .flatMap(NumberFindings.Explanation::regimes)
                        .map(this::regimes)
                        .orElse(null),
                heldOut(),
                Stream.concat(
                                Advice.warnings(summaries, outcome.settings().effort()).stream(),
                                validation.stream().flatMap(ValidationRecords::warnings))
                        .toList(),
                found.wild().map(this::wild).orElse(null),
                explanation.map(NumberFindings.Explanation::skipped).orElse(null),
                explanation.map(NumberFindings.Explanation::subspace).orElse(null),
                otherRuns(),
                validation.map(ValidationRecords::result).orElse(null),
                found.lowFidelity()
                        .map(cheap -> new LowFidelityRecords(found, cheap, names).result())
                        .orElse(null));
    }

    static Statistic statistic(StatisticEstimate estimate) {
        return new Statistic(
                estimate.value(),
                estimate.interval(),
                estimate.method(),
                estimate.methods(),
                String.join(" ", Advice.onInterval(estimate.caveat(), estimate.runsNeeded(), estimate.bias())),
                estimate.caveat(),
                estimate.runsNeeded(),
                estimate.bias());
    }

    private Map<String, InputEffect> inputs() {
        Map<Integer, NumberFindings.Correlation> correlations =
                found.number().map(NumberFindings::correlations).orElse(Map.of());
        double[] importance = found.number()
                .filter(any -> found.status() == Status.OK)
                .map(number -> number.measures().importance())
                .orElse(new double[0]);
        Map<String, InputEffect> inputs = new LinkedHashMap<>();
        for (Indices.Effect effect : found.indices().inputs()) {
            int j = inputs.size();
            Optional<NumberFindings.Correlation> correlation = Optional.ofNullable(correlations.get(j));
            Index total = effect.total();
            inputs.put(
                    names.input(j).name(),
                    new InputEffect(
                            effect.selected(),
                            effect.first().value(),
                            effect.first().interval(),
                            total.value(),
                            total.interval(),
                            total.error(),
                            found.cop() * total.value(),
                            effect.distinct(),
                            effect.shapley().map(Index::value).orElse(null),
                            effect.shapley().map(Index::interval).orElse(null),
                            correlation.map(known -> statistic(known.pearson())).orElse(null),
                            correlation
                                    .map(NumberFindings.Correlation::spearman)
                                    .orElse(null),
                            correlation
                                    .map(NumberFindings.Correlation::quadratic)
                                    .orElse(null),
                            importance.length > 0 ? Double.valueOf(importance[j]) : null));
        }
        return inputs;
    }

    private List<PairEffect> pairs() {
        return found.indices().pairs().stream()
                .map(pair -> new PairEffect(
                        List.of(
                                names.input(pair.first()).name(),
                                names.input(pair.second()).name()),
                        pair.index().value(),
                        pair.index().interval(),
                        pair.index().distinct()))
                .toList();
    }

    private Map<String, GroupEffect> groups(Settings settings) {
        Map<String, GroupEffect> groups = new LinkedHashMap<>();
        found.indices()
                .groups()
                .forEach((name, effect) -> groups.put(
                        name,
                        new GroupEffect(
                                settings.groups().getOrDefault(name, List.of()),
                                effect.first().value(),
                                effect.first().interval(),
                                effect.total().value(),
                                effect.total().interval(),
                                effect.distinct())));
        return groups;
    }

    private Regimes regimes(RegimeMap.Outline outline) {
        return new Regimes(
                summaries.rule(outline),
                Arrays.stream(outline.inputs())
                        .mapToObj(j -> names.input(j).name())
                        .toList(),
                outline.regimes().stream()
                        .map(regime -> new Regimes.Regime(
                                String.join(" and ", regime.conditions()), regime.probability(), regime.mean()))
                        .toList());
    }

    private WildRuns wild(ResponseFindings.Wild wild) {
        Map<String, Double> leading = new LinkedHashMap<>();
        Arrays.stream(wild.indices().leading())
                .forEach(j -> leading.put(
                        names.input(j).name(), wild.indices().inputs().get(j).leading()));
        return new WildRuns(names.ids(wild.runs()), wild.cop(), leading);
    }

    private List<HeldOutRun> heldOut() {
        double[] actual = found.response().numbers();
        double[] predicted = found.residuals().predicted();
        return IntStream.range(0, predicted.length)
                .mapToObj(i -> new HeldOutRun(
                        found.sampled()[i],
                        actual[found.sampled()[i]],
                        predicted[i],
                        Arrays.binarySearch(found.residuals().outliers(), i) >= 0,
                        found.response().support().isNumber()
                                ? null
                                : found.residuals().errors()[i]))
                .toList();
    }

    private @Nullable List<ResponseResult.RunValue> otherRuns() {
        double[] values = found.response().numbers();
        List<ResponseResult.RunValue> others = IntStream.range(0, values.length)
                .filter(run -> !found.response().failed(run)
                        && (names.runs().added()[run] || !found.status().analysed()))
                .mapToObj(run -> new ResponseResult.RunValue(run, values[run]))
                .toList();
        return others.isEmpty() ? null : others;
    }
}
