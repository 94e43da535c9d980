package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.PivotedCholesky;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How the inputs' scatter moves the values of one test: as a few shapes, each times an uncorrelated score with an sd of one.
 *
 * @param values their positions among all measured values, which follow one another
 * @param scores the distribution of each shape's score
 */
record SpecimenScatter(int[] values, PivotedCholesky shapes, List<NormalMixture> scores) {
    /** The likelihood's time grows with the square of this. What it leaves counts as independent errors. */
    private static final int RANK = 8;

    /** Residuals that leave more of a score's variance open than one less this say nothing of its distribution. */
    private static final double LEAST_SEEN = 1e-3;

    /**
     * A score as the residuals alone show it.
     *
     * @param own the variance of that estimate from the test's own errors
     * @param shared what each error that the tests share adds to it, at one sd
     */
    private record Seen(double score, double own, double[] shared) {
        double noise() {
            return own + Vectors.dot(shared, shared);
        }
    }

    /** {@code moves} has one array of draws for each of the values, and {@code scales} the size of a notable error in each. */
    static SpecimenScatter of(int[] values, double[][] moves, double[] scales) {
        double[][] scaled = IntStream.range(0, values.length)
                .mapToObj(k -> {
                    double mean = Sample.mean(moves[k]);
                    return Vectors.map(moves[k], move -> (move - mean) / scales[k]);
                })
                .toArray(double[][]::new);
        int draws = scaled[0].length;
        PivotedCholesky factored = PivotedCholesky.of(
                Vectors.tabulate(values.length, k -> Sample.meanSquare(scaled[k])),
                k -> Vectors.map(Matrices.dots(scaled, scaled[k]), sum -> sum / draws),
                RANK,
                UncertaintyBudget.NEGLIGIBLE);
        double[][] scores = new double[factored.pivots().length][];
        for (int f = 0; f < scores.length; f++) {
            int pivot = factored.pivots()[f];
            scores[f] = scaled[pivot].clone();
            for (int g = 0; g < f; g++) {
                Vectors.addScaled(scores[f], -factored.factors()[g][pivot], scores[g]);
            }
            Vectors.scale(scores[f], 1 / factored.factors()[f][pivot], draws);
        }
        return new SpecimenScatter(
                values,
                factored.scaled(scales),
                Arrays.stream(scores).map(NormalMixture::of).toList());
    }

    /** With each of all measured values moving by so many times as much. */
    SpecimenScatter times(double[] spread) {
        return new SpecimenScatter(values, shapes.scaled(Vectors.pick(spread, values)), scores);
    }

    /**
     * What the true distributions of the tests' leading scores add to the log-likelihood of normal ones. The other errors are
     * {@code errors} and the {@code shared} factors. A Kalman filter takes out what the earlier tests say of the shared ones,
     * so that the result is a density: else each test would be rewarded for an error that is paid for once.
     */
    static double logCorrection(
            List<SpecimenScatter> specimens, double[] residuals, MeasurementErrors errors, double[][] shared) {
        double[] mean = new double[shared.length];
        double[][] covariance = Matrices.identity(shared.length);
        double sum = 0;
        for (SpecimenScatter specimen : specimens) {
            Seen seen = specimen.seen(0, residuals, errors, shared).orElse(null);
            if (seen != null) {
                double[] gain = Matrices.dots(covariance, seen.shared);
                double noise = seen.own + Math.max(0, Vectors.dot(gain, seen.shared));
                double innovation = seen.score - Vectors.dot(mean, seen.shared);
                sum += specimen.scores.get(0).logRatio(innovation, noise);
                Vectors.addScaled(mean, innovation / (1 + noise), gain);
                for (int f = 0; f < gain.length; f++) {
                    Vectors.addScaled(covariance[f], -gain[f] / (1 + noise), gain);
                }
            }
        }
        return sum;
    }

    /** Moves this test's residuals to where normal scores would be as unusual. */
    void normalise(double[] residuals, MeasurementErrors errors, double[][] shared) {
        double[] excess = Vectors.tabulate(
                scores.size(),
                f -> seen(f, residuals, errors, shared)
                        .map(seen -> seen.score
                                - Math.sqrt(1 + seen.noise()) * scores.get(f).normalScore(seen.score, seen.noise()))
                        .orElse(0.0));
        double[] moves = Matrices.combine(excess, shapes.factors());
        IntStream.range(0, values.length).forEach(k -> residuals[values[k]] += moves[k]);
    }

    /** By generalised least squares, with the other scores as normal errors. */
    private Optional<Seen> seen(int shape, double[] residuals, MeasurementErrors errors, double[][] shared) {
        double[][] factors = shapes.factors();
        double[][] weighted = Fields.scaled(
                factors,
                Vectors.tabulate(values.length, k -> 1 / (errors.independent()[values[k]] + shapes.remainder()[k])));
        double[][] precision = Matrices.dots(weighted, factors);
        IntStream.range(0, factors.length).forEach(f -> precision[f][f]++);
        double[] row =
                Cholesky.ofNearlySingular(precision).solve(Vectors.tabulate(factors.length, f -> f == shape ? 1 : 0));
        double known = 1 - row[shape];
        if (known < LEAST_SEEN) {
            return Optional.empty();
        }
        double[] estimator = Matrices.combine(Vectors.map(row, entry -> entry / known), weighted);
        ToDoubleFunction<double[]> applied = vector -> Vectors.dot(estimator, Vectors.pick(vector, values));
        double drift = Sample.sum(
                Vectors.tabulate(values.length, k -> Math.abs(estimator[k]) * Math.sqrt(errors.drift()[values[k]])));
        // A residual is simulation less measurement, so it has the opposite sign of the specimen's move.
        return Optional.of(new Seen(
                -applied.applyAsDouble(residuals),
                row[shape] / known + drift * drift,
                Arrays.stream(shared).mapToDouble(applied).toArray()));
    }
}
