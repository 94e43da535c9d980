package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.yaml.Node;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Where a study's runs are, and what their columns mean.
 *
 * @param files the tables, which follow one another; empty where the study names none
 * @param responseFiles tables with the responses of the same runs, where those stand apart
 * @param failed the values that mark a failed run in any response
 * @param succeeded the values of the status column that mark a good run; empty for the usual words
 * @param groupBy the column whose equal values mark the rows of one solver run
 * @param excluded the reason for each run that is left out, by its id
 * @param previously by an input's column, the value that it had in the tables that lack that column
 * @param written the table that {@code run} writes, where the study has a solver
 */
public record RunTables(
        List<FilePattern> files,
        List<FilePattern> responseFiles,
        TableOptions options,
        Optional<String> id,
        Optional<String> status,
        List<String> succeeded,
        List<String> failed,
        Optional<String> groupBy,
        List<String> ignored,
        Map<String, Node> excluded,
        Map<String, String> previously,
        Optional<Path> written) {
    /** Other tables, of which no run is excluded. */
    RunTables withFiles(List<FilePattern> others) {
        return new RunTables(
                others,
                responseFiles,
                options,
                id,
                status,
                succeeded,
                failed,
                groupBy,
                ignored,
                Map.of(),
                previously,
                written);
    }

    /** Without what is said of the columns that a table lacks. */
    public RunTables keeping(Predicate<String> present) {
        return new RunTables(
                files,
                responseFiles,
                options,
                id.filter(present),
                status.filter(present),
                succeeded,
                failed,
                groupBy.filter(present),
                ignored.stream().filter(present).toList(),
                excluded,
                previously,
                written);
    }
}
