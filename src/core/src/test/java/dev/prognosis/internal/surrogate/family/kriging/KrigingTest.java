package dev.prognosis.internal.surrogate.family.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.math.BoundedLbfgs;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KrigingTest {
    private static final TrainingSet RUNS = Studies.training(Studies.angles(5), 40, 1, Studies::coupled);

    @ParameterizedTest
    @EnumSource(CorrelationFunction.class)
    void theGradientIsThatOfFiniteDifferences(CorrelationFunction shape) {
        Hyperparameters radial = Hyperparameters.even(shape, new int[] {0, 2, 3});
        for (Hyperparameters hyperparameters : List.of(radial, radial.asProduct())) {
            BoundedLbfgs.Objective objective = new HyperparameterOptimizer(RUNS).objective(hyperparameters);
            SplittableRandom random = new SplittableRandom(2);
            double[] point = Vectors.map(hyperparameters.point(), value -> value + random.nextDouble());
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
        Hyperparameters hyperparameters = Hyperparameters.even(CorrelationFunction.MATERN_52, IntArrays.upTo(5));

        double[] refitted = RUNS.heldOut(
                RUNS.size(),
                rest -> new RemlLikelihood(rest).fit(hyperparameters, "", 1).predictor());

        assertThat(new RemlLikelihood(RUNS).fit(hyperparameters, "", 1).heldOut())
                .containsExactly(refitted, within(1e-8));
    }

    @Test
    void predictionsNearKnownPointsAreThePlainOnes() {
        Predictor process = new RemlLikelihood(RUNS)
                .fit(Hyperparameters.even(CorrelationFunction.MATERN_52, IntArrays.upTo(5)), "", 1)
                .predictor();
        double[][] base = Studies.runs(Studies.angles(5), 600, 2).columns();
        double[][] moved = Matrices.holding(Matrices.holding(base, 1, 0.3), 4, -2);

        assertThat(process.near(base).apply(base)).isEqualTo(process.predict(base));
        assertThat(process.near(base).apply(moved)).containsExactly(process.predict(moved), within(1e-10));
    }

    @Test
    void theNoiseTermFindsTheNoise() {
        SplittableRandom random = new SplittableRandom(3);
        TrainingSet noisy =
                Studies.training(Studies.unit(3), 200, 3, x -> Math.sin(5 * x[0]) + x[1] + 0.2 * Gaussian.draw(random));
        HyperparameterOptimizer optimizer = new HyperparameterOptimizer(noisy);

        Fit fit = GaussianProcesses.fit(
                noisy,
                optimizer,
                optimizer
                        .select(Hyperparameters.even(CorrelationFunction.MATERN_52, IntArrays.upTo(3)))
                        .hyperparameters());

        assertThat(Math.sqrt(fit.noise())).isCloseTo(0.2, within(0.025));
        assertThat(fit.predictor().inputs()).containsExactly(0, 1);
    }

    @Test
    void aSparseProcessImprovesWithMoreRuns() {
        ToDoubleFunction<double[]> cone = x -> Math.hypot(x[0] - 0.4, x[1] - x[2]);
        Hyperparameters hyperparameters = Hyperparameters.even(CorrelationFunction.MATERN_52, IntArrays.upTo(3))
                .withNugget(1e-6);

        double[] errors = IntStream.of(200, 3000)
                .mapToDouble(size -> Studies.error(
                        SparseProcess.fit(Studies.training(Studies.unit(3), size, 4, cone), hyperparameters, "", 1)
                                .predictor(),
                        Studies.unit(3),
                        cone))
                .toArray();

        assertThat(errors[1]).isLessThan(0.6 * errors[0]).isLessThan(0.002);
    }
}
