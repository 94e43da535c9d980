package dev.prognosis.internal.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.math.Vectors;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpecimenScatterTest {
    @Test
    void theLikelihoodOfTestsThatShareAnErrorIsADensity() {
        // Two branches, with a mean of 0 and an sd of 1.
        double[][] moves = {Vectors.tabulate(500, i -> i < 100 ? -2 : 0.5)};
        List<SpecimenScatter> specimens = IntStream.range(0, 2)
                .mapToObj(test -> SpecimenScatter.of(new int[] {test}, moves, new double[] {1}))
                .toList();
        double noise = 0.05;
        double shared = 0.8;
        MeasurementErrors errors = MeasurementErrors.independent(new double[] {noise, noise});
        double covariance = shared * shared;
        double variance = 1 + noise + covariance;
        double determinant = variance * variance - covariance * covariance;
        double step = 0.2;
        double[] grid = Vectors.tabulate(81, i -> (i - 40) * step);

        double integral = 0;
        for (double a : grid) {
            for (double b : grid) {
                double normal = -0.5 * (variance * (a * a + b * b) - 2 * covariance * a * b) / determinant;
                double correction = SpecimenScatter.logCorrection(
                        specimens, new double[] {a, b}, errors, new double[][] {{shared, shared}});
                integral += Math.exp(normal + correction) * step * step / (2 * Math.PI * Math.sqrt(determinant));
            }
        }

        assertThat(integral).isCloseTo(1, within(1e-4));
    }
}
