package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.number;
import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.LowFidelityResult;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.ValidationResult;
import dev.prognosis.internal.report.ReportTable.Cell;
import dev.prognosis.internal.values.Interval;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a response's cheaper runs bought and its validation runs show, as the templates see it.
 *
 * @param lowFidelity sentences, as {@code validation} is; empty where there are no such runs
 * @param tables only those that have rows
 */
public record OtherRunsView(List<String> lowFidelity, List<String> validation, Map<String, ReportTable> tables) {
    /** For each set of cheaper runs, as many as the table of a response's own inputs has. */
    private static final int MOST_DRIVERS = 10;

    static OtherRunsView of(ResponseResult result) {
        Map<String, ReportTable> tables = new HashMap<>();
        List<String> sentences = new ArrayList<>();
        Optional.ofNullable(result.lowFidelity()).ifPresent(cheap -> {
            sentences.add(cheap.summary());
            cheap.sources().values().forEach(source -> sentences.add(source.summary()));
            tables.put("lowFidelity", gain(result, cheap));
            tables.put("difference", drivers(cheap));
        });
        Optional.ofNullable(result.validation())
                .ifPresent(found -> tables.put("validation", validation(result, found)));
        tables.values().removeIf(table -> table.rows().isEmpty());
        return new OtherRunsView(
                sentences,
                Stream.ofNullable(result.validation())
                        .map(ValidationResult::summary)
                        .toList(),
                tables);
    }

    private static Cell cop(@Nullable Double cop, @Nullable Interval interval) {
        return cop == null || interval == null
                ? Cell.NONE
                : Cell.of(NumberText.cop(cop)).with(Phrases.copRange(interval));
    }

    private static ReportTable gain(ResponseResult result, LowFidelityResult cheap) {
        String all = cheap.sources().entrySet().stream()
                .map(source -> " + " + source.getValue().runs() + " " + source.getKey())
                .collect(Collectors.joining());
        String accurate = result.runs().used() + " accurate";
        return ReportTable.of(
                Stream.of(
                        List.of(Cell.of(accurate + all), cop(result.cop(), result.copInterval())),
                        List.of(Cell.of(accurate + " alone"), cop(cheap.copAlone(), cheap.copAloneInterval()))),
                text("Runs", 50),
                number("CoP", 50));
    }

    private static ReportTable drivers(LowFidelityResult cheap) {
        List<List<Cell>> rows = new ArrayList<>();
        cheap.sources()
                .forEach((name, source) -> Stream.ofNullable(source.difference())
                        .flatMap(difference ->
                                difference.inputs().entrySet().stream().limit(MOST_DRIVERS))
                        .forEach(input -> rows.add(List.of(
                                Cell.of(name),
                                Cell.of(input.getKey() + (input.getValue().distinct() ? "" : " " + Phrases.INDISTINCT)),
                                Cell.of(NumberText.percent(input.getValue().index()))
                                        .with(Phrases.percentRange(
                                                input.getValue().interval()))))));
        boolean marked = rows.stream().anyMatch(row -> row.get(1).text().endsWith(Phrases.INDISTINCT));
        return ReportTable.of(rows.stream(), text("From", 24), text("Input", 30), number("Index", 46))
                .noting(marked ? List.of(Phrases.INDISTINCT_NOTE) : List.of());
    }

    private static ReportTable validation(ResponseResult result, ValidationResult found) {
        Double error = found.error();
        Double within = found.within();
        return ReportTable.of(
                error == null || within == null
                        ? Stream.empty()
                        : Stream.of(
                                List.of(
                                        Cell.of("CoP on " + Wording.count(found.runs(), "validation run")),
                                        cop(found.cop(), found.copInterval())),
                                List.of(Cell.of("CoP in cross-validation"), cop(result.cop(), result.copInterval())),
                                List.of(Cell.of("Within the prediction ranges"), Cell.of(NumberText.cop(within))),
                                List.of(
                                        Cell.of("Root mean square error"),
                                        Cell.of(Phrases.withUnit(NumberText.significant(error, 3), result.unit())))),
                text("Figure", 52),
                number("Value", 48));
    }
}
