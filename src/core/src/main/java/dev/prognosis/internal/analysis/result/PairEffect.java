package dev.prognosis.internal.analysis.result;

import java.util.List;

/** The share of the metamodel's variance that two inputs cause only together. */
public record PairEffect(List<String> between, double value, Interval interval, boolean distinct) {}
