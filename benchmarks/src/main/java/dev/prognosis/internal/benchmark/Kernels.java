package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.inputs.sampling.LatinHypercube;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.FastExp;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.family.kriging.RemlLikelihood;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The loops in which an analysis spends its time, for 200 runs of 10 inputs. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class Kernels {
    private static final int RUNS = 200;
    private static final int POINTS = 1000;

    private final Case response = Case.coupled(10);
    private final RemlLikelihood likelihood = new RemlLikelihood(response.training(RUNS, 1));
    private final Hyperparameters hyperparameters =
            Hyperparameters.even(CorrelationFunction.MATERN_52, IntArrays.upTo(10));
    private final Predictor process = likelihood.fit(hyperparameters, "", 1).predictor();
    private final double[][] points = response.draw(Scheme.RANDOM, POINTS, 2);
    private final double[][] matrix = Matrices.gram(Case.uniform(RUNS, -1, 1)
            .values(LatinHypercube.plain(Case.uniform(RUNS, -1, 1), 2 * RUNS, new SplittableRandom(1))));
    private final Cholesky factor = Cholesky.ofNearlySingular(matrix);
    private final double[][] inverse = new double[RUNS][RUNS];
    private final double[] exponents =
            new SplittableRandom(1).doubles(POINTS, 0, 10).toArray();
    private final double[] powers = new double[POINTS];
    private final double[] scratch = new double[POINTS];

    @Benchmark
    public boolean cholesky() {
        return factor.factor(matrix);
    }

    @Benchmark
    public double[][] inverse() {
        factor.invertInto(inverse);
        return inverse;
    }

    @Benchmark
    public double likelihood() {
        return likelihood.deviance(hyperparameters);
    }

    @Benchmark
    public double[] thousandPredictions() {
        return process.predict(points);
    }

    @Benchmark
    public double[] thousandDecays() {
        FastExp.apply(exponents, powers, scratch, POINTS);
        return powers;
    }

    @Benchmark
    public double[] thousandLibraryExponentials() {
        for (int i = 0; i < POINTS; i++) {
            powers[i] = Math.exp(-exponents[i]);
        }
        return powers;
    }
}
