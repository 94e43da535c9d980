package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.number;
import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.report.ReportTable.Cell;
import dev.prognosis.internal.values.Status;
import java.util.List;

/** A row for every response, where there are too many for the verdict's page. */
final class ResponseList {
    private ResponseList() {}

    static ReportTable of(Source source) {
        return ReportTable.of(
                source.results().responses().keySet().stream().map(name -> row(source, name)),
                text("Response", 19),
                number("CoP", 8),
                number("Mean", 11),
                number("Std. dev.", 10),
                text("Finding", 52));
    }

    /** The row of a response without a section is where links to it lead, and so also has its warnings. */
    private static List<Cell> row(Source source, String name) {
        ResponseResult result = source.result(name);
        boolean section = source.selection().sections().contains(name);
        Cell title = Cell.of(name).with(Phrases.bracketed(result.unit()));
        boolean failed = source.results().gates().stream()
                .anyMatch(gate -> !gate.passed() && gate.response().equals(name));
        return List.of(
                section ? title.linked(source.id(name)) : title.anchored(source.id(name)),
                result.status().analysed()
                        ? Cell.of(NumberText.cop(result.cop())).styled("strong")
                        : Cell.NONE,
                estimate(result, "mean"),
                estimate(result, "sd"),
                Cell.of((failed ? "`Failed gate.` " : "") + result.summary())
                        .styled("prose")
                        .with(section ? "" : String.join(" ", result.warnings())));
    }

    private static Cell estimate(ResponseResult result, String key) {
        Statistic statistic = result.statistics().get(key);
        if (statistic != null && result.status() == Status.CONSTANT) {
            // Its interval is rounding alone, and would ask for every digit.
            return Cell.of(key.equals("mean") ? NumberText.significant(statistic.value(), 4) : "0");
        }
        return statistic == null
                ? Cell.NONE
                : Cell.of(NumberText.measured(
                        statistic.value(), statistic.interval().width()));
    }
}
