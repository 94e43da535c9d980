package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.yaml.Node;

/** The declared Pearson correlation of two inputs, with its place in the study file. */
public record Correlation(String first, String second, double value, Node place) {}
