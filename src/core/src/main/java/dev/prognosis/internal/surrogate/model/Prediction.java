package dev.prognosis.internal.surrogate.model;

/** Predicted values, each with the range in which a new solver run is expected at the study's confidence level. */
public record Prediction(double[] value, double[] low, double[] high) {}
