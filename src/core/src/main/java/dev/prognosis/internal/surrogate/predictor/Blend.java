package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import java.util.List;
import java.util.function.Function;

/** A weighted mean of metamodels; the weights sum to one. */
public record Blend(List<Predictor> members, double[] weights) implements Predictor {
    @Override
    public double[] predict(double[][] columns) {
        double[] mean = new double[columns[0].length];
        for (int k = 0; k < weights.length; k++) {
            Vectors.addScaled(mean, weights[k], members.get(k).predict(columns));
        }
        return mean;
    }

    @Override
    public Function<double[][], double[]> near(double[][] base) {
        List<Function<double[][], double[]>> parts =
                members.stream().map(member -> member.near(base)).toList();
        return columns -> Matrices.combine(
                weights, parts.stream().map(part -> part.apply(columns)).toArray(double[][]::new));
    }

    /** That of the mixture: the members' own, and their disagreement. */
    @Override
    public double[] variance(double[][] columns) {
        double[][] values =
                members.stream().map(member -> member.predict(columns)).toArray(double[][]::new);
        double[] mean = Matrices.combine(weights, values);
        double[] variance = new double[mean.length];
        for (int k = 0; k < weights.length; k++) {
            double[] own = members.get(k).variance(columns);
            double[] gap = Vectors.difference(values[k], mean);
            Vectors.addProducts(own, gap, gap, own.length);
            Vectors.addScaled(variance, weights[k], own);
        }
        return variance;
    }

    @Override
    public int[] inputs() {
        return IntArrays.sorted(members.stream().map(Predictor::inputs).reduce(new int[0], IntArrays::union));
    }
}
