package dev.prognosis.internal.analysis.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubsetSimulationTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3, 5.2})
    void twoSeparateRegionsAreKept(double distance) {
        SubsetSimulation found =
                SubsetSimulation.of(z -> Vectors.map(z[0], value -> distance - Math.abs(value)), 10, 20_000, 1);

        assertThat(Math.log(found.probability() / (2 * Gaussian.cdf(-distance))))
                .isCloseTo(0, within(3 * found.error()));
        assertThat(found.error()).isLessThan(0.1);
    }

    @Test
    void aPlateauDoesNotShrinkTheProbability() {
        SubsetSimulation found =
                SubsetSimulation.of(z -> Vectors.map(z[0], value -> Math.min(0.3, 3.3 - value)), 2, 20_000, 1);

        assertThat(found.probability()).isCloseTo(Gaussian.cdf(-3.3), withinPercentage(25));
    }

    @Test
    void theStatedErrorIsTheScatterBetweenSeeds() {
        double[] errors = Vectors.tabulate(400, seed -> {
            SubsetSimulation found = SubsetSimulation.of(z -> Vectors.map(z[0], value -> 3.5 - value), 2, 2000, seed);
            return Math.log(found.probability() / Gaussian.cdf(-3.5)) / found.error();
        });

        assertThat(Math.sqrt(Sample.meanSquare(errors))).isBetween(0.7, 1.15);
    }

    @Test
    void theErrorCoversASmallRegionThatNoSlopeLeadsTo() {
        double truth = Gaussian.cdf(-4) + Gaussian.cdf(-3);
        double[] errors = Vectors.tabulate(100, seed -> {
            SubsetSimulation found = SubsetSimulation.of(
                    z -> Vectors.tabulate(z[0].length, i -> z[1][i] > 3 ? -1 : 4 - z[0][i]), 2, 10_000, seed);
            return Math.log(found.probability() / truth) / found.error();
        });

        assertThat(Math.sqrt(Sample.meanSquare(errors))).isLessThan(1.2);
    }
}
