package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Map;

/** The distribution of one input. Implementations are immutable. */
public interface Distribution {
    /** The name that a study file uses, such as {@code truncated-normal}. */
    String name();

    /** The parameters as they were given, for echoing. */
    Map<String, Double> parameters();

    /** The inverse of {@link #cdf}, finite for every p in [0, 1]. */
    double quantile(double p);

    double cdf(double x);

    /** The standard normal value with the same probability, finite also at the ends of the distribution. */
    default double normalScore(double x) {
        return Gaussian.quantile(Vectors.clamp(cdf(x), 1e-15, 1 - 1e-15));
    }

    /** Whether a value is possible, as far as a table's digits tell, and lies in no tail of less than this probability. */
    default boolean reaches(double x, double tail) {
        double slack = 1e-4 * sd();
        return atoms().length > 0
                ? Arrays.stream(atoms()).anyMatch(atom -> Math.abs(atom - x) <= slack)
                : x >= (Double.isFinite(min()) ? min() : quantile(tail)) - slack
                        && x <= (Double.isFinite(max()) ? max() : quantile(1 - tail)) + slack;
    }

    double mean();

    double sd();

    /** The least possible value, which may be infinite. */
    double min();

    /** The greatest possible value, which may be infinite. */
    double max();

    /** The possible values in rising order, or none where the distribution is continuous. */
    default double[] atoms() {
        return new double[0];
    }
}
