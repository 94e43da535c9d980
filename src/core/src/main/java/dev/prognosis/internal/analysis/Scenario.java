package dev.prognosis.internal.analysis;

import dev.prognosis.internal.inputs.distribution.Distribution;
import java.util.Map;

/** Other distributions for some inputs, by their names, under which the metamodels are evaluated. */
public record Scenario(String name, Map<String, Distribution> inputs) {}
