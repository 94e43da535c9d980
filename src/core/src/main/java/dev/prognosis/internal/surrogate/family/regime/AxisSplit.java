package dev.prognosis.internal.surrogate.family.regime;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A cut across one feature, with the squared error that a plane on each side leaves.
 *
 * @param threshold halfway between two runs
 */
public record AxisSplit(int feature, double threshold, double squaredError) {
    /** The best cut in each feature that has one, the best first. */
    public static List<AxisSplit> best(TrainingSet training, int[] features, int leastRuns) {
        double mean = Sample.mean(training.y());
        double[][] x = training.x();
        double[][] rows = new double[training.size()][];
        Arrays.setAll(
                rows,
                i -> Vectors.tabulate(
                        features.length + 2,
                        k -> k < features.length
                                ? x[features[k]][i]
                                : k == features.length ? 1 : training.y()[i] - mean));
        List<AxisSplit> splits = new ArrayList<>();
        for (int feature : features) {
            int[] order = Sample.order(x[feature]);
            double[] below = growingErrors(rows, k -> order[k]);
            double[] above = growingErrors(rows, k -> order[order.length - 1 - k]);
            double[] sorted = Vectors.pick(x[feature], order);
            IntStream.rangeClosed(leastRuns, order.length - leastRuns)
                    .filter(count -> sorted[count] > sorted[count - 1])
                    .mapToObj(count -> new AxisSplit(
                            feature,
                            0.5 * (sorted[count - 1] + sorted[count]),
                            below[count] + above[order.length - count]))
                    .min(Comparator.comparingDouble(AxisSplit::squaredError))
                    .ifPresent(splits::add);
        }
        splits.sort(Comparator.comparingDouble(AxisSplit::squaredError));
        return splits;
    }

    /** The squared error of a plane through the first 0, 1, 2, … rows, by Givens rotations into a triangle. */
    private static double[] growingErrors(double[][] rows, IntUnaryOperator order) {
        int width = rows[0].length;
        double[][] triangle = Matrices.map(Matrices.identity(width), entry -> 0.01 * entry);
        double[] errors = new double[rows.length + 1];
        for (int count = 0; count < rows.length; count++) {
            double[] row = rows[order.applyAsInt(count)].clone();
            for (int a = 0; a < width - 1; a++) {
                double length = Math.sqrt(triangle[a][a] * triangle[a][a] + row[a] * row[a]);
                double cos = triangle[a][a] / length;
                double sin = row[a] / length;
                for (int b = a; b < width; b++) {
                    double upper = triangle[a][b];
                    triangle[a][b] = cos * upper + sin * row[b];
                    row[b] = cos * row[b] - sin * upper;
                }
            }
            errors[count + 1] = errors[count] + row[width - 1] * row[width - 1];
        }
        return errors;
    }

    boolean[] labels(TrainingSet training) {
        return Sides.labels(training.size(), i -> training.x()[feature][i] > threshold);
    }
}
