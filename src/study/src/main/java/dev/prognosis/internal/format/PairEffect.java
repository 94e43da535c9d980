package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Interval;
import java.util.List;

/** The share of the metamodel's variance that two inputs cause only together. */
public record PairEffect(List<String> between, double value, Interval interval, boolean distinct) {}
