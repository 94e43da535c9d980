package dev.prognosis.internal.analysis.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Vectors;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NoiseModelTest {
    private static final int RUNS = 400;

    private static NoiseModel fitted(int runs, long seed, ToDoubleBiFunction<Double, SplittableRandom> noise) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] predicted = Vectors.tabulate(runs, i -> Gaussian.quantile((i + 0.5) / runs));
        return new NoiseModel(
                predicted, Vectors.map(predicted, value -> noise.applyAsDouble(value, random)), predicted, 1, 0.95);
    }

    private static void assertBounds(NoiseModel model, double prediction, double score, double truth) {
        assertThat(Math.abs(truth))
                .isBetween(
                        Math.abs(model.at(prediction, score, NoiseModel.LEAST)),
                        Math.abs(model.at(prediction, score, NoiseModel.MOST)));
        assertThat(model.at(prediction, score, NoiseModel.MEDIAN)).isCloseTo(truth, withinPercentage(35));
    }

    @Test
    void noiseThatGrowsIsFollowedBeyondTheRuns() {
        NoiseModel model = fitted(RUNS, 1, (value, random) -> Math.exp(0.5 * value) * Gaussian.draw(random));

        assertBounds(model, 3.5, 2, 2 * Math.exp(1.75));
        assertBounds(model, -1, -2, -2 * Math.exp(-0.5));
    }

    @Test
    void eachSideHasItsOwnTail() {
        NoiseModel model = fitted(RUNS, 2, (value, random) -> -Math.log(random.nextDouble()));

        assertBounds(model, 0, 3, -Math.log(Gaussian.cdf(-3)));
        assertThat(model.at(0, -3, NoiseModel.MEDIAN)).isGreaterThan(-1);
    }

    @Test
    void rareJumpsRecurAtTheirOwnSize() {
        NoiseModel model =
                fitted(RUNS, 3, (value, random) -> Gaussian.draw(random) + (random.nextDouble() < 0.02 ? 50 : 0));

        assertThat(model.at(0, 2.5, NoiseModel.MEDIAN)).isCloseTo(50, within(3.0));
        assertThat(model.at(0, 1, NoiseModel.MEDIAN)).isCloseTo(1, within(0.4));
    }

    @Test
    void theBoundOfFewResidualsHoldsAsOftenAsItClaims() {
        assertThat(IntStream.range(0, 40)
                        .filter(seed -> fitted(30, seed, (value, random) -> Gaussian.draw(random))
                                        .at(2, 2, NoiseModel.MOST)
                                < 2))
                .hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void exactResultsHaveNoNoise() {
        assertThat(fitted(30, 1, (value, random) -> 0).at(1, 5, NoiseModel.MOST))
                .isZero();
    }
}
