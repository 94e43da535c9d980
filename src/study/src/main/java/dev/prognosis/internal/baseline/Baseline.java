package dev.prognosis.internal.baseline;

import dev.prognosis.internal.stored.Results;

/** Earlier results to compare with, and the file or Maven coordinates that they came from. */
public record Baseline(String label, Results results) {}
