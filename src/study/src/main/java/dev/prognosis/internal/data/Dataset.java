package dev.prognosis.internal.data;

import dev.prognosis.internal.analysis.Response;
import dev.prognosis.internal.analysis.Runs;
import dev.prognosis.internal.study.Study;
import java.nio.file.Path;
import java.util.List;

/**
 * The runs of a study, ready for the analysis.
 *
 * @param ids one a run: the table's own, or else the number of the row
 * @param files the tables that were read
 */
public record Dataset(Runs runs, List<Response> responses, List<String> ids, List<Path> files, DataSummary summary) {
    public static Dataset load(Study study) {
        throw new UnsupportedOperationException();
    }
}
