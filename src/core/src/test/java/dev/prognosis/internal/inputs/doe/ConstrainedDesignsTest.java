package dev.prognosis.internal.inputs.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.distribution.Raking;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the triangle a >= b of the unit square, a has the density 2a, and b the density 2 (1 - b). */
class ConstrainedDesignsTest {
    private static final InputSpace TRIANGLE = Studies.triangle(3);

    @ParameterizedTest
    @CsvSource({"RANDOM,0.1", "LHS,0.025", "SOBOL,0.025"})
    void aDesignAndItsExtensionFollowTheConditionedDistribution(DesignMethod method, double distance) {
        double[][] first = Designs.create(method, TRIANGLE, 100, 1);
        double[][] all = Designs.extend(method, TRIANGLE, first, 300, 1);

        assertThat(Matrices.slice(all, 0, 100)).isEqualTo(first);
        assertThat(Vectors.difference(all[0], all[1])).hasSize(300).doesNotHaveDuplicates();
        assertThat(Sample.min(Vectors.difference(all[0], all[1]))).isNotNegative();
        double[] even = Vectors.tabulate(300, i -> (i + 0.5) / 300);
        assertThat(Sample.sorted(Vectors.map(all[0], a -> a * a))).containsExactly(even, within(distance));
        assertThat(Sample.sorted(Vectors.map(all[1], b -> (1 - b) * (1 - b)))).containsExactly(even, within(distance));
    }

    @Test
    void aFreeInputKeepsItsStrata() {
        assertThat(Arrays.stream(Designs.create(DesignMethod.LHS, TRIANGLE, 50, 1)[2])
                        .mapToInt(x -> (int) (50 * x))
                        .distinct())
                .hasSize(50);
    }

    @Test
    void aGridLosesPointsAndAFractionIsRefused() {
        assertThat(Designs.create(DesignMethod.FULL_FACTORIAL, TRIANGLE, 27, 1)[0])
                .hasSize(18);
        assertThatThrownBy(() -> Designs.create(DesignMethod.CENTRAL_COMPOSITE, TRIANGLE, 0, 1))
                .hasMessageContaining("break `x1 >= x2`");
    }

    @Test
    void theShareAndTheMarginalsMatchTheClosedForm() {
        assertThat(TRIANGLE.admittedShare()).isCloseTo(0.5, within(0.002));
        assertThat(TRIANGLE.marginals().get(0).distribution().cdf(0.6)).isCloseTo(0.36, within(0.002));
        assertThat(TRIANGLE.with(Map.of("x2", Distributions.uniform(0, 0.5))).admittedShare())
                .isCloseTo(0.75, within(0.002));
        assertThat(Sample.mean(Sampler.spanning(TRIANGLE, new int[] {0}, 2048, new SplittableRandom(1))[0]))
                .isCloseTo(2.0 / 3, within(0.002));
    }

    /** For standard normal inputs, E[x3 | x1 >= x2] is the correlation of x3 and x1 over the root of pi. */
    @Test
    void aConstraintMovesWhatIsCorrelatedWithItsInputs() {
        InputSpace space = InputSpace.withCopula(
                        Studies.space(3, Distributions.normal(0, 1)).inputs(),
                        new double[][] {{1, 0, 0.6}, {0, 1, 0}, {0.6, 0, 1}})
                .constrained(TRIANGLE.constraints());

        assertThat(Sample.mean(Sampler.spanning(space, new int[] {2}, 4096, new SplittableRandom(1))[2]))
                .isCloseTo(0.6 / Math.sqrt(Math.PI), within(0.01));
    }

    @Test
    void aDistributionFromTheRunsIsNotNarrowedTwice() {
        double[][] runs = Designs.create(DesignMethod.SOBOL, Studies.triangle(2), 200, 1);
        List<Input> inputs = IntStream.range(0, 2)
                .mapToObj(j -> new Input("x" + (j + 1), "", Distributions.empirical(runs[j]), List.of(), false))
                .toList();

        InputSpace space = Raking.of(InputSpace.independent(inputs).constrained(TRIANGLE.constraints()));

        assertThat(space.marginals().get(0).distribution().mean()).isCloseTo(2.0 / 3, within(0.01));
        assertThat(space.marginals().get(1).distribution().sd()).isCloseTo(Math.sqrt(1.0 / 18), within(0.01));
    }

    @Test
    void aRareValueIsKeptAndAnExcludedOneIsNot() {
        InputSpace space = TRIANGLE.with(
                Map.of("x1", Distributions.discrete(new double[] {-1, 0.5, 1}, new double[] {1, 1e-8, 1})));

        assertThat(space.marginals().get(0).distribution().atoms()).containsExactly(0.5, 1);
    }
}
