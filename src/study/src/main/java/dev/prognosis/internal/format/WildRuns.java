package dev.prognosis.internal.format;

import java.util.List;
import java.util.Map;

/**
 * Runs that stand apart from all others, and what the analysis finds without them. Every other figure includes them.
 *
 * @param runs their ids
 * @param cop the CoP without them
 * @param inputs the indices of the leading inputs without them, largest first
 */
public record WildRuns(List<String> runs, double cop, Map<String, Double> inputs) {}
