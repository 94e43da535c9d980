package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.optimize.DecisionSpace;
import dev.prognosis.internal.adaptive.optimize.Goal;
import dev.prognosis.internal.adaptive.optimize.Objective;
import dev.prognosis.internal.adaptive.optimize.Optimum;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.Prediction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The tables that {@code optimize} prints. */
record OptimumTables(Study study, DecisionSpace designs, Model model, Goal goal) {
    /** The inputs, and each response's prediction beside the solver's value. {@code actual} starts with that of the nominal design. */
    List<List<Object>> single(Optimum optimum, double[] point, List<Map<String, Double>> actual) {
        List<List<Object>> table = new ArrayList<>();
        table.add(List.of("name", "role", "predicted", "low", "high", "actual"));
        for (int j = 0; j < point.length; j++) {
            table.add(List.of(
                    designs.space().inputs().get(j).name(),
                    "input",
                    cell(j, point),
                    "",
                    "",
                    actual.isEmpty() || actual.get(0).isEmpty() ? "" : cell(j, point)));
        }
        Objective objective = goal.objective();
        for (StudyResponse response : study.responses()) {
            String name = response.name();
            if (model.responses().containsKey(name)) {
                table.add(predicted(
                        name,
                        name.equals(objective.response()) ? "objective" : "constraint",
                        point,
                        solved(actual, 0, name)));
            } else if (!Double.isNaN(solved(actual, 0, name))) {
                table.add(List.of(name, "response", "", "", "", solved(actual, 0, name)));
            }
        }
        if (objective.measure() != Objective.Measure.NOMINAL) {
            table.add(List.of(label(objective), "statistic", shown(optimum.value()), "", "", ""));
        }
        for (int k = 0; k < optimum.tails().size(); k++) {
            Optimum.Tail tail = optimum.tails().get(k);
            table.add(predicted(
                    tail.response() + ":tail",
                    "tail",
                    tail.response(),
                    tail.point(),
                    solved(actual, k + 1, tail.response())));
            table.add(List.of(
                    tail.response() + ":failure",
                    "statistic",
                    Double.parseDouble(Digits.significant(tail.failure(), 2)),
                    "",
                    "",
                    ""));
        }
        return table;
    }

    /** One design a row: the two objectives, the solver's nominal values where it was run, and the design variables. */
    List<List<Object>> front(
            List<Optimum> front, Objective second, double[] values, Map<Integer, Map<String, Double>> actual) {
        int[] chosen = IntArrays.where(designs.design().length, j -> designs.design()[j]);
        List<Object> header = new ArrayList<>(List.of(
                label(goal.objective()),
                label(second),
                goal.objective().response() + ":actual",
                second.response() + ":actual"));
        Arrays.stream(chosen)
                .forEach(j -> header.add(designs.space().inputs().get(j).name()));
        List<List<Object>> table = new ArrayList<>();
        table.add(header);
        for (int k = 0; k < front.size(); k++) {
            Map<String, Double> solved = actual.getOrDefault(k, Map.of());
            double[] point = DesignDrawing.shortened(front.get(k).point(), designs.space());
            List<Object> row = new ArrayList<>(List.of(
                    shown(front.get(k).value()),
                    shown(values[k]),
                    solved.getOrDefault(goal.objective().response(), Double.NaN),
                    solved.getOrDefault(second.response(), Double.NaN)));
            Arrays.stream(chosen).forEach(j -> row.add(cell(j, point)));
            table.add(row);
        }
        return table;
    }

    static String label(Objective objective) {
        return objective.response()
                + switch (objective.measure()) {
                    case NOMINAL -> "";
                    case MEAN -> ":mean";
                    case QUANTILE -> ":q" + CsvWriter.number(objective.quantile());
                };
    }

    Object cell(int input, double[] point) {
        List<String> levels = designs.space().inputs().get(input).levels();
        return levels.isEmpty() ? (Object) point[input] : levels.get((int) point[input]);
    }

    private List<Object> predicted(String name, String role, double[] point, double solved) {
        return predicted(name, role, name, point, solved);
    }

    private List<Object> predicted(String name, String role, String response, double[] point, double solved) {
        Prediction prediction = model.predict(response, Matrices.transpose(new double[][] {point}));
        return List.of(
                name,
                role,
                shown(prediction.value()[0]),
                shown(prediction.low()[0]),
                shown(prediction.high()[0]),
                solved);
    }

    private static double solved(List<Map<String, Double>> actual, int run, String response) {
        return run < actual.size() ? actual.get(run).getOrDefault(response, Double.NaN) : Double.NaN;
    }

    private static double shown(double predicted) {
        return Double.parseDouble(String.format(Locale.ROOT, "%.6e", predicted));
    }
}
