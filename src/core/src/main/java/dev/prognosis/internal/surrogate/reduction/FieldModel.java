package dev.prognosis.internal.surrogate.reduction;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A field as its mean plus modes, whose scores are the sum of what the processes predict. */
public record FieldModel(double[] mean, double[][] modes, List<SharedProcess> processes) {
    /** One array a point. The runs and the points come as one array a feature. */
    public double[][] predict(double[][] runs, double[][] points) {
        double[][] scores = new double[modes.length][points[0].length];
        processes.forEach(process -> process.addTo(scores, runs, points));
        return fields(scores, points[0].length);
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
        return new FieldModel(map.apply(mean), Arrays.stream(modes).map(map).toArray(double[][]::new), processes);
    }
}
