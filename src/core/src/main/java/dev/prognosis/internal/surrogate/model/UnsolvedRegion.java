package dev.prognosis.internal.surrogate.model;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.List;

/**
 * Where the solver may give no result, as a model keeps it: beyond any of the planes that the failed runs leave plausible.
 *
 * @param terms what the planes weigh
 */
public record UnsolvedRegion(List<Term> terms, List<Plane> planes) {
    /** The normal scores of a term's quantiles run evenly from minus this to plus this, which is as far as any goes. */
    public static final double LARGEST_SCORE = 8;

    /** How a term follows from its input's value x. */
    public enum Shape {
        /** scale (x - centre). */
        LINEAR,
        /** 1 where x is the level at the position centre, and else 0. */
        LEVEL,
        /** -scale |x - centre|. */
        BAND,
        /** scale (|z| - centre), for the normal score z of x. */
        ENDS
    }

    /** {@code quantiles} are empty but for the shape that needs them. */
    public record Term(Shape shape, int input, double centre, double scale, double[] quantiles) {
        double of(double x) {
            return switch (shape) {
                case LINEAR -> scale * (x - centre);
                case LEVEL -> x == centre ? 1 : 0;
                case BAND -> -scale * Math.abs(x - centre);
                case ENDS -> scale * (Math.abs(score(x)) - centre);
            };
        }

        private double score(double x) {
            int below = Sample.countBelow(quantiles, x);
            if (below == 0 || below == quantiles.length) {
                return below == 0 ? -LARGEST_SCORE : LARGEST_SCORE;
            }
            double position = below - (quantiles[below] - x) / (quantiles[below] - quantiles[below - 1]);
            return LARGEST_SCORE * (2 * position / (quantiles.length - 1) - 1);
        }
    }

    /** A point is beyond it where the weighted sum of the terms exceeds the threshold. */
    public record Plane(double[] weights, double threshold) {}

    /** For one of the points that are given as one array an input. */
    public boolean contains(double[][] columns, int point) {
        double[] values = terms.stream()
                .mapToDouble(term -> term.of(columns[term.input][point]))
                .toArray();
        return planes.stream().anyMatch(plane -> Vectors.dot(plane.weights, values) > plane.threshold);
    }
}
