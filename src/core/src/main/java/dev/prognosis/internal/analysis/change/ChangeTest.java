package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.validation.Fitting;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether a response of any kind changed between two samples. Runs with the same inputs are compared one to one, and the other
 * new runs with all the earlier ones.
 *
 * @param matched how many later runs have an earlier partner
 * @param estimate null where no change was found
 */
public record ChangeTest(
        int matched, double pValue, @Nullable ChangeEstimate estimate) {
    /** Fewer pairs than a search needs are taken as fresh runs. */
    private static final int LEAST_PAIRS = 8;

    /** Fewer new runs than this have too few permutations to show anything. */
    static final int LEAST_FRESH = 3;

    /**
     * Tests the runs with a result, and estimates a change that it finds.
     *
     * @param resolution what the samples may differ by at each output, for want of a common axis
     * @param level the chance of a false alarm
     * @param sameInputs whether both samples may come from the same distribution of the inputs
     */
    public static ChangeTest of(
            Support support,
            RunSample before,
            RunSample after,
            double[] resolution,
            Fitter fitter,
            double level,
            boolean sameInputs) {
        Matching matching = Matching.of(before, after);
        int matched = matching.after().length < LEAST_PAIRS ? 0 : matching.after().length;
        if (Fitting.constant(before.values()) && Fitting.constant(after.values())) {
            return Arrays.equals(before.values()[0], after.values()[0])
                    ? new ChangeTest(matched, 1, null)
                    : new ChangeTest(
                            matched,
                            0,
                            ChangeEstimate.of(
                                    support, step(support, before.values()[0], after), false, before, resolution));
        }
        RunSample unmatched = matched == 0 ? after : after.rows(matching.unmatched());
        boolean anyFresh = unmatched.size() >= LEAST_FRESH;
        RunSample then = before.rows(matching.before());
        RunSample now = after.rows(matching.after());
        double pValue = 1;
        int tests = 1;
        if (matched > 0 && !Arrays.deepEquals(then.values(), now.values())) {
            // A far-off run that is as it was tells nothing, and would spoil the fits.
            int[] far = support.farApart(then.values());
            int[] kept = IntArrays.where(
                    matched, i -> Arrays.binarySearch(far, i) < 0 || !Arrays.equals(then.values()[i], now.values()[i]));
            MatchedRuns pairs = new MatchedRuns(support, then.rows(kept), now.rows(kept), fitter);
            tests = anyFresh ? 2 : 1;
            pValue = Math.min(1, tests * pairs.pValue(level / tests));
            if (pValue <= level) {
                return new ChangeTest(
                        matched, pValue, ChangeEstimate.of(support, pairs.difference(), true, before, resolution));
            }
        }
        if (anyFresh) {
            FreshRuns fresh = new FreshRuns(support, before, unmatched, fitter, sameInputs);
            pValue = Math.min(pValue, tests * fresh.pValue(level / tests));
            if (pValue <= level) {
                return new ChangeTest(
                        matched,
                        pValue,
                        ChangeEstimate.of(support, fresh.difference(level), false, before, resolution));
            }
        }
        return new ChangeTest(matched, pValue, null);
    }

    /** From one constant to another, which takes no test. */
    private static Difference step(Support support, double[] earlier, RunSample after) {
        double[][] before = Collections.nCopies(after.size(), earlier).toArray(double[][]::new);
        double[][] change = Fields.differences(after.values(), before);
        double[] squares = Fields.meanSquares(change);
        return new Difference(after, before, change, 0, support.mean(squares), squares, Optional.empty());
    }

    /** Whether the inputs of two samples differ in their distribution, at this chance of a false alarm. */
    public static boolean inputsDiffer(RunSample before, RunSample after, Fitter fitter, double level) {
        return !Arrays.deepEquals(before.columns(), after.columns())
                && PermutationTest.ofSamples(before.blocks(), after.blocks(), new boolean[before.size() + after.size()])
                                .add(
                                        PermutationTest.Combination.LARGEST,
                                        new Contrasts(before.followedBy(after).columns(), fitter).ofInputs())
                                .pValue(level, fitter.seed())
                        <= level;
    }
}
