package dev.prognosis.internal.metamodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.numeric.Indices;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TwoSamplesTest {
    /** The later sample copies the first run, gives the second another value, and has two runs of its own. */
    private static final TwoSamples SAMPLES = TwoSamples.of(
            List.of(List.of()),
            new double[][] {{1}, {2}, {3}, {1}, {2}, {4}, {5}},
            new double[] {10, 20, 30, 10, 21, 40, 50},
            3,
            0);

    @Test
    void anExactCopyIsLeftOut() {
        assertThat(SAMPLES.values(false)).containsExactlyInAnyOrder(10, 20, 30);
        assertThat(SAMPLES.values(true)).containsExactlyInAnyOrder(21, 40, 50);
        assertThat(SAMPLES.repeated()).isEqualTo(2);
    }

    @Test
    void everyDealKeepsTheSizesAndARepeatedRunInBothSamples() {
        int[] repeated = Indices.where(SAMPLES.size(), i -> SAMPLES.columns()[0][i] == 2);
        SplittableRandom random = new SplittableRandom(1);
        Set<String> deals = new HashSet<>();
        for (int deal = 0; deal < 200; deal++) {
            double[] later = SAMPLES.dealtAnew(random);
            assertThat(Sample.sum(later)).isEqualTo(3);
            assertThat(Vectors.pick(later, repeated)).containsExactlyInAnyOrder(0, 1);
            deals.add(Arrays.toString(later));
        }
        // Two ways for the repeated run, and six to choose two of the other four.
        assertThat(deals).hasSize(12);
    }
}
