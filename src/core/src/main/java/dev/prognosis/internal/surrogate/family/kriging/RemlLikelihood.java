package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.LeaveOut;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Matrix;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The restricted likelihood (REML) of a Gaussian process with an unknown constant mean and variance, as a deviance:
 * (n - 1) log yᵀ P y + log |K| + log 1ᵀ K⁻¹ 1, where P = K⁻¹ - K⁻¹ 1 1ᵀ K⁻¹ / 1ᵀ K⁻¹ 1. It reuses its arrays, and
 * so belongs to one thread; every method but {@link #deviance} refers to the tuning last given to that one.
 */
public final class RemlLikelihood {
    private final TrainingSet training;
    private final int size;
    private final RadialCorrelations radial;
    private @Nullable ProductCorrelations product;
    private final Matrix projection;
    private final Cholesky factor;
    private final double[][] outputs;
    private final double weight;
    /** The estimated mean of each output, less its average. */
    private final double[] offsets;

    /** The outputs less their averages, and last a row of ones. */
    private final double[][] centred;

    /** The same times L⁻¹, where the outputs then lose their estimated means. */
    private final double[][] white;

    private final double[] whiteOnes;
    private @Nullable Hyperparameters last;
    private double lastDeviance;

    /** A process conditioned on each output, which predicts its constant plus the weighted covariances with the runs. */
    public record Solution(
            Hyperparameters hyperparameters,
            double[] constants,
            double[][] weights,
            double[][] heldOut,
            double[] variances) {}

    public RemlLikelihood(TrainingSet training) {
        this(training, new double[][] {training.y()}, 1);
    }

    /** Several outputs share the kernel and pool their variance. {@code weight} is how many independent ones they equal. */
    public RemlLikelihood(TrainingSet training, double[][] outputs, double weight) {
        this.outputs = outputs;
        this.weight = weight;

        offsets = new double[outputs.length];
        this.training = training;
        size = training.size();
        radial = new RadialCorrelations(training.x(), size);
        projection = new Matrix(size, size);
        factor = new Cholesky(size);
        centred = new double[outputs.length + 1][];
        Matrix rows = new Matrix(centred.length, size);
        white = new double[centred.length][];
        for (int k = 0; k < centred.length; k++) {
            centred[k] = Vectors.filled(size, k < outputs.length ? -Sample.mean(outputs[k]) : 1);
            if (k < outputs.length) {
                Vectors.addScaled(centred[k], 1, outputs[k]);
            }
            white[k] = rows.row(k);
        }
        whiteOnes = white[outputs.length];
    }

    public TrainingSet training() {
        return training;
    }

    private Correlations correlations(Hyperparameters hyperparameters) {
        if (!hyperparameters.product()) {
            return radial;
        }
        if (product == null) {
            product = new ProductCorrelations(training.x(), size);
        }
        return product;
    }

    /** Infinite where the matrix is singular. */
    public double deviance(Hyperparameters hyperparameters) {
        if (last == null || !last.sameAs(hyperparameters)) {
            lastDeviance = evaluate(hyperparameters);
            last = hyperparameters.at(hyperparameters.point().clone());
        }
        return lastDeviance;
    }

    private double evaluate(Hyperparameters hyperparameters) {
        Matrix matrix = factor.storage();
        correlations(hyperparameters).fill(hyperparameters, matrix);
        double nugget = hyperparameters.nugget();
        for (int i = 0; i < size; i++) {
            matrix.row(i)[i] += nugget;
        }
        if (!factor.factorInPlace()) {
            return Double.POSITIVE_INFINITY;
        }
        for (int k = 0; k < white.length; k++) {
            System.arraycopy(centred[k], 0, white[k], 0, size);
        }
        factor.forwardInPlace(white);
        double precision = squares(whiteOnes);
        for (int k = 0; k < outputs.length; k++) {
            offsets[k] = Vectors.dot(whiteOnes, white[k], size) / precision;
            Vectors.addScaled(white[k], -offsets[k], whiteOnes, size);
        }
        return weight * ((size - 1) * Math.log(processVariance()) + factor.logDeterminant() + Math.log(precision));
    }

    private double squares(double[] row) {
        return Vectors.dot(row, row, size);
    }

    private double processVariance() {
        double squares = 0;
        for (int k = 0; k < outputs.length; k++) {
            squares += squares(white[k]);
        }
        return Math.max(squares, Double.MIN_NORMAL) / Math.max(1, size - 1);
    }

    double[] gradient(Hyperparameters hyperparameters) {
        double[] gradient = new double[hyperparameters.point().length];
        fillWeights();
        for (int i = 0; i < size; i++) {
            gradient[Hyperparameters.NUGGET] += projection.row(i)[i];
        }
        gradient[Hyperparameters.NUGGET] *= hyperparameters.nugget();
        correlations(hyperparameters).addGradient(hyperparameters, projection, gradient);
        Vectors.scale(gradient, weight, gradient.length);
        return gradient;
    }

    /** The derivative by the rate of each of these features, which a radial tuning leaves out. */
    double[] slopesOfUnused(Hyperparameters hyperparameters, int[] unused) {
        fillWeights();
        double[] slopes = radial.rateSlopes(hyperparameters, unused, projection);
        Vectors.scale(slopes, weight, unused.length);
        return Arrays.copyOf(slopes, unused.length);
    }

    /** W = P - α αᵀ / σ², with α = P y: the derivative of the deviance by K. */
    private void fillWeights() {
        double[][] solved = factor.backward(white);
        double variance = processVariance();
        for (int k = 0; k < solved.length; k++) {
            Vectors.scale(solved[k], 1 / Math.sqrt(k < outputs.length ? variance : squares(whiteOnes)), size);
        }
        invertLess(solved);
    }

    /** The upper triangle of K⁻¹, less the outer product of each vector. */
    private void invertLess(double[][] vectors) {
        factor.invertInto(projection);
        Matrix rows = Matrix.of(vectors, size);
        projection.addUpperProduct(-1, rows, rows);
    }

    /** Conditions the process on the runs, raising the nugget as far as the arithmetic needs. */
    public Solution solve(Hyperparameters wanted) {
        Hyperparameters hyperparameters = wanted;
        while (deviance(hyperparameters) == Double.POSITIVE_INFINITY && hyperparameters.nugget() < 1e6) {
            hyperparameters = hyperparameters.withNugget(10 * hyperparameters.nugget());
        }
        double[][] solved = factor.backward(white);
        Vectors.scale(solved[outputs.length], 1 / Math.sqrt(squares(whiteOnes)), size);
        invertLess(new double[][] {solved[outputs.length]});
        double[][] heldOut = new double[outputs.length][];
        Arrays.setAll(
                heldOut,
                k -> LeaveOut.predictions(
                        outputs[k],
                        solved[k],
                        training.groups(),
                        (i, j) -> projection.row(j)[i]));
        return new Solution(
                hyperparameters,
                Vectors.tabulate(outputs.length, k -> offsets[k] + Sample.mean(outputs[k])),
                Arrays.copyOf(solved, outputs.length),
                heldOut,
                Vectors.tabulate(outputs.length, k -> squares(white[k]) / Math.max(1, size - 1)));
    }

    /** The solution for the training's own response, as a metamodel. */
    public Fit fit(Hyperparameters wanted, String description, double optimism) {
        Solution solution = solve(wanted);
        Hyperparameters hyperparameters = solution.hyperparameters();
        double[] weights = solution.weights()[0];
        double[] slopes = Matrices.dots(Matrices.select(training.x(), hyperparameters.features()), weights);
        Vectors.multiply(slopes, hyperparameters.rates(), slopes.length);
        Vectors.scale(slopes, hyperparameters.trend(), slopes.length);
        Kernel kernel = hyperparameters.kernel(training);
        KernelExpansion process = new KernelExpansion(
                LinearTrend.of(training, hyperparameters, solution.constants()[0], slopes),
                kernel,
                kernel.centres(training.columns()),
                weights,
                processVariance(),
                hyperparameters.nugget(),
                hyperparameters.trend() > 0 ? Double.valueOf(hyperparameters.trend()) : null,
                null);
        return new Fit(
                description, process, solution.heldOut()[0], optimism, processVariance() * hyperparameters.nugget());
    }
}
