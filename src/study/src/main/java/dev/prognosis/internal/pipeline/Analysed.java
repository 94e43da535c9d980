package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Plots;
import java.util.Map;

/** What an analysis leaves for the reports and the predictions. {@code plots} is empty unless there are reports. */
public record Analysed(Results results, Model model, Map<String, Plots> plots, Map<String, FieldMaps> maps) {}
