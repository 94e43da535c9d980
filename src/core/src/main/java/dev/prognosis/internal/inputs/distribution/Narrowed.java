package dev.prognosis.internal.inputs.distribution;

import java.util.Map;

/** A continuous distribution that is shrunk about its mean by a factor. */
public record Narrowed(Distribution original, double factor) implements Distribution {
    @Override
    public String name() {
        return original.name();
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of();
    }

    @Override
    public double quantile(double p) {
        return shrunk(original.quantile(p));
    }

    @Override
    public double cdf(double x) {
        return original.cdf(mean() + (x - mean()) / factor);
    }

    @Override
    public double mean() {
        return original.mean();
    }

    @Override
    public double sd() {
        return factor * original.sd();
    }

    @Override
    public double min() {
        return shrunk(original.min());
    }

    @Override
    public double max() {
        return shrunk(original.max());
    }

    private double shrunk(double x) {
        return mean() + factor * (x - mean());
    }
}
