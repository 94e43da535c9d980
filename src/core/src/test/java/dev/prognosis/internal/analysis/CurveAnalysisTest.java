package dev.prognosis.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.analysis.result.CurveResult;
import dev.prognosis.internal.analysis.result.Status;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Curve;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.training.Effort;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class CurveAnalysisTest {
    private static final double[] AXIS = Vectors.tabulate(101, p -> p / 100.0);

    private static Outcome analyse(
            InputSpace space, int size, int threads, ToDoubleBiFunction<double[], Double> function) {
        double[][] columns = new Sampler(Scheme.SOBOL, space, size).draw(new SplittableRandom(1));
        double[][] values = Arrays.stream(Matrices.transpose(columns))
                .map(x -> Vectors.map(AXIS, t -> function.applyAsDouble(x, t)))
                .toArray(double[][]::new);
        return Analysis.run(
                Runs.of(space, columns, Scheme.SOBOL),
                List.of(),
                List.of(new Curve("y", "", "t", "", AXIS, values)),
                List.of(),
                Settings.DEFAULTS.withEffort(Effort.QUICK),
                false,
                threads,
                Progress.NONE);
    }

    private static List<CurveResult.Effect> effects(Outcome outcome) {
        return List.copyOf(outcome.curves().get("y").inputs().values());
    }

    @Test
    void indicesAreRatiosOfIntegralsAndFollowTheAxis() {
        // The variances integrate to 1/3 for the first input and 4/3 for the second, each times 1/12.
        Outcome outcome = analyse(Studies.unit(3), 30, 2, (x, t) -> x[0] * t + 2 * x[1] * (1 - t));

        assertThat(effects(outcome).stream()
                        .mapToDouble(CurveResult.Effect::total)
                        .toArray())
                .containsExactly(new double[] {0.2, 0.8, 0}, within(0.01));
        assertThat(effects(outcome).get(1).first()).isCloseTo(0.8, within(0.02));
        CurveResult.Along along = outcome.curves().get("y").details().along();
        String first = Studies.unit(3).inputs().get(0).name();
        assertThat(along.total().get(first).get(50)).isCloseTo(0.2, within(0.01));
        assertThat(along.indexOver(first, along.within(0.99, 1))).isCloseTo(1, within(0.02));
    }

    @Test
    void dependentInputsShareTheirFirstOrderIndex() {
        List<Input> inputs =
                List.of(Input.of("a", Distributions.normal(0, 1)), Input.of("b", Distributions.normal(0, 1)));
        Outcome outcome =
                analyse(InputSpace.correlated(inputs, new double[][] {{1, 0.6}, {0.6, 1}}), 30, 2, (x, t) -> x[0] * t);

        assertThat(effects(outcome).stream()
                        .flatMapToDouble(effect -> DoubleStream.of(effect.first(), effect.total()))
                        .toArray())
                .containsExactly(new double[] {1, 1 - 0.36, 0.36, 0}, within(0.03));
    }

    @Test
    void aNarrowPulseThatMovesIsPredictedAsOnePulse() {
        ToDoubleBiFunction<double[], Double> pulse =
                (x, t) -> (1 + 0.2 * x[2]) * Math.exp(-Math.pow((t - 0.3 - 0.25 * x[0] - 0.15 * x[1]) / 0.025, 2));
        Outcome outcome = analyse(Studies.unit(3), 40, 2, pulse);

        double[] predicted = outcome.model().curveModels().get("y").predict(new double[][] {{0.6}, {0.2}, {0.5}})[0];
        assertThat(predicted)
                .containsExactly(
                        Vectors.map(AXIS, t -> pulse.applyAsDouble(new double[] {0.6, 0.2, 0.5}, t)), within(0.12));
        assertThat(analyse(Studies.unit(3), 40, 1, pulse).curves()).isEqualTo(outcome.curves());
    }

    @Test
    void curvesOfNoiseAreNotExplained() {
        Outcome outcome = analyse(
                Studies.unit(3),
                40,
                2,
                (x, t) -> Math.sin(6 * t + 7 * new SplittableRandom(Arrays.hashCode(x)).nextDouble()));

        assertThat(outcome.curves().get("y").details().status()).isEqualTo(Status.UNEXPLAINED);
        assertThat(outcome.model().omitted()).containsExactly("y");
    }
}
