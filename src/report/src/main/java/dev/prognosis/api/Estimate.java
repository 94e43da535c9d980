package dev.prognosis.api;

/**
 * A figure with its interval at the study's confidence level, which is 95% unless the study sets another.
 *
 * @param value the best estimate
 * @param low the lower end of the interval
 * @param high the upper end of the interval
 */
public record Estimate(double value, double low, double high) {}
