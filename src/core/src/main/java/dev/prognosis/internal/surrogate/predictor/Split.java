package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.function.BiFunction;

/** A node of a tree: one metamodel up to a threshold of a feature, and another above it. */
public record Split(Feature feature, double threshold, Predictor below, Predictor above) implements Predictor {
    @Override
    public double[] predict(double[][] columns) {
        return bySide(columns, Predictor::predict);
    }

    @Override
    public double[] variance(double[][] columns) {
        return bySide(columns, Predictor::variance);
    }

    private double[] bySide(double[][] columns, BiFunction<Predictor, double[][], double[]> quantity) {
        double[] t = feature.values(columns);
        double[] values = new double[t.length];
        for (boolean upper : new boolean[] {false, true}) {
            int[] points = IntArrays.where(t.length, i -> (t[i] > threshold) == upper);
            if (points.length > 0) {
                Vectors.place(quantity.apply(upper ? above : below, Matrices.pick(columns, points)), points, values);
            }
        }
        return values;
    }

    @Override
    public int[] inputs() {
        return IntArrays.sorted(IntArrays.union(IntArrays.union(below.inputs(), above.inputs()), feature.input()));
    }
}
