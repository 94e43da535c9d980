package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;

/** A trend plus a correction to it. */
public record Sum(Predictor trend, Predictor correction) implements Predictor {
    @Override
    public double[] predict(double[][] columns) {
        return Matrices.combine(
                new double[] {1, 1}, new double[][] {trend.predict(columns), correction.predict(columns)});
    }

    @Override
    public double[] variance(double[][] columns) {
        return Matrices.combine(
                new double[] {1, 1}, new double[][] {trend.variance(columns), correction.variance(columns)});
    }

    @Override
    public int[] inputs() {
        return IntArrays.sorted(IntArrays.union(trend.inputs(), correction.inputs()));
    }
}
