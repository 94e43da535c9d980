package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Gamma;

/**
 * What residuals say about the law of the noise. On each side of the median it is half a Student's t with a scale and a
 * tail of its own, and the logarithm of both scales rises by one slope along a covariate. The posterior is found on a grid.
 */
final class NoisePosterior {
    /** From a normal tail to the heaviest that has a variance, with their prior weights. Most noise is close to normal. */
    private static final double[] FREEDOMS = {1e4, 20, 10, 6, 4, 3};

    private static final double[] FREEDOM_PRIOR = {0.6, 0.1, 0.1, 0.08, 0.07, 0.05};

    /** Half of the prior is on even noise. The other half has this sd, at which noise doubles within 1.4 sd of the response. */
    private static final double SLOPE_SD = 0.5;

    /** Each grid has so many steps to either side, and reaches four standard errors. */
    private static final int STEPS = 10;

    private static final double STEP = 4.0 / STEPS;

    /** About the sd of the logarithm of a residual's size, and so of one residual's estimate of the scale. */
    private static final double LOG_SCATTER = 1.2;

    /** Laws with less of the posterior than this cannot move a bound. */
    private static final double NEGLIGIBLE = 1e-6;

    /** {@code tail} is a position in {@link #FREEDOMS}. */
    private record Law(double slope, int tail, double logScale, double weight) {}

    private final List<Law> laws;

    private NoisePosterior(List<Law> laws) {
        this.laws = laws;
    }

    /** One posterior for each side. {@code sizes} are that side's positive distances from the median. */
    static List<NoisePosterior> of(double[][] sizes, double[][] covariates) {
        List<List<Law>> sides = List.of(new ArrayList<>(), new ArrayList<>());
        slopes(Vectors.concat(sizes[0], sizes[1]), Vectors.concat(covariates[0], covariates[1]))
                .forEach((slope, logPrior) -> {
                    List<List<Law>> given =
                            List.of(laws(sizes[0], covariates[0], slope), laws(sizes[1], covariates[1], slope));
                    for (int side = 0; side < 2; side++) {
                        double rest = logPrior + logSum(given.get(1 - side));
                        for (Law law : given.get(side)) {
                            sides.get(side).add(new Law(slope, law.tail, law.logScale, law.weight + rest));
                        }
                    }
                });
        return sides.stream().map(NoisePosterior::normalised).toList();
    }

    /** Zero, and a grid round the regression of the logarithms, each with the logarithm of its prior weight. */
    private static Map<Double, Double> slopes(double[] sizes, double[] covariate) {
        Map<Double, Double> slopes = new LinkedHashMap<>(Map.of(0.0, 0.0));
        double[] logs = Vectors.map(sizes, Math::log);
        double spread = Sample.sd(covariate);
        if (spread > 0 && Sample.sd(logs) > 0) {
            double error = Math.min(SLOPE_SD, LOG_SCATTER / spread / Math.sqrt(sizes.length));
            double centre = Vectors.clamp(
                    Sample.correlation(covariate, logs) * Sample.sd(logs) / spread, -2 * SLOPE_SD, 2 * SLOPE_SD);
            for (int k = -STEPS; k <= STEPS; k++) {
                double slope = centre + k * STEP * error;
                slopes.putIfAbsent(slope, Gaussian.logDensity(slope / SLOPE_SD) + Math.log(STEP * error / SLOPE_SD));
            }
        }
        return slopes;
    }

    /** With the logarithm of likelihood times prior as the weight. The prior of the scale's logarithm is flat. */
    private static List<Law> laws(double[] sizes, double[] covariate, double slope) {
        double[] even = Vectors.tabulate(sizes.length, i -> sizes[i] * Math.exp(-slope * covariate[i]));
        double jacobian = -slope * Sample.sum(covariate);
        List<Law> laws = new ArrayList<>();
        for (int tail = 0; tail < FREEDOMS.length; tail++) {
            double freedom = FREEDOMS[tail];
            double constant = Gamma.logGamma((freedom + 1) / 2) - Gamma.logGamma(freedom / 2) - Math.log(freedom) / 2;
            double centre = Math.log(likeliestScale(even, freedom));
            for (int k = -STEPS; k <= STEPS; k++) {
                double logScale = centre + k * STEP * LOG_SCATTER / Math.sqrt(sizes.length);
                double unit = freedom * Math.exp(2 * logScale);
                double misfit = Sample.sum(Vectors.map(even, size -> Math.log1p(size * size / unit)));
                laws.add(new Law(
                        slope,
                        tail,
                        logScale,
                        Math.log(FREEDOM_PRIOR[tail])
                                + sizes.length * (constant - logScale)
                                + jacobian
                                - (freedom + 1) / 2 * misfit));
            }
        }
        return laws;
    }

    /** By expectation-maximisation from the median, which is near enough after a few steps. */
    private static double likeliestScale(double[] sizes, double freedom) {
        double scale = Sample.quantile(sizes, 0.5) / Gaussian.quantile(0.75);
        for (int step = 0; step < STEPS; step++) {
            double variance = scale * scale;
            scale = Math.sqrt(Sample.mean(
                    Vectors.map(sizes, size -> (freedom + 1) * size * size / (freedom + size * size / variance))));
        }
        return scale;
    }

    private static double logSum(List<Law> laws) {
        double most = laws.stream().mapToDouble(Law::weight).max().orElseThrow();
        return most
                + Math.log(laws.stream()
                        .mapToDouble(law -> Math.exp(law.weight - most))
                        .sum());
    }

    private static NoisePosterior normalised(List<Law> laws) {
        double all = logSum(laws);
        return new NoisePosterior(laws.stream()
                .map(law -> new Law(law.slope, law.tail, law.logScale, Math.exp(law.weight - all)))
                .filter(law -> law.weight > NEGLIGIBLE)
                .toList());
    }

    double meanSlope() {
        return laws.stream().mapToDouble(law -> law.weight * law.slope).sum();
    }

    /** For each tail, the quantile of a t with scale 1 that has the probability of this positive normal score. */
    static double[] tails(double score) {
        double beyond = Gaussian.cdf(-score);
        return Vectors.map(FREEDOMS, freedom -> -new TDistribution(null, freedom).inverseCumulativeProbability(beyond));
    }

    /** The posterior's quantiles, at rising {@code levels}, of the size of the noise at one covariate and one of {@link #tails}. */
    double[] sizes(double covariate, double[] tails, double[] levels) {
        double[] sizes = laws.stream()
                .mapToDouble(law -> tails[law.tail] * Math.exp(law.logScale + law.slope * covariate))
                .toArray();
        int[] order = Sample.order(sizes);
        double[] found = Vectors.filled(levels.length, sizes[order[order.length - 1]]);
        double sum = 0;
        for (int k = 0, level = 0; k < order.length && level < levels.length; k++) {
            sum += laws.get(order[k]).weight;
            while (level < levels.length && sum >= levels[level]) {
                found[level++] = sizes[order[k]];
            }
        }
        return found;
    }
}
