package dev.prognosis.internal.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorCovarianceTest {
    private static final int SIZE = 9;

    /** Two curves of four and five points, each with a drift and a scatter of its own, and errors that both share. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theDensityIsThatOfTheWholeMatrix(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        IntFunction<double[]> normal = size -> Vectors.tabulate(size, i -> Gaussian.draw(random));
        double[] memory = {0, 0.8, 1, 0.8, 0, 0.5, 0.5, 0.5, 0.5};
        MeasurementErrors errors = new MeasurementErrors(
                random.doubles(SIZE, 0.1, 1).toArray(), Vectors.tabulate(SIZE, i -> i < 4 ? 2 : 0.7), memory);
        List<ErrorCovariance.Shared> shared = List.of(
                new ErrorCovariance.Shared(0, new double[][] {normal.apply(4), normal.apply(4)}),
                new ErrorCovariance.Shared(4, new double[][] {normal.apply(5)}),
                new ErrorCovariance.Shared(0, new double[][] {normal.apply(SIZE), normal.apply(SIZE)}));
        double[][] matrix = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            matrix[i][i] = errors.independent()[i];
            for (int j = 0; j <= i; j++) {
                matrix[i][j] +=
                        errors.drift()[i] * Arrays.stream(memory, j + 1, i + 1).reduce(1, (a, b) -> a * b);
            }
        }
        shared.forEach(part -> Arrays.stream(part.factors()).forEach(factor -> {
            double[] whole = new double[SIZE];
            System.arraycopy(factor, 0, whole, part.from(), factor.length);
            IntStream.range(0, SIZE).forEach(i -> Vectors.addScaled(matrix[i], whole[i], whole));
        }));
        Cholesky dense = Cholesky.of(matrix).orElseThrow();
        double[] residuals = normal.apply(SIZE);
        double expected = -0.5 * (dense.logDeterminant() + Vectors.dot(residuals, dense.solve(residuals)));

        assertThat(new ErrorCovariance(errors, shared).logDensity(residuals)).isCloseTo(expected, within(1e-10));
    }
}
