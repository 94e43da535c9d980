package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.field.FieldReader;
import dev.prognosis.internal.read.field.FieldRuns;
import dev.prognosis.internal.read.field.ReferenceMesh;
import dev.prognosis.internal.read.study.FieldNumber;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.response.CurveMargins;
import dev.prognosis.internal.response.Response;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The fields of a study in every row of its runs, and the columns of numbers that are taken from them. */
final class StudyFields {
    private final Study study;
    private final DataNotes findings;
    private final Map<String, FieldRuns> read = new LinkedHashMap<>();
    private final List<RowValues> rows = new ArrayList<>();
    private final Table table;

    /** {@code known} are the fields of the study's own runs, where these are other ones. */
    StudyFields(Study study, Table runs, IntPredicate unused, Map<String, FieldRuns> known, DataNotes findings) {
        this.study = study;
        this.findings = findings;
        for (StudyField.Source source : study.fieldSources()) {
            FieldReader reader = new FieldReader(study, source, ids(runs), unused);
            read.put(
                    source.name(),
                    Optional.ofNullable(known.get(source.name()))
                            .map(reader::read)
                            .orElseGet(reader::read));
        }
        for (StudyField field : study.fields()) {
            double[][] values = of(field).values(field.name());
            String[] causes = of(field).causes().clone();
            Arrays.setAll(
                    causes,
                    row -> causes[row].isEmpty() && values[row].length == 0
                            ? Wording.quoted(field.name()) + " has no value"
                            : causes[row]);
            rows.add(new RowValues(values, causes));
        }
        List<Column> columns = new ArrayList<>(runs.columns());
        study.responses()
                .forEach(response -> response.ofField().ifPresent(number -> columns.add(column(response, number))));
        table = runs.withColumns(columns);
    }

    private List<String> ids(Table runs) {
        CurveJoin join = new CurveJoin(study, runs);
        join.rowsById();
        return IntStream.range(0, runs.size()).mapToObj(join::fileId).toList();
    }

    private FieldRuns of(StudyField field) {
        return Objects.requireNonNull(read.get(field.source().name()));
    }

    private Column column(StudyResponse response, FieldNumber number) {
        FieldRuns runs = of(number.field());
        return Column.of(
                response.column(),
                number.unit(runs.reference().unit()),
                Vectors.tabulate(runs.runs().size(), row -> runs.number(response, row)));
    }

    /** For the limits of a number from a field. */
    CurveMargins margins(StudyResponse response, FieldNumber number, int[] rows) {
        return new CurveMargins(
                List.of(),
                List.of(),
                IntArrays.where(rows.length, run -> of(number.field()).broke(response, rows[run])));
    }

    /** The runs, with a column for each number from a field. */
    Table table() {
        return table;
    }

    /** One for each field and region. */
    List<RowValues> rows() {
        return rows;
    }

    /** By the names of the whole fields. */
    Map<String, FieldRuns> read() {
        return read;
    }

    Response response(int number, double[][] values) {
        StudyField field = study.fields().get(number);
        ReferenceMesh reference = of(field).reference();
        return Response.ofField(field.name(), reference.unit(), reference.domain(field.name()), values)
                .withLimits(field.lowerLimit(), field.upperLimit());
    }

    /** How the meshes of these rows came to the reference, with a note on each way that is not plain. */
    Map<String, FieldResult.Meshes> meshes(List<Response> fields, int[] kept) {
        Map<String, FieldResult.Meshes> all = new LinkedHashMap<>();
        for (StudyField field : study.fields()) {
            Response response = fields.get(all.size());
            List<ReferenceMesh.Run> runs = IntStream.range(0, kept.length)
                    .filter(run -> !response.failed(run))
                    .mapToObj(run -> of(field).runs().get(kept[run]).orElseThrow())
                    .toList();
            MeshFindings found = new MeshFindings(study, field, of(field), response, runs);
            all.put(field.name(), found.meshes());
            if (field.region().isEmpty()) {
                found.describe(findings);
            }
        }
        return all;
    }
}
