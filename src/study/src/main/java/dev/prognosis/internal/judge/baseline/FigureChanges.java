package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.ChangeEstimate;
import dev.prognosis.internal.analysis.change.SamplingScatter;
import dev.prognosis.internal.analysis.statistics.Estimands;
import dev.prognosis.internal.format.Changes.Change;
import dev.prognosis.internal.format.HeldOutRun;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sizes the moves of one response's CoP, indices and statistics.
 *
 * @param estimate the change that the runs show, if any
 * @param scatter null where both results are of the same runs, which have no sampling scatter
 * @param byIntervals whether a move beyond sampling scatter counts by itself, as where the settings changed
 */
record FigureChanges(
        String name,
        ResponseResult before,
        ResponseResult after,
        @Nullable ChangeEstimate estimate,
        @Nullable SamplingScatter scatter,
        boolean byIntervals) {
    /** Near a CoP of 1 the error varies severalfold between searches, by amounts that nobody acts on. */
    private static final double LEAST_COP_CHANGE = 0.01;

    /** An index this small comes and goes with the search's choice of inputs. */
    private static final double LEAST_INDEX_CHANGE = 0.02;

    /** The simulation alone moves a probability of failure by up to this factor. */
    private static final double LEAST_FACTOR = 1.5;

    static int count(ResponseResult before, ResponseResult after) {
        return 1 + usedInputs(before, after).size() + statistics(before, after).size();
    }

    List<Change> all(List<Double> quantiles) {
        List<Change> changes = new ArrayList<>();
        double allowance = scatter == null
                ? 0
                : scatter.ofCop(before.cop(), before.copInterval(), after.cop(), after.copInterval());
        changes.add(share(Change.COP, null, before.cop(), after.cop(), allowance, LEAST_COP_CHANGE));
        if (estimate != null && estimate.addedNoise() > LEAST_COP_CHANGE) {
            double added = estimate.addedNoise();
            changes.add(new Change(name, Change.ADDED_NOISE, null, 0, added, LEAST_COP_CHANGE, true, added));
        }
        usedInputs(before, after).forEach(input -> changes.add(index(input)));
        Map<String, Double> effects = statisticEffects(quantiles);
        statistics(before, after).forEach(statistic -> changes.add(statistic(statistic, effects.get(statistic))));
        return changes;
    }

    private static List<String> usedInputs(ResponseResult before, ResponseResult after) {
        return Stream.of(after, before)
                .flatMap(side -> side.inputs().entrySet().stream())
                .filter(input -> input.getValue().selected())
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    /** The variance would only repeat the standard deviation, and the failure is compared by its logarithm. */
    private static List<String> statistics(ResponseResult before, ResponseResult after) {
        return after.statistics().keySet().stream()
                .filter(statistic -> before.statistics().containsKey(statistic)
                        && !List.of("variance", "failure").contains(statistic))
                .toList();
    }

    private Change index(String input) {
        InputEffect then = before.inputs().get(input);
        InputEffect now = after.inputs().get(input);
        // Whether dependence is found can differ between samples, and only like may be compared with like.
        boolean shapley = (then == null || then.shapley() != null) && (now == null || now.shapley() != null);
        double from = value(then, shapley);
        double to = value(now, shapley);
        double allowance = scatter == null
                ? 0
                : Math.min(1, scatter.of(from, interval(then, shapley), to, interval(now, shapley)));
        return share(shapley ? Change.SHAPLEY : Change.TOTAL, input, from, to, allowance, LEAST_INDEX_CHANGE);
    }

    private static double value(@Nullable InputEffect effect, boolean shapley) {
        return effect == null ? 0 : shapley ? effect.leading() : effect.total();
    }

    private static Interval interval(@Nullable InputEffect effect, boolean shapley) {
        return effect == null
                ? new Interval(0, 0)
                : shapley && effect.shapleyInterval() != null ? effect.shapleyInterval() : effect.totalInterval();
    }

    /** A share also moves with the sample and the search, so it counts only as far as the change can have moved it. */
    private Change share(
            String quantity, @Nullable String subject, double from, double to, double allowance, double least) {
        Double effect =
                estimate == null ? null : Vectors.clamp(to - from, -estimate.shareBound(), estimate.shareBound());
        return change(quantity, subject, from, to, allowance, least, effect);
    }

    private Map<String, Double> statisticEffects(List<Double> quantiles) {
        Map<String, Double> effects = new HashMap<>();
        Estimands estimands = Estimands.of(quantiles, after.lowerLimit(), after.upperLimit());
        Optional.ofNullable(estimate)
                .flatMap(found -> found.effectOn(estimands))
                .ifPresent(moves -> IntStream.range(0, moves.length)
                        .forEach(k -> effects.put(estimands.list().get(k).name(), moves[k])));
        return effects;
    }

    private Change statistic(String statistic, @Nullable Double effect) {
        Statistic then = Objects.requireNonNull(before.statistics().get(statistic));
        Statistic now = Objects.requireNonNull(after.statistics().get(statistic));
        double allowance = scatter == null
                ? 0
                : scatter.of(then.value(), then.samplingInterval(), now.value(), now.samplingInterval());
        double least = ChangeDescription.LEAST_SHIFT * (statistic.equals("pass") ? 1 : scale());
        return change(Change.STATISTIC, statistic, then.value(), now.value(), allowance, least, effect);
    }

    /** The sd, or for a constant what {@link ChangeEstimate#scale} takes in its place. */
    private double scale() {
        double[] values =
                before.heldOut().stream().mapToDouble(HeldOutRun::actual).toArray();
        Statistic mean = before.statistics().get("mean");
        return before.status() == Status.CONSTANT && mean != null
                ? ChangeEstimate.ofConstant(mean.value())
                : Sample.sd(values);
    }

    /** A probability rests on the metamodel's far tail, so a move beyond both intervals counts even where the runs show no change. */
    static Change probability(
            String name, Statistic before, Statistic after, SamplingScatter scatter, boolean changedInSameRuns) {
        double from = Math.max(before.value(), Settings.LEAST_PROBABILITY);
        double to = Math.max(after.value(), Settings.LEAST_PROBABILITY);
        double byChance = Math.exp(
                scatter.ofProbability(from, before.interval(), to, after.interval(), Settings.LEAST_PROBABILITY));
        double factor = changedInSameRuns ? LEAST_FACTOR : Math.max(LEAST_FACTOR, byChance);
        boolean moved = Math.max(to / from, from / to) > factor;
        return new Change(
                name,
                Change.STATISTIC,
                "failure",
                before.value(),
                after.value(),
                to > from ? Math.min(1, from * (factor - 1)) : from - from / factor,
                moved,
                moved ? after.value() - before.value() : null);
    }

    private Change change(
            String quantity,
            @Nullable String subject,
            double from,
            double to,
            double allowance,
            double least,
            @Nullable Double ofRuns) {
        double limit = Math.max(allowance, least);
        Double effect = byIntervals && Math.abs(to - from) > limit ? Double.valueOf(to - from) : ofRuns;
        return new Change(name, quantity, subject, from, to, limit, effect != null && Math.abs(effect) > least, effect);
    }
}
