package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.values.RunCount;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;

/**
 * Whether more runs fail than did, among designs that were solved twice.
 *
 * @param lost the positions, among the later runs, of those that had a result and now have none
 * @param rose whether that is more than a solver that fails at random would give
 */
public record FailedRuns(int[] lost, boolean rose) {
    /** Each sample has all of its runs. A third of the {@code level} goes to where the lost runs lie, and the rest to their number. */
    public static FailedRuns of(RunSample before, RunSample after, Fitter fitter, double level) {
        Matching matching = Matching.of(before, after);
        RunSample then = before.rows(matching.before());
        RunSample now = after.rows(matching.after());
        int[] moves = IntStream.range(0, now.size())
                .map(i -> Integer.signum(then.values()[i].length) - Integer.signum(now.values()[i].length))
                .toArray();
        int[] lost = IntArrays.where(moves.length, i -> moves[i] > 0);
        if (lost.length == 0) {
            return new FailedRuns(lost, false);
        }
        int[] blocks = now.blocks();
        int[] net = Arrays.stream(IntArrays.members(blocks))
                .mapToInt(block -> Arrays.stream(block).map(i -> moves[i]).sum())
                .filter(sum -> sum != 0)
                .toArray();
        int worse = IntArrays.where(net.length, k -> net[k] > 0).length;
        // McNemar's test, with the mid-p value.
        BinomialDistribution chance = new BinomialDistribution(null, net.length, 0.5);
        boolean many = 1 - chance.cumulativeProbability(worse) + chance.probability(worse) / 2 <= 2 * level / 3;
        return new FailedRuns(
                IntArrays.pick(now.runs(), lost),
                many || (worse == net.length && cluster(now, blocks, lost, fitter, level / 3)));
    }

    /** Whether the lost runs lie elsewhere in the inputs than those that still have a result. */
    private static boolean cluster(RunSample runs, int[] blocks, int[] lost, Fitter fitter, double level) {
        int[] kept = IntArrays.where(runs.size(), i -> runs.values()[i].length > 0);
        RunSample pooled = runs.rows(kept).followedBy(runs.rows(lost));
        return kept.length > 0
                && PermutationTest.ofSamples(
                                        IntArrays.pick(blocks, kept),
                                        IntArrays.pick(blocks, lost),
                                        new boolean[pooled.size()])
                                .add(
                                        PermutationTest.Combination.LARGEST,
                                        Arrays.stream(pooled.columns()).map(Sample::normalScores))
                                .pValue(level, fitter.seed())
                        <= level;
    }

    /** The most failures among the later runs that Fisher's exact test, at this level, takes for no rise. It needs no common designs. */
    public static int mostByChance(RunCount before, int laterRuns, double level) {
        int all = laterRuns + before.tried();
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
