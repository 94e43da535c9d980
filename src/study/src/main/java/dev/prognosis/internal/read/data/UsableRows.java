package dev.prognosis.internal.read.data;

import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The usable rows of a study's tables, before any check of them as a sample.
 *
 * @param columns one array for each of the study's inputs, whether it varies or not
 * @param stated each row's placement, as far as the table itself gives one
 * @param rows how many the tables have, usable or not
 * @param traces for each curve, each row's own points
 */
public record UsableRows(
        List<String> ids,
        double[][] columns,
        int[] groups,
        List<Placement> stated,
        List<Response> responses,
        Map<String, List<Trace>> traces,
        int rows,
        List<Path> files,
        List<String> warnings) {
    /** The designs of the rows that are stated to be part of a sample. */
    public List<double[]> sample() {
        return IntStream.range(0, ids.size())
                .filter(row -> stated.get(row).inSample())
                .mapToObj(row -> Fields.output(columns, row))
                .toList();
    }

    /** A curve's own points in every row of a table, usable or not. */
    public static List<Trace> traces(Study study, StudyCurve curve, Table table) {
        return StudyCurves.traces(study, curve, table);
    }

    public static UsableRows read(Study study) {
        return new DatasetBuilder(study, Dataset.table(study)).rows();
    }
}
