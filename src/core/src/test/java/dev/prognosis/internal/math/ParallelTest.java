package dev.prognosis.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 512, 513, 1700})
    void stretchesKeepTheOrderOfPointsWithSeveralValues(int points) {
        double[][] columns = {Vectors.tabulate(points, i -> 2 * i), Vectors.tabulate(points, i -> 2 * i + 1)};

        double[] values = Parallel.using(
                3,
                () -> Parallel.byStretch(
                        columns, some -> Vectors.tabulate(2 * some[0].length, k -> some[k % 2][k / 2])));

        assertThat(values).isEqualTo(Vectors.tabulate(2 * points, k -> k));
    }
}
