package dev.prognosis.internal.surrogate.family.kriging;

import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.LeaveOut;
import dev.prognosis.internal.math.Matrices;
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
    private final PairTable pairs;
    private final RadialCorrelations radial;
    private @Nullable ProductCorrelations product;
    private final double[][] matrix;
    private final Cholesky factor;
    private final double[][] outputs;
    private final double weight;
    private final double[][] whiteResiduals;
    private final double[] means;
    private double[] whiteOnes = new double[0];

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
        whiteResiduals = new double[outputs.length][];
        means = new double[outputs.length];
        this.training = training;
        pairs = new PairTable(training.x(), training.size());
        radial = new RadialCorrelations(pairs);
        matrix = new double[training.size()][training.size()];
        factor = new Cholesky(training.size());
    }

    public TrainingSet training() {
        return training;
    }

    private Correlations correlations(Hyperparameters hyperparameters) {
        if (!hyperparameters.product()) {
            return radial;
        }
        if (product == null) {
            product = new ProductCorrelations(pairs);
        }
        return product;
    }

    /** Infinite where the matrix is singular. */
    public double deviance(Hyperparameters hyperparameters) {
        correlations(hyperparameters).fill(hyperparameters, matrix);
        double nugget = hyperparameters.nugget();
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] += nugget;
        }
        if (!factor.factor(matrix)) {
            return Double.POSITIVE_INFINITY;
        }
        whiteOnes = factor.forward(Vectors.filled(matrix.length, 1));
        double precision = Vectors.dot(whiteOnes, whiteOnes);
        for (int k = 0; k < outputs.length; k++) {
            double centre = Sample.mean(outputs[k]);
            whiteResiduals[k] = factor.forward(Vectors.map(outputs[k], y -> y - centre));
            double offset = Vectors.dot(whiteOnes, whiteResiduals[k]) / precision;
            Vectors.addScaled(whiteResiduals[k], -offset, whiteOnes);
            means[k] = offset + centre;
        }
        return weight
                * ((matrix.length - 1) * Math.log(processVariance()) + factor.logDeterminant() + Math.log(precision));
    }

    private double processVariance() {
        double squares = 0;
        for (double[] residual : whiteResiduals) {
            squares += Vectors.dot(residual, residual);
        }
        return Math.max(squares, Double.MIN_NORMAL) / Math.max(1, matrix.length - 1);
    }

    double[] gradient(Hyperparameters hyperparameters) {
        double[] gradient = new double[hyperparameters.point().length];
        fillWeights();
        for (int i = 0; i < matrix.length; i++) {
            gradient[Hyperparameters.NUGGET] += matrix[i][i];
        }
        gradient[Hyperparameters.NUGGET] *= hyperparameters.nugget();
        correlations(hyperparameters).addGradient(hyperparameters, matrix, gradient);
        Vectors.scale(gradient, weight, gradient.length);
        return gradient;
    }

    /** The derivative by the rate of each of these features, which a radial tuning leaves out. */
    double[] slopesOfUnused(Hyperparameters hyperparameters, int[] unused) {
        fillWeights();
        double[] slopes = radial.rateSlopes(hyperparameters, unused, matrix);
        return Vectors.tabulate(unused.length, k -> weight * slopes[k]);
    }

    /** W = P - α αᵀ / σ², with α = P y: the derivative of the deviance by K. */
    private void fillWeights() {
        fillProjection();
        double variance = processVariance();
        for (double[] residual : whiteResiduals) {
            subtractOuter(factor.backward(residual), variance);
        }
    }

    private void fillProjection() {
        factor.invertInto(matrix);
        subtractOuter(factor.backward(whiteOnes), Vectors.dot(whiteOnes, whiteOnes));
    }

    private void subtractOuter(double[] vector, double divisor) {
        for (int i = 0; i < matrix.length; i++) {
            Vectors.addScaled(matrix[i], -vector[i] / divisor, vector, i + 1);
        }
    }

    /** Conditions the process on the runs, raising the nugget as far as the arithmetic needs. */
    public Solution solve(Hyperparameters wanted) {
        Hyperparameters hyperparameters = wanted;
        while (deviance(hyperparameters) == Double.POSITIVE_INFINITY && hyperparameters.nugget() < 1e6) {
            hyperparameters = hyperparameters.withNugget(10 * hyperparameters.nugget());
        }
        double[][] weights = Arrays.stream(whiteResiduals).map(factor::backward).toArray(double[][]::new);
        fillProjection();
        double[][] heldOut = new double[outputs.length][];
        Arrays.setAll(
                heldOut, k -> LeaveOut.predictions(outputs[k], weights[k], training.groups(), (i, j) -> matrix[i][j]));
        return new Solution(
                hyperparameters,
                means.clone(),
                weights,
                heldOut,
                Vectors.tabulate(
                        outputs.length,
                        k -> Vectors.dot(whiteResiduals[k], whiteResiduals[k]) / Math.max(1, matrix.length - 1)));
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
