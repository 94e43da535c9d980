package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.PivotedCholesky;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How the inputs' scatter moves the values of one test: as a few shapes, each times an uncorrelated score with an sd of one.
 *
 * @param values their positions among all measured values, which follow one another
 * @param scores one array a shape, with its score in each draw of the scatter, in rising order
 */
record SpecimenScatter(int[] values, PivotedCholesky shapes, double[][] scores) {
    /** The likelihood's time grows with the square of this. What it leaves counts as independent errors. */
    private static final int RANK = 8;

    /** The draws show a tail out to this normal score. Beyond it, the tail goes on as it does from the second one. */
    private static final double OUTER = 2.5;

    private static final double INNER = 1.8;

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
                Arrays.stream(scores).map(Sample::sorted).toArray(double[][]::new));
    }

    /**
     * Draws this test's residuals in as far as their scores have longer tails than normal ones, so that a skewed scatter is not
     * taken for a misfit. {@code variance} is that of the other errors.
     */
    void normalise(double[] residuals, double[] variance) {
        double[][] factors = shapes.factors();
        double[] weights = Vectors.tabulate(values.length, k -> 1 / (variance[values[k]] + shapes.remainder()[k]));
        double[][] weighted = Fields.scaled(factors, weights);
        double[][] precision = Matrices.dots(weighted, factors);
        IntStream.range(0, factors.length).forEach(f -> precision[f][f]++);
        // A residual is simulation less measurement, so it has the opposite sign of the specimen's move.
        double[] found = Cholesky.ofNearlySingular(precision)
                .solve(Matrices.dots(weighted, Vectors.map(Vectors.pick(residuals, values), residual -> -residual)));
        for (int f = 0; f < factors.length; f++) {
            double normal = normalScore(scores[f], found[f]);
            double excess = Math.abs(normal) < Math.abs(found[f]) && normal * found[f] > 0 ? found[f] - normal : 0;
            for (int k = 0; k < values.length; k++) {
                residuals[values[k]] += excess * factors[f][k];
            }
        }
    }

    private static double normalScore(double[] sorted, double score) {
        double side = Math.signum(score);
        double outer = Sample.quantileOfSorted(sorted, Gaussian.cdf(side * OUTER));
        double inner = Sample.quantileOfSorted(sorted, Gaussian.cdf(side * INNER));
        return side * (score - outer) > 0
                ? side * OUTER
                        + (score - outer) * (OUTER - INNER) / Math.max(Math.abs(outer - inner), Double.MIN_NORMAL)
                : Gaussian.quantile((Sample.countBelow(sorted, score) + 0.5) / (sorted.length + 1));
    }
}
