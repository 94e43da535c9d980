package dev.prognosis.internal.inputs.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TwinsTest {
    private static final InputSpace SPACE = Studies.unit(2);

    private static double[][] runs(int seed) {
        return new Sampler(Scheme.RANDOM, SPACE, 100).draw(new SplittableRandom(seed));
    }

    @Test
    void independentTablesHaveNoTwinsButForOneThatIsCopied() {
        for (int seed = 0; seed < 20; seed++) {
            double[][] one = runs(2 * seed);
            double[][] other = runs(2 * seed + 1);
            other[0][7] = one[0][3];
            other[1][7] = one[1][3];
            int[][] twins = Twins.of(SPACE, one, other);

            assertThat(IntArrays.where(100, run -> twins[run].length > 0)).containsExactly(3);
            assertThat(twins[3]).containsExactly(7);
        }
    }

    @Test
    void aTableWithTwoDigitsRepeatsEveryRun() {
        double[][] one = runs(1);
        double[][] rounded = Arrays.stream(one)
                .map(column -> Vectors.map(column, value -> Math.round(100 * value) / 100.0))
                .toArray(double[][]::new);
        int[][] twins = Twins.of(SPACE, one, rounded);

        IntStream.range(0, 100).forEach(run -> assertThat(twins[run]).contains(run));
    }
}
