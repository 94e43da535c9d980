package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.math.IntArrays;
import java.util.Arrays;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Whether one response changed between two samples. Runs with the same inputs are compared one to one, and the other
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
    private static final int LEAST_FRESH = 3;

    /**
     * Tests the response, and estimates a change that it finds.
     *
     * @param level the chance of a false alarm
     * @param sameInputs whether both samples may come from the same distribution of the inputs
     */
    public static ChangeTest of(RunSample before, RunSample after, Fitter fitter, double level, boolean sameInputs) {
        Matching matching = Matching.of(before, after);
        int matched = matching.after().length < LEAST_PAIRS ? 0 : matching.after().length;
        int[] unmatched = matched == 0 ? IntArrays.upTo(after.size()) : matching.unmatched();
        boolean anyFresh = unmatched.length >= LEAST_FRESH;
        double pValue = 1;
        int tests = 1;
        if (matched > 0) {
            MatchedRuns pairs = new MatchedRuns(before, after, matching, fitter);
            tests = anyFresh && !pairs.identical() ? 2 : 1;
            pValue = Math.min(1, tests * pairs.pValue(level / tests));
            if (pValue <= level) {
                return new ChangeTest(matched, pValue, ChangeEstimate.of(pairs.difference(), true, fitter));
            }
        }
        if (anyFresh) {
            FreshRuns fresh = new FreshRuns(before, after, unmatched, fitter, sameInputs);
            pValue = Math.min(pValue, tests * fresh.pValue(level / tests));
            if (pValue <= level) {
                return new ChangeTest(matched, pValue, ChangeEstimate.of(fresh.difference(level), false, fitter));
            }
        }
        return new ChangeTest(matched, pValue, null);
    }

    /** Whether the inputs of two samples differ in their distribution, at this chance of a false alarm. */
    public static boolean inputsDiffer(RunSample before, RunSample after, Fitter fitter, double level) {
        return !Arrays.deepEquals(before.columns(), after.columns())
                && PermutationTest.ofSamples(before.blocks(), after.blocks())
                                .add(new Contrasts(before.followedBy(after).columns(), fitter).ofInputs())
                                .pValue(level, fitter.seed())
                        <= level;
    }

    /** The most failures among the later runs that Fisher's exact test, at this level, takes for no rise. */
    public static int mostFailuresByChance(ResponseResult.RunCount before, int laterRuns, double level) {
        int all = laterRuns + before.used() + before.failed();
        int most = 0;
        for (int step = Integer.highestOneBit(laterRuns); step > 0; step /= 2) {
            int failed = most + step;
            if (failed <= laterRuns
                    && new HypergeometricDistribution(null, all, before.failed() + failed, laterRuns)
                                    .upperCumulativeProbability(failed)
                            > level) {
                most = failed;
            }
        }
        return most;
    }
}
