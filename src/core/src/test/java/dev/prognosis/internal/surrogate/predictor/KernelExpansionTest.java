package dev.prognosis.internal.surrogate.predictor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class KernelExpansionTest {
    private static final Kernel KERNEL = new Kernel(
            CorrelationFunction.GAUSSIAN, List.of(new Feature(0, Feature.Form.LINEAR, 0, 0, 1)), new double[0]);

    private static double variance(Double trend, Double runsPerCentre, double at) {
        return new KernelExpansion(
                        Polynomial.constant(0),
                        KERNEL,
                        new double[][] {{0}},
                        new double[1],
                        1,
                        0.5,
                        trend,
                        runsPerCentre)
                .variance(new double[][] {{at}})[0];
    }

    /** Far from one run at 0, the variance is that of the process, of the mean, and of the slope times the distance. */
    @Test
    void theVarianceGrowsWithTheLinearTrend() {
        assertThat(variance(null, null, 10)).isCloseTo(1 + 1.5, within(1e-6));
        assertThat(variance(0.2, null, 10)).isCloseTo(1 + 1.5 + 0.2 * 100, within(1e-6));
    }

    @Test
    void aCentreThatStandsForSeveralRunsHasTheVarianceOfTheirMean() {
        assertThat(variance(null, 10.0, 0)).isCloseTo(0.5 / 10, within(1e-6));
    }
}
