package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.table.TableReader;
import dev.prognosis.internal.read.table.WideTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads each run's curve: from a wide table, from a long one, or from a file of its own. */
final class CurveReader {
    private final Study study;
    private final StudyCurve curve;
    private final Table runs;
    private final DataNotes findings;
    private final List<String> claimed;
    private final Optional<Column> id;
    private final List<Table.Source> sources = new ArrayList<>();
    private String unit;

    CurveReader(Study study, StudyCurve curve, Table runs, DataNotes findings) {
        this.study = study;
        this.curve = curve;
        this.runs = runs;
        this.findings = findings;
        claimed = Stream.concat(
                        study.inputs().stream().map(StudyInput::column),
                        study.tabled().stream().map(StudyResponse::column))
                .toList();
        id = Ids.find(runs, study.runs().id(), runs.find(claimed).values());
        unit = curve.unit();
    }

    List<Table.Source> sources() {
        return sources;
    }

    /** The study's, or else that of the values' heading. */
    String unit() {
        return unit;
    }

    /** One for each row of the runs. */
    List<Trace> traces() {
        if (curve.filePerRun()) {
            return files();
        }
        Path file = curve.from().path();
        if (curve.columns().containsKey("position") || curve.columns().containsKey("value")) {
            return longTable(new TableReader().read(file, options()));
        }
        WideTable wide = new TableReader().readWide(file, options());
        return wide.values().isEmpty() ? longTable(wide.others()) : wideTable(wide);
    }

    private TableOptions options() {
        TableOptions given = study.runs().options();
        return new TableOptions(
                null,
                given.encoding(),
                null,
                given.decimal(),
                List.of(),
                List.copyOf(curve.columns().values()));
    }

    private String id(int row) {
        return id.map(column -> column.text(row)).orElse(String.valueOf(row + 1));
    }

    private List<Trace> wideTable(WideTable wide) {
        Table table = wide.others();
        sources.addAll(table.sources());
        Optional<JoinKey> key = JoinKey.find(
                runs, table, Optional.ofNullable(curve.columns().get("run")).or(study.runs()::id), claimed);
        Optional<Column> unmatched = table.columns().stream()
                .filter(column -> Ids.names(table, column) && !Ids.counts(column))
                .findFirst();
        if (key.isEmpty() && (table.size() != runs.size() || unmatched.isPresent())) {
            throw new BadInputException(
                    table.file(),
                    (unmatched.isPresent()
                                    ? "it has ids that " + runs.file().getFileName() + " lacks"
                                    : "it has " + Wording.count(table.size(), "curve") + " under its header, but "
                                            + runs.file().getFileName() + " has " + Wording.count(runs.size(), "run"))
                            + ", so they cannot be joined by position; give both an id column");
        }
        List<String> unplaced = table.columns().stream()
                .filter(column -> column.countNumbers() > 0
                        && !Ids.names(table, column)
                        && runs.find(List.of(column.name())).isEmpty())
                .map(Column::name)
                .toList();
        if (!unplaced.isEmpty()) {
            findings.warn("In " + table.file().getFileName()
                    + ", these columns hold numbers but have no position as their heading, and were left out: "
                    + Wording.listed(unplaced) + ".");
        }
        findings.assume("The curves of " + Wording.quoted(curve.name()) + " were joined to the runs by "
                + (key.isPresent() ? "their ids." : "position: the first row with the first, and so on."));
        return Arrays.stream(key.map(JoinKey::rows).orElse(IntArrays.upTo(runs.size())))
                .mapToObj(row ->
                        row < 0 ? Trace.failed("is missing") : trace(wide.positions(), wide.values()::get, k -> row))
                .toList();
    }

    private List<Trace> longTable(Table table) {
        sources.addAll(table.sources());
        Column position = position(table);
        Column run = Optional.ofNullable(curve.columns().get("run"))
                .map(name -> named(table, name))
                .or(() -> id.map(own -> table.find(List.of(own.name())).get(own.name())))
                .or(() -> Ids.find(table, Optional.empty(), List.of(position)))
                .orElseThrow(() -> unnamed(table, "run"));
        Column value = value(table, List.of(position, run));
        Map<String, List<Integer>> rows = new HashMap<>();
        IntStream.range(0, runs.size()).forEach(row -> {
            if (rows.put(id(row), new ArrayList<>()) != null) {
                throw runs.error(
                        row,
                        "the id " + Wording.quoted(id(row))
                                + " is repeated, so its curve is not known; give each run its own id");
            }
        });
        for (int row = 0; row < table.size(); row++) {
            List<Integer> own = rows.get(run.text(row));
            if (own == null) {
                throw table.error(
                        row,
                        "the run " + Wording.quoted(run.text(row)) + " is not in "
                                + runs.file().getFileName() + "; use the same ids in both tables");
            }
            own.add(row);
        }
        return IntStream.range(0, runs.size())
                .mapToObj(row -> trace(table, position, value, IntArrays.of(rows.getOrDefault(id(row), List.of()))))
                .toList();
    }

    private List<Trace> files() {
        String pattern = curve.from().text().strip().replace('\\', '/');
        List<Trace> traces = new ArrayList<>();
        long values = 0;
        for (int row = 0; row < runs.size(); row++) {
            if (!id(row).matches("[^/\\\\:*?\"<>|\\p{Cc}]+") || id(row).equals("..")) {
                throw runs.error(
                        row, "the id " + Wording.quoted(id(row)) + " cannot be part of a file's name; change it");
            }
            Path file = study.file().resolveSibling(pattern.replace(StudyCurve.RUN, id(row)));
            if (file.toFile().length() == 0) {
                traces.add(Trace.failed("has no file, or an empty one"));
                continue;
            }
            Table table = new TableReader().read(file, options());
            sources.addAll(table.sources());
            values += table.size();
            if (values > Limits.CELLS) {
                throw Limits.passed(
                        study.file(),
                        Limits.CELLS,
                        "values in the files of one curve",
                        "have the solver write fewer points");
            }
            Column position = position(table);
            traces.add(trace(table, position, value(table, List.of(position)), IntArrays.upTo(table.size())));
        }
        if (sources.isEmpty()) {
            throw curve.from()
                    .error("no run has such a file, as " + Wording.quoted(pattern.replace(StudyCurve.RUN, id(0)))
                            + " would be; correct the pattern");
        }
        return traces;
    }

    private Column position(Table table) {
        return Optional.ofNullable(curve.columns().get("position"))
                .map(name -> named(table, name))
                .or(() -> Optional.ofNullable(table.find(List.of(curve.axis())).get(curve.axis())))
                .or(() -> table.columns().stream()
                        .filter(first -> curve.filePerRun() && table.columns().size() == 2)
                        .findFirst())
                .orElseThrow(() -> unnamed(table, "position"));
    }

    private Column value(Table table, List<Column> taken) {
        List<Column> rest = table.columns().stream()
                .filter(column -> !taken.contains(column))
                .toList();
        Column value = Optional.ofNullable(curve.columns().get("value"))
                .map(name -> named(table, name))
                .or(() -> Optional.ofNullable(table.find(List.of(curve.name())).get(curve.name())))
                .or(() -> rest.stream().filter(only -> rest.size() == 1).findFirst())
                .orElseThrow(() -> unnamed(table, "value"));
        unit = unit.isEmpty() ? value.heading().unit() : unit;
        return value;
    }

    private static Column named(Table table, String name) {
        return table.require(List.of(name)).values().iterator().next();
    }

    private BadInputException unnamed(Table table, String role) {
        return new BadInputException(
                table.file(),
                "it is not clear which column holds the " + role + " of " + Wording.quoted(curve.name())
                        + "; name it in the study, as with `columns: {" + role + ": NAME}`"
                        + (curve.filePerRun() ? "" : ", or write one run a row under a header of positions"));
    }

    private Trace trace(Table table, Column position, Column value, int[] rows) {
        for (int row : rows) {
            if (Double.isNaN(position.number(row)) && !value.missing(row)) {
                throw table.error(
                        row,
                        Wording.quoted(position.text(row)) + " in " + Wording.quoted(position.name())
                                + " is no position; write a number");
            }
        }
        return trace(Arrays.stream(rows).mapToDouble(position::number).toArray(), k -> value, k -> rows[k]);
    }

    /** An empty cell is a position at which the run has no point. Anything else that is no number is a failure. */
    private Trace trace(double[] positions, IntFunction<Column> column, IntUnaryOperator row) {
        List<String> marks = study.runs().failed();
        Set<Double> marked = marks.stream().map(Column::parse).collect(Collectors.toSet());
        double[] values = new double[positions.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = column.apply(k).number(row.applyAsInt(k));
            if (Double.isNaN(values[k])
                    ? !column.apply(k).text(row.applyAsInt(k)).isBlank()
                    : marked.contains(values[k])) {
                return Trace.of(Arrays.copyOf(positions, k), Arrays.copyOf(values, k))
                        .endingIn("holds " + Wording.quoted(column.apply(k).text(row.applyAsInt(k))));
            }
        }
        return Trace.of(positions, values);
    }
}
