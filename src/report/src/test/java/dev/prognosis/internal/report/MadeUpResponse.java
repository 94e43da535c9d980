package dev.prognosis.internal.report;

import dev.prognosis.internal.format.GroupEffect;
import dev.prognosis.internal.format.HeldOutRun;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.Noise;
import dev.prognosis.internal.format.PairEffect;
import dev.prognosis.internal.format.Regimes;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.response.Support;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.values.CandidateScore;
import dev.prognosis.internal.values.Caveat;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.NoiseOutlook;
import dev.prognosis.internal.values.Plan;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.values.PolynomialFit;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Skipped;
import dev.prognosis.internal.values.Status;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results of the right shape for one response, so that the reports can be tested apart from the analysis. */
record MadeUpResponse(List<String> inputs, double[][] columns, double size, boolean dependent) {
    private static final int GRID = 21;

    private double at(double first, double second) {
        return size * (2 + first + first * second + (first + second > 1.2 ? 1 : 0));
    }

    /** The first run has failed. */
    double[] values() {
        return IntStream.range(0, columns[0].length)
                .mapToDouble(run ->
                        run == 0 ? Double.NaN : at(columns[0][run], columns[1][run]) + 0.2 * size * Math.sin(run))
                .toArray();
    }

    ResponseResult result(Status status, String unit) {
        boolean explained = status == Status.OK;
        Map<String, InputEffect> effects = new LinkedHashMap<>();
        inputs.forEach(name ->
                effects.put(name, effect(explained && effects.size() < 20 ? 0.6 * Math.pow(0.45, effects.size()) : 0)));
        Map<String, Statistic> statistics = new LinkedHashMap<>();
        if (status != Status.TOO_FEW_RUNS) {
            statistics.put("mean", statistic(3.07 * size, 0.03 * size, ""));
            statistics.put("sd", statistic(0.85 * size, 0.04 * size, ""));
            statistics.put("variance", statistic(0.72 * size * size, 0.07 * size * size, ""));
            statistics.put("q0.05", statistic(2.1 * size, 0.06 * size, "Few runs lie in this tail."));
            statistics.put("q0.95", statistic(4.6 * size, 0.12 * size, "Few runs lie in this tail."));
            statistics.put("pass", statistic(0.9, 0.03, ""));
        }
        double[] values = values();
        List<HeldOutRun> heldOut = IntStream.range(1, status.analysed() ? values.length : 0)
                .mapToObj(run -> new HeldOutRun(
                        run, values[run], run == 7 ? 5 * size : at(columns[0][run], columns[1][run]), run == 7, null))
                .toList();
        List<Plan.Step> steps = Stream.of(25, 50, 100, 200, 400, 1600)
                .map(runs ->
                        new Plan.Step(runs, Map.of("mean", 0.6 * size / Math.sqrt(runs), "sd", size / Math.sqrt(runs))))
                .toList();
        List<String> two = inputs.subList(0, 2);
        Interval wide = new Interval(0.6, 0.9);
        return new ResponseResult(
                status,
                unit,
                explained
                        ? "It is predicted well, and " + inputs.get(0) + " drives most of it."
                        : "Nothing can be said of it.",
                new RunCount(values.length - 1, 1, 0),
                explained ? "kriging" : "none",
                "Kriging with a Matérn kernel",
                explained ? 0.89996 : 0,
                new Interval(0, explained ? 0.93 : 0.1),
                0.12,
                effects,
                explained ? List.of(new PairEffect(two, 0.1, new Interval(0.05, 0.15), true)) : List.of(),
                explained ? Map.of("geometry", new GroupEffect(two, 0.7, wide, 0.8, wide, true)) : Map.of(),
                statistics,
                null,
                4.4 * size,
                status.analysed() ? new Plan(0.01, 340, steps) : null,
                explained ? List.of(new PolynomialFit("linear", 5, 0.8, 0.78, 0.7)) : List.of(),
                explained
                        ? List.of(
                                new CandidateScore("polynomial", "linear polynomial", inputs, 0.7, 0),
                                new CandidateScore("kriging", "Kriging", two, 0.92, 1))
                        : List.of(),
                explained
                        ? new Noise(
                                0.04,
                                NoiseOutlook.MORE_RUNS_HELP,
                                "More runs will help.",
                                List.of(new Noise.Step(20, 0.5), new Noise.Step(40, 0.8), new Noise.Step(80, 0.9)),
                                null)
                        : null,
                explained
                        ? new Regimes(
                                "The response jumps where a + b > 1.2.",
                                two,
                                List.of(
                                        new Regimes.Regime("a + b ≤ 1.2", 0.68, 2.4 * size),
                                        new Regimes.Regime("a + b > 1.2", 0.32, 4.2 * size)))
                        : null,
                heldOut,
                List.of(),
                null,
                List.of(new Skipped("treed-gp", Skipped.Reason.NO_SIGN_OF_JUMP)),
                null,
                null,
                null,
                null);
    }

    Plots plots(Status status) {
        double[] reference = new double[inputs.size()];
        if (status != Status.OK) {
            return new Plots(null, List.of(), List.of(), null, reference);
        }
        double[] grid =
                IntStream.range(0, GRID).mapToDouble(i -> i / (GRID - 1.0)).toArray();
        double[] levels = {0, 1, 2};
        int last = inputs.size() - 1;
        return new Plots(
                new Plots.Histogram(
                        DoubleStream.of(2, 2.6, 3.2, 3.8, 4.4, 5)
                                .map(edge -> edge * size)
                                .toArray(),
                        new int[] {30, 22, 6, 14, 7}),
                List.of(curve(0, grid), curve(1, grid), curve(last, levels)),
                List.of(
                        size < 1
                                ? surface(last, grid, levels, (u, v) -> at(u, v / 2))
                                : surface(1, grid, grid, this::at)),
                surface(1, grid, grid, (u, v) -> 1 / (1 + Math.exp(30 * (1.2 - u - v)))),
                reference);
    }

    /** size × (2 + x0 + x0 × x1) */
    ResponseModel model() {
        List<Basis> bases = IntStream.range(0, 2)
                .mapToObj(input -> new Basis(
                        new Feature(input, Feature.Form.LINEAR, 0, 0, 1), new double[] {0}, new double[] {1}, 0, 1))
                .toList();
        Polynomial polynomial =
                new Polynomial(bases, new int[][] {{}, {0, 1}, {0, 1, 1, 1}}, new double[] {2 * size, size, size});
        return new ResponseModel("MPa", Support.NUMBER, "polynomial", 0.9, polynomial, new double[1], new double[1]);
    }

    private Plots.Curve curve(int input, double[] x) {
        double[] mean =
                Arrays.stream(x).map(value -> at(value / x[x.length - 1], 0.5)).toArray();
        return new Plots.Curve(
                input,
                x,
                mean,
                Arrays.stream(mean).map(value -> 0.95 * value).toArray(),
                Arrays.stream(mean).map(value -> 1.05 * value).toArray());
    }

    private static Plots.Surface surface(int yInput, double[] x, double[] y, DoubleBinaryOperator height) {
        return new Plots.Surface(
                0,
                yInput,
                x,
                y,
                Arrays.stream(x)
                        .mapToObj(u -> Arrays.stream(y)
                                .map(v -> height.applyAsDouble(u, v))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private InputEffect effect(double total) {
        Interval interval = new Interval(0.8 * total, 1.2 * total);
        return new InputEffect(
                total > 0,
                0.9 * total,
                interval,
                total,
                interval,
                0.01,
                0.9 * total,
                total > 0.02,
                dependent ? total / 2 : null,
                dependent ? new Interval(0.4 * total, 0.6 * total) : null,
                statistic(-total, 0.1, ""),
                -total,
                total,
                total / 2);
    }

    private static Statistic statistic(double value, double half, String note) {
        Map<String, Interval> methods = new HashMap<>();
        Map.of("analytic", 3.0, "bootstrap", 2.9, "m1", 0.2, "m2", 1.3, "m3", 1.0)
                .forEach((method, width) ->
                        methods.put(method, new Interval(value - width * half, value + width * half)));
        return new Statistic(
                value,
                methods.get("m3"),
                "m3",
                methods,
                note,
                note.isEmpty() ? null : Caveat.UNKNOWN_SAMPLING,
                null,
                null);
    }
}
