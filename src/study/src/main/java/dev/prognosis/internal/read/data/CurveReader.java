package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.RunFiles;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.CurveFile;
import dev.prognosis.internal.read.table.Heading;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.table.TableReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads each run's curve, from a file of its own or from a table in whichever layout that has. */
final class CurveReader {
    private final Study study;
    private final StudyCurve curve;
    private final CurveJoin join;
    private final DataNotes findings;
    private final long held;

    /** The first column of values that has the curve's name, and the first that has not. */
    private final Map<Boolean, String> headings = new LinkedHashMap<>();

    final TraceReader cells;
    final List<Table.Source> sources = new ArrayList<>();

    /** The headings of the curve's positions, where they stand in the table of runs. */
    final Set<String> amongRuns = new HashSet<>();

    /** {@code held} values of other curves count against the limit on cells. */
    CurveReader(Study study, StudyCurve curve, Table runs, long held, DataNotes findings) {
        this.study = study;
        this.curve = curve;
        this.findings = findings;
        this.held = held;
        join = new CurveJoin(study, runs);
        cells = new TraceReader(study, curve, findings);
    }

    static TableOptions options(Study study, StudyCurve curve) {
        TableOptions given = study.runs().options();
        boolean ofRuns = !curve.filePerRun()
                && study.runs().files().stream()
                        .flatMap(pattern -> pattern.single().stream())
                        .anyMatch(file -> FilePaths.same(file, curve.from().path()));
        List<String> names = curve.filePerRun()
                ? List.of(
                        curve.columns().getOrDefault("position", curve.axis()),
                        curve.columns().getOrDefault("value", curve.name()))
                : Stream.of("run", "position", "value")
                        .flatMap(role -> Stream.ofNullable(curve.columns().get(role)))
                        .toList();
        return ofRuns
                ? given.expecting(names)
                : new TableOptions(null, given.encoding(), null, given.decimal(), List.of(), names);
    }

    /** Empty for a table that is not wide. */
    static Optional<WideHeader> wideHeader(Path file, List<Heading> headings, StudyCurve curve, List<String> inputs) {
        return curve.columns().containsKey("position") || curve.columns().containsKey("value")
                ? Optional.empty()
                : WideHeader.of(file, headings, curve, inputs);
    }

    /** One for each row of the runs. Nothing is asked of the {@code unused} ones, which have failed or are excluded. */
    List<Trace> traces(IntPredicate unused) {
        if (curve.filePerRun()) {
            return files(unused);
        }
        IntFunction<Trace> traces = table();
        return IntStream.range(0, join.runs.size())
                .mapToObj(run -> unused.test(run) ? asFarAsItGoes(traces, run) : traces.apply(run))
                .toList();
    }

    /** A failed run may have broken a limit before it stopped. */
    private static Trace asFarAsItGoes(IntFunction<Trace> traces, int run) {
        try {
            return traces.apply(run).endingIn(Trace.UNUSED);
        } catch (BadInputException fault) {
            return Trace.failed(Trace.UNUSED);
        }
    }

    private IntFunction<Trace> table() {
        Path path = curve.from().path();
        CurveFile file = new TableReader(held).readCurves(path, options(study, curve));
        ColumnCurves columns = new ColumnCurves(curve, join);
        Optional<Table> byColumns = columns.find(file);
        if (byColumns.isPresent()) {
            return columns.traces(noted(byColumns.get()), cells, findings);
        }
        List<String> inputs = study.inputs().stream().map(StudyInput::column).toList();
        if (wideHeader(path, file.header(), curve, inputs).isEmpty()) {
            return new LongCurves(noted(file.table()), curve).traces(join, cells, findings);
        }
        Table table = noted(file.underHeader());
        WideHeader header = wideHeader(path, table.headings(), curve, inputs)
                .orElseThrow(() -> new BadInputException(
                        path, "its cells hold several numbers each; write one for each position"));
        WideCurves wide = new WideCurves(table, header, curve, join, findings);
        if (join.runs.sources().stream().anyMatch(source -> FilePaths.same(source.file(), path))) {
            amongRuns.addAll(wide.headings());
        }
        return wide.traces(
                cells, Optional.ofNullable(curve.columns().get("run")).or(study.runs()::id));
    }

    private Table noted(Table table) {
        sources.addAll(table.sources());
        table.warnings()
                .forEach(warning -> findings.warn("In the table of " + Wording.quoted(curve.name()) + ": " + warning));
        return table;
    }

    private List<Trace> files(IntPredicate unused) {
        join.rowsById();
        String pattern = curve.from().text().strip().replace('\\', '/');
        List<Trace> traces = new ArrayList<>();
        long values = held;
        for (int run = 0; run < join.runs.size(); run++) {
            Optional<Table> table = unused.test(run) ? Optional.empty() : file(run, values);
            traces.add(table.map(this::only)
                    .orElse(Trace.failed(unused.test(run) ? Trace.UNUSED : "has no file, or an empty one")));
            values += table.map(Table::size).orElse(0);
        }
        if (sources.isEmpty()) {
            throw curve.from()
                    .error("no run has such a file, as " + Wording.quoted(pattern.replace(StudyCurve.RUN, join.id(0)))
                            + " would be; correct the pattern");
        }
        return traces;
    }

    private Optional<Table> file(int run, long held) {
        Path file = RunFiles.of(study, curve.from(), join.fileId(run));
        return file.toFile().length() == 0
                ? Optional.empty()
                : new TableReader(held).readSignals(file, options(study, curve)).map(this::noted);
    }

    /** The curve of a file that holds no other run's. */
    private Trace only(Table table) {
        LongCurves points = new LongCurves(table, curve);
        Column value = points.value(column -> false);
        if (table.headed()) {
            headings.putIfAbsent(
                    table.column(curve.name()).isPresent(),
                    value.name() + " in " + table.file().getFileName());
        }
        if (headings.size() > 1 && !curve.columns().containsKey("value")) {
            throw new BadInputException(
                    table.file(),
                    "the files of " + Wording.quoted(curve.name()) + " hold different quantities, "
                            + Wording.listed(headings.values()) + "; export the same one for each run");
        }
        return cells.down(
                table,
                cells.positions(table, points.position()),
                cells.values(table, value),
                IntArrays.upTo(table.size()));
    }
}
