package dev.prognosis.internal.surrogate.family;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.context.Family;
import dev.prognosis.internal.surrogate.context.SearchContext;
import dev.prognosis.internal.surrogate.family.polynomial.Screening;
import dev.prognosis.internal.surrogate.family.polynomial.Subspaces;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.Kernel;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import java.util.List;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;

/** ε-support vector regression with a Gaussian kernel, by LIBSVM; its three parameters come from a grid search. */
public final class SupportVectors implements Family {
    private static final int MOST_RUNS = 1000;

    static {
        svm.svm_set_print_string_function(ignored -> {});
    }

    /** For a standardised response; {@code width} is the kernel's rate times the number of features. */
    private record Choice(double cost, double width, double tube) {}

    @Override
    public String name() {
        return "svr";
    }

    @Override
    public List<Candidate> candidates(SearchContext context) {
        Screening.View view = context.screening().plain();
        TrainingSet all = view.training();
        TrainingSet sample = all.head(200);
        Choice usual = new Choice(30, 0.3, 0.03);
        int[] features = Subspaces.best(view, subspace -> error(sample, subspace, usual));
        return List.of(candidate(all, fit(all.head(MOST_RUNS), features).extendedTo(all)));
    }

    /** In the given subspace. */
    public static Fit fit(TrainingSet training, int[] features) {
        TrainingSet sample = training.head(200);
        Choice best = new Choice(1, 1, 0.1);
        double least = Double.POSITIVE_INFINITY;
        for (double cost : new double[] {3, 30, 300}) {
            for (double width : new double[] {0.03, 0.1, 0.3, 1, 3}) {
                for (double tube : new double[] {0.01, 0.1}) {
                    Choice choice = new Choice(cost, width, tube);
                    double error = error(sample, features, choice);
                    best = error < least ? choice : best;
                    least = Math.min(least, error);
                }
            }
        }
        return new Fit(
                "support vector regression",
                train(training, features, best),
                heldOut(training, features, best),
                Fit.optimism(training, features.length, 3),
                0);
    }

    private static double error(TrainingSet training, int[] features, Choice choice) {
        return Vectors.squaredDistance(training.y(), heldOut(training, features, choice));
    }

    private static double[] heldOut(TrainingSet training, int[] features, Choice choice) {
        return training.heldOut(5, part -> train(part, features, choice));
    }

    private static Predictor train(TrainingSet training, int[] features, Choice choice) {
        double stretch = Math.sqrt(choice.width / features.length);
        Kernel kernel = new Kernel(
                CorrelationFunction.GAUSSIAN,
                Arrays.stream(features)
                        .mapToObj(f -> training.bases().get(f).feature().times(stretch))
                        .toList(),
                new double[0]);
        double[][] points = kernel.centres(training.columns());
        double mean = Sample.mean(training.y());
        double sd = Math.max(Sample.sd(training.y()), Double.MIN_NORMAL);
        svm_problem problem = new svm_problem();
        problem.l = points.length;
        problem.y = Vectors.map(training.y(), y -> (y - mean) / sd);
        problem.x = Arrays.stream(points).map(SupportVectors::nodes).toArray(svm_node[][]::new);
        svm_parameter parameter = new svm_parameter();
        parameter.svm_type = svm_parameter.EPSILON_SVR;
        parameter.kernel_type = svm_parameter.RBF;
        parameter.gamma = 1;
        parameter.C = choice.cost;
        parameter.p = choice.tube;
        parameter.eps = 0.01;
        parameter.cache_size = 16;
        svm_model model = svm.svm_train(problem, parameter);
        double[][] centres = new double[model.l][];
        Arrays.setAll(centres, j -> points[model.sv_indices[j] - 1]);
        double[] weights = Vectors.map(model.sv_coef[0], weight -> weight * sd);
        return KernelExpansion.of(Polynomial.constant(mean - model.rho[0] * sd), kernel, centres, weights, 0, 0);
    }

    private static svm_node[] nodes(double[] point) {
        svm_node[] nodes = new svm_node[point.length];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = new svm_node();
            nodes[k].index = k + 1;
            nodes[k].value = point[k];
        }
        return nodes;
    }
}
