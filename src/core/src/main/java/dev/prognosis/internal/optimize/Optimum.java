package dev.prognosis.internal.optimize;

/** A value for each input. Where no point is feasible, it is the one that misses the constraints least. */
public record Optimum(double[] point, boolean feasible) {}
