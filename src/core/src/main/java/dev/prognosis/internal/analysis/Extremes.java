package dev.prognosis.internal.analysis;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import java.util.Arrays;

/** Tells whether a few runs dominate a response, and whether they are its tail or stand apart from it. */
final class Extremes {
    /** The runs of a tail, or the wild ones, are at most this share of all. One run always may be. */
    private static final double FEW = 0.02;

    private static final double MOST_WILD = 0.1;

    /** Of fewer normal runs, the outermost one often has half of the variance by chance. */
    private static final int LEAST_FOR_TAIL = 15;

    /** A run that is predicted among this share of the most extreme ones continues a trend. */
    private static final double PREDICTED_EXTREME = 0.1;

    /** Leaving out runs is worth a second analysis only if it can raise the CoP by about this much. */
    private static final double LEAST_GAIN = 0.01;

    private Extremes() {}

    /** How many of the outermost runs make up over half of the variance; 0 unless they are few. */
    static int tail(Support support, double[][] y) {
        // A response of few values, such as pass or fail, has rare values but no tail.
        if (y.length < LEAST_FOR_TAIL
                || Arrays.stream(y).map(ValuesKey::new).distinct().count() < LEAST_FOR_TAIL / 2) {
            return 0;
        }
        double[] squares = Sample.sorted(Vectors.map(support.norms(Fields.centred(y)), size -> size * size));
        double rest = Sample.sum(squares) / 2;
        for (int count = 1; count <= Math.ceil(FEW * y.length); count++) {
            rest -= squares[y.length - count];
            if (rest < 0) {
                return count;
            }
        }
        return 0;
    }

    /** The runs that lie far apart from all others; or else those of the outliers that make up most of the error and follow no trend. The worst comes first. */
    static int[] wild(Support support, double[][] actual, double[][] predicted, int[] outliers, boolean explained) {
        double[] squares = support.squaredDistances(actual, predicted);
        double[] sizes = support.norms(Fields.centred(actual));
        // A far-off run spoils the predictions of sound ones, which then look like outliers.
        // One that is half predicted belongs to a tail.
        int[] wild = Arrays.stream(support.farApart(actual))
                .filter(i -> 2 * Math.sqrt(squares[i]) > sizes[i])
                .toArray();
        if (wild.length == 0) {
            wild = Arrays.stream(outliers)
                    .filter(i -> {
                        // Each run is seen along the direction in which this one was missed.
                        double[] direction =
                                Vectors.product(Vectors.difference(actual[i], predicted[i]), support.weights());
                        double[] expected = Matrices.dots(predicted, direction);
                        // Predictions that explain nothing have no trend, and rank the runs by chance.
                        return !explained || expected[i] < Sample.quantile(expected, 1 - PREDICTED_EXTREME);
                    })
                    .toArray();
            double error = Sample.sum(Vectors.pick(squares, wild));
            if (2 * error <= Sample.sum(squares) || error <= LEAST_GAIN * actual.length * support.variance(actual)) {
                return new int[0];
            }
        }
        return wild.length <= Math.max(1, MOST_WILD * actual.length)
                ? IntArrays.pick(wild, IntArrays.descending(Vectors.pick(squares, wild)))
                : new int[0];
    }
}
