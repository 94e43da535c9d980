package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.run.solver.RunRecord;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables in which {@code run} keeps the curves that it reads from the solver's files. */
final class CurveTables {
    private CurveTables() {}

    /** The curves that are among the solver's {@code outputs}. */
    static List<StudyCurve> written(Study study) {
        List<StudyCurve> curves = study.curves().stream()
                .filter(curve -> study.solver()
                        .flatMap(solver -> solver.find("outputs"))
                        .flatMap(outputs -> outputs.find(curve.name()))
                        .isPresent())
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

    /** Wide where all runs have the same rising positions, and else long. */
    static String text(StudyCurve curve, String idHeading, List<RunRecord> records) {
        Map<String, RunRecord.Series> curves = new LinkedHashMap<>();
        records.forEach(record -> record.curve(curve.name()).ifPresent(series -> curves.put(record.id(), series)));
        double[] first = curves.values().stream()
                .findFirst()
                .map(RunRecord.Series::positions)
                .orElse(new double[0]);
        CsvWriter table = new CsvWriter();
        if (IntStream.range(1, first.length).allMatch(k -> first[k] > first[k - 1])
                && curves.values().stream().allMatch(series -> Arrays.equals(series.positions(), first))) {
            table.row(row(idHeading, first));
            curves.forEach((id, series) -> table.row(row(id, series.values())));
        } else {
            table.row(List.of(idHeading, curve.axis(), curve.name()));
            curves.forEach((id, series) -> IntStream.range(0, series.values().length)
                    .forEach(k -> table.row(row(id, series.positions()[k], series.values()[k]))));
        }
        return table.text();
    }

    private static List<Object> row(String label, double... numbers) {
        return Stream.<Object>concat(Stream.of(label), Arrays.stream(numbers).boxed())
                .toList();
    }
}
