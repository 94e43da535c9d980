package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The scan statistic of failed runs along one quantity: for each cut, the log likelihood ratio for a higher rate of
 * failure above it than below (Kulldorff, 1997).
 *
 * @param falling the runs' values, and {@code order} their positions
 */
record Scan(double[] falling, int[] order) {
    /** The so many highest runs, of which so many failed. */
    record Cut(int runs, int failures, double evidence) {}

    static Scan of(double[] values) {
        int[] order = IntArrays.descending(values);
        return new Scan(Vectors.pick(values, order), order);
    }

    /** The cuts between different values. With {@code all} false, only those right after a failed run, among which is the best. */
    List<Cut> cuts(boolean[] failed, boolean all) {
        int total = IntArrays.where(failed.length, i -> failed[i]).length;
        double even = logLikelihood(total, order.length);
        List<Cut> cuts = new ArrayList<>();
        for (int runs = 1, hits = 0, before = 0; runs < order.length; runs++) {
            hits += failed[order[runs - 1]] ? 1 : 0;
            if (falling[runs] < falling[runs - 1] && (all || hits > before)) {
                before = hits;
                if ((long) hits * order.length > (long) total * runs) {
                    cuts.add(new Cut(
                            runs,
                            hits,
                            logLikelihood(hits, runs) + logLikelihood(total - hits, order.length - runs) - even));
                }
            }
        }
        return cuts;
    }

    Cut best(boolean[] failed) {
        return cuts(failed, false).stream()
                .max(Comparator.comparingDouble(Cut::evidence))
                .orElse(new Cut(0, 0, 0));
    }

    /** The chance that failures at random would take as many of the very highest runs. */
    double chanceOfLead(boolean[] failed) {
        int total = IntArrays.where(failed.length, i -> failed[i]).length;
        double chance = 1;
        for (int k = 0; k < order.length && failed[order[k]]; k++) {
            chance *= (double) (total - k) / (order.length - k);
        }
        return chance;
    }

    private static double logLikelihood(int hits, int of) {
        return hits == 0 || hits == of
                ? 0
                : hits * Math.log((double) hits / of) + (of - hits) * Math.log1p(-(double) hits / of);
    }
}
