package dev.prognosis.internal.report;

import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Optimization.Design;
import dev.prognosis.internal.format.Optimization.Limit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One design of an optimisation, as the templates and the workbench see it.
 *
 * @param state that of a {@link Verdict}, and {@code verdict} its word
 * @param values the design variables in a line
 * @param binding the limits and bounds that bind, in sentences
 * @param tables only those that have rows, in their order
 */
public record DesignView(
        String id,
        int number,
        String state,
        String verdict,
        String reason,
        String values,
        String binding,
        Map<String, ReportTable> tables) {

    /** The captions of the tables, in their order. */
    public static final List<Caption> CAPTIONS = List.of(
            new Caption(
                    "objectives",
                    "Objective",
                    "The start is the study's nominal design, by the metamodels. The design's value is the solver's, unless it is marked as predicted."),
            new Caption("inputs", "Inputs", "An input that scatters is shown at its median."),
            new Caption(
                    "responses",
                    "Responses",
                    "The metamodel's value with its prediction interval, and the solver's value. A dash means that there is none."),
            new Caption(
                    "margins",
                    "Limits",
                    "The margin is the nominal value's distance from the nearer limit, in the response's unit. A limit binds if it keeps the design from being better."),
            new Caption(
                    "probabilities",
                    "Probability of failure",
                    "The tail is the response at the unfavourable scatter that has the allowed probability. A probability's interval is rounded outward, and its upper bound must not exceed the allowed one."));

    /** {@code key} is that of the table in {@code tables}. */
    public record Caption(String key, String title, String about) {}

    /** {@code index} is the design's position in the result. */
    static DesignView of(Optimization result, int index) {
        Design design = result.designs().get(index);
        Map<String, ReportTable> tables = new LinkedHashMap<>();
        tables.put("objectives", DesignTables.objectives(result, design));
        tables.put("inputs", DesignTables.inputs(result, design));
        tables.put("responses", DesignTables.responses(result, design));
        tables.put("margins", LimitTables.margins(result, design));
        tables.put("probabilities", LimitTables.probabilities(result, design));
        tables.values().removeIf(table -> table.rows().isEmpty());
        return new DesignView(
                "design-" + (index + 1),
                index + 1,
                Verdict.state(design.verdict()),
                Phrases.capitalised(design.verdict().name().toLowerCase(Locale.ROOT)),
                design.reason(),
                DesignTables.values(result, design),
                binding(design),
                tables);
    }

    private static String binding(Design design) {
        String limits = design.limits().stream()
                .filter(Limit::binding)
                .map(limit -> "`" + limit.response() + "`")
                .collect(Collectors.joining(", "));
        return (limits.isEmpty() ? "No limit binds." : "Limits that bind: " + limits + ".")
                + (design.bounds().isEmpty()
                        ? " The design lies on no bound."
                        : " Bounds that the design lies on: " + String.join("; ", design.bounds()) + ".");
    }
}
