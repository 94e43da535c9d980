package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table with a curve in each row, under a header of positions. */
final class WideCurves {
    private final Table table;
    private final StudyCurve curve;
    private final CurveJoin join;
    private final DataNotes findings;
    private final List<Column> values;

    /** The table without the columns of this curve and of others. */
    private final Table labels;

    WideCurves(Table table, WideHeader header, StudyCurve curve, CurveJoin join, DataNotes findings) {
        this.table = table;
        this.curve = curve;
        this.join = join;
        this.findings = findings;
        values = Arrays.stream(header.columns()).mapToObj(table.columns()::get).toList();
        Set<Column> ofCurves = WideHeader.forms(table.headings(), join.claimed).stream()
                .filter(form -> form.columns().length >= values.size())
                .flatMap(form -> Arrays.stream(form.columns()).mapToObj(table.columns()::get))
                .collect(Collectors.toSet());
        labels = table.withColumns(table.columns().stream()
                .filter(column -> !ofCurves.contains(column))
                .toList());
    }

    /** The headings of the curve's columns. */
    Set<String> headings() {
        return values.stream().map(column -> column.heading().text()).collect(Collectors.toSet());
    }

    /** Of each run. {@code declaredId} is the column of ids, where the study names one. */
    IntFunction<Trace> traces(TraceReader reader, Optional<String> declaredId) {
        // A unit in the cells, or one that fits only the values, is that of the values.
        List<Column> converted = new ArrayList<>();
        double[] positions = new double[values.size()];
        for (int k = 0; k < positions.length; k++) {
            Column column = values.get(k);
            WideHeader.Position position = WideHeader.position(column.heading());
            boolean bracketed = !position.unit().isEmpty()
                    && position.unit().equals(column.heading().statedUnit());
            boolean ofValues =
                    bracketed && (fits(position.unit(), curve.unit()) || !fits(position.unit(), curve.axisUnit()));
            converted.add(reader.values(
                    table,
                    column.called(
                            curve.name(),
                            bracketed && !ofValues ? "" : column.heading().statedUnit())));
            positions[k] = reader.positions(
                            table,
                            Column.of(curve.axis(), ofValues ? "" : position.unit(), new double[] {position.value()}))
                    .number(0);
        }
        requireOrdered(positions);
        int[] rows = table.sources().equals(join.runs.sources()) ? IntArrays.upTo(table.size()) : rows(declaredId);
        return run -> rows[run] < 0 ? Trace.failed("is missing") : reader.of(positions, converted::get, k -> rows[run]);
    }

    private static boolean fits(String unit, String declared) {
        return !declared.isEmpty() && Unit.conversion(unit, declared).isPresent();
    }

    private void requireOrdered(double[] positions) {
        for (int k = 1; k < positions.length; k++) {
            if (!((positions[k] - positions[k - 1]) * Math.signum(positions[1] - positions[0]) > 0)) {
                throw new BadInputException(
                        table.file(),
                        "the positions "
                                + Wording.quoted(values.get(k - 1).heading().text()) + " and "
                                + Wording.quoted(values.get(k).heading().text())
                                + " are out of order; start the table with a header of rising positions, or name the `columns` of a long table");
            }
        }
    }

    /** For each run, its row or -1. */
    private int[] rows(Optional<String> declaredId) {
        Optional<JoinKey> key = JoinKey.find(join.runs, labels, declaredId, join.claimed);
        if (key.isPresent()) {
            // The key was found without the values, in which rows of one id must agree too.
            JoinKey.index(table, key.get().right()::text);
        } else {
            requireSameRows();
        }
        int[] rows = key.map(JoinKey::rows).orElse(IntArrays.upTo(table.size()));
        List<SharedColumn> shared = join.shared(
                table,
                labels.columns().stream()
                        .filter(column -> !Ids.names(labels, column))
                        .toList());
        IntStream.range(0, rows.length)
                .filter(run -> rows[run] >= 0)
                .forEach(run -> join.requireEqual(table, shared, rows[run], run));
        List<String> unplaced = labels.columns().stream()
                .filter(column -> column.countNumbers() > 0
                        && !Ids.names(labels, column)
                        && join.runs.column(column.name()).isEmpty())
                .map(Column::name)
                .toList();
        if (!unplaced.isEmpty()) {
            findings.warn("In " + table.file().getFileName()
                    + ", these columns hold numbers but have no position as their heading, and were left out: "
                    + Wording.listed(unplaced) + ".");
        }
        findings.assume("The curves of " + Wording.quoted(curve.name()) + " were joined to the runs by "
                + (key.isPresent() ? "their ids." : "position: the first row with the first, and so on."));
        return rows;
    }

    private void requireSameRows() {
        if (labels.columns().stream().anyMatch(column -> Ids.names(labels, column) && !Ids.counts(column))) {
            throw new BadInputException(
                    table.file(),
                    "it has ids that " + join.runsFile()
                            + " lacks, so they cannot be joined by position; give both an id column");
        }
        if (table.size() != join.runs.size()) {
            throw new BadInputException(
                    table.file(),
                    "it has " + Wording.count(table.size(), "curve") + " under its header, but " + join.runsFile()
                            + " has "
                            + Wording.count(join.runs.size(), "run") + ", so they cannot be joined by position; "
                            + (table.size() + 1 == join.runs.size()
                                    ? "if its first line is a curve too, add a header of positions, and else "
                                    : "")
                            + "give both an id column");
        }
    }
}
