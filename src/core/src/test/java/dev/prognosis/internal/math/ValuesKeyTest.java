package dev.prognosis.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesKeyTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1024})
    void theRowsOfAGridHardlyEverCollide(double step) {
        long distinct = IntStream.range(0, 100_000)
                .map(row -> new ValuesKey(new double[] {
                            step * (row % 50), step * Math.floorDiv(row % 2500, 50), step * Math.floorDiv(row, 2500)
                        })
                        .hashCode())
                .distinct()
                .count();

        assertThat(distinct).isGreaterThan(99_900);
    }
}
