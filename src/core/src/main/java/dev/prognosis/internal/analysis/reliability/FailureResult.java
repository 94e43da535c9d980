package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.values.Bias;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A probability of failure, or why the runs support none.
 *
 * @param probability empty exactly where there is an {@code obstacle}
 * @param gaps what the runs leave out of the distributions; with a figure, only levels that its upper bound counts
 * @param missed the runs that violate the limits although they were predicted to be well within them
 * @param correlated the inputs that are correlated in the runs but not in the study, where the interval allows for both
 * @param unseen the likeliest pair of levels that no run has, where it is likelier than failure
 * @param designPoint the most likely failing design, in the inputs that matter
 * @param drivers each input's share in how unusual the failing designs are, the largest first
 */
public record FailureResult(
        Optional<StatisticEstimate> probability,
        Optional<Obstacle> obstacle,
        List<Gap> gaps,
        int[] missed,
        List<Witnesses> witnesses,
        LostRuns lost,
        List<Integer> correlated,
        Optional<UnseenPair> unseen,
        Map<String, Double> designPoint,
        Map<String, Double> drivers,
        FailingDesigns.Tail tail) {
    /** With an interval that also holds the one under the runs' own correlation of these inputs. */
    public FailureResult orCorrelated(List<Integer> inputs, Interval other) {
        return with(
                found -> found.adjusted(found.value(), found.interval().spanning(other), Bias.OTHER_DISTRIBUTION),
                inputs);
    }

    /** With a further, independent error that reaches this far. */
    public FailureResult widened(double reach) {
        return with(
                found -> found.adjusted(
                        found.value(),
                        new Interval(
                                        found.value()
                                                - Math.hypot(
                                                        found.value()
                                                                - found.interval()
                                                                        .low(),
                                                        reach),
                                        found.value()
                                                + Math.hypot(found.interval().high() - found.value(), reach))
                                .clampedTo(0, 1),
                        found.bias()),
                correlated);
    }

    private FailureResult with(UnaryOperator<StatisticEstimate> change, List<Integer> correlatedInputs) {
        return new FailureResult(
                probability.map(change),
                obstacle,
                gaps,
                missed,
                witnesses,
                lost,
                correlatedInputs,
                unseen,
                designPoint,
                drivers,
                tail);
    }

    /** Of all limits together, which fail at least as often as one of them, and are unknown where that is. */
    public FailureResult including(FailureResult part) {
        if (probability.isEmpty()) {
            return this;
        }
        if (part.probability.isEmpty()) {
            return new FailureResult(
                    Optional.empty(),
                    Optional.of(Obstacle.PART_UNKNOWN),
                    gaps,
                    missed,
                    witnesses,
                    lost,
                    correlated,
                    unseen,
                    Map.of(),
                    Map.of(),
                    FailingDesigns.Tail.NONE);
        }
        StatisticEstimate all = probability.get();
        StatisticEstimate one = part.probability.get();
        Interval interval = new Interval(
                Math.max(all.interval().low(), one.interval().low()),
                Math.max(all.interval().high(), one.interval().high()));
        return new FailureResult(
                Optional.of(all.adjusted(Math.max(all.value(), one.value()), interval, one.bias())),
                obstacle,
                gaps,
                missed,
                witnesses,
                lost,
                correlated,
                unseen,
                designPoint,
                drivers,
                tail);
    }

    /** The standard normal quantile of one less the probability. */
    public Optional<Double> reliabilityIndex() {
        return probability
                .map(StatisticEstimate::value)
                .filter(p -> p >= Settings.LEAST_PROBABILITY && p < 1)
                .map(p -> -Gaussian.quantile(p));
    }
}
