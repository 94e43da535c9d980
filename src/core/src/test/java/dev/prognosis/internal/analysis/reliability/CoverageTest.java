package dev.prognosis.internal.analysis.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.GoodnessOfFit;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.response.Runs;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private static final InputSpace SPACE = Studies.space(3, Distributions.normal(0, 1));

    private static List<Gap> gaps(InputSpace space, double[][] columns) {
        return Coverage.gaps(Runs.of(space, columns, Scheme.UNKNOWN), IntArrays.upTo(columns[0].length), space);
    }

    private static List<Gap> withLast(ToDoubleFunction<double[]> last) {
        double[][] columns = Studies.runs(SPACE, 60, 1).columns();
        columns[2] = Studies.values(columns, last);
        return gaps(SPACE, columns);
    }

    @Test
    void eachWayOfFallingShortIsNamed() {
        assertThat(withLast(x -> 0.5 * x[2])).containsExactly(Gap.whole(Gap.Kind.RANGE, "x3"));
        assertThat(withLast(x -> 2.3 * Math.signum(x[2]) + 0.01 * x[2]))
                .containsExactly(Gap.whole(Gap.Kind.TWO_LEVELS, "x3"));
        assertThat(withLast(x -> (x[0] - x[1]) / Math.sqrt(2))).containsExactly(Gap.whole(Gap.Kind.TIED, "x3"));
    }

    @Test
    void widerRunsAndThreeLevelsAreEnough() {
        assertThat(withLast(x -> 2 * x[2])).isEmpty();
        assertThat(withLast(x -> Math.abs(x[2]) < 0.4 ? 0 : 2.3 * Math.signum(x[2])))
                .isEmpty();
    }

    @Test
    void aNumberBetweenTheRunsIsInterpolatedAndOneBeyondThemIsNot() {
        InputSpace space =
                Studies.space(1, Distributions.discrete(new double[] {1, 2, 3, 4, 5}, new double[] {30, 1, 30, 38, 1}));

        assertThat(gaps(space, new double[][] {{1, 3, 4, 1, 3, 4}}))
                .singleElement()
                .satisfies(gap -> {
                    assertThat(gap.level()).isEqualTo(5);
                    assertThat(gap.probability()).isCloseTo(0.01, within(1e-12));
                });
    }

    @Test
    void randomSamplesPassEvenWithStrongDeclaredCorrelations() {
        InputSpace space = InputSpace.withCopula(SPACE.inputs(), new double[][] {{1, 0.9, 0}, {0.9, 1, 0}, {0, 0, 1}});
        for (int seed = 0; seed < 100; seed++) {
            double[][] columns = new Sampler(Scheme.RANDOM, space, 15 + seed).draw(new SplittableRandom(seed));
            GoodnessOfFit fit = new GoodnessOfFit(space, columns, 15 + seed);

            assertThat(gaps(space, columns)).isEmpty();
            assertThat(fit.marginals()).isEmpty();
            assertThat(fit.contradictsCorrelation(0, 1)).isFalse();
        }
    }
}
