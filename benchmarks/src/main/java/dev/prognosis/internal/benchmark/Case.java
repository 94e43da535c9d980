package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.NumberFindings;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.training.InputBases;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.write.records.ResponseRecords;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A known function of some inputs, standing in for a solver. */
record Case(String name, InputSpace space, ToDoubleFunction<double[]> function, double noiseSd) {
    /** The cantilever of Prots et al. (2019): the tip deflection under a load at a random place. */
    static final Case BEAM = new Case(
            "beam",
            InputSpace.independent(List.of(
                    Input.of("h", Distributions.uniform(95, 105)),
                    Input.of("b", Distributions.uniform(45, 55)),
                    Input.of("E", Distributions.normal(210_000, 10_000)),
                    Input.of("F", Distributions.normal(2500, 300)),
                    Input.of("a", Distributions.uniform(0, 6500)))),
            x -> 2 * x[3] * x[4] * x[4] * (3 * 6500 - x[4]) / (x[2] * x[1] * Math.pow(x[0], 3)),
            0);

    /** Equation 12 with noise of a tenth of the variance. */
    static final Case NOISY = new Case("noisy", coupled(5).space, coupled(5).function, 1.47);

    static final Case ISHIGAMI = new Case(
            "ishigami",
            uniform(3, -Math.PI, Math.PI),
            x -> Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2),
            0);

    static final Case FRIEDMAN = new Case(
            "friedman",
            uniform(20, 0, 1),
            x -> 10 * Math.sin(Math.PI * x[0] * x[1]) + 20 * Math.pow(x[2] - 0.5, 2) + 10 * x[3] + 5 * x[4],
            0);

    static final Case JUMPING = new Case(
            "jumping",
            uniform(4, 0, 1),
            x -> x[0] - 0.7 * x[1] + 0.5 * x[3] > 0.5 ? 2.5 + x[0] * x[2] : Math.exp(x[1]) - 2 * x[2] * x[2],
            0);

    static final Case KINK = unit("kink", 4, x -> Math.max(x[0] + x[1], 2 * x[2]), 0);

    static final Case STEP =
            unit("step", 6, x -> x[0] < 0.4 ? Math.sin(4 * x[1]) + x[0] : 3 + 2 * x[2] * x[2] - x[1], 0);

    /** Of inputs that are uniform from 0 to 1. */
    static Case unit(String name, int inputs, ToDoubleFunction<double[]> function, double noiseSd) {
        return new Case(name, uniform(inputs, 0, 1), function, noiseSd);
    }

    /** Equation 12 of Most and Will (2011); inputs beyond the fifth are idle. */
    static Case coupled(int inputs) {
        return new Case(
                "coupled",
                uniform(inputs, -Math.PI, Math.PI),
                x -> 0.5 * x[0] + x[1] + 0.5 * x[0] * x[1] + 5 * Math.sin(x[2]) + 0.2 * x[3] + 0.1 * x[4],
                0);
    }

    static InputSpace uniform(int inputs, double min, double max) {
        return InputSpace.independent(IntStream.rangeClosed(1, inputs)
                .mapToObj(j -> Input.of("X" + j, Distributions.uniform(min, max)))
                .toList());
    }

    double[][] draw(Scheme scheme, int size, long seed) {
        return new Sampler(scheme, space, size).draw(Seeds.stream(seed, "benchmark design"));
    }

    double[] solve(double[][] columns, long seed) {
        SplittableRandom random = Seeds.stream(seed, "benchmark noise");
        return Arrays.stream(Matrices.transpose(columns))
                .mapToDouble(x -> function.applyAsDouble(x) + noiseSd * Gaussian.draw(random))
                .toArray();
    }

    /** Without the noise. */
    double[] exact(double[][] columns) {
        return Arrays.stream(Matrices.transpose(columns)).mapToDouble(function).toArray();
    }

    /** The runs of a Latin hypercube, ready for a search. */
    TrainingSet training(int size, long seed) {
        double[][] columns = draw(Scheme.LHS, size, seed);
        return new TrainingSet(
                InputBases.of(space, columns),
                columns,
                solve(columns, seed),
                IntArrays.upTo(size),
                Effort.DEFAULT,
                seed);
    }

    Outcome analyse(Scheme scheme, int size, long seed, Settings settings) {
        double[][] columns = draw(scheme, size, seed);
        return analyse(Runs.of(space, columns, scheme), solve(columns, seed), settings.withSeed(seed));
    }

    static Outcome analyse(Runs runs, double[] y, Settings settings) {
        return Analysis.run(
                runs,
                List.of(Response.of("y", y)),
                settings,
                false,
                Runtime.getRuntime().availableProcessors(),
                Progress.NONE);
    }

    static ResponseResult result(Outcome outcome) {
        return ResponseRecords.of(outcome, "y");
    }

    static NumberFindings number(Outcome outcome) {
        return outcome.response("y").number().orElseThrow();
    }

    /** The share of the variance of fresh runs that a metamodel misses. */
    double error(Predictor predictor) {
        double[][] points = draw(Scheme.RANDOM, 10_000, -1);
        double[] y = solve(points, -1);
        return Vectors.squaredDistance(predictor.predict(points), y) / y.length / Sample.centralMoment(y, 2);
    }
}
