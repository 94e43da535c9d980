package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Sample;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** The formulas of the continuous families. */
final class DistributionFamilies {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private DistributionFamilies() {}

    static Distribution uniform(Parameters given) {
        double min = given.get("min");
        double max = given.get("max");
        given.requireOrder(min, max);
        double span = max - min;
        return marginal(given, p -> min + p * span, x -> (x - min) / span, min + span / 2, span * span / 12, min, max);
    }

    static Distribution normal(Parameters given) {
        double mean = given.get("mean");
        double sd = given.positive("sd");
        return marginal(
                given,
                p -> mean + sd * Gaussian.quantile(p),
                x -> Gaussian.cdf((x - mean) / sd),
                mean,
                sd * sd,
                -INFINITY,
                INFINITY);
    }

    /** {@code mean} and {@code sd} are those of the normal distribution before it is cut. */
    static Distribution truncatedNormal(Parameters given) {
        double centre = given.get("mean");
        double scale = given.positive("sd");
        given.require(given.has("min") || given.has("max"), "needs `min`, `max` or both");
        double min = given.get("min", -INFINITY);
        double max = given.get("max", INFINITY);
        given.requireOrder(min, max);
        // Past 40 standard deviations the density is zero, and a finite bound avoids 0 × infinity below.
        double a = Math.max(-40, (min - centre) / scale);
        double b = Math.min(40, (max - centre) / scale);
        double below = Gaussian.cdf(a);
        double mass = Gaussian.cdf(b) - below;
        given.require(mass > 1e-8, "has almost no probability between `min` and `max`; check `mean` and `sd`");
        double atA = Math.exp(Gaussian.logDensity(a)) / mass;
        double atB = Math.exp(Gaussian.logDensity(b)) / mass;
        double variance = scale * scale * (1 + a * atA - b * atB - (atA - atB) * (atA - atB));
        return marginal(
                given,
                p -> centre + scale * Gaussian.quantile(below + p * mass),
                x -> (Gaussian.cdf((x - centre) / scale) - below) / mass,
                centre + scale * (atA - atB),
                variance,
                min,
                max);
    }

    static Distribution lognormal(Parameters given) {
        boolean ofLog = given.usesForm("logMean", "logSd");
        double sigma = ofLog ? given.positive("logSd") : Math.sqrt(Math.log1p(Math.pow(variation(given), 2)));
        double mu = ofLog ? given.get("logMean") : Math.log(given.positive("mean")) - sigma * sigma / 2;
        double mean = Math.exp(mu + sigma * sigma / 2);
        return marginal(
                given,
                p -> Math.exp(mu + sigma * Gaussian.quantile(p)),
                x -> Gaussian.cdf((Math.log(x) - mu) / sigma),
                mean,
                mean * mean * Math.expm1(sigma * sigma),
                0,
                INFINITY);
    }

    static Distribution logUniform(Parameters given) {
        double min = given.positive("min");
        double max = given.get("max");
        given.requireOrder(min, max);
        double span = Math.log(max / min);
        double mean = (max - min) / span;
        return marginal(
                given,
                p -> min * Math.exp(p * span),
                x -> Math.log(x / min) / span,
                mean,
                mean * ((max + min) / 2 - mean),
                min,
                max);
    }

    static Distribution triangular(Parameters given) {
        double min = given.get("min");
        double max = given.get("max");
        double mode = given.get("mode");
        given.requireOrder(min, max);
        given.require(min <= mode && mode <= max, "needs `mode` between `min` and `max`, but it is " + mode);
        double span = max - min;
        double left = mode - min;
        double right = max - mode;
        return marginal(
                given,
                p -> p * span < left ? min + Math.sqrt(p * span * left) : max - Math.sqrt((1 - p) * span * right),
                x -> x < mode ? (x - min) * (x - min) / (span * left) : 1 - (max - x) * (max - x) / (span * right),
                (min + mode + max) / 3,
                (span * span - left * right) / 18,
                min,
                max);
    }

    static Distribution weibull(Parameters given) {
        double shape = given.positive("shape");
        double scale = given.positive("scale");
        double min = given.get("min", 0);
        double first = Math.exp(Gamma.logGamma(1 + 1 / shape));
        double second = Math.exp(Gamma.logGamma(1 + 2 / shape));
        return marginal(
                given,
                p -> min + scale * Math.pow(-Math.log1p(-p), 1 / shape),
                x -> -Math.expm1(-Math.pow((x - min) / scale, shape)),
                min + scale * first,
                scale * scale * (second - first * first),
                min,
                INFINITY);
    }

    /** The distribution of maxima, with its long tail to the right. */
    static Distribution gumbel(Parameters given) {
        boolean direct = given.usesForm("location", "scale");
        double scale = direct ? given.positive("scale") : given.positive("sd") * Math.sqrt(6) / Math.PI;
        double location = direct ? given.get("location") : given.get("mean") - Gamma.GAMMA * scale;
        return marginal(
                given,
                p -> location - scale * Math.log(-Math.log(p)),
                x -> Math.exp(-Math.exp((location - x) / scale)),
                location + Gamma.GAMMA * scale,
                Math.pow(Math.PI * scale, 2) / 6,
                -INFINITY,
                INFINITY);
    }

    static Distribution beta(Parameters given) {
        double alpha = given.positive("alpha");
        double beta = given.positive("beta");
        double min = given.get("min", 0);
        double max = given.get("max", 1);
        given.requireOrder(min, max);
        double span = max - min;
        double sum = alpha + beta;
        DoubleUnaryOperator cdf = t -> Beta.regularizedBeta(t, alpha, beta);
        DoubleUnaryOperator inverse = new TabulatedQuantile(cdf, t -> 1 / (1 + Math.exp(-t)));
        return marginal(
                given,
                p -> min + span * inverse.applyAsDouble(p),
                x -> cdf.applyAsDouble((x - min) / span),
                min + span * alpha / sum,
                span * span * alpha * beta / (sum * sum * (sum + 1)),
                min,
                max);
    }

    static Distribution gamma(Parameters given) {
        boolean direct = given.usesForm("shape", "scale");
        double shape = direct ? given.positive("shape") : Math.pow(variation(given), -2);
        double scale = direct ? given.positive("scale") : given.positive("mean") / shape;
        // Commons Math's continued fraction overflows far out in the tail.
        DoubleUnaryOperator cdf = t -> t > 1000 + 2 * shape ? 1 : Gamma.regularizedGammaP(shape, t);
        DoubleUnaryOperator inverse = new TabulatedQuantile(cdf, Math::exp);
        return marginal(
                given,
                p -> scale * inverse.applyAsDouble(p),
                x -> cdf.applyAsDouble(x / scale),
                shape * scale,
                shape * scale * scale,
                0,
                INFINITY);
    }

    static Distribution exponential(Parameters given) {
        given.require(given.has("rate") != given.has("mean"), "takes either `mean` or `rate`");
        double mean = given.has("rate") ? 1 / given.positive("rate") : given.positive("mean");
        return marginal(
                given, p -> -mean * Math.log1p(-p), x -> -Math.expm1(-x / mean), mean, mean * mean, 0, INFINITY);
    }

    /** Spreads the probability evenly between neighbouring values of a sorted sample. */
    static Distribution empirical(double[] sorted) {
        int gaps = sorted.length - 1;
        double[] middles = new double[gaps];
        double within = 0;
        for (int k = 0; k < gaps; k++) {
            middles[k] = 0.5 * (sorted[k] + sorted[k + 1]);
            within += Math.pow(sorted[k + 1] - sorted[k], 2) / 12 / gaps;
        }
        DoubleUnaryOperator cdf = x -> {
            int k = Math.min(gaps, Sample.countBelow(sorted, Math.nextUp(x))) - 1;
            return (k + (x - sorted[k]) / (sorted[k + 1] - sorted[k])) / gaps;
        };
        return marginal(
                new Parameters("empirical", Map.of()),
                p -> Sample.quantileOfSorted(sorted, p),
                cdf,
                Sample.mean(middles),
                Sample.centralMoment(middles, 2) + within,
                sorted[0],
                sorted[gaps]);
    }

    private static double variation(Parameters given) {
        return given.positive("sd") / given.positive("mean");
    }

    private static Distribution marginal(
            Parameters given,
            DoubleUnaryOperator quantile,
            DoubleUnaryOperator cdf,
            double mean,
            double variance,
            double min,
            double max) {
        given.require(
                Double.isFinite(mean) && Double.isFinite(variance) && variance > 0,
                "with these parameters has no usable mean and standard deviation");
        return new ContinuousDistribution(
                given.family(), given.values(), quantile, cdf, mean, Math.sqrt(variance), min, max);
    }
}
