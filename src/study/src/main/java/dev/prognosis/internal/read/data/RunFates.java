package dev.prognosis.internal.read.data;

import java.util.List;

/**
 * What became of each row of the tables.
 *
 * @param failures for each run, why it lacks a response; empty where it has all
 * @param dropped the rows that are no runs
 */
public record RunFates(List<String> failures, List<Row> dropped) {
    public record Row(String id, String reason) {}
}
