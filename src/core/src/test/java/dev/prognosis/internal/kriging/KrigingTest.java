package dev.prognosis.internal.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.metamodel.Fit;
import dev.prognosis.internal.metamodel.Training;
import dev.prognosis.internal.numeric.Gaussian;
import dev.prognosis.internal.numeric.Indices;
import dev.prognosis.internal.numeric.Minimizer;
import dev.prognosis.internal.numeric.Vectors;
import dev.prognosis.internal.predictor.Shape;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KrigingTest {
    private static final Training RUNS = Studies.training(Studies.angles(5), 40, 1, Studies::coupled);

    @ParameterizedTest
    @EnumSource(Shape.class)
    void theGradientIsThatOfFiniteDifferences(Shape shape) {
        Tuning radial = Tuning.even(shape, new int[] {0, 2, 3});
        for (Tuning tuning : List.of(radial, radial.asProduct())) {
            Minimizer.Objective objective = new Tuner(RUNS).objective(tuning);
            SplittableRandom random = new SplittableRandom(2);
            double[] point = Vectors.map(tuning.point(), value -> value + random.nextDouble());
            double[] differences = Vectors.tabulate(
                    point.length,
                    p -> (objective.value(moved(point, p, 1e-5)) - objective.value(moved(point, p, -1e-5))) / 2e-5);
            objective.value(point);

            assertThat(objective.gradient()).containsExactly(differences, within(1e-5));
        }
    }

    private static double[] moved(double[] point, int position, double step) {
        return Vectors.tabulate(point.length, p -> point[p] + (p == position ? step : 0));
    }

    @Test
    void heldOutPredictionsEqualThoseOfRefitting() {
        Tuning tuning = Tuning.even(Shape.MATERN_52, Indices.upTo(5));

        double[] refitted = RUNS.heldOut(
                RUNS.size(), rest -> new Likelihood(rest).fit(tuning, "", 1).predictor());

        assertThat(new Likelihood(RUNS).fit(tuning, "", 1).heldOut()).containsExactly(refitted, within(1e-8));
    }

    @Test
    void theNoiseTermFindsTheNoise() {
        SplittableRandom random = new SplittableRandom(3);
        Training noisy =
                Studies.training(Studies.unit(3), 200, 3, x -> Math.sin(5 * x[0]) + x[1] + 0.2 * Gaussian.draw(random));
        Tuner tuner = new Tuner(noisy);

        Fit fit = Processes.fit(
                noisy,
                tuner,
                tuner.select(Tuning.even(Shape.MATERN_52, Indices.upTo(3))).tuning());

        assertThat(Math.sqrt(fit.noise())).isCloseTo(0.2, within(0.025));
        assertThat(fit.predictor().inputs()).containsExactly(0, 1);
    }

    @Test
    void aSparseProcessImprovesWithMoreRuns() {
        ToDoubleFunction<double[]> cone = x -> Math.hypot(x[0] - 0.4, x[1] - x[2]);
        Tuning tuning = Tuning.even(Shape.MATERN_52, Indices.upTo(3)).withNugget(1e-6);

        double[] errors = IntStream.of(200, 3000)
                .mapToDouble(size -> Studies.error(
                        SparseProcess.fit(Studies.training(Studies.unit(3), size, 4, cone), tuning, "", 1)
                                .predictor(),
                        Studies.unit(3),
                        cone))
                .toArray();

        assertThat(errors[1]).isLessThan(0.6 * errors[0]).isLessThan(0.002);
    }
}
