package dev.prognosis.internal.write;

import dev.prognosis.internal.format.CalibrationResult;
import dev.prognosis.internal.format.MeasurementResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.read.table.CsvWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The comparison with measurements and the posterior, for spreadsheets. */
final class MeasurementCsv {
    private MeasurementCsv() {}

    /** Each table's text by its file name. */
    static Map<String, String> of(Results results) {
        Map<String, String> tables = new LinkedHashMap<>();
        Optional.ofNullable(results.measurements())
                .ifPresent(found -> tables.put("measurements.csv", points(results, found)));
        Optional.ofNullable(results.calibration()).ifPresent(found -> {
            tables.put("calibration.csv", unknowns(results, found));
            tables.put("posterior.csv", sample(results, found));
            tables.put("calibrated-responses.csv", effects(found));
        });
        return tables;
    }

    private static String points(Results results, MeasurementResult found) {
        CsvWriter table = CsvTables.table(
                "set,response,test,position,measured,simulated,misfit,measurementSd,scatterSd,metamodelSd,low,high,priorLow,priorHigh");
        for (MeasurementResult.Series series : found.series()) {
            boolean curve = results.curve(series.response()).isPresent();
            series.tests()
                    .forEach(test -> test.points()
                            .forEach(point -> CsvTables.add(
                                    table,
                                    series.set(),
                                    series.response(),
                                    test.label(),
                                    curve ? point.position() : null,
                                    point.measured(),
                                    point.simulated(),
                                    point.misfit(),
                                    point.measurementSd(),
                                    point.scatterSd(),
                                    point.metamodelSd(),
                                    point.band(),
                                    Objects.requireNonNullElse(point.priorBand(), CsvTables.UNKNOWN))));
        }
        return table.text();
    }

    private static Object cell(Results results, String input, double value) {
        List<String> levels =
                Objects.requireNonNull(results.inputs().get(input)).levels();
        return levels.isEmpty() ? value : levels.get((int) value);
    }

    private static String unknowns(Results results, CalibrationResult found) {
        CsvWriter table = CsvTables.table("input,value,low,high,best,narrowing,bound,usable");
        found.inputs()
                .forEach((name, unknown) -> CsvTables.add(
                        table,
                        name,
                        cell(results, name, unknown.value()),
                        unknown.levels() == null ? unknown.interval() : CsvTables.UNKNOWN,
                        cell(results, name, unknown.best()),
                        unknown.narrowing(),
                        unknown.bound(),
                        found.usable()));
        return table.text();
    }

    private static String sample(Results results, CalibrationResult found) {
        CsvWriter table = new CsvWriter().row(List.copyOf(found.sample().keySet()));
        IntStream.range(0, found.sample().values().iterator().next().size())
                .forEach(draw -> table.row(found.sample().entrySet().stream()
                        .map(input ->
                                cell(results, input.getKey(), input.getValue().get(draw)))
                        .toList()));
        return table.text();
    }

    private static String effects(CalibrationResult found) {
        CsvWriter table = CsvTables.table("response,under,figure,input,value,low,high");
        found.responses().forEach((name, effect) -> {
            figures(table, name, "prior", effect.prior());
            figures(table, name, "posterior", effect.posterior());
        });
        return table.text();
    }

    private static void figures(CsvWriter table, String response, String under, CalibrationResult.Figures figures) {
        figures.statistics()
                .forEach((name, statistic) ->
                        CsvTables.add(table, response, under, name, null, statistic.value(), statistic.interval()));
        figures.indices()
                .forEach((input, index) ->
                        CsvTables.add(table, response, under, "index", input, index, CsvTables.UNKNOWN));
        CsvTables.add(table, response, under, "together", null, figures.together(), CsvTables.UNKNOWN);
    }
}
