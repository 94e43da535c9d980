package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The distribution of some draws with an sd of about one, as a normal for each bin of them. It may be skewed, bounded or discrete. */
record NormalMixture(double[] weights, double[] means, double[] variances) {
    /** The bins' edges as evenly spaced normal scores. The outermost bins have seven of 512 draws, and the next ones ten. */
    private static final double[] EDGES = Vectors.tabulate(13, k -> 2.2 * (k - 6) / 6);

    /** Three times a bin's variance gives an sd of half its width, at which neighbours merge without a ripple. */
    private static final double SMOOTHING = 3;

    /** Draws further apart than this lie on separate branches, unless they are in a tail, which is always sparse. */
    private static final double GAP = 0.4;

    /** No value of a smooth distribution lies further than this from the nearest bin, in that one's sd. */
    private static final double WITHIN_A_BIN = 1.5;

    static NormalMixture of(double[] draws) {
        double[] sorted = Sample.sorted(draws);
        int count = sorted.length;
        int[] edges = Arrays.stream(EDGES)
                .mapToInt(edge -> (int) Math.round(count * Gaussian.cdf(edge)))
                .toArray();
        int[] cuts = Stream.of(
                        IntStream.of(0, count),
                        Arrays.stream(edges),
                        IntStream.range(2 * edges[0], count - 2 * edges[0])
                                .filter(i -> sorted[i] - sorted[i - 1] > GAP))
                .flatMapToInt(some -> some)
                .distinct()
                .sorted()
                .toArray();
        double[][] bins = IntStream.range(1, cuts.length)
                .mapToObj(b -> Arrays.copyOfRange(sorted, cuts[b - 1], cuts[b]))
                .toArray(double[][]::new);
        return new NormalMixture(
                Vectors.tabulate(bins.length, b -> (double) bins[b].length / count),
                Vectors.tabulate(bins.length, b -> Sample.mean(bins[b])),
                Vectors.tabulate(bins.length, b -> SMOOTHING * Sample.centralMoment(bins[b], 2)));
    }

    /** For a draw that is seen with an error of this {@code noise} variance: the log of its density over a standard normal draw's. */
    double logRatio(double seen, double noise) {
        double[] logs =
                Vectors.tabulate(weights.length, b -> -0.5 * Math.pow(seen - means[b], 2) / (variances[b] + noise));
        double most = Sample.max(logs);
        double sum = 0;
        for (int b = 0; b < logs.length; b++) {
            sum += weights[b] * Math.exp(logs[b] - most) * Math.sqrt((1 + noise) / (variances[b] + noise));
        }
        return most + Math.log(sum) + 0.5 * seen * seen / (1 + noise);
    }

    /** The standard normal value that is as unusual: by the tail beyond it, or by its distance from every branch. */
    double normalScore(double seen, double noise) {
        double[] scores = Vectors.tabulate(weights.length, b -> (seen - means[b]) / Math.sqrt(variances[b] + noise));
        double side = Vectors.dot(weights, Vectors.map(scores, Gaussian::cdf)) < 0.5 ? -1 : 1;
        double tail = Vectors.dot(weights, Vectors.map(scores, score -> Gaussian.cdf(-side * score)));
        return side
                * Math.max(
                        -Gaussian.quantile(Math.max(tail, Double.MIN_NORMAL)),
                        Sample.min(Vectors.map(scores, Math::abs)) - WITHIN_A_BIN);
    }
}
