package dev.prognosis.internal.inputs.distribution;

import dev.prognosis.internal.math.Sample;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Makes distributions. An impossible one throws {@link IllegalArgumentException} with a message for the user. */
public final class Distributions {
    /** A column with no more distinct values than this is taken as a set of levels. */
    private static final int MOST_LEVELS = 12;

    private record Family(String name, List<String> keys, Function<Parameters, Distribution> factory) {}

    private static final List<Family> FAMILIES = List.of(
            new Family("uniform", List.of("min", "max"), DistributionFamilies::uniform),
            new Family("normal", List.of("mean", "sd"), DistributionFamilies::normal),
            new Family("truncated-normal", List.of("mean", "sd", "min", "max"), DistributionFamilies::truncatedNormal),
            new Family("lognormal", List.of("mean", "sd", "logMean", "logSd"), DistributionFamilies::lognormal),
            new Family("log-uniform", List.of("min", "max"), DistributionFamilies::logUniform),
            new Family("triangular", List.of("min", "mode", "max"), DistributionFamilies::triangular),
            new Family("weibull", List.of("shape", "scale", "min"), DistributionFamilies::weibull),
            new Family("gumbel", List.of("mean", "sd", "location", "scale"), DistributionFamilies::gumbel),
            new Family("beta", List.of("alpha", "beta", "min", "max"), DistributionFamilies::beta),
            new Family("gamma", List.of("mean", "sd", "shape", "scale"), DistributionFamilies::gamma),
            new Family("exponential", List.of("mean", "rate"), DistributionFamilies::exponential));

    private Distributions() {}

    /** The families that {@link #of} knows, each with the parameters that it accepts. */
    public static Map<String, List<String>> families() {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        FAMILIES.forEach(family -> keys.put(family.name(), family.keys()));
        return keys;
    }

    public static Distribution of(String name, Map<String, Double> parameters) {
        Family family = FAMILIES.stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("`" + name + "` is no known distribution; use one of "
                        + families().keySet()));
        Map<String, Double> ordered = new LinkedHashMap<>();
        family.keys().stream().filter(parameters::containsKey).forEach(key -> ordered.put(key, parameters.get(key)));
        Parameters given = new Parameters(name, Collections.unmodifiableMap(ordered));
        given.require(ordered.size() == parameters.size(), "takes only " + family.keys());
        return family.factory().apply(given);
    }

    public static Distribution uniform(double min, double max) {
        return of("uniform", Map.of("min", min, "max", max));
    }

    public static Distribution normal(double mean, double sd) {
        return of("normal", Map.of("mean", mean, "sd", sd));
    }

    /** The weights need not sum to one. */
    public static Distribution discrete(double[] values, double[] weights) {
        Parameters check = new Parameters("discrete", Map.of());
        check.require(values.length > 0, "needs at least one value");
        check.require(values.length == weights.length, "needs one weight for each value");
        check.require(Arrays.stream(values).allMatch(Double::isFinite), "needs finite values");
        check.require(Arrays.stream(values).distinct().count() == values.length, "needs each value once");
        check.require(Arrays.stream(weights).allMatch(w -> w > 0 && Double.isFinite(w)), "needs weights above 0");
        return new DiscreteDistribution(values, weights);
    }

    /** The distribution that a sample of finite values suggests: its levels where there are few, else a continuous one. */
    public static Distribution empirical(double[] sample) {
        double[] sorted = sorted(sample);
        long levels = Arrays.stream(sorted).distinct().count();
        return levels > 1 && (levels > MOST_LEVELS || 2 * levels > sorted.length)
                ? DistributionFamilies.empirical(sorted)
                : frequencies(sorted);
    }

    /** Each value of a sample, as likely as it is frequent there. */
    public static Distribution frequencies(double[] sample) {
        double[] sorted = sorted(sample);
        double[] levels = Arrays.stream(sorted).distinct().toArray();
        return discrete(
                levels,
                Arrays.stream(levels)
                        .map(level -> Sample.countBelow(sorted, Math.nextUp(level)) - Sample.countBelow(sorted, level))
                        .toArray());
    }

    /** Adding zero makes -0 and 0 one value. */
    private static double[] sorted(double[] sample) {
        return Sample.sorted(Arrays.stream(sample).map(value -> value + 0.0).toArray());
    }
}
