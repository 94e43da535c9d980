package dev.prognosis.internal.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class SequentialMonteCarloTest {
    private static double[][] sample(int dimensions, ToDoubleFunction<double[]> logLikelihood) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] start = Matrices.map(new double[2000][dimensions], zero -> Gaussian.draw(random));
        return Matrices.transpose(new SequentialMonteCarlo(
                        points ->
                                Arrays.stream(points).mapToDouble(logLikelihood).toArray(),
                        start,
                        4,
                        random)
                .sample(() -> {}));
    }

    @Test
    void aMeasuredSumHasItsConjugatePosterior() {
        double[][] draws = sample(3, z -> -0.5 * Math.pow((z[0] + z[1] - 1) / 0.01, 2));
        double[] sum = Matrices.combine(new double[] {1, 1, 0}, draws);

        assertThat(Sample.mean(sum)).isCloseTo(1, within(0.001));
        assertThat(Sample.sd(sum)).isCloseTo(0.01, withinPercentage(7));
        assertThat(Sample.mean(draws[0])).isCloseTo(0.5, within(0.06));
        assertThat(Sample.sd(draws[0])).isCloseTo(Math.sqrt(0.5), withinPercentage(7));
        assertThat(Sample.sd(draws[2])).isCloseTo(1, withinPercentage(7));
    }

    @Test
    void separateModesGetTheirPriorOdds() {
        double[] draws = sample(1, z -> -0.5 * Math.pow((Math.abs(z[0] - 0.5) - 1) / 0.01, 2))[0];

        // The modes are at -0.5 and 1.5, whose prior densities are as e to 1.
        assertThat(Sample.countBelow(Sample.sorted(draws), 0.5) / 2000.0)
                .isCloseTo(Math.E / (1 + Math.E), within(0.04));
    }

    @Test
    void replicatesThatDisagreeInPlaceOrSpreadHaveNotConverged() {
        SplittableRandom random = new SplittableRandom(1);
        double[] even = Vectors.tabulate(2000, i -> Gaussian.draw(random));

        assertThat(Posterior.rHat(new double[][] {even})).isLessThan(1.01);
        assertThat(Posterior.rHat(new double[][] {Vectors.tabulate(2000, i -> even[i] + (i < 500 ? 1 : 0))}))
                .isGreaterThan(1.05);
        assertThat(Posterior.rHat(new double[][] {Vectors.tabulate(2000, i -> even[i] * (i < 500 ? 0.2 : 1))}))
                .isGreaterThan(1.05);
    }
}
