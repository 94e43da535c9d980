package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.study.MeasurementSet;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.TableReader;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.response.Response;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One table of a set of tests: numbers with a column for each response or a row for each value, or a curve. */
final class MeasuredTable {
    private static final String RESPONSE = "response";
    private static final String SD = "sd";
    private static final String UNIT = "unit";

    /**
     * One measured value.
     *
     * @param test equal for the values of one specimen
     * @param sd NaN where it is not stated
     */
    record Entry(Specimen test, String response, double position, double value, double sd, double share) {}

    /** {@code label} is empty where the table has no other test. */
    record Specimen(Path file, String label, ValuesKey conditions) {}

    private final Study study;
    private final MeasurementSet set;
    private final Map<String, Response> responses;
    private final DataNotes notes;
    private final Table table;
    private final Map<String, Column> found;
    private final Set<Column> used = new HashSet<>();
    private final double[][] conditions;

    MeasuredTable(
            Study study,
            MeasurementSet set,
            Path file,
            TestConditions stated,
            Map<String, Response> responses,
            DataNotes notes) {
        this.study = study;
        this.set = set;
        this.responses = responses;
        this.notes = notes;
        List<String> own = set.curve()
                .map(curve -> Stream.concat(Stream.of(positionName(curve)), valueNames(curve).stream())
                        .toList())
                .orElseGet(() -> study.responses().stream().map(this::columnOf).toList());
        List<String> inputs = stated.names().stream().map(stated::column).toList();
        table = new TableReader()
                .read(
                        file,
                        set.options()
                                .expecting(
                                        set.curve().isPresent()
                                                ? own
                                                : Stream.concat(inputs.stream(), own.stream())
                                                        .toList()));
        table.notes().forEach(notes::assume);
        table.warnings().forEach(notes::warn);
        table.skipped()
                .forEach(row ->
                        notes.warn("The row " + Wording.quoted(row.label()) + " was left out: " + row.reason() + "."));
        table.require(set.columns().values().stream()
                .flatMap(node -> node.texts().stream())
                .toList());
        found = table.find(
                Stream.concat(inputs.stream(), own.stream()).distinct().toList());
        used.addAll(found.values());
        conditions = stated.of(table, found, notes);
    }

    private String positionName(StudyCurve curve) {
        return set.column(MeasurementSet.POSITION, curve.axis());
    }

    private List<String> valueNames(StudyCurve curve) {
        return Optional.ofNullable(set.columns().get(MeasurementSet.VALUE))
                .map(Node::texts)
                .orElse(List.of(curve.name()));
    }

    private String columnOf(StudyResponse response) {
        return set.column(response.name(), response.column());
    }

    List<Entry> entries() {
        Optional<Column> labels =
                take(set.column(MeasurementSet.TEST, MeasurementSet.TEST)).or(() -> take("specimen"));
        List<Entry> entries = set.curve().map(curve -> ofCurve(curve, labels)).orElseGet(() -> ofNumbers(labels));
        table.columns().stream()
                .filter(column -> !used.contains(column))
                .toList()
                .forEach(this::noteFailures);
        List<String> unused = table.columns().stream()
                .filter(column -> !used.contains(column) && !column.name().isEmpty())
                .map(Column::name)
                .toList();
        if (!unused.isEmpty()) {
            notes.warn("No use is made of " + Wording.listed(unused) + " in "
                    + table.file().getFileName()
                    + ". If one is an input, a response or an error, name it under `columns` or `sd`.");
        }
        return entries;
    }

    /** Such rows are kept: the specimen may be what failed, and leaving out the worst ones would flatter the model. */
    private void noteFailures(Column column) {
        StatusColumn.of(table, column, false, List.of(), List.of()).ifPresent(status -> {
            int[] marked = IntArrays.where(
                    table.size(), row -> status.failed(row) && !column.text(row).isEmpty());
            if (marked.length > 0) {
                notes.warn(
                        Wording.quoted(column.name()) + " marks " + Wording.count(marked.length, "row") + " of "
                                + table.file().getFileName() + " as failed, the first in line "
                                + table.places().get(marked[0]).line()
                                + ". Their values are used, since it may be the part that failed. If a test was void, empty its values.");
            }
        });
    }

    /** A column that has no other use yet. */
    private Optional<Column> take(String name) {
        return table.column(name).filter(used::add);
    }

    private Specimen specimen(int row, String label) {
        return new Specimen(table.file(), label, new ValuesKey(conditions[row]));
    }

    private List<Entry> ofNumbers(Optional<Column> labels) {
        List<StudyResponse> measured = study.responses().stream()
                .filter(response -> found.containsKey(columnOf(response)))
                .toList();
        if (measured.isEmpty()) {
            return ofRows(labels);
        }
        Set<String> seen = new HashSet<>();
        List<String> names = IntStream.range(0, table.size())
                .mapToObj(row -> labels.map(column -> column.text(row))
                        .filter(label -> !label.isEmpty() && seen.add(label))
                        .orElse("line " + table.places().get(row).line()))
                .toList();
        return measured.stream()
                .flatMap(response -> entries(
                        Objects.requireNonNull(found.get(columnOf(response))),
                        response.name(),
                        measured.size() == 1,
                        row -> specimen(row, names.get(row)),
                        row -> 0)
                        .stream())
                .toList();
    }

    /** A row for each value, with the name of its response. A response that comes again starts another test. */
    private List<Entry> ofRows(Optional<Column> labels) {
        List<String> known = study.responses().stream().map(StudyResponse::name).toList();
        Column names = take(RESPONSE)
                .orElseThrow(() -> new BadInputException(
                        table.file(),
                        "there is no column for any response"
                                + (known.isEmpty()
                                        ? ""
                                        : "; head them as in the table of runs (" + Wording.listed(known)
                                                + "), or name them under `columns`")
                                + (study.curves().isEmpty()
                                        ? ""
                                        : "; for a measured curve, add `curve: "
                                                + study.curves().get(0).name() + "`")
                                + (study.fields().isEmpty()
                                        ? ""
                                        : "; to compare a field, take a number from it at each gauge")));
        Column values = table.require(set.column(MeasurementSet.VALUE, MeasurementSet.VALUE));
        used.add(values);
        Optional<Column> units = take(UNIT);
        Map<List<Object>, Integer> repeats = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (int line : IntArrays.where(table.size(), row -> !values.missing(row))) {
            String text = names.text(line);
            String response = study.responses().stream()
                    .filter(declared ->
                            declared.name().equals(text) || columnOf(declared).equals(text))
                    .map(StudyResponse::name)
                    .findFirst()
                    .orElseThrow(() -> table.error(
                            line, Wording.quoted(text) + " is no response; " + Wording.suggestion(text, known)));
            String label = labels.map(column -> column.text(line)).orElse("");
            int repeat = repeats.merge(List.of(specimen(line, label), response), 1, Integer::sum);
            Specimen test = specimen(line, repeat == 1 ? label : (label + " repeat " + repeat).strip());
            Column cell = values.pick(IntStream.range(0, table.size())
                    .map(row -> row == line ? row : -1)
                    .toArray());
            entries.addAll(entries(
                    units.map(column -> cell.called(response, column.text(line)))
                            .orElse(cell),
                    response,
                    true,
                    row -> test,
                    row -> 0));
        }
        return entries;
    }

    private List<Entry> ofCurve(StudyCurve curve, Optional<Column> labels) {
        Column axis = Optional.ofNullable(found.get(positionName(curve)))
                .or(() -> take(curve.columns().getOrDefault(MeasurementSet.POSITION, MeasurementSet.POSITION)))
                .orElseGet(() -> only("positions", MeasurementSet.POSITION, 2));
        List<Column> named = valueNames(curve).stream()
                .flatMap(name -> Stream.ofNullable(found.get(name)))
                .toList();
        List<Column> values = !named.isEmpty()
                ? named
                : List.of(take(curve.columns().getOrDefault(MeasurementSet.VALUE, MeasurementSet.VALUE))
                        .orElseGet(() -> only("values", MeasurementSet.VALUE, 1)));
        double[] positions = TestConditions.numbers(
                table, axis, response(curve.name()).support().unit(), notes);
        String[] tests = tests(positions, labels);
        List<Entry> entries = new ArrayList<>();
        for (Column column : values) {
            entries.addAll(entries(
                    column,
                    curve.name(),
                    true,
                    row -> specimen(row, ((values.size() > 1 ? column.name() + " " : "") + tests[row]).strip()),
                    row -> {
                        if (Double.isNaN(positions[row])) {
                            throw table.error(
                                    row,
                                    "this value has no position in " + Wording.quoted(axis.name())
                                            + "; give it one, or empty the value's cell");
                        }
                        return positions[row];
                    }));
        }
        return entries;
    }

    /** The first of the columns without a use, if there are just so many. */
    private Column only(String what, String key, int expected) {
        List<Column> free = table.columns().stream()
                .filter(column -> !used.contains(column) && !isError(column) && column.countNumbers() > 0)
                .toList();
        if (free.size() != expected) {
            throw new BadInputException(
                    table.file(),
                    "it is not clear which column has the " + what
                            + " of the curve; name it in the study, as with `columns: {" + key + ": NAME}`");
        }
        used.add(free.get(0));
        notes.assume("The " + what + " are taken from the column "
                + Wording.quoted(free.get(0).name()) + ".");
        return free.get(0);
    }

    private boolean isError(Column column) {
        return error(set.curve().orElseThrow().name(), true).stream()
                .flatMap(error -> error.columns().stream())
                .flatMap(name -> table.column(name).stream())
                .anyMatch(column::equals);
    }

    /** Without labels, a test starts wherever the axis leaps back by more than half of its length. */
    private String[] tests(double[] positions, Optional<Column> labels) {
        int[] rows = IntArrays.where(positions.length, row -> !Double.isNaN(positions[row]));
        double[] known = Vectors.pick(positions, rows);
        double half = rows.length == 0 ? 0 : (Sample.max(known) - Sample.min(known)) / 2;
        double way = Math.signum(Sample.sum(
                Vectors.tabulate(Math.max(0, rows.length - 1), k -> Math.signum(known[k + 1] - known[k]))));
        int[] starts = Arrays.stream(IntArrays.where(rows.length, k -> k > 0 && way * (known[k - 1] - known[k]) > half))
                .map(k -> rows[k])
                .toArray();
        // Positions in no order leap back at every few rows.
        boolean restarts = labels.isEmpty()
                && starts.length > 0
                && IntArrays.where(rows.length, k -> k > 0 && way * (known[k - 1] - known[k]) > 0).length
                        == starts.length;
        return IntStream.range(0, positions.length)
                .mapToObj(row -> labels.map(column -> column.text(row))
                        .orElse(
                                restarts
                                        ? "test "
                                                + (1
                                                        + Arrays.stream(starts)
                                                                .filter(start -> start <= row)
                                                                .count())
                                        : ""))
                .toArray(String[]::new);
    }

    private Response response(String name) {
        return Objects.requireNonNull(responses.get(name));
    }

    /** A column {@code sd} beside the only values needs no mention in the study. */
    private Optional<StatedError> error(String response, boolean alone) {
        return set.sdOf(response)
                .map(node -> StatedError.of(node, response(response).unit()))
                .or(() -> table.column(SD)
                        .filter(column -> alone && !found.containsValue(column))
                        .map(column -> new StatedError(0, false, 0, List.of(SD))));
    }

    private List<Entry> entries(
            Column column, String response, boolean alone, IntFunction<Specimen> tests, IntToDoubleFunction positions) {
        String unit = response(response).unit();
        double[] values = TestConditions.numbers(table, column, unit, notes);
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            notes.warn("There is no value of " + Wording.quoted(column.name()) + " in "
                    + table.file().getFileName() + ", so it is not compared.");
        }
        Optional<StatedError> error = error(response, alone);
        error.ifPresent(stated -> stated.columns().forEach(name -> used.add(table.require(name))));
        StatedError.Sizes sizes = error.map(stated -> stated.in(table, column, values, unit, notes))
                .orElse(new StatedError.Sizes(Vectors.filled(values.length, Double.NaN), new double[values.length]));
        return Arrays.stream(IntArrays.where(values.length, row -> !Double.isNaN(values[row])))
                .mapToObj(row -> new Entry(
                        tests.apply(row),
                        response,
                        positions.applyAsDouble(row),
                        values[row],
                        sizes.sd()[row],
                        sizes.shares()[row]))
                .toList();
    }
}
