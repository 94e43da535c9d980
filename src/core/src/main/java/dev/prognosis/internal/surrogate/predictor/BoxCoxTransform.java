package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;

/**
 * A Box-Cox transformation z = u^power, or log u for the power 0, of u = (y + shift) / scale.
 *
 * @param least with {@code most}, the range to which z is held on the way back, so that no prediction explodes
 */
public record BoxCoxTransform(double power, double shift, double scale, double least, double most) {
    /** No transformation, but a bound half the values' range beyond them. */
    public static BoxCoxTransform bounding(double[] values) {
        double margin = 0.5 * (Sample.max(values) - Sample.min(values));
        return new BoxCoxTransform(1, 0, 1, Sample.min(values) - margin, Sample.max(values) + margin);
    }

    public double forward(double y) {
        double u = (y + shift) / scale;
        return power == 0 ? Math.log(u) : Math.pow(u, power);
    }

    public double back(double z) {
        double held = Vectors.clamp(z, least, most);
        return scale * (power == 0 ? Math.exp(held) : power == 1 ? held : Math.pow(held, 1 / power)) - shift;
    }

    /** The variance of y where z has this mean and variance, from the points one deviation to each side. */
    public double variance(double z, double variance) {
        double half = 0.5 * (back(z + Math.sqrt(variance)) - back(z - Math.sqrt(variance)));
        return half * half;
    }
}
