package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Optimization.Design;
import dev.prognosis.internal.format.Optimization.Limit;
import dev.prognosis.internal.format.Optimization.Outcome;
import dev.prognosis.internal.format.Optimization.Role;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The tables that {@code optimize} prints. */
record OptimumTables(Optimization result) {
    List<List<Object>> table() {
        return result.objectives().size() == 1 ? single(result.designs().get(0)) : front();
    }

    /** The inputs, and each response's prediction beside the solver's value. */
    private List<List<Object>> single(Design design) {
        List<List<Object>> table = new ArrayList<>();
        table.add(List.of("name", "role", "predicted", "low", "high", "actual"));
        boolean solved = design.responses().stream().anyMatch(outcome -> !Double.isNaN(outcome.actual()));
        for (int j : inputs(role -> role != Role.CONSTANT)) {
            table.add(List.of(
                    result.inputs().get(j).name(), "input", cell(design, j), "", "", solved ? cell(design, j) : ""));
        }
        Optimization.Objective objective = result.objectives().get(0);
        for (Outcome outcome : design.responses()) {
            String name = outcome.response();
            table.add(row(
                    name,
                    name.equals(objective.response())
                            ? "objective"
                            : design.limits().stream()
                                            .anyMatch(limit -> limit.response().equals(name))
                                    ? "constraint"
                                    : "response",
                    outcome));
        }
        if (!objective.label().equals(objective.response())) {
            table.add(List.of(
                    objective.label(), "statistic", shown(design.objectives().get(0)), "", "", ""));
        }
        for (Limit limit : design.limits()) {
            if (limit.tail() != null) {
                table.add(row(limit.response() + ":tail", "tail", limit.tail()));
            }
            if (result.failure() != null) {
                List<Object> row = new ArrayList<>(List.of(limit.response() + ":failure", "statistic"));
                row.addAll(probability(limit));
                row.add("");
                table.add(row);
            }
        }
        return table;
    }

    /** One design a row: the two objectives, the solver's nominal values, the design variables, the verdict and the limits. */
    private List<List<Object>> front() {
        int[] chosen = inputs(role -> role == Role.DESIGN || role == Role.FIXED);
        List<Object> header = new ArrayList<>();
        result.objectives().forEach(objective -> header.add(objective.label()));
        result.objectives().forEach(objective -> header.add(objective.response() + ":actual"));
        Arrays.stream(chosen).forEach(j -> header.add(result.inputs().get(j).name()));
        header.add("verified");
        List<String> columns = result.failure() == null
                ? List.of(":margin")
                : List.of(":margin", ":failure", ":failure:low", ":failure:high");
        result.start().limits().forEach(limit -> columns.forEach(column -> header.add(limit.response() + column)));
        List<List<Object>> table = new ArrayList<>();
        table.add(header);
        for (Design design : result.designs()) {
            List<Object> row = new ArrayList<>();
            design.objectives().forEach(value -> row.add(shown(value)));
            result.objectives()
                    .forEach(objective -> row.add(design.responses().stream()
                            .filter(outcome -> outcome.response().equals(objective.response()))
                            .findFirst()
                            .orElseThrow()
                            .actual()));
            Arrays.stream(chosen).forEach(j -> row.add(cell(design, j)));
            row.add(String.valueOf(design.verdict() == Optimization.Verdict.VERIFIED));
            for (Limit limit : design.limits()) {
                row.add(shown(limit.margin()));
                row.addAll(result.failure() == null ? List.of() : probability(limit));
            }
            table.add(row);
        }
        return table;
    }

    private int[] inputs(Predicate<Role> wanted) {
        return IntArrays.where(
                result.inputs().size(), j -> wanted.test(result.inputs().get(j).role()));
    }

    private static Object cell(Design design, int input) {
        Optimization.Value value = design.values().get(input);
        return Double.isNaN(value.number()) ? value.label() : (Object) value.number();
    }

    private static List<Object> row(String name, String role, Outcome outcome) {
        return List.of(
                name, role, shown(outcome.predicted()), shown(outcome.low()), shown(outcome.high()), outcome.actual());
    }

    /** The value and its bounds. The upper one is rounded up, so that it never looks met when it is not. */
    private static List<Object> probability(Limit limit) {
        Optimization.Probability probability = limit.probability();
        if (probability == null) {
            return List.of("", "", "");
        }
        return List.of(
                Digits.rounded(probability.value(), 2),
                probability.resolved() ? Digits.rounded(probability.interval().low(), 2) : 0.0,
                Digits.roundedUp(probability.interval().high(), 3));
    }

    private static double shown(double predicted) {
        return Double.isFinite(predicted) ? Digits.rounded(predicted, DesignDrawing.DIGITS) : Double.NaN;
    }
}
