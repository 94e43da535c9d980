package dev.prognosis.internal.format;

/**
 * A run beside its prediction by a search that never saw it.
 *
 * @param run its position among all runs, from 0
 * @param outlier true where no model explains it
 */
public record HeldOutRun(int run, double actual, double predicted, boolean outlier) {}
