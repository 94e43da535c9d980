package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.write.ConsoleSummary;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a verb that drives the solver has found.
 *
 * @param table a header and rows of numbers and names; empty where the verb has none
 * @param problem why the verb did not get what was asked; else empty
 */
public record LoopOutcome(List<String> sentences, List<List<Object>> table, String problem) {
    static LoopOutcome saying(List<String> sentences, String problem) {
        return new LoopOutcome(sentences, List.of(), problem);
    }

    /** With the table as CSV, so that a script can read it. */
    public List<String> lines() {
        CsvWriter csv = new CsvWriter();
        table.forEach(csv::row);
        return Stream.concat(sentences.stream(), csv.text().lines()).toList();
    }

    /** With the table in columns, for people. */
    public List<String> aligned() {
        List<List<String>> cells = table.stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof Double number ? CsvWriter.number(number) : cell.toString())
                        .toList())
                .toList();
        return Stream.concat(
                        sentences.stream(), cells.isEmpty() ? Stream.empty() : ConsoleSummary.aligned(cells).stream())
                .toList();
    }
}
