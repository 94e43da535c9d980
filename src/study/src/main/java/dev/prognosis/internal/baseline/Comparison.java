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
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds what changed since a baseline. Both sides are estimates from samples, so each figure gets an allowance: a
 * multiple of the standard error of the difference, so large that all figures together rarely pass it by chance.
 */
public final class Comparison {
    public static final String COP = "cop";
    public static final String TYPICAL_COP = "typicalCop";
    public static final String ADDED_NOISE = "addedNoise";
    public static final String STATISTIC = "statistic";

    /** The nominal chances of a false alarm add up to 5%, and each is shared among the figures of its family. */
    private enum Family {
        /** A rise fails no gate, so its chance is not in that sum. */
        COPS(0.025, 0.005),
        INDICES(0.01, 0.01),
        /** They get the least, since their tails are longer than a normal law's. */
        STATISTICS(0.0025, 0.0025);

        final double riskOfFall;
        final double riskOfRise;

        Family(double riskOfFall, double riskOfRise) {
            this.riskOfFall = riskOfFall;
            this.riskOfRise = riskOfRise;
        }
    }

    /** An index this small comes and goes with the search's choice of inputs. */
    private static final double LEAST_INDEX_CHANGE = 0.02;

    /** The factor on the median squared error that no fresh sample of the same model is expected to reach. */
    private static final double PLAIN_FACTOR = 10;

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
        Family family() {
            return switch (quantity) {
                case COP, TYPICAL_COP -> Family.COPS;
                case STATISTIC -> Family.STATISTICS;
                default -> Family.INDICES;
            };
        }

        /** Its part in the family's risk. A minor input's index hardly scatters, so it would waste an equal part. */
        double weight() {
            return family() == Family.INDICES ? Math.abs(before + after) / 2 + LEAST_INDEX_CHANGE : 1;
        }

        double risk() {
            return after < before ? family().riskOfFall : family().riskOfRise;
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
        Review review = new Review(then, now, comparison.changes());
        List<Changes.Change> changes = review.changes();
        comparison.notes.addAll(review.notes());
        return new Changes(baseline.label(), then.provenance(), changes, comparison.notes);
    }

    private List<Changes.Change> changes() {
        Map<Family, Double> weights = new EnumMap<>(Family.class);
        figures.forEach(figure -> weights.merge(figure.family(), figure.weight(), Double::sum));
        List<Changes.Change> changes = new ArrayList<>();
        for (Figure figure : figures) {
            double share = figure.weight() / Objects.requireNonNull(weights.get(figure.family()));
            double score = -Gaussian.quantile(share * figure.risk());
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

    private void cop(String name, ResponseResult before, ResponseResult after) {
        CopScatter scatter =
                new CopScatter(CopScatter.Side.of(before, scoreBefore), CopScatter.Side.of(after, scoreAfter));
        Luck luck = Luck.between(before, after);
        Jumps jumps = new Jumps(before, after);
        DoubleUnaryOperator allowance = score -> Vectors.clamp(
                Math.hypot(scatter.allowance(score), luck.copAllowance(score)) + score * jumps.copError(),
                CopScatter.LEAST_CHANGE,
                1);
        figures.add(new Figure(name, COP, null, before.cop(), after.cop(), allowance));
        if (jumps.present()) {
            typicalCop(name, Jumps.typicalCop(before), Jumps.typicalCop(after));
        }
    }

    /** Runs on the wrong side of a jump swamp the CoP, and would hide new noise in all the others. */
    private void typicalCop(String name, double before, double after) {
        double allowance = (PLAIN_FACTOR - 1) * CopScatter.missed(Math.max(before, after));
        figures.add(new Figure(name, TYPICAL_COP, null, before, after, score -> Math.min(allowance, 1)));
    }

    private void index(String name, String input, ResponseResult then, ResponseResult now) {
        InputEffect before = then.inputs().get(input);
        InputEffect after = now.inputs().get(input);
        if ((before == null || !before.selected()) && (after == null || !after.selected())) {
            return;
        }
        // Whether dependence is found can differ between samples, and only like may be compared with like.
        boolean shapley = (before == null || before.shapley() != null) && (after == null || after.shapley() != null);
        double stated = Math.hypot(
                IndexScatter.error(then, before, shapley, scoreBefore),
                IndexScatter.error(now, after, shapley, scoreAfter));
        double error = Math.max(
                stated, new Jumps(then, now).indexError(IndexScatter.spread(before) + IndexScatter.spread(after)));
        Luck luck = Luck.between(then, now);
        figures.add(new Figure(
                name,
                shapley ? "shapley" : "total",
                input,
                IndexScatter.value(before, shapley),
                IndexScatter.value(after, shapley),
                score -> Math.min(
                        1, Math.hypot(Math.hypot(score * error, luck.indexAllowance(score)), LEAST_INDEX_CHANGE))));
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
            if (before != null && PooledRuns.redeclared(before, after)) {
                notes.add("The declared distribution of " + name
                        + " differs from the baseline's, which moves indices and statistics by itself.");
            }
        });
    }
}
