package dev.prognosis.internal.model;

/** The metamodel of one response. */
public record ResponseModel(String unit, String metamodel, double cop) {}
