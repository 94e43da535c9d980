package dev.prognosis.internal.run.solver;

/**
 * The inputs of one run.
 *
 * @param id its name in the table of runs, of digits or letters
 * @param values in the study's order; for a categorical input, the position of its label
 */
public record DesignPoint(String id, double[] values) {}
