package dev.prognosis.internal.write.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.sensitivity.Sensitivity;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.model.Prediction;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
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
                List.of(new Response("y", "", Support.linear("t", "", AXIS), values, null, null)),
                Settings.DEFAULTS.withEffort(Effort.QUICK),
                false,
                threads,
                Progress.NONE);
    }

    private static List<InputEffect> effects(Outcome outcome) {
        return List.copyOf(Recorded.result(outcome).inputs().values());
    }

    @Test
    void indicesAreRatiosOfIntegralsAndFollowTheAxis() {
        // The variances integrate to 1/3 for the first input and 4/3 for the second, each times 1/12.
        Outcome outcome = analyse(Studies.unit(3), 30, 2, (x, t) -> x[0] * t + 2 * x[1] * (1 - t));

        assertThat(effects(outcome).stream().mapToDouble(InputEffect::total).toArray())
                .containsExactly(new double[] {0.2, 0.8, 0}, within(0.01));
        assertThat(effects(outcome).get(1).first()).isCloseTo(0.8, within(0.02));
        Sensitivity.Along along =
                outcome.response("y").profile().orElseThrow().indices().get(0);
        assertThat(along.total()[50]).isCloseTo(0.2, within(0.01));
        assertThat(along.total()[100]).isCloseTo(1, within(0.02));
    }

    @Test
    void dependentInputsGetShapleyEffects() {
        List<Input> inputs =
                List.of(Input.of("a", Distributions.normal(0, 1)), Input.of("b", Distributions.normal(0, 1)));
        Outcome outcome =
                analyse(InputSpace.correlated(inputs, new double[][] {{1, 0.6}, {0.6, 1}}), 30, 2, (x, t) -> x[0] * t);

        // An idle input gets half of the share that it has in common with the other.
        assertThat(effects(outcome).stream().mapToDouble(InputEffect::shapley).toArray())
                .containsExactly(new double[] {1 - 0.18, 0.18}, within(0.02));
        assertThat(outcome.response("y")
                        .profile()
                        .orElseThrow()
                        .indices()
                        .get(1)
                        .shapley()[70])
                .isCloseTo(0.18, within(0.02));
    }

    @Test
    void aNarrowPulseThatMovesIsPredictedAsOnePulse() {
        ToDoubleBiFunction<double[], Double> pulse =
                (x, t) -> (1 + 0.2 * x[2]) * Math.exp(-Math.pow((t - 0.3 - 0.25 * x[0] - 0.15 * x[1]) / 0.025, 2));
        Outcome outcome = analyse(Studies.unit(3), 40, 2, pulse);

        double[] predicted = outcome.model()
                .predict("y", new double[][] {{0.6}, {0.2}, {0.5}})
                .value();
        assertThat(predicted)
                .containsExactly(
                        Vectors.map(AXIS, t -> pulse.applyAsDouble(new double[] {0.6, 0.2, 0.5}, t)), within(0.12));
        assertThat(Recorded.result(analyse(Studies.unit(3), 40, 1, pulse))).isEqualTo(Recorded.result(outcome));
    }

    @Test
    void curvesOfNoiseAreNotExplained() {
        Outcome outcome = analyse(
                Studies.unit(3),
                40,
                2,
                (x, t) -> Math.sin(6 * t + 7 * new SplittableRandom(Arrays.hashCode(x)).nextDouble()));

        assertThat(outcome.response("y").status()).isEqualTo(Status.UNEXPLAINED);
        assertThat(outcome.model().omitted()).containsExactly("y");
    }

    @Test
    void aDampedOscillationIsAnalysed() {
        Outcome outcome = analyse(
                Studies.unit(3),
                80,
                2,
                (x, t) -> (1 + x[0]) * Math.exp(-(1 + 2 * x[1]) * t) * Math.cos((8 + 3 * x[2]) * t));
        assertThat(outcome.response("y").cop()).isGreaterThan(0.99);
    }

    @Test
    void intervalsHoldWhereOnlyAPartOfTheAxisIsNoisy() {
        ToDoubleBiFunction<double[], Double> solver = (x, t) -> Math.sin(3 * x[0] + 4 * t) * (1 + x[1])
                + (t > 0.8 ? 0.2 * Gaussian.draw(Seeds.stream(Arrays.hashCode(x), "at " + t)) : 0);
        double[][] points = Studies.runs(Studies.unit(2), 400, 7).columns();

        Prediction prediction = analyse(Studies.unit(2), 70, 2, solver).model().predict("y", points);

        double[] covered = Vectors.tabulate(
                AXIS.length,
                p -> Sample.mean(Vectors.tabulate(400, i -> {
                    double actual = solver.applyAsDouble(Fields.output(points, i), AXIS[p]);
                    int k = i * AXIS.length + p;
                    return prediction.low()[k] <= actual && actual <= prediction.high()[k] ? 1 : 0;
                })));
        assertThat(Sample.mean(Arrays.copyOfRange(covered, 81, 101))).isCloseTo(0.95, within(0.03));
    }
}
