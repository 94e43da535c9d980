package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyConstant;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Conversion;
import dev.prognosis.internal.read.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that a table has for a study's constants. It need have none. */
final class ConstantColumns {
    /** The relative error of a number that a solver kept in single precision. */
    private static final double ROUNDING = 1e-7;

    private final Study study;
    private final Table table;
    private final Map<StudyConstant, Column> columns = new LinkedHashMap<>();

    /** {@code others} are the names of all other columns that the study asks for. */
    ConstantColumns(Study study, Table table, List<String> others) {
        this.study = study;
        this.table = table;
        // Sought together, so that a constant t does not take the column of an input T.
        Map<String, Column> found = table.find(
                Stream.concat(others.stream(), study.constants().stream().map(StudyConstant::column))
                        .toList());
        study.constants()
                .forEach(constant -> Optional.ofNullable(found.get(constant.column()))
                        .ifPresent(column -> columns.put(constant, column)));
    }

    Map<StudyConstant, Column> columns() {
        return columns;
    }

    /** Refuses the first of these rows that has another value. An empty cell states none. */
    void require(int[] rows, Optional<Column> ids, String remedy) {
        columns.forEach((constant, read) ->
                require(constant, table, read, rows, row -> "run " + Wording.quoted(Ids.of(ids, row)), remedy));
    }

    /** The same for one column of any table, whose rows the {@code subject} names. */
    static void require(
            StudyConstant constant, Table table, Column read, int[] rows, IntFunction<String> subject, String remedy) {
        Column column = constant.isLabel()
                ? read
                : Conversion.toDeclared(table, read, constant.unit(), "the study", note -> {}, warning -> {});
        for (int row : rows) {
            if (!agrees(constant, column, row)) {
                throw table.error(
                        row,
                        subject.apply(row) + " has " + Wording.quoted(read.text(row)) + " in "
                                + Wording.quoted(read.name()) + ", but the study holds " + described(constant)
                                + "; correct its `value`, give it a distribution, or " + remedy);
            }
        }
    }

    private static boolean agrees(StudyConstant constant, Column column, int row) {
        return constant.isLabel()
                ? column.text(row).isBlank() || column.text(row).strip().equalsIgnoreCase(constant.text())
                : column.missing(row)
                        || Math.abs(column.number(row) - constant.number()) <= ROUNDING * Math.abs(constant.number());
    }

    void describe(DataNotes findings) {
        if (!study.constants().isEmpty()) {
            findings.assume(study.constants().stream()
                    .map(ConstantColumns::described)
                    .collect(Collectors.joining(
                            ", ", "The study holds ", ". The results say nothing of other values.")));
        }
    }

    private static String described(StudyConstant constant) {
        return (Wording.quoted(constant.name()) + " at " + constant.text() + " " + constant.unit()).strip();
    }
}
