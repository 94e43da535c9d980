package dev.prognosis.internal.surrogate.reduction;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.family.kriging.RemlLikelihood;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.List;
import java.util.Optional;

/**
 * The shared process of {@link FieldFit} on the outputs themselves. No mode is cut off, so it is as exact beside a run as
 * that run. Its errors at all outputs have one {@link #variance}, up to a factor for each.
 */
public final class SharedFit {
    private final List<Feature> features;
    private final double[][] runs;
    private final SharedProcess process;
    private final KernelExpansion unit;
    private final double[][] heldOut;

    /** {@code rows} has one array a run, and {@code weights} what each output counts for in the tuning. */
    public SharedFit(TrainingSet training, double[][] rows, double[] weights) {
        PrincipalModes reduced = PrincipalModes.of(rows, weights);
        boolean varies = reduced.modes().length > 0;
        Optional<FieldFit.Shared> shared = varies ? Optional.of(FieldFit.shared(training, reduced)) : Optional.empty();
        TrainingSet view = shared.map(FieldFit.Shared::view).orElse(training);
        RemlLikelihood.Solution solution = new RemlLikelihood(view, Matrices.transpose(rows), 1)
                .solve(shared.map(FieldFit.Shared::tuning)
                        .orElseGet(() ->
                                Hyperparameters.even(CorrelationFunction.MATERN_52, IntArrays.upTo(view.x().length))));
        features = view.bases().stream().map(Basis::feature).toList();
        runs = view.x();
        process = SharedProcess.of(solution, 0, Vectors.filled(weights.length, 1));
        unit = process.unit(runs, solution.hyperparameters().nugget());
        heldOut = Matrices.transpose(solution.heldOut());
    }

    /** One array for each of these outputs. */
    public double[][] predict(int[] outputs, double[][] columns) {
        return process.at(outputs).scores(runs, Feature.values(features, columns));
    }

    /** Each run's outputs as the other runs predict them. */
    public double[][] heldOut() {
        return heldOut;
    }

    /** The {@link #variance} that came with each. */
    public double[] heldOutVariance() {
        return unit.heldOutVariance();
    }

    /** With the nugget, which may be detail that the runs are too few to resolve. */
    public double[] variance(double[][] columns) {
        return Vectors.map(unit.variance(Feature.values(features, columns)), own -> own + unit.nugget());
    }

    public double nugget() {
        return unit.nugget();
    }

    /** Of the errors at some points. */
    public double[][] covariance(double[][] columns) {
        double[][] matrix = unit.covariance(Feature.values(features, columns));
        for (int i = 0; i < matrix.length; i++) {
            matrix[i][i] = Math.max(0, matrix[i][i]) + unit.nugget();
        }
        return matrix;
    }

    /** Each point in units of the length scales, so that distances say how alike two are. */
    public double[][] scaled(double[][] columns) {
        return unit.kernel().centres(Feature.values(features, columns));
    }
}
