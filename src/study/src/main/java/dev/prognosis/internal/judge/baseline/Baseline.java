package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.format.Results;

/** Earlier results to compare with, and the file or Maven coordinates that they came from. */
public record Baseline(String label, Results results) {}
