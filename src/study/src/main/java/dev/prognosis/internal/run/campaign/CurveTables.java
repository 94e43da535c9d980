package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.data.Trace;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.run.solver.RunRecord;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables in which {@code run} keeps the curves that it reads from the solver's files. */
final class CurveTables {
    private CurveTables() {}

    /** The curves that are among the solver's {@code outputs}. */
    static List<StudyCurve> written(Study study) {
        List<StudyCurve> curves = study.curves().stream()
                .filter(curve -> study.collects(curve.name()))
                .toList();
        Set<Path> files = new HashSet<>(Set.of(RunsFile.path(study).normalize()));
        for (StudyCurve curve : curves) {
            if (curve.filePerRun()
                    || !curve.columns().isEmpty()
                    || !curve.from().text().matches("(?i).*\\.csv\\s*")
                    || !files.add(curve.from().path().normalize())) {
                throw curve.from()
                        .error("`run` writes this curve's table; name a CSV file of its own, and no `columns`");
            }
            if (study.runs().files().size() > 1) {
                throw curve.from().error("`run` writes the curves of its own runs alone; keep one table under `runs`");
            }
        }
        return curves;
    }

    /**
     * In the first layout that the limits on tables let {@code analyze} read. If none does, the curves are cut to their
     * {@code range}.
     */
    static String text(StudyCurve curve, String idHeading, List<RunRecord> records) {
        Map<String, Trace> traces = new LinkedHashMap<>();
        records.forEach(record -> record.curve(curve.name())
                .ifPresent(series -> traces.put(record.id(), Trace.of(series.positions(), series.values()))));
        return fitting(curve, idHeading, traces)
                .or(() -> curve.range().flatMap(range -> {
                    traces.replaceAll((id, trace) -> trace.around(range));
                    return fitting(curve, idHeading, traces);
                }))
                .orElseThrow(() -> curve.from()
                        .error("the " + points(traces) + " points of " + Wording.quoted(curve.name())
                                + " are more than a table may hold, so none was written; the runs are kept. Give the curve a shorter"
                                + " `range`, or take numbers from it under `outputs`, and call `run` again"));
    }

    private static long points(Map<String, Trace> traces) {
        return traces.values().stream()
                .mapToLong(trace -> trace.values().length)
                .sum();
    }

    private static Optional<String> fitting(StudyCurve curve, String idHeading, Map<String, Trace> traces) {
        double[] first =
                traces.values().stream().findFirst().map(Trace::positions).orElse(new double[0]);
        boolean same = traces.values().stream().allMatch(trace -> Arrays.equals(trace.positions(), first));
        int longest = traces.values().stream()
                .mapToInt(trace -> trace.values().length)
                .max()
                .orElse(0);
        CsvWriter table = new CsvWriter();
        if (same && fits(traces.size(), first.length + 1)) {
            table.row(row(idHeading, first));
            traces.forEach((id, trace) -> table.row(row(id, trace.values())));
        } else if (fits(points(traces), 3)) {
            table.row(List.of(idHeading, curve.axis(), curve.name()));
            traces.forEach((id, trace) -> IntStream.range(0, trace.values().length)
                    .forEach(k -> table.row(row(id, trace.positions()[k], trace.values()[k]))));
        } else if (fits(longest, same ? traces.size() + 1 : 2 * traces.size())) {
            writeColumns(table, curve.axis(), traces, same, longest);
        } else {
            return Optional.empty();
        }
        return Optional.of(table.text())
                .filter(text -> text.getBytes(StandardCharsets.UTF_8).length <= Limits.TABLE_BYTES);
    }

    /** With a header above the rows. */
    private static boolean fits(long rows, int columns) {
        return rows < Limits.ROWS && columns <= Limits.COLUMNS && (rows + 1) * columns <= Limits.CELLS;
    }

    /** A column for each run, after one of its positions unless those are the {@code same} for all. */
    private static void writeColumns(CsvWriter table, String axis, Map<String, Trace> traces, boolean same, int rows) {
        List<String> header = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        traces.forEach((id, trace) -> {
            if (columns.isEmpty() || !same) {
                header.add(axis);
                columns.add(trace.positions());
            }
            header.add(id);
            columns.add(trace.values());
        });
        table.row(header);
        IntStream.range(0, rows)
                .forEach(k -> table.row(columns.stream()
                        .map(column -> k < column.length ? column[k] : Double.NaN)
                        .toList()));
    }

    private static List<Object> row(String label, double... numbers) {
        return Stream.<Object>concat(Stream.of(label), Arrays.stream(numbers).boxed())
                .toList();
    }
}
