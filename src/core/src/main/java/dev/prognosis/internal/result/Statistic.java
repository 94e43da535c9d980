package dev.prognosis.internal.result;

import java.util.Map;

/**
 * A statistic of the runs with its confidence interval.
 *
 * @param method the recommended method, whose interval is {@code interval}
 * @param methods the intervals of {@code analytic}, {@code bootstrap}, {@code m1}, {@code m2} and {@code m3}, as far as
 *     they apply
 * @param note why the method is not {@code m3}, or why the figure needs care; else empty
 */
public record Statistic(double value, Interval interval, String method, Map<String, Interval> methods, String note) {}
