package dev.prognosis.internal.surrogate.family.treed;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.LeaveOut;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.polynomial.Term;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;

/** Weighs and fits leaves, with their mean, slopes and variance integrated out. */
final class Leaves {
    /** The inverse gamma prior of σ², for a response of unit variance. */
    private static final double SHAPE = 0.25;

    private static final double SCALE = 0.002;

    private final TrainingSet training;
    private final int[] features;
    private final double mean;
    private final double sd;
    private final double[] y;

    Leaves(TrainingSet training, int[] features) {
        this.training = training;
        this.features = features;
        mean = Sample.mean(training.y());
        sd = Sample.sd(training.y());
        y = Vectors.map(training.y(), value -> (value - mean) / sd);
    }

    TrainingSet training() {
        return training;
    }

    /** Those that a leaf may use and a branch may cut. */
    int[] features() {
        return features;
    }

    /** Gramacy and Lee (2008) ask for more than max(10, d + 2). */
    int leastRuns() {
        return Math.max(10, features.length + 2) + 1;
    }

    TreeNode.Leaf leaf(LeafModel leafModel, int[] rows) {
        if (rows.length < Math.min(leastRuns(), y.length)) {
            return new TreeNode.Leaf(leafModel, rows, Double.NEGATIVE_INFINITY);
        }
        double evidence = Cholesky.of(covariance(leafModel, rows))
                .map(factor -> {
                    double[] white = factor.forward(Vectors.pick(y, rows));
                    double shape = SHAPE + 0.5 * rows.length;
                    return Gamma.logGamma(shape)
                            - Gamma.logGamma(SHAPE)
                            + SHAPE * Math.log(SCALE)
                            - shape * Math.log(SCALE + 0.5 * Vectors.dot(white, white))
                            - 0.5 * factor.logDeterminant();
                })
                .orElse(Double.NEGATIVE_INFINITY);
        return new TreeNode.Leaf(leafModel, rows, evidence);
    }

    private int[] used(LeafModel leafModel) {
        return IntArrays.pick(
                features, IntArrays.where(features.length, f -> leafModel.on()[f]));
    }

    private Kernel kernel(LeafModel leafModel) {
        List<Feature> scaled = IntStream.range(0, features.length)
                .filter(f -> leafModel.on()[f])
                .mapToObj(f -> training.bases()
                        .get(features[f])
                        .feature()
                        .times(Math.exp(0.5 * leafModel.logRates()[f])))
                .toList();
        return new Kernel(CorrelationFunction.MATERN_52, scaled, new double[0]);
    }

    private double[][] trendTerms(LeafModel leafModel, int[] rows) {
        return terms(leafModel).stream()
                .map(term -> Vectors.pick(term.values(training), rows))
                .toArray(double[][]::new);
    }

    private List<Term> terms(LeafModel leafModel) {
        return Stream.concat(
                        Stream.of(Term.CONSTANT), Arrays.stream(used(leafModel)).mapToObj(f -> Term.of(f, 1)))
                .toList();
    }

    private double[][] covariance(LeafModel leafModel, int[] rows) {
        double[][] matrix;
        if (flat(leafModel)) {
            matrix = new double[rows.length][rows.length];
        } else {
            Kernel kernel = kernel(leafModel);
            double[][] x = Feature.values(kernel.features(), Matrices.pick(training.columns(), rows));
            matrix = kernel.matrix(Matrices.transpose(x), x, rows.length).toArrays();
        }
        double[][] terms = trendTerms(leafModel, rows);
        for (int i = 0; i < rows.length; i++) {
            for (double[] term : terms) {
                Vectors.addScaled(matrix[i], term[i], term, i + 1);
            }
            matrix[i][i] += Math.exp(leafModel.logNugget());
        }
        return matrix;
    }

    boolean flat(LeafModel leafModel) {
        return leafModel.linear() || used(leafModel).length == 0;
    }

    /** The held-out predictions are those of the given rows. */
    Fit fit(LeafModel leafModel, int[] rows) {
        TrainingSet own = training.rows(rows);
        Cholesky factor = Cholesky.ofNearlySingular(covariance(leafModel, rows));
        double[] weights = factor.solve(Vectors.map(own.y(), value -> value - mean));
        double variance =
                (2 * SCALE * sd * sd + sd * Vectors.dot(weights, Vectors.pick(y, rows))) / (2 * SHAPE + rows.length);
        double[][] inverse = factor.inverse();
        double[] heldOut =
                LeaveOut.predictions(own.y(), weights, own.groups(), (i, j) -> inverse[Math.max(i, j)][Math.min(i, j)]);
        double[] coefficients = Matrices.dots(trendTerms(leafModel, rows), weights);
        coefficients[0] += mean;
        Polynomial trend = Term.sum(training, terms(leafModel), coefficients);
        double nugget = Math.exp(leafModel.logNugget());
        Kernel kernel = kernel(leafModel);
        return new Fit(
                "",
                flat(leafModel)
                        ? trend
                        : KernelExpansion.of(trend, kernel, kernel.centres(own.columns()), weights, variance, nugget),
                heldOut,
                1,
                variance * nugget);
    }
}
