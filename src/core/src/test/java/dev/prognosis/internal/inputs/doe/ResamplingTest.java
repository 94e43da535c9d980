package dev.prognosis.internal.inputs.doe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.EstimatedSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class ResamplingTest {
    private static final int SIZE = 40;
    private static final int STUDIES = 20;
    private static final InputSpace UNIT = Studies.unit(3);

    private static double[][] sample(InputSpace before, InputSpace now, int size, int seed) {
        double[][] old = new Sampler(Scheme.LHS, before, size).draw(Seeds.stream(seed, "old"));
        Resampling found = Resampling.of(DesignMethod.LHS, before, old, now, size, seed);
        double[][] columns = new double[old.length][];
        Arrays.setAll(columns, j -> Vectors.concat(Vectors.pick(old[j], found.reused()), found.fresh()[j]));
        assertThat(columns[0]).hasSize(size);
        return columns;
    }

    private static double mean(InputSpace before, InputSpace now, ToDoubleFunction<double[]> function) {
        return Sample.mean(Vectors.tabulate(
                STUDIES, seed -> Sample.mean(Studies.values(sample(before, now, SIZE, seed), function))));
    }

    private static int reused(InputSpace before, InputSpace now) {
        return Resampling.of(DesignMethod.LHS, before, Designs.create(DesignMethod.LHS, before, SIZE, 1), now, SIZE, 2)
                .reused()
                .length;
    }

    private static InputSpace with(Distribution first) {
        return UNIT.with(Map.of("x1", first));
    }

    @Test
    void theReusedShareIsTheOverlapOfTheDensities() {
        assertThat(reused(UNIT, with(Distributions.uniform(0.25, 1)))).isEqualTo(30);
        assertThat(reused(UNIT, with(Distributions.uniform(0, 2)))).isEqualTo(20);
        assertThat(reused(UNIT, with(Distributions.uniform(2, 3)))).isZero();
        // Normal densities one sd apart overlap by 2 Φ(-1/2) = 0.617.
        assertThat(reused(with(Distributions.normal(0, 1)), with(Distributions.normal(1, 1))))
                .isBetween(24, 26);
        assertThat(reused(UNIT, Studies.triangle(3))).isBetween(17, 23);
    }

    @Test
    void anAddedInputReusesOnlyTheShareOfItsLevel() {
        InputSpace held = with(Distributions.frequencies(new double[] {1}));

        assertThat(reused(held, UNIT)).isZero();
        assertThat(reused(held, with(Distributions.discrete(new double[] {1, 2}, new double[] {1, 3}))))
                .isEqualTo(10);
    }

    @Test
    void rangesThatAreWidenedTogetherLeaveNoCornerTooFull() {
        Distribution half = Distributions.uniform(0, 0.5);
        InputSpace before = UNIT.with(Map.of("x1", half, "x2", half));

        assertThat(mean(before, UNIT, x -> x[0] < 0.5 && x[1] < 0.5 ? 1 : 0)).isCloseTo(0.25, within(0.02));
        assertThat(mean(before, UNIT, x -> x[0] * x[1])).isCloseTo(0.25, within(0.004));
    }

    @Test
    void aNewCorrelationHoldsInTheWholeSample() {
        InputSpace normal = Studies.space(2, Distributions.normal(0, 1));
        InputSpace correlated = InputSpace.correlated(normal.inputs(), new double[][] {{1, 0.6}, {0.6, 1}});

        double[][] columns = sample(normal, correlated, 400, 1);

        assertThat(Sample.correlation(columns[0], columns[1])).isCloseTo(0.6, within(0.04));
    }

    @Test
    void everyInputStaysWithinTwoStrataOfALatinHypercube() {
        InputSpace before = with(Distributions.uniform(0, 0.9));
        for (int seed = 0; seed < 10; seed++) {
            for (double[] column : sample(before, UNIT, SIZE, seed)) {
                double[] sorted = Sample.sorted(column);
                assertThat(sorted).containsExactly(Vectors.tabulate(SIZE, k -> (k + 0.5) / SIZE), within(2.0 / SIZE));
            }
        }
    }

    @Test
    void withoutARecordAChangeIsFoundFromTheRunsAndNoneIsInvented() {
        for (int seed = 0; seed < 10; seed++) {
            double[][] runs =
                    new Sampler(seed % 2 == 0 ? Scheme.LHS : Scheme.RANDOM, UNIT, 60).draw(new SplittableRandom(seed));
            InputSpace wider = with(Distributions.uniform(0, seed % 2 == 0 ? 1.1 : 1.6));

            assertThat(Resampling.changed(EstimatedSpace.of(UNIT, runs).orElseThrow(), UNIT))
                    .isEmpty();
            assertThat(Resampling.changed(EstimatedSpace.of(wider, runs).orElseThrow(), wider))
                    .containsExactly(0);
        }
    }
}
