package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.format.CurveResult;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** The curves of a study in every row of its runs, and the columns of numbers that are taken from them. */
final class StudyCurves {
    private final List<CurveValues> all = new ArrayList<>();
    private final Table table;
    private final DataNotes findings;
    private final boolean statusTells;

    StudyCurves(Study study, Table runs, IntPredicate unused, DataNotes findings) {
        this.findings = findings;
        // The status that `run` writes knows only the exit code, which is often 0 after an early stop.
        statusTells = study.solver().isEmpty() || study.runs().status().isPresent();

        List<Column> columns = new ArrayList<>(runs.columns());
        for (StudyCurve declared : study.curves()) {
            long held = Math.max(0, all.stream().mapToLong(CurveValues::size).sum() - Limits.spareCells());
            CurveReader reader = new CurveReader(study, declared, runs, held, findings);
            CurveValues curve = CurveValues.read(declared, reader, unused, findings);
            all.add(curve);
            columns.replaceAll(column ->
                    reader.amongRuns.contains(column.heading().text()) ? column.as(Column.Origin.CURVE) : column);
            study.responses()
                    .forEach(response -> response.derived()
                            .filter(number -> number.curve().equals(declared))
                            .ifPresent(number -> columns.add(curve.column(response.column(), number, findings))));
        }
        table = runs.withColumns(columns);
    }

    static List<Trace> traces(Study study, StudyCurve curve, Table runs) {
        return new CurveReader(study, curve, runs, 0, new DataNotes()).traces(row -> false);
    }

    /** The rows that the study excludes, or whose status is a failure. */
    static IntPredicate unused(Study study, Table runs) {
        if (study.curves().isEmpty() && study.fields().isEmpty()) {
            return row -> false;
        }
        Roles roles = new Roles(study, study.tabled(), runs, new DataNotes());
        return row -> study.runs().excluded().containsKey(Ids.of(roles.id, row))
                || roles.statuses.stream().anyMatch(status -> status.failed(row));
    }

    List<CurveValues> all() {
        return all;
    }

    /** The runs, with a column for each number from a curve. */
    Table table() {
        return table;
    }

    Map<String, CurveResult.Coverage> coverage(int[] rows, Roles roles) {
        Map<String, CurveResult.Coverage> found = new HashMap<>();
        for (CurveValues curve : all) {
            List<String> open = roles.responses.keySet().stream()
                    .filter(response -> (roles.statuses.isEmpty() || !statusTells)
                            && response.derived()
                                    .filter(number -> number.curve().equals(curve.declared())
                                            && number.needed().isEmpty())
                                    .isPresent())
                    .map(StudyResponse::name)
                    .toList();
            curve.coverage(rows, row -> Ids.of(roles.id, row), open, findings)
                    .ifPresent(coverage -> found.put(curve.declared().name(), coverage));
        }
        return found;
    }
}
