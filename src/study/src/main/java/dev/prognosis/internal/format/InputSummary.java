package dev.prognosis.internal.format;

import java.util.List;
import java.util.Map;

/** An input as the analysis took it. {@code levels} is empty unless it is categorical. */
public record InputSummary(
        String unit,
        String distribution,
        Map<String, Double> parameters,
        List<String> levels,
        boolean declared,
        double mean,
        double sd) {}
