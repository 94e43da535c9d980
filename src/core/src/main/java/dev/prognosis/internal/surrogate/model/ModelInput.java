package dev.prognosis.internal.surrogate.model;

import java.util.List;

/** An input of a stored model, with the range in which the model was trained. */
public record ModelInput(String name, String unit, List<String> levels, double min, double max) {}
