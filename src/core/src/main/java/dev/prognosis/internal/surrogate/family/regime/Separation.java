package dev.prognosis.internal.surrogate.family.regime;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Boundary;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import org.apache.commons.math3.special.Beta;

/**
 * The boundary of a region in which runs have the greater of two values.
 *
 * @param evidence the logarithm of its Bayes factor over such runs lying at random
 */
public record Separation(Boundary boundary, double evidence) {
    /** A boundary in more features than this cannot be found from a few hundred runs. */
    private static final int MOST_FEATURES = 8;

    private static final int MOST_RUNS = 4000;

    public static Separation of(TrainingSet all) {
        TrainingSet training = all.head(MOST_RUNS);
        double low = Sample.min(training.y());
        boolean[] above = Sides.labels(training.size(), i -> training.y()[i] > low);
        int[] features = IntArrays.first(
                IntArrays.descending(Vectors.tabulate(
                        training.x().length, f -> Math.abs(Sample.correlation(training.x()[f], training.y())))),
                MOST_FEATURES);
        BoundaryClassifier classifier = BoundaryClassifier.full(training, features, above);
        int events = Sides.rows(above, true).length;
        // With a flat prior on their rate.
        double atRandom = Beta.logBeta(events + 1.0, above.length - events + 1.0);
        return new Separation(
                classifier.between(Polynomial.constant(0), Polynomial.constant(1)),
                classifier.posterior().evidence() - atRandom);
    }
}
