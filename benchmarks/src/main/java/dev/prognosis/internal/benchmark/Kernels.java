package dev.prognosis.internal.benchmark;

import dev.ludovic.netlib.lapack.LAPACK;
import dev.ludovic.netlib.lapack.NativeLAPACK;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.BoundedLbfgs;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrix;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.kriging.HyperparameterOptimizer;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.family.kriging.RemlLikelihood;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.netlib.util.intW;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The loops in which an analysis spends its time, beside EJML and the system's LAPACK. Each factorisation first copies its
 * matrix, and each inverse includes the factorisation.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class Kernels {
    private static final int INPUTS = 10;
    private static final int POINTS = 1000;

    /** The matrices and the process of so many runs. */
    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init")
    public static class Work {
        @Param({"100", "400", "1000"})
        public int runs;

        double[][] arrays;
        DMatrixRMaj dense;
        DMatrixRMaj copy;
        Cholesky factor;
        Matrix inverse;
        double[] tuning;
        BoundedLbfgs.Objective objective;
        Predictor process;
        double[][] points;

        @Setup
        public void prepare() {
            arrays = new double[runs][];
            Arrays.setAll(arrays, i -> Vectors.tabulate(runs, j -> 1 / (1 + Math.abs(i - j) / 10.0)));
            dense = new DMatrixRMaj(arrays);
            copy = dense.copy();
            factor = new Cholesky(runs);
            inverse = new Matrix(runs, runs);
            Case response = Case.coupled(INPUTS);
            RemlLikelihood likelihood = new RemlLikelihood(response.training(runs, 1));
            Hyperparameters start = Hyperparameters.even(CorrelationFunction.MATERN_52, IntArrays.upTo(INPUTS));
            tuning = start.point().clone();
            objective = new HyperparameterOptimizer(likelihood).objective(start);
            process = likelihood.fit(start, "", 1).predictor();
            points = response.draw(Scheme.RANDOM, POINTS, 2);
        }
    }

    /** Fails where no native LAPACK is installed. */
    @State(Scope.Thread)
    public static class Native {
        final LAPACK lapack = NativeLAPACK.getInstance();
    }

    @Benchmark
    public boolean factor(Work work) {
        for (int i = 0; i < work.runs; i++) {
            System.arraycopy(work.arrays[i], 0, work.factor.storage().row(i), 0, work.runs);
        }
        return work.factor.factorInPlace();
    }

    @Benchmark
    public boolean factorByEjml(Work work) {
        work.copy.setTo(work.dense);
        return DecompositionFactory_DDRM.chol(work.runs, true).decompose(work.copy);
    }

    @Benchmark
    public double[] factorByLapack(Work work, Native library) {
        work.copy.setTo(work.dense);
        library.lapack.dpotrf("L", work.runs, work.copy.data, work.runs, new intW(0));
        return work.copy.data;
    }

    @Benchmark
    public Matrix inverse(Work work) {
        factor(work);
        work.factor.invertInto(work.inverse);
        return work.inverse;
    }

    @Benchmark
    public boolean inverseByEjml(Work work) {
        work.copy.setTo(work.dense);
        return CommonOps_DDRM.invertSPD(work.copy, work.copy);
    }

    @Benchmark
    public double[] inverseByLapack(Work work, Native library) {
        library.lapack.dpotri("L", work.runs, factorByLapack(work, library), work.runs, new intW(0));
        return work.copy.data;
    }

    @Benchmark
    public double likelihood(Work work) {
        // The likelihood remembers its last point, so each call moves it.
        work.tuning[1] = -work.tuning[1];
        return work.objective.value(work.tuning);
    }

    @Benchmark
    public double[] likelihoodAndGradient(Work work) {
        likelihood(work);
        return work.objective.gradient();
    }

    @Benchmark
    public double[] thousandPredictions(Work work) {
        return work.process.predict(work.points);
    }
}
