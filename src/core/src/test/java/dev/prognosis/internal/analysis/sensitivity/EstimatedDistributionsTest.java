package dev.prognosis.internal.analysis.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.response.Quadrature;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.family.polynomial.ClassicalBasis;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.values.Effort;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The index of x1 in x1 + x2, which is one half wherever both inputs have one distribution. */
class EstimatedDistributionsTest {
    private static final int RUNS = 100;
    private static final Predictor SUM = ClassicalBasis.LINEAR
            .fit(Studies.training(Studies.unit(2), 20, 1, x -> x[0] + x[1]), IntArrays.upTo(2))
            .polynomial();

    private static Index index(InputSpace space, long seed) {
        return new Sensitivity(
                        new EstimatedDistributions(space, Scheme.UNKNOWN, RUNS, false),
                        new Ensemble(SUM, List.of(SUM, SUM), List.of()),
                        Quadrature.of(Support.NUMBER, new double[0][]),
                        0,
                        0,
                        0.95,
                        Effort.DEFAULT,
                        seed)
                .indices(new double[2], Map.of())
                .inputs()
                .get(0)
                .total();
    }

    private static Index fromTable(Distribution marginal, Scheme scheme, long seed) {
        double[][] columns = new Sampler(scheme, Studies.space(2, marginal), RUNS).draw(new SplittableRandom(seed));
        return index(
                InputSpace.independent(Arrays.stream(columns)
                        .map(column -> new Input("x", "", Distributions.empirical(column), List.of(), false))
                        .toList()),
                seed);
    }

    /** By the delta method, the standard error is S (1 - S) √(2 (κ - 1) / n), with a kurtosis κ of 1.8. */
    @Test
    void randomRunsGiveTheStandardErrorOfTheDeltaMethod() {
        double error = IntStream.range(0, 20)
                .mapToDouble(seed -> fromTable(Distributions.uniform(0, 1), Scheme.RANDOM, seed)
                        .error())
                .average()
                .orElseThrow();
        assertThat(error).isCloseTo(0.25 * Math.sqrt(1.6 / RUNS), withinPercentage(15));
    }

    @Test
    void theIntervalHoldsTheTrueIndexOfSkewedInputs() {
        Distribution skewed = Distributions.of("lognormal", Map.of("mean", 1.0, "sd", 0.5));
        assertThat(IntStream.range(0, 100)
                        .mapToObj(seed -> fromTable(skewed, Scheme.RANDOM, seed).interval())
                        .filter(interval -> interval.low() <= 0.5 && 0.5 <= interval.high()))
                .hasSizeBetween(90, 99);
    }

    @Test
    void anUndeclaredHypercubeAddsLittleAndDeclaredLawsNothing() {
        assertThat(fromTable(Distributions.uniform(0, 1), Scheme.LHS, 1).error())
                .isLessThan(0.003);
        assertThat(index(Studies.unit(2), 1).error()).isZero();
    }

    @Test
    void levelsScatterUnlessTheyAreBalancedByDesign() {
        Distribution levels = Distributions.discrete(new double[] {0, 1, 2, 3}, new double[] {1, 1, 1, 1});
        assertThat(fromTable(levels, Scheme.LHS, 1).error()).isLessThan(1e-9);
        assertThat(fromTable(levels, Scheme.RANDOM, 1).error()).isGreaterThan(0.015);
    }
}
