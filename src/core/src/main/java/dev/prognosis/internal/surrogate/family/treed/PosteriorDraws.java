package dev.prognosis.internal.surrogate.family.treed;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Blend;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.predictor.Split;
import dev.prognosis.internal.surrogate.predictor.Transformed;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Whole functions drawn from a metamodel's posterior: one of its trees, with a sample path of each process in it. */
public final class PosteriorDraws {
    private static final int DRAWS = 24;

    /** A path is drawn at this many points between the runs, and interpolated. */
    private static final int POINTS = 128;

    private static final int MOST_RUNS = 800;

    private PosteriorDraws() {}

    public static List<Predictor> of(Predictor predictor, InputSpace space, long seed) {
        return Parallel.map(DRAWS, k -> {
            SplittableRandom random = Seeds.stream(seed, "posterior", k);
            return draw(predictor, Sampler.spanning(space, predictor.inputs(), POINTS, random), random);
        });
    }

    private static Predictor draw(Predictor predictor, double[][] points, SplittableRandom random) {
        if (predictor instanceof Blend blend) {
            int member = 0;
            for (double left = random.nextDouble();
                    member < blend.weights().length - 1 && left > blend.weights()[member];
                    member++) {
                left -= blend.weights()[member];
            }
            return draw(blend.members().get(member), points, random);
        } else if (predictor instanceof Split split) {
            return new Split(
                    split.feature(),
                    split.threshold(),
                    draw(split.below(), points, random),
                    draw(split.above(), points, random));
        } else if (predictor instanceof Transformed transformed) {
            return new Transformed(draw(transformed.inner(), points, random), transformed.transformation());
        }
        return predictor instanceof KernelExpansion process
                        && process.processVariance() > 0
                        && process.centres().length <= MOST_RUNS
                ? path(process, points, random)
                : predictor;
    }

    /**
     * With K = L Lᵀ over the runs and then the points, L z is a prior path. Setting the runs' part of z to zero leaves
     * the posterior's deviation from its mean, whose interpolation has the weights L⁻ᵀ z.
     */
    private static Predictor path(KernelExpansion process, double[][] points, SplittableRandom random) {
        int runs = process.centres().length;
        double[][] centres = Stream.of(process.centres(), process.kernel().centres(points))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
        double[][] matrix = process.kernel()
                .matrix(centres, Matrices.transpose(centres), centres.length)
                .toArrays();
        for (int j = 0; j < centres.length; j++) {
            matrix[j][j] += j < runs ? process.nugget() : 1e-9;
        }
        double sd = Math.sqrt(process.processVariance());
        double[] weights = Cholesky.ofNearlySingular(matrix)
                .backward(Vectors.tabulate(centres.length, j -> j < runs ? 0 : sd * Gaussian.draw(random)));
        Vectors.addScaled(weights, 1, process.weights(), runs);
        return KernelExpansion.of(process.trend(), process.kernel(), centres, weights, 0, 0);
    }
}
