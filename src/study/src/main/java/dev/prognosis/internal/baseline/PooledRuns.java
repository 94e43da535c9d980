package dev.prognosis.internal.baseline;

import dev.prognosis.internal.data.DataSummary;
import dev.prognosis.internal.metamodel.TwoSamples;
import dev.prognosis.internal.result.HeldOutRun;
import dev.prognosis.internal.result.InputSummary;
import dev.prognosis.internal.results.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Joins the runs of two results. */
final class PooledRuns {
    private PooledRuns() {}

    /** Empty unless both results hold their design, and both designs may be samples of the same inputs. */
    static Optional<TwoSamples> of(Results then, Results now, String response) {
        if (!holdsDesign(then, response)
                || !holdsDesign(now, response)
                || !knowsInputsOf(then, now)
                || !knowsInputsOf(now, then)) {
            return Optional.empty();
        }
        List<String> names = now.inputs().keySet().stream()
                .filter(then.inputs()::containsKey)
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        List<List<String>> levels = new ArrayList<>();
        for (String name : names) {
            InputSummary before = input(then, name);
            InputSummary after = input(now, name);
            if (redeclared(before, after)
                    || before.levels().isEmpty() != after.levels().isEmpty()) {
                return Optional.empty();
            }
            levels.add(Stream.concat(before.levels().stream(), after.levels().stream())
                    .distinct()
                    .toList());
        }
        List<double[]> rows = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        for (Results results : List.of(then, now)) {
            for (HeldOutRun run : runs(results, response)) {
                rows.add(row(results, run.run(), names, levels));
                values.add(run.actual());
            }
        }
        return Optional.of(TwoSamples.of(
                levels,
                rows.toArray(double[][]::new),
                values.stream().mapToDouble(Double::doubleValue).toArray(),
                runs(then, response).size(),
                now.settings().seed()));
    }

    static boolean redeclared(InputSummary before, InputSummary after) {
        return before.declared()
                && after.declared()
                && !(before.distribution().equals(after.distribution())
                        && before.parameters().equals(after.parameters()));
    }

    /** An input that seldom varies may be a constant of one sample. It is then left out. */
    private static boolean knowsInputsOf(Results one, Results other) {
        List<String> constants = one.data().columns().stream()
                .filter(column -> column.role() == DataSummary.Role.CONSTANT)
                .map(DataSummary.ColumnUse::name)
                .toList();
        return other.inputs().keySet().stream()
                .allMatch(name -> one.inputs().containsKey(name) || constants.contains(name));
    }

    /** A baseline is the user's file, and may have been cut down by hand. */
    private static boolean holdsDesign(Results results, String response) {
        Map<String, List<Double>> design = Objects.requireNonNullElse(results.design(), Map.of());
        for (Map.Entry<String, InputSummary> input : results.inputs().entrySet()) {
            List<Double> column = design.getOrDefault(input.getKey(), List.of());
            int levels = input.getValue().levels().size();
            boolean whole = runs(results, response).stream()
                            .allMatch(run -> run.run() >= 0 && run.run() < column.size())
                    && column.stream()
                            .allMatch(value -> levels == 0 ? Double.isFinite(value) : value >= 0 && value < levels);
            if (!whole) {
                return false;
            }
        }
        return true;
    }

    private static double[] row(Results results, int run, List<String> names, List<List<String>> levels) {
        Map<String, List<Double>> design = Objects.requireNonNull(results.design());
        double[] row = new double[names.size()];
        for (int j = 0; j < row.length; j++) {
            double value = Objects.requireNonNull(design.get(names.get(j))).get(run);
            List<String> own = input(results, names.get(j)).levels();
            // Adding zero makes -0 and 0 one value.
            row[j] = own.isEmpty() ? value + 0.0 : levels.get(j).indexOf(own.get((int) value));
        }
        return row;
    }

    private static InputSummary input(Results results, String name) {
        return Objects.requireNonNull(results.inputs().get(name));
    }

    private static List<HeldOutRun> runs(Results results, String response) {
        return Objects.requireNonNull(results.responses().get(response)).heldOut();
    }
}
