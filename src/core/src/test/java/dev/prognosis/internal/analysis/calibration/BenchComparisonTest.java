package dev.prognosis.internal.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.MeasurementRefinement;
import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Intent;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.doe.DesignMethod;
import dev.prognosis.internal.inputs.doe.Designs;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Memo;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchComparisonTest {
    private static final Settings QUICK = Settings.DEFAULTS.withEffort(Effort.QUICK);
    private static final double OPEN = Double.NaN;
    private static final double[] AXIS = Vectors.tabulate(20, p -> p / 19.0);

    private static Runs runs(int count, Distribution... inputs) {
        InputSpace space = InputSpace.independent(IntStream.range(0, inputs.length)
                .mapToObj(j -> Input.of("x" + j, inputs[j]))
                .toList());
        return Runs.of(space, Designs.create(DesignMethod.LHS, space, count, 1), Scheme.LHS);
    }

    private static Response number(Runs runs, ToDoubleFunction<double[]> solver) {
        return Response.of(
                "y",
                Arrays.stream(Matrices.transpose(runs.columns()))
                        .mapToDouble(solver)
                        .toArray());
    }

    private static Response curve(Runs runs, ToDoubleBiFunction<double[], Double> solver) {
        return new Response(
                "y",
                "",
                Support.linear("t", "", AXIS),
                Arrays.stream(Matrices.transpose(runs.columns()))
                        .map(x -> Vectors.map(AXIS, t -> solver.applyAsDouble(x, t)))
                        .toArray(double[][]::new),
                null,
                null);
    }

    /** A test for each value, all under the same conditions. */
    private static Measurements numbers(int unknowns, double[] conditions, double sd, double... values) {
        return new Measurements(
                IntArrays.upTo(unknowns),
                List.of(new Measurements.Series("rig", "y", !Double.isNaN(sd), 0)),
                Collections.nCopies(values.length, new Measurements.Test("", conditions)),
                IntStream.range(0, values.length)
                        .mapToObj(i -> Measurements.Value.of(i, 0, 0, values[i], sd, 0))
                        .toList());
    }

    private static Measurements along(
            int unknowns, double[] conditions, double sd, double[] positions, DoubleUnaryOperator measured) {
        return new Measurements(
                IntArrays.upTo(unknowns),
                List.of(new Measurements.Series("rig", "y", !Double.isNaN(sd), 0)),
                List.of(new Measurements.Test("", conditions)),
                Arrays.stream(positions)
                        .mapToObj(t -> Measurements.Value.of(0, 0, t, measured.applyAsDouble(t), sd, 0))
                        .toList());
    }

    private static BenchComparison compare(Runs runs, Response response, Measurements measurements) {
        return new BenchComparison(runs, List.of(response), Map.of(), measurements, QUICK, Progress.NONE);
    }

    private static AdaptiveLoop.History<MeasurementRefinement.Assessment> refine(
            Runs first, Function<Runs, Response> solver, Measurements measured, int budget) {
        AtomicReference<Runs> all = new AtomicReference<>(first);
        Function<Runs, AdaptiveLoop.Observed> solved =
                runs -> new AdaptiveLoop.Observed(runs, List.of(solver.apply(runs)), runs.refined());
        return AdaptiveLoop.run(
                new MeasurementRefinement(measured, QUICK),
                solved.apply(first),
                designs -> Optional.of(solved.apply(
                        all.updateAndGet(runs -> runs.plus(designs, Collections.nCopies(designs.size(), "added"))))),
                budget,
                4,
                round -> {});
    }

    @Test
    void eachSpecimensScatterWidensThePosteriorAsInTheConjugateFormula() {
        Runs runs = runs(20, Distributions.normal(10, 2), Distributions.normal(0, 0.4));
        Posterior posterior = compare(
                        runs,
                        number(runs, x -> x[0] + x[1]),
                        numbers(1, new double[] {OPEN, OPEN}, 0.3, 11.2, 10.6, 11.5, 10.7))
                .posterior()
                .orElseThrow();
        double precision = 1 / 4.0 + 4 / (0.16 + 0.09);

        assertThat(Sample.mean(posterior.sample()[0])).isCloseTo((10 / 4.0 + 44 / 0.25) / precision, within(0.025));
        assertThat(posterior.best()[0]).isCloseTo((10 / 4.0 + 44 / 0.25) / precision, within(0.01));
        assertThat(Sample.sd(posterior.sample()[0])).isCloseTo(1 / Math.sqrt(precision), withinPercentage(7));
    }

    @Test
    void thePointsOfOneCurveShareItsScatter() {
        Runs runs = runs(20, Distributions.normal(10, 2), Distributions.normal(0, 0.4));
        Posterior posterior = compare(
                        runs,
                        curve(runs, (x, t) -> x[0] + x[1] + t),
                        along(1, new double[] {OPEN, OPEN}, 0.1, AXIS, t -> 11 + t))
                .posterior()
                .orElseThrow();

        assertThat(Sample.sd(posterior.sample()[0]))
                .isCloseTo(1 / Math.sqrt(1 / 4.0 + 1 / (0.16 + 0.01 / 20)), withinPercentage(7));
    }

    @Test
    void aStatedInputNarrowsTheScatterOfOneThatIsCorrelatedWithIt() {
        InputSpace space = InputSpace.withCopula(
                List.of(Input.of("a", Distributions.normal(0, 1)), Input.of("b", Distributions.normal(0, 1))),
                new double[][] {{1, 0.8}, {0.8, 1}});
        double[] draws =
                TestCondition.of(space, new int[0], new double[] {OPEN, 1}, 1).draws()[0];

        assertThat(Sample.mean(draws)).isCloseTo(0.8, within(0.01));
        assertThat(Sample.sd(draws)).isCloseTo(0.6, within(0.01));
    }

    @Test
    void itSaysWhichRatioIsKnownWhatIsNotAndWhatRestsOnABound() {
        Distribution range = Distributions.uniform(1, 2);
        Runs runs = runs(30, range, range, range, range);
        Identifiability found = new Identifiability(compare(
                        runs,
                        curve(runs, (x, t) -> x[0] / x[1] * t + x[3]),
                        along(4, Vectors.filled(4, OPEN), 0.02, AXIS, t -> 1.1 * t + 2.005))
                .posterior()
                .orElseThrow());

        assertThat(found.combinations()).singleElement().satisfies(ratio -> {
            assertThat(ratio.unknowns()).containsExactly(0, 1);
            assertThat(ratio.product()).isTrue();
            assertThat(ratio.coefficients()).containsExactly(1, -1);
            assertThat(Sample.mean(ratio.sample())).isCloseTo(1.11, within(0.02));
        });
        assertThat(IntArrays.where(4, found::unchanged)).contains(2).doesNotContain(3);
        assertThat(IntStream.range(0, 4).map(found::bound)).containsExactly(0, 0, 0, 1);
    }

    @ParameterizedTest
    @CsvSource({
        // The sd, an offset of the whole curve, and a bump at one point.
        "0.1, 0, 0, MATCH",
        "0.1, 0.05, 0, MISMATCH",
        "0.1, 0, 0.8, MISMATCH",
        "NaN, 0, 0, MATCH",
        "NaN, 0.3, 0, ERROR_NOT_STATED"
    })
    void aSmallOffsetAndAShortDepartureAreBothFound(double sd, double offset, double bump, Agreement expected) {
        Runs runs = runs(12, Distributions.uniform(0, 1));
        SplittableRandom random = new SplittableRandom(2);
        Measurements measured = along(
                0,
                new double[] {0.5},
                sd,
                Vectors.tabulate(151, p -> p / 150.0),
                t -> 0.5 * t + offset + (t == 0.5 ? bump : 0) + 0.1 * Gaussian.draw(random));

        assertThat(compare(runs, curve(runs, (x, t) -> x[0] * t), measured).agreement())
                .isEqualTo(expected);
    }

    @Test
    void aSpecimenInTheLongTailOfASkewedScatterMatchesAndOneInTheShortTailDoesNot() {
        Distribution skewed = Distributions.of("lognormal", Map.of("logMean", 0.0, "logSd", 0.5));
        Runs runs = runs(60, skewed);
        Response response = number(runs, x -> x[0]);

        // 2.3 sd of the logarithm, but 3.3 sd of the value.
        assertThat(compare(runs, response, numbers(0, new double[] {OPEN}, 0.01, Math.exp(1.15)))
                        .agreement())
                .isEqualTo(Agreement.MATCH);
        assertThat(compare(runs, response, numbers(0, new double[] {OPEN}, 0.01, -1))
                        .agreement())
                .isEqualTo(Agreement.MISMATCH);
    }

    @Test
    void whatCannotBeJudgedGetsNoMatch() {
        Runs runs = runs(12, Distributions.uniform(0, 1), Distributions.uniform(0, 1));
        Response plane = number(runs, x -> x[0] + x[1]);
        Runs few = runs(6, Distributions.uniform(0, 1));

        assertThat(compare(
                                runs,
                                number(runs, x -> Math.sin(30 * x[0] * x[1])),
                                numbers(0, new double[] {0.5, 0.5}, 0.01, Math.sin(7.5)))
                        .agreement())
                .isEqualTo(Agreement.POOR_METAMODEL);
        assertThat(compare(runs, plane, numbers(0, new double[] {0.5, 2}, 0.5, 2.5))
                        .agreement())
                .isEqualTo(Agreement.BEYOND_RUNS);
        assertThat(compare(runs, plane, numbers(1, new double[] {OPEN, 0.5}, 0.01, 1))
                        .agreement())
                .isEqualTo(Agreement.NOT_TESTED);
        assertThat(compare(runs, plane, numbers(1, new double[] {OPEN, 0.5}, OPEN, 1, 1.1))
                        .agreement())
                .isEqualTo(Agreement.TOO_FEW_VALUES);
        assertThat(compare(few, number(few, x -> x[0]), numbers(0, new double[] {0.5}, 0.1, 0.5))
                        .agreement())
                .isEqualTo(Agreement.TOO_FEW_RUNS);
    }

    @Test
    void theErrorOfAPoorMetamodelWidensThePosteriorUntilRunsAreAddedThere() {
        ToDoubleBiFunction<double[], Double> solver = (x, t) -> Math.sin(9 * x[0] * t) + Math.abs(x[0] - 0.4);
        Measurements measured =
                along(1, new double[] {OPEN}, 0.002, AXIS, t -> solver.applyAsDouble(new double[] {0.43}, t));
        AdaptiveLoop.History<MeasurementRefinement.Assessment> history =
                refine(runs(8, Distributions.uniform(0, 1)), runs -> curve(runs, solver), measured, 30);
        Posterior last = history.last().state().comparison().posterior().orElseThrow();
        double information = Arrays.stream(AXIS)
                .map(t -> Math.pow((9 * t * Math.cos(9 * 0.43 * t) + 1) / 0.002, 2))
                .sum();

        assertThat(history.rounds()
                        .get(0)
                        .state()
                        .comparison()
                        .posterior()
                        .orElseThrow()
                        .widened())
                .isTrue();
        assertThat(history.stop()).isEqualTo(AdaptiveLoop.Stop.MET);
        assertThat(history.last().state().confirmedBy()).hasSize(1);
        assertThat(Sample.mean(last.sample()[0])).isCloseTo(0.43, within(0.4 / Math.sqrt(information)));
        assertThat(Sample.sd(last.sample()[0])).isCloseTo(1 / Math.sqrt(information), withinPercentage(12));
    }

    @Test
    void aRefinementGivesUpOnTheNoiseOfASolver() {
        ToDoubleFunction<double[]> noisy =
                x -> x[0] + 0.02 * Gaussian.draw(new SplittableRandom(Double.doubleToLongBits(x[0])));
        AdaptiveLoop.Round<MeasurementRefinement.Assessment> last = refine(
                        runs(20, Distributions.uniform(0, 1)),
                        runs -> number(runs, noisy),
                        numbers(1, new double[] {OPEN}, 0.002, 0.5, 0.501),
                        100)
                .last();

        assertThat(last.added()).isLessThan(50);
        assertThat(last.state().stalled()).isTrue();
        assertThat(last.state().comparison().agreement()).isEqualTo(Agreement.POOR_METAMODEL);
    }

    @Test
    void aRefinementStopsWhereTheSolverFailsAtTheBestFit() {
        AdaptiveLoop.Round<MeasurementRefinement.Assessment> last = refine(
                        runs(20, Distributions.uniform(0, 1)),
                        runs -> number(runs, x -> Math.abs(x[0] - 0.5) < 0.03 ? Double.NaN : x[0]),
                        numbers(1, new double[] {OPEN}, 0.002, 0.5, 0.501),
                        100)
                .last();

        assertThat(last.added()).isLessThan(20);
        assertThat(last.state().confirmedBy()).isEmpty();
        assertThat(last.state().comparison().agreement()).isEqualTo(Agreement.SOLVER_FAILS);
    }

    @Test
    void aCalibrationShowsItsProgressAndCanBeCancelled() {
        Runs runs = runs(12, Distributions.uniform(0, 1));
        Progress cancelling = (done, total) -> {
            if (done > 0) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> new BenchComparison(
                        runs,
                        List.of(number(runs, x -> x[0])),
                        Map.of(),
                        numbers(1, new double[] {OPEN}, 0.1, 0.5, 0.6),
                        QUICK,
                        cancelling))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aCalibrationTakesTheSecondHalfOfTheProgress() {
        Runs runs = runs(12, Distributions.uniform(0, 1));
        List<Double> shares = new CopyOnWriteArrayList<>();

        Analysis.run(
                runs,
                List.of(number(runs, x -> x[0])),
                Intent.NONE,
                Map.of(),
                Optional.of(numbers(1, new double[] {OPEN}, 0.1, 0.5, 0.6)),
                QUICK,
                false,
                1,
                (done, total) -> shares.add((double) done / total),
                Memo.NONE);

        assertThat(shares).isSorted().contains(0.5);
        assertThat(shares.get(shares.size() - 1)).isStrictlyBetween(0.5, 1.0);
    }

    @Test
    void aScatterThatIsAFactorOnTheUnknownGivesTheClosedFormInLogarithms() {
        Runs runs = runs(
                60,
                Distributions.of("log-uniform", Map.of("min", 1.0, "max", 1000.0)),
                Distributions.of("lognormal", Map.of("logMean", 0.0, "logSd", 0.5)));
        double[] logs = Vectors.map(
                BenchComparison.searching(
                                runs,
                                List.of(number(runs, x -> x[0] * x[1])),
                                numbers(1, new double[] {OPEN, OPEN}, 0.2, 16, 25),
                                QUICK)
                        .posterior()
                        .orElseThrow()
                        .sample()[0],
                Math::log);

        assertThat(Sample.mean(logs)).isCloseTo(Math.log(20), within(0.05));
        assertThat(Sample.sd(logs)).isCloseTo(0.5 / Math.sqrt(2), withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({"true, 10.3, 8, 13", "false, 0.6, 0.1, 1.5"})
    void anUnknownThatCapsOrSkewsTheScatterGetsThePosteriorOfTheFormula(
            boolean caps, double truth, double min, double max) {
        DoubleBinaryOperator law = (c, z) -> caps ? Math.min(10 + z, c) : Math.exp(c * z);
        SplittableRandom random = new SplittableRandom(1);
        double[] readings = Vectors.tabulate(
                15, i -> law.applyAsDouble(truth, Gaussian.draw(random)) + 0.1 * Gaussian.draw(random));
        double[] scores = Vectors.tabulate(500, i -> Gaussian.quantile((i + 0.5) / 500));
        double[] grid = Vectors.tabulate(400, i -> min + (max - min) * (i + 0.5) / 400);
        double[] weights = Vectors.map(
                grid,
                c -> Arrays.stream(readings)
                        .map(y -> Sample.mean(Vectors.map(
                                scores, z -> Math.exp(-0.5 * Math.pow((y - law.applyAsDouble(c, z)) / 0.1, 2)))))
                        .reduce(1, (a, b) -> a * b));
        double mean = Vectors.dot(weights, grid) / Sample.sum(weights);
        double sd =
                Math.sqrt(Vectors.dot(weights, Vectors.map(grid, c -> (c - mean) * (c - mean))) / Sample.sum(weights));
        Runs runs = runs(100, Distributions.uniform(min, max), Distributions.normal(0, 1));

        BenchComparison found = compare(
                runs,
                number(runs, x -> law.applyAsDouble(x[0], x[1])),
                numbers(1, new double[] {OPEN, OPEN}, 0.1, readings));
        double[] sample = found.posterior().orElseThrow().sample()[0];

        assertThat(found.agreement()).isEqualTo(Agreement.MATCH);
        assertThat(Sample.mean(sample)).isCloseTo(mean, within(0.4 * sd));
        assertThat(Sample.sd(sample)).isCloseTo(sd, withinPercentage(25));
    }

    @ParameterizedTest
    @CsvSource({
        "0.49 0.52 0.5, MATCH",
        // One repeat says little of the noise, but is no excuse for ten times as much.
        "0.7 0.73, ERROR_NOT_STATED",
        "0.5 -999, ERROR_NOT_STATED",
        "0.49 0.52 0.5 0.51 0, ERROR_NOT_STATED"
    })
    void replicatesShowTheNoiseButExplainNoGrossMisfit(String readings, Agreement expected) {
        Runs runs = runs(12, Distributions.uniform(0, 1));
        double[] values = Arrays.stream(readings.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();

        assertThat(compare(runs, number(runs, x -> x[0]), numbers(0, new double[] {0.5}, OPEN, values))
                        .agreement())
                .isEqualTo(expected);
    }

    @Test
    void aLoopThatTheModelLacksIsNoNoise() {
        Runs runs = runs(12, Distributions.uniform(0, 1));
        SplittableRandom random = new SplittableRandom(2);
        AtomicInteger read = new AtomicInteger();
        Measurements loop = along(
                0,
                new double[] {0.5},
                OPEN,
                Vectors.concat(AXIS, AXIS),
                t -> 0.5 * t + (read.getAndIncrement() < AXIS.length ? 0.1 : -0.1) + 0.005 * Gaussian.draw(random));

        assertThat(compare(runs, curve(runs, (x, t) -> x[0] * t), loop).agreement())
                .isEqualTo(Agreement.ERROR_NOT_STATED);
    }

    @Test
    void aValueThatNoSpecimenCanHaveDoesNotMatch() {
        Runs bounded = runs(20, Distributions.uniform(-1, 1));
        Runs branches =
                runs(20, Distributions.discrete(new double[] {0, 5}, new double[] {1, 1}), Distributions.uniform(0, 1));

        assertThat(compare(bounded, number(bounded, x -> x[0]), numbers(0, new double[] {OPEN}, 0.01, 0.98))
                        .agreement())
                .isEqualTo(Agreement.MATCH);
        assertThat(compare(bounded, number(bounded, x -> x[0]), numbers(0, new double[] {OPEN}, 0.01, 1.3))
                        .agreement())
                .isEqualTo(Agreement.MISMATCH);
        assertThat(compare(
                                branches,
                                number(branches, x -> x[0] + x[1]),
                                numbers(0, new double[] {OPEN, 0.5}, 0.02, 5.5, 0.5))
                        .agreement())
                .isEqualTo(Agreement.MATCH);
        assertThat(compare(branches, number(branches, x -> x[0] + x[1]), numbers(0, new double[] {OPEN, 0.5}, 0.02, 3))
                        .agreement())
                .isEqualTo(Agreement.MISMATCH);
    }

    @Test
    void anErrorThatIsAShareDoesNotFavourLowReadings() {
        Runs runs = runs(10, Distributions.uniform(1, 3));
        double[] readings = Vectors.tabulate(100, i -> 2 + 0.4 * Gaussian.quantile((i + 0.5) / 100));
        Measurements absolute = numbers(1, new double[] {OPEN}, 1, readings);
        Measurements relative = new Measurements(
                absolute.unknowns(),
                absolute.series(),
                absolute.tests(),
                IntStream.range(0, readings.length)
                        .mapToObj(i -> Measurements.Value.of(i, 0, 0, readings[i], 0.2 * readings[i], 0.2))
                        .toList());

        // Weights from the readings would give 1.83.
        assertThat(compare(runs, number(runs, x -> x[0]), relative)
                        .posterior()
                        .orElseThrow()
                        .best()[0])
                .isCloseTo(2, within(0.01));
    }

    @Test
    void thereIsNoVerdictBetweenTheLevelsOfASweepOrWhereTheSolverFails() {
        Runs sweep = runs(
                30, Distributions.uniform(1, 3), Distributions.discrete(new double[] {0, 1, 2}, new double[] {1, 1, 1
                }));
        Runs runs = runs(60, Distributions.uniform(1, 3), Distributions.uniform(0, 1));

        assertThat(compare(sweep, number(sweep, x -> x[0] * x[1]), numbers(0, new double[] {2, 0.8}, 0.1, 1.6))
                        .agreement())
                .isEqualTo(Agreement.BEYOND_RUNS);
        assertThat(compare(
                                runs,
                                number(runs, x -> Math.abs(x[0] - 2) < 0.3 ? Double.NaN : x[0] + x[1]),
                                numbers(0, new double[] {2, 0.5}, 0.1, 2.5))
                        .agreement())
                .isEqualTo(Agreement.SOLVER_FAILS);
    }

    @Test
    void aRingingThatTheBinsAverageAwayIsStillAMisfit() {
        Runs runs = runs(12, Distributions.uniform(0, 1));
        Misfit misfit = BenchComparison.searching(
                        runs,
                        List.of(curve(runs, (x, t) -> x[0] * t)),
                        along(
                                0,
                                new double[] {0.5},
                                0.02,
                                Vectors.tabulate(800, p -> p / 800.0),
                                t -> 0.5 * t + 0.3 * Math.sin(400 * Math.PI * t)),
                        QUICK)
                .misfit()
                .orElseThrow();

        assertThat(misfit.series())
                .singleElement()
                .matches(verdict -> verdict.agreement() == Agreement.MISMATCH && verdict.inDetail());
        assertThat(Math.abs(misfit.largest()[7])).isCloseTo(0.3, within(0.001));
    }

    @Test
    void twoSolutionsAreToldApart() {
        Runs runs = runs(20, Distributions.uniform(-2, 2));
        Posterior posterior = compare(runs, number(runs, x -> x[0] * x[0]), numbers(1, new double[] {OPEN}, 0.05, 1, 1))
                .posterior()
                .orElseThrow();

        assertThat(new Identifiability(posterior).solutions(0))
                .map(draws -> Math.round(10 * Sample.quantile(draws, 0.5)))
                .containsExactly(-10L, 10L);
    }

    @Test
    void aLongCurveIsAveragedWithItsErrors() {
        List<Measurements.Value> means = along(0, new double[1], 0.3, Vectors.tabulate(1800, p -> p), t -> 2 * t)
                .binned()
                .values();

        assertThat(means).hasSize(200).allSatisfy(mean -> {
            assertThat(mean.value()).isEqualTo(2 * mean.position());
            assertThat(mean.sd()).isCloseTo(0.1, within(1e-12));
        });
    }
}
