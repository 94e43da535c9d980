package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.change.RunSample;
import dev.prognosis.internal.format.InputSummary;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The inputs that a baseline and the present results both hold the values of.
 *
 * @param levels of each input, from both sides; empty unless it is categorical
 */
record SharedInputs(List<String> names, List<List<String>> levels) {
    static SharedInputs of(Results then, Results now) {
        List<String> names = new ArrayList<>();
        List<List<String>> levels = new ArrayList<>();
        if (then.design() != null && now.design() != null) {
            now.inputs().forEach((name, after) -> {
                InputSummary before = then.inputs().get(name);
                if (before != null
                        && before.levels().isEmpty() == after.levels().isEmpty()) {
                    names.add(name);
                    levels.add(Stream.concat(after.levels().stream(), before.levels().stream())
                            .distinct()
                            .toList());
                }
            });
        }
        return new SharedInputs(names, levels);
    }

    /** All runs of one side, with these results. */
    RunSample sample(Results results, double[][] values) {
        int[] runs = IntArrays.upTo(values.length);
        List<Integer> groups = results.groups();
        Set<Integer> refined = Set.copyOf(Objects.requireNonNullElse(results.refined(), List.of()));
        return new RunSample(
                IntStream.range(0, names.size())
                        .mapToObj(j -> column(results, j, runs))
                        .toArray(double[][]::new),
                values,
                groups == null ? runs : IntArrays.of(groups),
                RunSample.flags(runs.length, refined::contains),
                runs);
    }

    private double[] column(Results results, int input, int[] runs) {
        List<Double> values =
                Objects.requireNonNull(Objects.requireNonNull(results.design()).get(names.get(input)));
        List<String> own =
                Objects.requireNonNull(results.inputs().get(names.get(input))).levels();
        // Adding zero makes -0 and 0 one value.
        return Arrays.stream(runs)
                .mapToDouble(values::get)
                .map(value -> own.isEmpty() ? value + 0.0 : levels.get(input).indexOf(own.get((int) value)))
                .toArray();
    }
}
