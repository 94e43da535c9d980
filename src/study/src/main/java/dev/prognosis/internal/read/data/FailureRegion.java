package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;

/** Finds where in the inputs' space the runs fail, as up to three rules on one input each. */
final class FailureRegion {
    private static final double FALSE_ALARM = 0.01;
    /** The thresholds on one input overlap; they count as about this many separate tests. */
    private static final int TESTS_AN_INPUT = 20;

    private static final int MOST_RULES = 3;

    private record Rule(String text, IntPredicate holds, int runs, int failures, double evidence) {}

    private FailureRegion() {}

    static Optional<String> describe(Runs runs, boolean[] failed) {
        List<String> rules = new ArrayList<>();
        int[] rest = IntStream.range(0, failed.length).toArray();
        while (rules.size() < MOST_RULES && count(rest, failed) > 1) {
            int[] rows = rest;
            int failures = count(rows, failed);
            Optional<Rule> best = IntStream.range(0, runs.space().size())
                    .mapToObj(j -> best(runs.space().inputs().get(j), runs.columns()[j], rows, failed, failures))
                    .flatMap(Optional::stream)
                    .max(Comparator.comparingDouble(Rule::evidence))
                    .filter(rule -> new HypergeometricDistribution(null, rows.length, failures, rule.runs)
                                            .upperCumulativeProbability(rule.failures)
                                    * TESTS_AN_INPUT
                                    * runs.space().size()
                            < FALSE_ALARM);
            if (best.isEmpty()) {
                break;
            }
            rules.add(best.get().text + " (" + best.get().failures + " of " + best.get().runs + " runs)");
            rest = Arrays.stream(rows).filter(best.get().holds.negate()).toArray();
        }
        return rules.isEmpty()
                ? Optional.empty()
                : Optional.of("Failures cluster where " + String.join(", or else where ", rules) + "; elsewhere "
                        + count(rest, failed) + " of " + rest.length
                        + " failed. The results say little about that region, and the statistics leave it out.");
    }

    private static int count(int[] rows, boolean[] failed) {
        return (int) Arrays.stream(rows).filter(row -> failed[row]).count();
    }

    private static Optional<Rule> best(Input input, double[] values, int[] rows, boolean[] failed, int failures) {
        String name = Wording.quoted(input.name());
        List<Rule> rules = new ArrayList<>();
        int n = rows.length;
        for (int k = 0; k < input.levels().size(); k++) {
            int level = k;
            int[] within =
                    Arrays.stream(rows).filter(row -> values[row] == level).toArray();
            int hits = count(within, failed);
            rules.add(new Rule(
                    name + " is " + Wording.quoted(input.levels().get(k)),
                    row -> values[row] == level,
                    within.length,
                    hits,
                    evidence(within.length, hits, n, failures)));
        }
        int[] order = input.categorical()
                ? new int[0]
                : Arrays.stream(Sample.order(Vectors.pick(values, rows)))
                        .map(i -> rows[i])
                        .toArray();
        double most = 0;
        int below = 0;
        for (int i = 1; i < order.length; i++) {
            below += failed[order[i - 1]] ? 1 : 0;
            double low = evidence(i, below, n, failures);
            double high = evidence(n - i, failures - below, n, failures);
            if (values[order[i]] > values[order[i - 1]] && Math.max(low, high) > most) {
                most = Math.max(low, high);
                double cut = 0.5 * (values[order[i]] + values[order[i - 1]]);
                rules.clear();
                rules.add(
                        low > high
                                ? new Rule(name + " < " + Wording.rounded(cut), row -> values[row] < cut, i, below, low)
                                : new Rule(
                                        name + " > " + Wording.rounded(cut),
                                        row -> values[row] > cut,
                                        n - i,
                                        failures - below,
                                        high));
            }
        }
        return rules.stream().filter(rule -> rule.evidence > 0).max(Comparator.comparingDouble(Rule::evidence));
    }

    /** The log likelihood ratio for a higher rate of failure within the region than outside. */
    private static double evidence(int within, int hits, int all, int failures) {
        return (long) hits * all <= (long) failures * within
                ? 0
                : fit(hits, within) + fit(failures - hits, all - within) - fit(failures, all);
    }

    private static double fit(int hits, int of) {
        return hits == 0 || hits == of
                ? 0
                : hits * Math.log((double) hits / of) + (of - hits) * Math.log(1 - (double) hits / of);
    }
}
