package dev.prognosis.internal.report;

import static dev.prognosis.internal.report.ReportTable.number;
import static dev.prognosis.internal.report.ReportTable.text;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Optimization.Design;
import dev.prognosis.internal.format.Optimization.Objective;
import dev.prognosis.internal.report.ReportTable.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tables that set a design beside the starting point: its objectives, inputs and responses. */
final class DesignTables {
    /** Enough to enter a design into the solver again. */
    private static final int INPUT_DIGITS = 8;

    /** Enough to tell neighbours on a front apart. */
    private static final int OBJECTIVE_DIGITS = 6;

    private DesignTables() {}

    static ReportTable objectives(Optimization result, Design design) {
        return ReportTable.of(
                IntStream.range(0, result.objectives().size()).mapToObj(i -> {
                    Objective objective = result.objectives().get(i);
                    double start = result.start().objectives().get(i);
                    double value = design.objectives().get(i);
                    return List.of(
                            Cell.of(objective.label()).with(Phrases.bracketed(objective.unit())),
                            Cell.of(objective.maximize() ? "maximise" : "minimise"),
                            objective(start),
                            objective(result, design, i),
                            change(start, value, objective.maximize()));
                }),
                text("Objective", 26),
                text("Aim", 11),
                number("Start", 14),
                number("Design", 22),
                number("Change", 27));
    }

    /** A design's value of an objective, marked where it is not the solver's. */
    static Cell objective(Optimization result, Design design, int index) {
        Objective objective = result.objectives().get(index);
        double value = design.objectives().get(index);
        boolean solved = design.responses().stream()
                .anyMatch(outcome -> outcome.response().equals(objective.response()) && outcome.actual() == value);
        return objective(value).with(solved || !Double.isFinite(value) ? "" : "predicted");
    }

    static Cell objective(double value) {
        return Double.isFinite(value) ? Cell.of(NumberText.significant(value, OBJECTIVE_DIGITS)) : Cell.NONE;
    }

    private static Cell change(double start, double value, boolean maximize) {
        double change = value - start;
        if (!Double.isFinite(change)) {
            return Cell.NONE;
        }
        if (change == 0) {
            return Cell.of("none");
        }
        double share = Math.abs(change / start);
        return Cell.of((change > 0 ? "+" : "") + NumberText.significant(change, 3))
                .with("(" + (Double.isFinite(share) ? NumberText.percent(share) + " " : "")
                        + ((change > 0) == maximize ? "better)" : "worse)"));
    }

    /** The inputs with their values at the starting point. */
    static ReportTable inputs(Optimization result) {
        return inputs(result, List.of(result.start()));
    }

    static ReportTable inputs(Optimization result, Design design) {
        return inputs(result, List.of(result.start(), design));
    }

    private static ReportTable inputs(Optimization result, List<Design> designs) {
        List<ReportTable.Column> columns = List.of(
                text("Input", 26), text("Role", 11), text("Range", 31), number("Start", 16), number("Design", 16));
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < result.inputs().size(); i++) {
            Optimization.Variable input = result.inputs().get(i);
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.of(input.name()).with(Phrases.bracketed(input.unit())),
                    Cell.of(input.role().name().toLowerCase(Locale.ROOT)),
                    input.range().isEmpty() ? Cell.NONE : Cell.of(input.range()).styled("prose")));
            for (int k = 0; k < designs.size(); k++) {
                boolean chosen = k > 0 && input.role() == Optimization.Role.DESIGN;
                row.add(Cell.of(value(designs.get(k).values().get(i))).styled(chosen ? "strong" : ""));
            }
            rows.add(row);
        }
        return new ReportTable(columns.subList(0, 3 + designs.size()), rows, List.of());
    }

    /** The design variables and those that are held, in a line. */
    static String values(Optimization result, Design design) {
        return IntStream.range(0, result.inputs().size())
                .filter(i -> result.inputs().get(i).role() == Optimization.Role.DESIGN
                        || result.inputs().get(i).role() == Optimization.Role.FIXED)
                .mapToObj(i -> result.inputs().get(i).name() + " = "
                        + Phrases.withUnit(
                                value(design.values().get(i)),
                                result.inputs().get(i).unit()))
                .collect(Collectors.joining("; "));
    }

    private static String value(Optimization.Value value) {
        if (!value.label().isEmpty()) {
            return value.label();
        }
        return Double.isFinite(value.number()) ? NumberText.significant(value.number(), INPUT_DIGITS) : "–";
    }

    static ReportTable responses(Optimization result, Design design) {
        return ReportTable.of(
                design.responses().stream().map(outcome -> {
                    OutcomeCells cells = OutcomeCells.of(outcome, design);
                    return List.of(
                            Cell.of(outcome.response()).with(Phrases.bracketed(outcome.unit())),
                            result.start().responses().stream()
                                    .filter(start -> start.response().equals(outcome.response()))
                                    .findFirst()
                                    .map(start -> OutcomeCells.of(start, design).predicted())
                                    .orElse(Cell.NONE),
                            cells.predicted(),
                            cells.interval(),
                            cells.actual());
                }),
                text("Response", 26),
                number("Start", 17),
                number("Predicted", 17),
                number(Phrases.level(result.confidence()) + " interval", 23),
                number("Solver", 17));
    }
}
