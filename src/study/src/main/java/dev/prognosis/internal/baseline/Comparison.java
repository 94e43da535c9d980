package dev.prognosis.internal.baseline;

import dev.prognosis.internal.numeric.Gaussian;
import dev.prognosis.internal.numeric.Vectors;
import dev.prognosis.internal.result.InputEffect;
import dev.prognosis.internal.result.InputSummary;
import dev.prognosis.internal.result.Interval;
import dev.prognosis.internal.result.ResponseResult;
import dev.prognosis.internal.result.Statistic;
import dev.prognosis.internal.results.Changes;
import dev.prognosis.internal.results.Results;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds what changed since a baseline. Both sides are estimates from samples, so each figure gets an allowance: a
 * multiple of the standard error of the difference, so large that all figures together rarely pass it by chance.
 */
public final class Comparison {
    public static final String COP = "cop";
    public static final String STATISTIC = "statistic";
    private static final String INDEX = "index";

    /**
     * The nominal chance of a false alarm in each family, shared among its figures. Indices get the most, since they
     * show a changed coefficient first. Statistics get the least, since their tails are longer than a normal law's.
     */
    private static final Map<String, Double> RISKS = Map.of(COP, 0.01, INDEX, 0.02, STATISTIC, 0.005);
    /** Near a CoP of 1 the error varies severalfold between samples, by amounts that nobody acts on. */
    private static final double LEAST_COP_CHANGE = 0.01;
    /** An index this small comes and goes with the search's choice of inputs. */
    private static final double LEAST_INDEX_CHANGE = 0.02;

    private final List<Figure> figures = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final double scoreBefore;
    private final double scoreAfter;
    private final Set<String> sampledBefore;
    private final Set<String> sampledAfter;

    /** {@code allowance} maps a number of standard errors to a change. */
    private record Figure(
            String response,
            String quantity,
            @Nullable String subject,
            double before,
            double after,
            DoubleUnaryOperator allowance) {
        String family() {
            return quantity.equals(COP) || quantity.equals(STATISTIC) ? quantity : INDEX;
        }

        /** Its part in the family's risk. A minor input's index hardly scatters, so it would waste an equal part. */
        double weight() {
            return family().equals(INDEX) ? Math.abs(before + after) / 2 + LEAST_INDEX_CHANGE : 1;
        }
    }

    private Comparison(Results before, Results after) {
        scoreBefore = Gaussian.quantile(0.5 + before.settings().confidence() / 2);
        scoreAfter = Gaussian.quantile(0.5 + after.settings().confidence() / 2);
        sampledBefore = undeclared(before);
        sampledAfter = undeclared(after);
    }

    private static Set<String> undeclared(Results results) {
        return results.inputs().entrySet().stream()
                .filter(input -> !input.getValue().declared())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    public static Changes of(Baseline baseline, Results now) {
        Results then = baseline.results();
        Comparison comparison = new Comparison(then, now);
        comparison.noteMembers(
                "response", then.responses().keySet(), now.responses().keySet());
        comparison.noteMembers("input", then.inputs().keySet(), now.inputs().keySet());
        comparison.noteDistributions(then, now);
        now.responses().forEach((name, after) -> {
            ResponseResult before = then.responses().get(name);
            if (before != null) {
                comparison.compare(name, before, after);
            }
        });
        return new Changes(baseline.label(), then.provenance(), comparison.changes(), comparison.notes);
    }

    private List<Changes.Change> changes() {
        Map<String, Double> weights = new HashMap<>();
        figures.forEach(figure -> weights.merge(figure.family(), figure.weight(), Double::sum));
        List<Changes.Change> changes = new ArrayList<>();
        for (Figure figure : figures) {
            double share = figure.weight() / Objects.requireNonNull(weights.get(figure.family()));
            double score = -Gaussian.quantile(share * Objects.requireNonNull(RISKS.get(figure.family())) / 2);
            double allowance = figure.allowance().applyAsDouble(score);
            changes.add(new Changes.Change(
                    figure.response(),
                    figure.quantity(),
                    figure.subject(),
                    figure.before(),
                    figure.after(),
                    allowance,
                    Math.abs(figure.after() - figure.before()) > allowance));
        }
        return changes;
    }

    private void compare(String name, ResponseResult before, ResponseResult after) {
        if (!before.status().analysed() || !after.status().analysed()) {
            notes.add("The response " + name + " is not compared, since it could not be analysed "
                    + (after.status().analysed() ? "in the baseline." : "now."));
            return;
        }
        if (!before.unit().equals(after.unit())) {
            notes.add("The unit of " + name + " was \"" + before.unit() + "\" and is now \"" + after.unit()
                    + "\"; no value is converted.");
        }
        cop(name, before, after);
        Set<String> inputs = new LinkedHashSet<>(after.inputs().keySet());
        inputs.addAll(before.inputs().keySet());
        for (String input : inputs) {
            index(name, input, before, after);
        }
        after.statistics().forEach((statistic, now) -> {
            Statistic then = before.statistics().get(statistic);
            // The variance would only repeat the standard deviation.
            if (then != null && !statistic.equals("variance")) {
                statistic(name, statistic, then, now);
            }
        });
    }

    /** The missed share 1 - CoP scatters by a factor, not by an amount, so it is compared on a log scale. */
    private void cop(String name, ResponseResult before, ResponseResult after) {
        double error = Math.hypot(
                logWidth(before.copInterval()) / (2 * scoreBefore), logWidth(after.copInterval()) / (2 * scoreAfter));
        double direction = after.cop() <= before.cop() ? 1 : -1;
        double missed = missed(before.cop());
        Jumps jumps = new Jumps(before, after);
        DoubleUnaryOperator scatter = jumps.typicalRunIsWorse()
                ? score -> 0
                : score -> missed * Math.abs(Math.expm1(direction * score * error)) + score * jumps.copError();
        figures.add(new Figure(
                name,
                COP,
                null,
                before.cop(),
                after.cop(),
                score -> Vectors.clamp(scatter.applyAsDouble(score), LEAST_COP_CHANGE, 1)));
    }

    private static double logWidth(Interval interval) {
        return Math.log(missed(interval.low()) / missed(interval.high()));
    }

    static double missed(double cop) {
        return 1 - cop + LEAST_COP_CHANGE / 4;
    }

    /** An input that one side lacks has an index of 0 there. */
    private void index(String name, String input, ResponseResult then, ResponseResult now) {
        InputEffect before = then.inputs().get(input);
        InputEffect after = now.inputs().get(input);
        if ((before == null || !before.selected()) && (after == null || !after.selected())) {
            return;
        }
        // Whether dependence is found can differ between samples, and only like may be compared with like.
        boolean shapley = (before == null || before.shapley() != null) && (after == null || after.shapley() != null);
        double stated =
                Math.hypot(indexError(then, before, shapley, scoreBefore), indexError(now, after, shapley, scoreAfter));
        double fitting = Math.max(stated, new Jumps(then, now).indexError(spread(before) + spread(after)));
        double error = Math.sqrt(fitting * fitting
                + inputVariance(then, before, sampledBefore)
                + inputVariance(now, after, sampledAfter));
        figures.add(new Figure(
                name,
                shapley ? "shapley" : "total",
                input,
                indexValue(before, shapley),
                indexValue(after, shapley),
                score -> Math.hypot(score * error, LEAST_INDEX_CHANGE)));
    }

    private static double indexValue(@Nullable InputEffect effect, boolean shapley) {
        return effect == null ? 0 : shapley ? effect.leading() : effect.total();
    }

    private static double indexError(
            ResponseResult response, @Nullable InputEffect effect, boolean shapley, double score) {
        if (effect == null) {
            return 0;
        }
        if (shapley && effect.shapleyInterval() != null) {
            return effect.shapleyInterval().width() / (2 * score);
        }
        return effect.selected()
                ? steadied(response, effect)
                : effect.totalInterval().width() / (2 * score);
    }

    /**
     * An index's standard error comes from few refits and is itself unsteady. The variance of a share S goes with
     * S (1 - S), so all of a response's indices tell of it; that pooled estimate counts as much as the index's own.
     */
    private static double steadied(ResponseResult response, InputEffect effect) {
        double variances = 0;
        double spreads = 0;
        for (InputEffect each : response.inputs().values()) {
            if (each.selected()) {
                variances += each.totalError() * each.totalError();
                spreads += spread(each);
            }
        }
        double pooled = spreads > 0 ? variances * spread(effect) / spreads : 0;
        return Math.sqrt((effect.totalError() * effect.totalError() + pooled) / 2);
    }

    /**
     * Distributions taken from the table scatter with the sample, and the indices with them. For normal inputs that add
     * up, this gives an index a variance of at most 4 S² (1 - S)² / n, which S (1 - S) / n bounds.
     */
    private static double inputVariance(ResponseResult response, @Nullable InputEffect effect, Set<String> undeclared) {
        boolean sampled = response.inputs().entrySet().stream()
                .anyMatch(input -> input.getValue().selected() && undeclared.contains(input.getKey()));
        return sampled ? spread(effect) / response.runs().used() : 0;
    }

    private static double spread(@Nullable InputEffect effect) {
        return effect == null ? 0 : Math.max(0, effect.total() * (1 - effect.total()));
    }

    /** Intervals may be lopsided, so each side counts with the arm that points to the other. */
    private void statistic(String name, String statistic, Statistic before, Statistic after) {
        boolean rose = after.value() > before.value();
        double error = Math.hypot(arm(before, rose) / scoreBefore, arm(after, !rose) / scoreAfter);
        double rounding = 1e-9 * Math.abs(before.value());
        figures.add(new Figure(
                name, STATISTIC, statistic, before.value(), after.value(), score -> score * error + rounding));
    }

    private static double arm(Statistic statistic, boolean upper) {
        Interval interval = statistic.interval();
        return Math.max(
                interval.width() / 2, upper ? interval.high() - statistic.value() : statistic.value() - interval.low());
    }

    private void noteMembers(String kind, Set<String> before, Set<String> after) {
        before.stream()
                .filter(name -> !after.contains(name))
                .forEach(name -> notes.add("The " + kind + " " + name + " is only in the baseline."));
        after.stream()
                .filter(name -> !before.contains(name))
                .forEach(name -> notes.add("The " + kind + " " + name + " is new since the baseline."));
    }

    private void noteDistributions(Results then, Results now) {
        now.inputs().forEach((name, after) -> {
            InputSummary before = then.inputs().get(name);
            if (before != null
                    && before.declared()
                    && after.declared()
                    && !(before.distribution().equals(after.distribution())
                            && before.parameters().equals(after.parameters()))) {
                notes.add("The declared distribution of " + name
                        + " differs from the baseline's, which moves indices and statistics by itself.");
            }
        });
    }
}
