package dev.prognosis.internal.write.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.fixture.Studies;
import dev.prognosis.internal.format.Dependence;
import dev.prognosis.internal.format.HeldOutRun;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.model.Prediction;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    @Test
    void aWildRunDoesNotHideLesserOnes() {
        Runs runs = Studies.runs(Studies.unit(5), 70, 1);
        double[] y = Studies.values(runs.columns(), x -> Math.sin(4 * x[0]) + 2 * x[1] * x[2] + x[4] * x[4]);
        y[3] += 8;
        y[20] += 40;
        y[51] += 200;

        ResponseFindings.Wild wild =
                Studies.analyse(runs, y, Settings.DEFAULTS).response("y").wild().orElseThrow();

        assertThat(wild.runs()).containsExactlyInAnyOrder(3, 20, 51);
        assertThat(wild.cop()).isGreaterThan(0.99);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 20, 50})
    void thePapersSearchKeepsTheThreeMainInputsAndDropsTheIdleOnes(int inputs) {
        Runs runs = Studies.runs(Studies.angles(inputs), 100, 1);

        ResponseResult result = Recorded.result(Studies.analyse(
                runs,
                Studies.values(runs.columns(), Studies::coupled),
                Settings.DEFAULTS.withMetamodels(List.of("polynomial", "mls"))));

        List<InputEffect> effects = List.copyOf(result.inputs().values());
        assertThat(result.cop()).isGreaterThan(0.93);
        assertThat(effects.subList(0, 3)).allMatch(InputEffect::selected);
        assertThat(effects.subList(5, inputs)).noneMatch(InputEffect::selected);
        for (int j = 0; j < 5; j++) {
            assertThat(effects.get(j).total()).isCloseTo(Studies.COUPLED_TOTALS.get(j), within(0.05));
            assertThat(effects.get(j).first()).isBetween(0.0, effects.get(j).total());
        }
    }

    @Test
    void theCopAndThePredictionIntervalsHoldOnFreshRuns() {
        SplittableRandom random = new SplittableRandom(1);
        ToDoubleFunction<double[]> noisy = x -> Studies.coupled(x) + 1.5 * Gaussian.draw(random);
        Outcome outcome = Studies.analyse(Studies.runs(Studies.angles(8), 150, 1), noisy);
        double[][] points = Studies.runs(Studies.angles(8), 2000, 2).columns();
        double[] fresh = Studies.values(points, noisy);

        Prediction prediction = outcome.model().predict("y", points);

        ResponseResult result = Recorded.result(outcome);
        assertThat(result.copInterval()
                        .contains(
                                1 - Studies.error(outcome.model().response("y").predictor(), Studies.angles(8), noisy)))
                .isTrue();
        assertThat(IntArrays.where(
                                        2000,
                                        i -> prediction.low()[i] <= fresh[i]
                                                && fresh[i] <= prediction.high()[i])
                                .length
                        / 2000.0)
                .isBetween(0.91, 0.99);
        assertThat(result.noise().share()).isCloseTo(2.25 / (19.48 + 2.25), within(0.04));
    }

    @Test
    void noiseIsUnexplainedEvenWhereEveryRunIsThereTwice() {
        Runs once = Studies.runs(Studies.unit(10), 40, 1);
        int[] twice = IntStream.range(0, 80).map(i -> i % 40).toArray();
        double[] y = Vectors.pick(new SplittableRandom(2).doubles(40).toArray(), twice);

        ResponseResult result = Recorded.result(Studies.analyse(
                Runs.of(once.space(), Matrices.pick(once.columns(), twice), Scheme.UNKNOWN), y, Settings.DEFAULTS));

        assertThat(result.status()).isEqualTo(Status.UNEXPLAINED);
        assertThat(result.cop()).isZero();
        assertThat(result.inputs().values()).noneMatch(InputEffect::selected);
        assertThat(result.statistics().get("mean").method()).isEqualTo("bootstrap");
    }

    @Test
    void eachResponseGetsItsOwnStatusAndFailedRuns() {
        Runs runs = Studies.runs(Studies.unit(2), 20, 1);
        double[] x = runs.columns()[0];
        List<Response> responses = List.of(
                Response.of("some", Vectors.tabulate(20, i -> i < 3 ? Double.NaN : x[i])),
                Response.of("constant", Vectors.filled(20, 0.1)),
                Response.of("few", Vectors.tabulate(20, i -> i < 15 ? Double.NaN : x[i])),
                Response.of("none", Vectors.filled(20, Double.NaN)));

        Outcome outcome = Analysis.run(runs, responses, Settings.DEFAULTS, true, 1, Progress.NONE);

        assertThat(ResponseRecords.ofNumbers(outcome).values())
                .extracting(ResponseResult::status)
                .containsExactly(Status.OK, Status.CONSTANT, Status.TOO_FEW_RUNS, Status.TOO_FEW_RUNS);
        assertThat(ResponseRecords.ofNumbers(outcome).values())
                .extracting(result -> result.runs().failed())
                .containsExactly(3, 0, 15, 20);
        assertThat(ResponseRecords.ofNumbers(outcome).toString()).doesNotContain("NaN", "Infinity");
        assertThat(outcome.model().predict("constant", runs.columns()).value()).containsOnly(0.1);
    }

    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    /** Tiny, tied, constant and heavy-tailed data, at any scale. */
    @ParameterizedTest
    @MethodSource("seeds")
    void awkwardStudiesGiveFiniteAndOrderedNumbers(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Distribution> distributions = List.of(
                Distributions.uniform(1e9, 1e9 + 1),
                Distributions.of("lognormal", Map.of("logMean", 0.0, "logSd", 2.0)),
                Distributions.discrete(new double[] {0, 1}, new double[] {9, 1}),
                Distributions.discrete(new double[] {1, 2, 3}, new double[] {1, 1, 1}),
                Distributions.normal(0, 1e-9));
        InputSpace space = InputSpace.independent(IntStream.range(0, random.nextInt(1, 7))
                .mapToObj(j -> Input.of("x" + j, distributions.get(random.nextInt(distributions.size()))))
                .toList());
        Runs runs = Runs.of(
                space,
                Studies.runs(space, random.nextInt(6, 45), seed).columns(),
                List.of(Scheme.values()).get(random.nextInt(Scheme.values().length)));
        Distribution first = space.inputs().get(0).distribution();
        List<DoubleUnaryOperator> shapes = List.of(
                u -> u,
                u -> u > 0.5 ? 1 : 0,
                u -> Math.exp(30 * u),
                u -> Math.max(0, u - 0.9),
                u -> -1 / (1.001 - u),
                u -> random.nextDouble());
        DoubleUnaryOperator shape = shapes.get(seed % shapes.size());
        double scale = Math.pow(10, random.nextInt(-20, 20));
        Response response = new Response(
                "y",
                "",
                Support.NUMBER,
                Fields.ofNumbers(Vectors.map(runs.columns()[0], x -> scale * shape.applyAsDouble(first.cdf(x)))),
                null,
                0.5 * scale);
        Settings settings = Settings.DEFAULTS
                .withEffort(Effort.QUICK)
                .withMetamodels(seed % 5 == 0 ? Analysis.metamodels() : List.of());

        ResponseResult result =
                Recorded.result(Analysis.run(runs, List.of(response), settings, true, 1, Progress.NONE));

        assertThat(result.toString()).doesNotContain("NaN", "Infinity");
        assertThat(result.inputs().values())
                .allMatch(effect -> 0 <= effect.first()
                        && effect.first() <= effect.total()
                        && effect.totalInterval().contains(effect.total()));
        assertThat(result.statistics().values())
                .allMatch(statistic -> statistic.interval().width() >= 0);
    }

    @Test
    void theOutcomeIsTheSameForAnyNumberOfThreads() {
        Runs runs = Studies.runs(Studies.unit(3), 60, 1);
        List<Response> responses = List.of(Response.of(
                "y", Studies.values(runs.columns(), x -> Math.sin(3 * x[1]) + (x[0] > 0.5 ? 2 + x[2] : 0))));

        Outcome alone = Analysis.run(runs, responses, Settings.DEFAULTS, false, 1, Progress.NONE);
        Outcome shared = Analysis.run(runs, responses, Settings.DEFAULTS, true, 5, Progress.NONE);

        assertThat(ResponseRecords.ofNumbers(shared)).isEqualTo(ResponseRecords.ofNumbers(alone));
        assertThat(shared.model()).usingRecursiveComparison().isEqualTo(alone.model());
    }

    @Test
    void aCategoricalInputGetsOneIndex() {
        Input alloy = new Input(
                "alloy",
                "",
                Distributions.discrete(new double[] {0, 1, 2}, new double[] {1, 1, 1}),
                List.of("a", "b", "c"),
                true);
        InputSpace space = InputSpace.independent(List.of(alloy, Input.of("h", Distributions.uniform(0, 1))));

        ResponseResult result =
                Recorded.result(Studies.analyse(Studies.runs(space, 45, 1), x -> (x[0] == 1 ? 1 : 0) + x[1]));

        assertThat(result.inputs().get("alloy").total()).isCloseTo((2.0 / 9) / (2.0 / 9 + 1.0 / 12), within(0.002));
        assertThat(result.inputs().get("alloy").pearson()).isNull();
    }

    @Test
    void aRunThatNoModelExplainsIsPointedOut() {
        Runs runs = Studies.runs(Studies.unit(3), 80, 1);
        double[] y = Studies.values(runs.columns(), x -> x[0] + x[1] * x[1]);
        y[17] += 1.5;

        ResponseResult result = Recorded.result(Studies.analyse(runs, y, Settings.DEFAULTS));

        assertThat(result.heldOut())
                .filteredOn(HeldOutRun::outlier)
                .extracting(HeldOutRun::run)
                .containsExactly(17);
    }

    @Test
    void dependenceInTheTableBringsShapleyEffects() {
        InputSpace declared = Studies.space(3, Distributions.normal(0, 1));
        InputSpace real =
                InputSpace.withCopula(declared.inputs(), new double[][] {{1, 0.8, 0}, {0.8, 1, 0}, {0, 0, 1}});

        Outcome outcome =
                Studies.analyse(Runs.of(declared, Studies.runs(real, 150, 1).columns(), Scheme.UNKNOWN), x -> x[0]);

        assertThat(InputRecords.dependence(outcome.design()).pairs())
                .extracting(Dependence.Pair::between)
                .containsExactly(List.of("x1", "x2"));
        assertThat(Recorded.result(outcome).inputs().get("x2").shapley()).isCloseTo(0.32, within(0.05));
    }

    @Test
    void theClassicalMeasuresFollowTheirDefinitions() {
        Runs runs = Studies.runs(Studies.space(2, Distributions.uniform(-1, 1)), 400, 1);

        ResponseResult result = Recorded.result(Studies.analyse(runs, x -> x[0] + 2 * x[1] * x[1]));

        // The two parts have the variances 15/45 and 16/45.
        InputEffect square = result.inputs().get("x2");
        assertThat(square.pearson().interval().contains(0)).isTrue();
        assertThat(square.quadratic()).isCloseTo(Math.sqrt(16.0 / 31), within(0.04));
        assertThat(square.coi()).isCloseTo(16.0 / 31, within(0.05));
        assertThat(result.polynomials().get(0).cod()).isCloseTo(15.0 / 31, within(0.06));
        assertThat(result.polynomials().get(1).adjustedCod()).isCloseTo(1, within(1e-9));
    }

    @Test
    void anObliqueBoundaryIsStatedInTheUsersUnits() {
        InputSpace space = InputSpace.independent(List.of(
                new Input("load", "N", Distributions.uniform(0, 100), List.of(), true),
                new Input("rise", "mm", Distributions.uniform(0, 2), List.of(), true),
                Input.of("other", Distributions.uniform(0, 1))));

        ResponseResult result = Recorded.result(Studies.analyse(
                Studies.runs(space, 150, 1), x -> Math.sin(3 * x[2]) + (x[0] - 25 * x[1] > 40 ? 3 + x[1] : 0)));

        Matcher rule = Pattern.compile(
                        "The response jumps where load - (\\S+) rise > (\\S+) \\(load in N, rise in mm\\)\\.")
                .matcher(result.regimes().rule());
        assertThat(rule.matches()).as(result.regimes().rule()).isTrue();
        assertThat(Double.parseDouble(rule.group(1))).isCloseTo(25, within(2.5));
        assertThat(Double.parseDouble(rule.group(2))).isCloseTo(40, within(2.5));
        assertThat(result.regimes().regimes().get(1).probability()).isCloseTo(0.35, within(0.02));
        assertThat(result.heldOut()).noneMatch(HeldOutRun::outlier);
    }
}
