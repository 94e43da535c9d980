package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.reliability.FailureDomain;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.LimitState;
import dev.prognosis.internal.analysis.result.InputEffect;
import dev.prognosis.internal.analysis.result.Outlook;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.analysis.result.Statistic;
import dev.prognosis.internal.analysis.result.Status;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.distribution.Narrowed;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds how likely the responses are to fail, and what narrower or other distributions would give. */
final class Outlooks {
    private static final int MOST_REMEDIES = 4;

    /** Halving an input with a smaller index moves the sd by less than 2%. */
    private static final double LEAST_INDEX = 0.05;

    /** A mean normal score among the failing designs that shows a direction beyond chance. */
    private static final double CLEAR_SCORE = 0.2;

    private static final int POINTS = 2048;

    private final Runs runs;
    private final InputSpace space;
    private final Model model;
    private final List<Scenario> scenarios;
    private final Settings settings;

    Outlooks(Runs runs, InputSpace space, Model model, List<Scenario> scenarios, Settings settings) {
        this.runs = runs;
        this.space = space;
        this.model = model;
        this.scenarios = scenarios;
        this.settings = settings;
    }

    /** {@code state} is present where the response has limits and a metamodel. */
    Outlook of(String name, ResponseResult result, Optional<LimitState> state) {
        Optional<FailureEstimate> estimate = state.filter(found -> runs.blocks().validated())
                .map(found -> estimate(new FailureDomain(List.of(found), space)));
        boolean limited = result.lowerLimit() != null || result.upperLimit() != null;
        Outlook.Failure failure =
                limited ? capable(failure(estimate, result.runs().failed()), result) : null;
        if (result.status() != Status.OK) {
            return new Outlook(failure, List.of(), List.of());
        }
        Outlook.Scenario present = moments("as declared", name, result, space, Optional.empty());
        List<Outlook.Scenario> compared = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            if (compared.isEmpty()) {
                compared.add(moments(present.name(), name, result, space, estimate));
            }
            InputSpace other = space.with(scenario.inputs());
            compared.add(moments(
                    scenario.name(),
                    name,
                    result,
                    other,
                    estimate.map(found -> estimate(found.domain().within(other)))));
        }
        return new Outlook(
                failure,
                remedies(
                        name,
                        result,
                        present.sd(),
                        estimate.filter(found -> found.statistic().isPresent())),
                compared);
    }

    /** {@code states} has an entry for each response with limits. */
    Outlook ofAll(List<Optional<LimitState>> states, int failed) {
        boolean known = runs.blocks().validated() && states.stream().allMatch(Optional::isPresent);
        Optional<FailureEstimate> estimate = known
                ? Optional.of(estimate(new FailureDomain(
                        states.stream().flatMap(Optional::stream).toList(), space)))
                : Optional.empty();
        return new Outlook(failure(estimate, failed), List.of(), List.of());
    }

    private FailureEstimate estimate(FailureDomain domain) {
        return FailureEstimate.of(domain, settings.confidence(), 1, settings.seed());
    }

    private static Outlook.Failure failure(Optional<FailureEstimate> estimate, int failed) {
        String caveat =
                failed == 0 ? "" : " It does not count the " + Digits.count(failed, "run") + " without a result.";
        return estimate.map(found -> found.described(caveat))
                .orElseGet(() -> FailureEstimate.unsupported(
                        "no metamodel is shown to hold for new designs; add runs, as with `refine --limits`"));
    }

    private static Outlook.Failure capable(Outlook.Failure failure, ResponseResult result) {
        Statistic mean = result.statistics().get("mean");
        Statistic sd = result.statistics().get("sd");
        if (mean == null || sd == null || !result.status().analysed()) {
            return failure;
        }
        double above = Objects.requireNonNullElse(result.upperLimit(), Double.POSITIVE_INFINITY) - mean.value();
        double below = mean.value() - Objects.requireNonNullElse(result.lowerLimit(), Double.NEGATIVE_INFINITY);
        return failure.withCapability(
                Double.isFinite(above + below) ? Double.valueOf((above + below) / (6 * sd.value())) : null,
                Math.min(above, below) / (3 * sd.value()));
    }

    private List<Outlook.Remedy> remedies(
            String name, ResponseResult result, double sd, Optional<FailureEstimate> estimate) {
        List<InputEffect> effects = List.copyOf(result.inputs().values());
        Optional<FailureEstimate> likely =
                estimate.filter(found -> found.expected().probability() >= FailureEstimate.SMALLEST);
        List<Outlook.Remedy> remedies = new ArrayList<>();
        for (int j : IntArrays.first(
                IntArrays.descending(
                        Vectors.tabulate(effects.size(), k -> effects.get(k).leading())),
                MOST_REMEDIES)) {
            Input input = space.inputs().get(j);
            if (effects.get(j).leading() >= LEAST_INDEX && input.distribution().atoms().length == 0) {
                InputSpace halved = space.with(Map.of(input.name(), new Narrowed(input.distribution(), 0.5)));
                double score = likely.map(found -> found.failingScores(j))
                        .filter(scores -> scores.length > 0)
                        .map(Sample::mean)
                        .orElse(0.0);
                remedies.add(new Outlook.Remedy(
                        input.name(),
                        moments("", name, result, halved, Optional.empty()).sd() / sd,
                        likely.map(found -> found.domain().within(halved).roughProbability(settings.seed()))
                                .orElse(null),
                        score > CLEAR_SCORE ? "lower" : score < -CLEAR_SCORE ? "raise" : ""));
            }
        }
        return remedies;
    }

    /** The part of the variance that the metamodel misses is taken to stay as it is. */
    private Outlook.Scenario moments(
            String scenario,
            String name,
            ResponseResult result,
            InputSpace within,
            Optional<FailureEstimate> estimate) {
        Predictor predictor = model.response(name).predictor();
        double[][] points =
                Sampler.spanning(within, predictor.inputs(), POINTS, Seeds.stream(settings.seed(), "outlook"));
        double[] values = predictor.predict(points);
        boolean[] outside = model.extrapolates(name, points);
        double missed = result.heldOut().stream()
                .mapToDouble(run -> Math.pow(run.actual() - run.predicted(), 2))
                .average()
                .orElse(0);
        return new Outlook.Scenario(
                scenario,
                Sample.mean(values),
                Math.sqrt(Sample.variance(values) + missed + Double.MIN_NORMAL),
                estimate.flatMap(FailureEstimate::statistic).orElse(null),
                (double) IntArrays.where(outside.length, i -> outside[i]).length / outside.length);
    }
}
