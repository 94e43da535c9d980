package dev.prognosis.internal.surrogate.reduction;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.surrogate.family.kriging.GaussianProcesses;
import dev.prognosis.internal.surrogate.family.kriging.HyperparameterOptimizer;
import dev.prognosis.internal.surrogate.family.kriging.Hyperparameters;
import dev.prognosis.internal.surrogate.family.kriging.RemlLikelihood;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.search.BlendWeights;
import dev.prognosis.internal.surrogate.search.Search;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * A metamodel of many outputs, by their principal modes. Where these are few, each has a whole search. Otherwise one
 * process serves all modes, and processes of their own compete with it for bands of modes: the leading modes often
 * depend on different inputs, while the higher ones are too noisy to be tuned alone.
 *
 * @param heldOut each run's outputs as predicted without its block
 * @param noise the variance that it takes for noise, summed with the weights
 */
public record FieldFit(FieldModel model, double[][] heldOut, double noise) {
    /** A band with less of the error than this cannot repay a process of its own. */
    private static final double LEAST_ERROR_SHARE = 0.03;

    /** Modes are dropped from the end while the error grows by less than this share, which keeps model.json small. */
    private static final double TRUNCATION = 0.003;

    /** {@code cost} is the penalised deviance. */
    public record Tuned(RemlLikelihood.Solution solution, double[][] residuals, double cost) {}

    /** The process that serves all modes of some runs, in one view of their inputs. */
    public record Shared(TrainingSet view, PrincipalModes reduced, Tuned tuned) {
        Hyperparameters tuning() {
            return tuned.solution.hyperparameters();
        }
    }

    /** Each mode by the trainer of a number. */
    public static FieldFit searched(TrainingSet training, PrincipalModes reduced, double[] weights, Search search) {
        double[][] modes = reduced.modes();
        double[] rest = reduced.mean().clone();
        List<Fit> fits = new ArrayList<>();
        for (int k = 0; k < modes.length; k++) {
            // With its offset, the score of a positive response is positive too, and the search may take its logarithm.
            double offset = Vectors.dot(Vectors.product(modes[k], weights), reduced.mean());
            double[] scores = Vectors.map(reduced.scores()[k], score -> score + offset);
            Vectors.addScaled(rest, -offset, modes[k]);
            fits.add(search.run(training.with(scores)).asFit(scores));
        }
        FieldModel model = new FieldModel(
                rest, modes, List.of(), fits.stream().map(Fit::predictor).toList());
        return new FieldFit(
                model,
                model.fields(fits.stream().map(Fit::heldOut).toArray(double[][]::new), training.size()),
                fits.stream().mapToDouble(Fit::noise).sum());
    }

    /** The process that serves all modes, on the inputs or on their logarithms, whichever it finds more likely. */
    public static Shared shared(TrainingSet training, PrincipalModes reduced) {
        List<TrainingSet> views = training.axes().logarithmic().isEmpty()
                ? List.of(training)
                : List.of(training, training.view(true, null));
        return Parallel.map(views.size(), k -> sharedIn(views.get(k), reduced)).stream()
                .min(Comparator.comparingDouble(shared -> shared.tuned.cost))
                .orElseThrow();
    }

    private static Shared sharedIn(TrainingSet view, PrincipalModes reduced) {
        Hyperparameters start = Hyperparameters.even(CorrelationFunction.MATERN_52, IntArrays.upTo(view.x().length));
        return new Shared(view, reduced, tuned(view, reduced.scores(), optimizer -> optimizer.select(start)));
    }

    /** The modes are those of the training's runs; its own response is not used. */
    public static FieldFit of(TrainingSet training, PrincipalModes reduced) {
        double[][] scores = reduced.scores();
        if (scores.length == 0) {
            FieldModel constant = FieldModel.constant(reduced.mean());
            return new FieldFit(constant, constant.fields(scores, training.size()), 0);
        }
        return of(sharedIn(training, reduced));
    }

    public static FieldFit of(Shared found) {
        TrainingSet training = found.view;
        PrincipalModes reduced = found.reduced;
        double[][] scores = reduced.scores();
        Tuned shared = found.tuned;
        int kept = useful(scores, shared.residuals);
        double error = squares(shared.residuals);
        double[][] residuals = Arrays.copyOf(shared.residuals, kept);
        double[] shares = Vectors.filled(kept, 1);
        List<SharedProcess> processes = new ArrayList<>();
        for (int from = 0, to; kept > 1 && from < kept; from = to) {
            to = Math.min(kept, from + Math.max(1, from / 2));
            double[][] common = Arrays.copyOfRange(residuals, from, to);
            if (squares(common) >= LEAST_ERROR_SHARE * error) {
                Tuned own = tuned(
                        training, Arrays.copyOfRange(scores, from, to), optimizer -> optimizer.refine(found.tuning()));
                double share = share(training, own, common);
                if (share > 0) {
                    processes.add(SharedProcess.of(own.solution, from, Vectors.filled(to - from, share)));
                }
                for (int k = from; k < to; k++) {
                    shares[k] = 1 - share;
                    residuals[k] = Matrices.combine(
                            new double[] {1 - share, share}, new double[][] {residuals[k], own.residuals[k - from]});
                }
            }
        }
        processes.add(0, SharedProcess.of(shared.solution, 0, shares));
        FieldModel model = new FieldModel(reduced.mean(), Arrays.copyOf(reduced.modes(), kept), processes, null);
        return new FieldFit(
                model,
                model.fields(Fields.differences(Arrays.copyOf(scores, kept), residuals), training.size()),
                Math.min(
                        shared.solution.hyperparameters().nugget() * Sample.sum(shared.solution.variances()),
                        error / training.size()));
    }

    /** A band's own process was tuned on the very scores that judge it, so its residuals are raised first. */
    private static double share(TrainingSet training, Tuned own, double[][] common) {
        int size = own.solution.hyperparameters().size();
        double raised = Math.sqrt(Fit.optimism(training, size, size + 1));
        double[] residuals = Vectors.map(Fields.joined(own.residuals), residual -> raised * residual);
        return BlendWeights.of(new double[][] {Fields.joined(common), residuals}, training.groups().length)[1];
    }

    private static Tuned tuned(
            TrainingSet training,
            double[][] scores,
            Function<HyperparameterOptimizer, HyperparameterOptimizer.Result> first) {
        TrainingSet sample = GaussianProcesses.sample(training);
        HyperparameterOptimizer optimizer = new HyperparameterOptimizer(
                new RemlLikelihood(sample, Matrices.slice(scores, 0, sample.size()), effectiveCount(scores)));
        HyperparameterOptimizer.Result best = optimizer.bestShape(first.apply(optimizer));
        RemlLikelihood.Solution solution = new RemlLikelihood(training, scores, 1).solve(best.hyperparameters());
        return new Tuned(solution, Fields.differences(scores, solution.heldOut()), best.cost());
    }

    /** The participation ratio: how many modes of equal variance would be as informative. */
    private static double effectiveCount(double[][] scores) {
        double[] variances =
                Vectors.tabulate(scores.length, k -> Sample.meanSquare(scores[k]) / Sample.meanSquare(scores[0]));
        return Math.pow(Sample.sum(variances), 2) / Vectors.dot(variances, variances);
    }

    /** The fewest leading modes whose held-out error is about the least. */
    private static int useful(double[][] scores, double[][] residuals) {
        double[] errors = new double[scores.length];
        double error = squares(scores);
        for (int k = 0; k < scores.length; k++) {
            error += Vectors.dot(residuals[k], residuals[k]) - Vectors.dot(scores[k], scores[k]);
            errors[k] = Math.max(0, error);
        }
        double allowed = (1 + TRUNCATION) * Sample.min(errors);
        return IntArrays.where(errors.length, k -> errors[k] <= allowed)[0] + 1;
    }

    private static double squares(double[][] arrays) {
        return Arrays.stream(arrays)
                .mapToDouble(array -> Vectors.dot(array, array))
                .sum();
    }
}
