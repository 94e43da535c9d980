package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.Vectors;
import java.util.function.Function;

/** A metamodel of a transformed response, taken back to the response's own scale. */
public record Transformed(Predictor inner, BoxCoxTransform transformation) implements Predictor {
    @Override
    public double[] predict(double[][] columns) {
        return Vectors.map(inner.predict(columns), transformation::back);
    }

    @Override
    public Function<double[][], double[]> near(double[][] base) {
        return inner.near(base).andThen(z -> Vectors.map(z, transformation::back));
    }

    @Override
    public double[] variance(double[][] columns) {
        double[] z = inner.predict(columns);
        double[] variance = inner.variance(columns);
        return Vectors.tabulate(z.length, i -> transformation.variance(z[i], variance[i]));
    }

    @Override
    public int[] inputs() {
        return inner.inputs();
    }
}
