package dev.prognosis.internal.analysis.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.RunCount;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PermutationTestTest {
    @Test
    void swappedPairsGiveTheExactSignTest() {
        // Six equal differences: 2 of the 64 patterns of signs are as extreme.
        double p = PermutationTest.ofPairs(IntArrays.upTo(6))
                .add(PermutationTest.Combination.LARGEST, Stream.of(Vectors.filled(6, 1)))
                .pValue(1e-4, 1);
        assertThat(p).isCloseTo(2.0 / 64, within(0.004));
    }

    @Test
    void aBlockCountsAsOneRun() {
        // Three blocks a side, all of one side higher: 2 of the 20 ways to deal them are as extreme.
        int[] blocks = {0, 0, 1, 1, 2, 2};
        double[] values = Vectors.tabulate(12, i -> i < 6 ? 0 : 1);
        assertThat(PermutationTest.ofSamples(blocks, blocks, new boolean[12])
                        .add(PermutationTest.Combination.LARGEST, Stream.of(values))
                        .pValue(0.05, 1))
                .isCloseTo(0.1, within(0.03));
    }

    @Test
    void severalFamiliesTogetherHoldTheLevel() {
        SplittableRandom random = new SplittableRandom(1);
        int alarms = 0;
        for (int trial = 0; trial < 400; trial++) {
            PermutationTest test = PermutationTest.ofSamples(IntArrays.upTo(10), IntArrays.upTo(25), new boolean[35]);
            for (int family = 0; family < 5; family++) {
                test.add(
                        PermutationTest.Combination.LARGEST,
                        Stream.of(Vectors.tabulate(35, i -> Math.exp(2 * Gaussian.draw(random)))));
            }
            alarms += test.pValue(0.1, trial) <= 0.1 ? 1 : 0;
        }
        assertThat(alarms).isBetween(25, 55);
    }

    @Test
    void failuresFollowFishersExactTest() {
        // With none of 60 before, 7 of 60 have p = 0.0065 and 8 have p = 0.0030.
        assertThat(FailedRuns.mostByChance(new RunCount(60, 0, 0), 60, 0.004)).isEqualTo(7);
    }

    @Test
    void refinedRunsChangePlacesOnlyWithEachOther() {
        // Only the later sample has refined runs, and they are all high, which shows no change.
        boolean[] refined = RunSample.flags(30, run -> run >= 20);
        assertThat(PermutationTest.ofSamples(IntArrays.upTo(10), IntArrays.upTo(20), refined)
                        .add(
                                PermutationTest.Combination.LARGEST,
                                Stream.of(Vectors.tabulate(30, run -> refined[run] ? 9 : run % 2)))
                        .pValue(0.05, 1))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 80})
    void aPlainChangeIsFoundAtTheLevelOfTwoHundredResponses(int pairs) {
        assertThat(PermutationTest.ofPairs(IntArrays.upTo(pairs))
                        .add(PermutationTest.Combination.LARGEST, Stream.of(Vectors.filled(pairs, 1)))
                        .pValue(0.032 / 200, 1))
                .isLessThanOrEqualTo(0.032 / 200);
    }
}
