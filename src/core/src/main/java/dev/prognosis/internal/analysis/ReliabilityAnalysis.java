package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.reliability.FailureDomain;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.FailureResult;
import dev.prognosis.internal.analysis.reliability.LimitState;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.distribution.Narrowed;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds how likely the responses are to fail, and what narrower or other distributions would give. */
final class ReliabilityAnalysis {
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

    ReliabilityAnalysis(Runs runs, InputSpace space, Model model, List<Scenario> scenarios, Settings settings) {
        this.runs = runs;
        this.space = space;
        this.model = model;
        this.scenarios = scenarios;
        this.settings = settings;
    }

    ReliabilityResult of(ResponseFindings response) {
        Optional<FailureEstimate> estimate = estimate(List.of(response));
        List<ReliabilityResult.Moments> compared = new ArrayList<>();
        List<ReliabilityResult.Remedy> remedies = List.of();
        if (response.status() == Status.OK) {
            ReliabilityResult.Moments present = moments(response, space, estimate);
            if (!scenarios.isEmpty()) {
                compared.add(present);
            }
            for (Scenario scenario : scenarios) {
                InputSpace other = space.with(scenario.inputs());
                compared.add(moments(
                        response,
                        other,
                        estimate.map(found -> estimate(found.domain().within(other)))));
            }
            remedies = remedies(
                    response,
                    present.sd(),
                    estimate.filter(found -> found.statistic().isPresent()));
        }
        Response limits = response.response();
        Map<String, StatisticEstimate> statistics =
                response.number().orElseThrow().statistics();
        StatisticEstimate mean = statistics.get("mean");
        StatisticEstimate sd = statistics.get("sd");
        Double cp = null;
        Double cpk = null;
        if (limits.limited() && mean != null && sd != null && response.status().analysed()) {
            double above = Objects.requireNonNullElse(limits.upperLimit(), Double.POSITIVE_INFINITY) - mean.value();
            double below = mean.value() - Objects.requireNonNullElse(limits.lowerLimit(), Double.NEGATIVE_INFINITY);
            cp = Double.isFinite(above + below) ? Double.valueOf((above + below) / (6 * sd.value())) : null;
            cpk = Math.min(above, below) / (3 * sd.value());
        }
        return new ReliabilityResult(
                Optional.of(failure(estimate)).filter(any -> limits.limited()),
                response.runs().failed(),
                cp,
                cpk,
                remedies,
                compared);
    }

    /** For the limits of these responses together. */
    ReliabilityResult ofAll(List<ResponseFindings> limited) {
        int failed =
                limited.stream().mapToInt(each -> each.runs().failed()).max().orElse(0);
        return new ReliabilityResult(Optional.of(failure(estimate(limited))), failed, null, null, List.of(), List.of());
    }

    private Optional<FailureEstimate> estimate(List<ResponseFindings> responses) {
        List<LimitState> states = responses.stream()
                .flatMap(each -> each.number().flatMap(NumberFindings::limitState).stream())
                .toList();
        return runs.blocks().validated() && states.size() == responses.size()
                ? Optional.of(estimate(new FailureDomain(states, space)))
                : Optional.empty();
    }

    private FailureEstimate estimate(FailureDomain domain) {
        return FailureEstimate.of(domain, settings.confidence(), 1, settings.seed());
    }

    private static FailureResult failure(Optional<FailureEstimate> estimate) {
        return estimate.map(FailureEstimate::result)
                .orElse(FailureResult.unsupported(FailureResult.Obstacle.NO_METAMODEL));
    }

    private List<ReliabilityResult.Remedy> remedies(
            ResponseFindings response, double sd, Optional<FailureEstimate> estimate) {
        Optional<FailureEstimate> likely =
                estimate.filter(found -> found.expected().probability() >= Settings.LEAST_PROBABILITY);
        List<ReliabilityResult.Remedy> remedies = new ArrayList<>();
        for (int j : IntArrays.first(response.indices().ranking(), MOST_REMEDIES)) {
            Input input = space.inputs().get(j);
            if (response.indices().inputs().get(j).leading() >= LEAST_INDEX
                    && input.distribution().atoms().length == 0) {
                InputSpace halved = space.with(Map.of(input.name(), new Narrowed(input.distribution(), 0.5)));
                double score = likely.map(found -> found.failingScores(j))
                        .filter(scores -> scores.length > 0)
                        .map(Sample::mean)
                        .orElse(0.0);
                remedies.add(new ReliabilityResult.Remedy(
                        j,
                        moments(response, halved, Optional.empty()).sd() / sd,
                        likely.map(found -> found.domain().within(halved).roughProbability(settings.seed()))
                                .orElse(null),
                        score > CLEAR_SCORE ? -1 : score < -CLEAR_SCORE ? 1 : 0));
            }
        }
        return remedies;
    }

    /** The part of the variance that the metamodel misses is taken to stay as it is. */
    private ReliabilityResult.Moments moments(
            ResponseFindings response, InputSpace within, Optional<FailureEstimate> estimate) {
        String name = response.response().name();
        Surrogate surrogate = model.response(name).surrogate();
        double[][] points =
                Sampler.spanning(within, surrogate.inputs(), POINTS, Seeds.stream(settings.seed(), "outlook"));
        double[] values = surrogate.predict(points);
        boolean[] outside = model.extrapolates(name, points);
        double missed = response.residuals().meanSquare();
        return new ReliabilityResult.Moments(
                Sample.mean(values),
                Math.sqrt(Sample.variance(values) + missed + Double.MIN_NORMAL),
                estimate.flatMap(FailureEstimate::statistic),
                (double) IntArrays.where(outside.length, i -> outside[i]).length / outside.length);
    }
}
