package dev.prognosis.internal.surrogate.reduction;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Many outputs as their mean plus modes. A mode's score is the sum of what the processes and its predictor give.
 *
 * @param predictors one a mode, where each had a whole search; else null
 */
public record FieldModel(
        double[] mean,
        double[][] modes,
        List<SharedProcess> processes,
        @Nullable List<Predictor> predictors) {

    /**
     * Points as one array an input and as one array a feature, beside the features of the runs.
     *
     * @param scorer from a process and these features to its scores
     */
    public record Query(
            double[][] columns,
            double[][] features,
            double[][] runs,
            BiFunction<SharedProcess, double[][], double[][]> scorer) {
        public Query(double[][] columns, double[][] features, double[][] runs) {
            this(columns, features, runs, (process, points) -> process.scores(runs, points));
        }

        int size() {
            return columns[0].length;
        }
    }

    public static FieldModel constant(double[] values) {
        return new FieldModel(values, new double[0][], List.of(), null);
    }

    public List<Predictor> searched() {
        return Objects.requireNonNullElse(predictors, List.of());
    }

    /** One array a point. */
    public double[][] predict(Query points) {
        double[][] scores = scores(points, predictor -> predictor.predict(points.columns));
        for (SharedProcess process : processes) {
            double[][] own = points.scorer.apply(process, points.features);
            for (int k = 0; k < own.length; k++) {
                Vectors.addScaled(scores[process.firstMode() + k], 1, own[k]);
            }
        }
        return fields(scores, points.size());
    }

    /** The scores are uncorrelated, so their variances add. */
    public double[][] variance(Query points) {
        double[][] scores = scores(points, predictor -> predictor.variance(points.columns));
        processes.forEach(process -> process.addVarianceTo(scores, points.runs, points.features));
        return new FieldModel(new double[mean.length], Fields.products(modes, modes), processes, predictors)
                .fields(scores, points.size());
    }

    private double[][] scores(Query points, Function<Predictor, double[]> figure) {
        return predictors == null
                ? new double[modes.length][points.size()]
                : predictors.stream().map(figure).toArray(double[][]::new);
    }

    double[][] fields(double[][] scores, int count) {
        double[][] rows = modes.length == 0
                ? new double[count][mean.length]
                : Matrices.product(Matrices.transpose(scores), modes);
        for (double[] row : rows) {
            Vectors.addScaled(row, 1, mean);
        }
        return rows;
    }

    /** The same with its mean and each mode passed through a linear map, such as a choice of places. */
    public FieldModel mapped(UnaryOperator<double[]> map) {
        return new FieldModel(
                map.apply(mean), Arrays.stream(modes).map(map).toArray(double[][]::new), processes, predictors);
    }
}
