package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.number;
import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Optimization.Design;
import dev.prognosis.internal.format.Optimization.Objective;
import dev.prognosis.internal.report.ReportTable.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The lists of an optimisation: the designs of its front, and its solver runs. */
final class OptimizationTables {
    private OptimizationTables() {}

    static ReportTable front(Optimization result, List<DesignView> designs) {
        return ReportTable.of(
                IntStream.range(0, designs.size()).mapToObj(i -> {
                    DesignView view = designs.get(i);
                    Design design = result.designs().get(i);
                    return List.of(
                            Cell.of(view.number()).linked(view.id()),
                            Cell.of(view.verdict()).styled(view.state()),
                            DesignTables.objective(result, design, 0),
                            DesignTables.objective(result, design, 1),
                            Cell.of(view.values()));
                }),
                text("Design", 8),
                text("Verdict", 11),
                number(heading(result.objectives().get(0), Objective::label), 18),
                number(heading(result.objectives().get(1), Objective::label), 18),
                text("Design variables", 45));
    }

    static ReportTable runs(Optimization result) {
        List<ReportTable.Column> columns = new ArrayList<>(List.of(
                text("No.", 6),
                text("Run", 18),
                text("Batch", 8),
                text("Purpose", 10),
                text("Scatter", 11),
                text("Result", 15)));
        result.objectives()
                .forEach(objective -> columns.add(number(
                        heading(objective, Objective::response),
                        32 / result.objectives().size())));
        List<List<Cell>> rows = new ArrayList<>();
        for (Optimization.Run run : result.history()) {
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.of(rows.size() + 1),
                    Cell.of(run.id()),
                    Cell.of(run.batch()),
                    Cell.of(run.purpose().name().toLowerCase(Locale.ROOT)),
                    Cell.of(run.nominal() ? "nominal" : "scattered"),
                    switch (run.result()) {
                        case PASSES -> Cell.of("keeps the limits");
                        case VIOLATES -> Cell.of("violates").styled("failed");
                        case FAILED -> Cell.of("failed").styled("failed");
                    }));
            run.objectives().forEach(value -> row.add(DesignTables.objective(value)));
            rows.add(row);
        }
        return new ReportTable(columns, rows, List.of());
    }

    private static String heading(Objective objective, Function<Objective, String> name) {
        return Phrases.withUnit(name.apply(objective), Phrases.bracketed(objective.unit()));
    }
}
