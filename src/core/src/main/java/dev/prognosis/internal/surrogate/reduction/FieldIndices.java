package dev.prognosis.internal.surrogate.reduction;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.SobolPoints;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The parts of a field's variance that each input has at every place, by the estimators of Saltelli and Jansen. Where inputs depend on
 * each other, those that are not kept are drawn given those that are.
 *
 * @param first the variance of the mean given the input, one array an input
 * @param total the mean of the variance given all other inputs
 */
public record FieldIndices(double[] variance, double[][] first, double[][] total) {
    /** {@code field} maps one array an input to one array a point, and reads only the {@code used} inputs. */
    public static FieldIndices of(UnaryOperator<double[][]> field, int[] used, InputSpace space, int size, long seed) {
        int d = space.size();
        double[][] copula = new double[d][];
        Arrays.setAll(copula, i -> Vectors.tabulate(d, j -> space.copula(i, j)));
        double[][] precision = Cholesky.ofNearlySingular(copula).inverse();
        double[][] unit = new SobolPoints(2 * d, size).shifted(Seeds.stream(seed, "field indices"));
        double[][] a = Matrices.map(space.couple(Arrays.copyOfRange(unit, 0, d)), Gaussian::quantile);
        double[][] b = Matrices.map(space.couple(Arrays.copyOfRange(unit, d, 2 * d)), Gaussian::quantile);
        double[][] gap = Fields.differences(b, a);
        UnaryOperator<double[][]> ofScores = scores -> field.apply(space.values(Matrices.map(scores, Gaussian::cdf)));
        double[][] atA = ofScores.apply(a);
        double[][] atB = ofScores.apply(b);
        double[][] centred = Fields.differences(
                atB, Collections.nCopies(size, Fields.mean(atB)).toArray(double[][]::new));
        int places = atA[0].length;
        List<double[][]> parts = Parallel.map(d, i -> {
            if (IntArrays.find(used, i) < 0 && !space.dependent(i)) {
                return new double[2][places];
            }
            double[][] redrawn = a.clone();
            redrawn[i] = a[i].clone();
            Vectors.addScaled(redrawn[i], 1 / precision[i][i], Matrices.combine(precision[i], gap));
            double[][] moved = Fields.differences(ofScores.apply(redrawn), atA);
            double[][] kept =
                    space.dependent(i) ? Fields.differences(ofScores.apply(sharing(a, gap[i], copula[i])), atA) : moved;
            double[] first = new double[places];
            for (int n = 0; n < size; n++) {
                Vectors.addProducts(first, centred[n], kept[n], places);
            }
            double[] total = Vectors.map(Fields.meanSquares(moved), square -> square / 2);
            return new double[][] {
                Vectors.tabulate(
                        places, p -> space.dependent(i) ? first[p] / size : Math.min(first[p] / size, total[p])),
                total
            };
        });
        return new FieldIndices(
                Fields.variance(Stream.of(atA, atB).flatMap(Arrays::stream).toArray(double[][]::new)),
                parts.stream().map(part -> part[0]).toArray(double[][]::new),
                parts.stream().map(part -> part[1]).toArray(double[][]::new));
    }

    /** The normal scores with one input moved by {@code gap}, and the others by their regression on it. */
    private static double[][] sharing(double[][] scores, double[] gap, double[] correlations) {
        double[][] moved = new double[scores.length][];
        Arrays.setAll(moved, j -> Vectors.tabulate(gap.length, n -> scores[j][n] + correlations[j] * gap[n]));
        return moved;
    }

    /** A part over the whole variance, each summed with the weights. */
    public double share(double[] part, double[] weights) {
        double whole = Vectors.dot(variance, weights);
        return whole > 0 ? Vectors.clamp(Vectors.dot(part, weights) / whole, 0, 1) : 0;
    }

    /** A part over the variance, at each place. */
    public double[] shares(double[] part) {
        return Vectors.tabulate(part.length, p -> variance[p] > 0 ? Vectors.clamp(part[p] / variance[p], 0, 1) : 0);
    }
}
