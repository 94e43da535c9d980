package dev.prognosis.internal.format;

import dev.prognosis.internal.values.Interval;
import java.util.List;

/** The indices of a set of inputs taken as one. */
public record GroupEffect(
        List<String> inputs,
        double first,
        Interval firstInterval,
        double total,
        Interval totalInterval,
        boolean distinct) {}
