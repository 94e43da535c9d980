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
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds what changed since a baseline. Both sides are estimates from samples, so each figure gets an allowance: a
 * multiple of the standard error of the difference, so large that all figures together rarely pass it by chance.
 */
public final class Comparison {
    public static final String COP = "cop";
    public static final String STATISTIC = "statistic";

    /** The nominal chance of a false alarm for each of CoP, indices and statistics, shared among its figures. */
    private static final double RISK = 0.01;
    /** Near a CoP of 1 the error varies severalfold between samples, by amounts that nobody acts on. */
    private static final double LEAST_COP_CHANGE = 0.01;
    /** An index this small comes and goes with the search's choice of inputs. */
    private static final double LEAST_INDEX_CHANGE = 0.02;

    private final List<Figure> figures = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final double scoreBefore;
    private final double scoreAfter;

    /** {@code allowance} maps a number of standard errors to a change. */
    private record Figure(
            String response,
            String quantity,
            @Nullable String subject,
            double before,
            double after,
            DoubleUnaryOperator allowance) {
        String family() {
            return quantity.equals(COP) || quantity.equals(STATISTIC) ? quantity : "index";
        }
    }

    private Comparison(Results before, Results after) {
        scoreBefore = Gaussian.quantile(0.5 + before.settings().confidence() / 2);
        scoreAfter = Gaussian.quantile(0.5 + after.settings().confidence() / 2);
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
        Map<String, Integer> counts = new HashMap<>();
        figures.forEach(figure -> counts.merge(figure.family(), 1, Integer::sum));
        List<Changes.Change> changes = new ArrayList<>();
        for (Figure figure : figures) {
            double score = -Gaussian.quantile(RISK / (2 * counts.getOrDefault(figure.family(), 1)));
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
            index(name, input, before.inputs().get(input), after.inputs().get(input));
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
        figures.add(new Figure(
                name,
                COP,
                null,
                before.cop(),
                after.cop(),
                score -> Vectors.clamp(missed * Math.abs(Math.expm1(direction * score * error)), LEAST_COP_CHANGE, 1)));
    }

    private static double logWidth(Interval interval) {
        return Math.log(missed(interval.low()) / missed(interval.high()));
    }

    private static double missed(double cop) {
        return 1 - cop + LEAST_COP_CHANGE / 4;
    }

    /** An input that one side lacks has an index of 0 there. */
    private void index(String name, String input, @Nullable InputEffect before, @Nullable InputEffect after) {
        if ((before == null || !before.selected()) && (after == null || !after.selected())) {
            return;
        }
        // Whether dependence is found can differ between samples, and only like may be compared with like.
        boolean shapley = (before == null || before.shapley() != null) && (after == null || after.shapley() != null);
        double error = Math.hypot(indexError(before, shapley, scoreBefore), indexError(after, shapley, scoreAfter));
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

    private static double indexError(@Nullable InputEffect effect, boolean shapley, double score) {
        if (effect == null) {
            return 0;
        }
        if (shapley && effect.shapleyInterval() != null) {
            return effect.shapleyInterval().width() / (2 * score);
        }
        return effect.selected() ? effect.totalError() : effect.totalInterval().width() / (2 * score);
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
