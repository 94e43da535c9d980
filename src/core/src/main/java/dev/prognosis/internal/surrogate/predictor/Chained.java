package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A metamodel that reads the predictions of others, such as those of cheaper runs, as further inputs.
 *
 * @param first the number of the study's inputs, which is the position of the first further one
 */
public record Chained(int first, List<Predictor> inner, Predictor outer) implements Predictor {
    /** Keeps only the inner metamodels that the outer one reads. */
    public static Predictor of(int first, List<Predictor> inner, Predictor outer) {
        int[] read = outer.inputs();
        return Arrays.stream(read).allMatch(j -> j < first)
                ? outer
                : new Chained(
                        first,
                        IntStream.range(0, inner.size())
                                .mapToObj(k ->
                                        IntArrays.find(read, first + k) < 0 ? Polynomial.constant(0) : inner.get(k))
                                .toList(),
                        outer);
    }

    @Override
    public double[] predict(double[][] columns) {
        return outer.predict(extended(columns));
    }

    /** The outer one's own, and what it inherits from each inner one. */
    @Override
    public double[] variance(double[][] columns) {
        double[][] extended = extended(columns);
        double[] variance = outer.variance(extended);
        for (int k = 0; k < inner.size(); k++) {
            Vectors.addScaled(
                    variance,
                    1,
                    inherited(outer, extended, first + k, inner.get(k).variance(columns)));
        }
        return variance;
    }

    /** The variance that an input's own gives a prediction, from the points one deviation to each side. */
    public static double[] inherited(Predictor outer, double[][] columns, int input, double[] variance) {
        if (Sample.max(variance) <= 0) {
            return new double[variance.length];
        }
        double[][] sides = IntStream.of(-1, 1)
                .mapToObj(side -> {
                    double[][] moved = columns.clone();
                    moved[input] =
                            Vectors.tabulate(variance.length, i -> columns[input][i] + side * Math.sqrt(variance[i]));
                    return outer.predict(moved);
                })
                .toArray(double[][]::new);
        return Vectors.map(Vectors.difference(sides[1], sides[0]), span -> span * span / 4);
    }

    private double[][] extended(double[][] columns) {
        double[][] extended = Arrays.copyOf(columns, first + inner.size());
        IntStream.range(0, inner.size())
                .forEach(k -> extended[first + k] = inner.get(k).predict(columns));
        return extended;
    }

    @Override
    public int[] inputs() {
        return Stream.concat(Stream.of(outer), inner.stream())
                .flatMapToInt(part -> Arrays.stream(part.inputs()))
                .filter(j -> j < first)
                .distinct()
                .sorted()
                .toArray();
    }
}
