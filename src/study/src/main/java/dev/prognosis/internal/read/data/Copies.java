package dev.prognosis.internal.read.data;

import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Tells a row that was written twice from a replicate that happened to give the same result. */
final class Copies {
    private final List<double[]> inputs;
    private final List<double[]> responses;
    private final int[] rows;
    private final Map<ValuesKey, Set<ValuesKey>> resultsOf = new HashMap<>();

    Copies(List<double[]> inputs, List<double[]> responses, int[] rows) {
        this.inputs = inputs;
        this.responses = responses;
        this.rows = rows;
        for (int row : rows) {
            Set<ValuesKey> results = resultsOf.computeIfAbsent(cells(inputs, row), unseen -> new HashSet<>());
            // A failure that was run again shows no noise.
            if (responses.stream().noneMatch(column -> Double.isNaN(column[row]))) {
                results.add(cells(responses, row));
            }
        }
    }

    int designs() {
        return resultsOf.size();
    }

    /** The rows that are no copies. A copy repeats an earlier row's id too, and chance does not explain it. */
    int[] kept(IntFunction<String> id) {
        // Where different designs give equal results, as passes and failures do, a noisy solver repeats itself too.
        List<ValuesKey> results =
                resultsOf.values().stream().flatMap(Set::stream).toList();
        boolean byChance = resultsOf.values().stream().anyMatch(own -> own.size() > 1)
                && 2 * new HashSet<>(results).size() < results.size();
        Set<List<Object>> seen = new HashSet<>();
        return Arrays.stream(rows)
                .filter(row -> seen.add(List.of(id.apply(row), cells(inputs, row), cells(responses, row)))
                        || byChance
                        || resultsOf.getOrDefault(cells(inputs, row), Set.of()).size() > 1)
                .toArray();
    }

    private static ValuesKey cells(List<double[]> columns, int row) {
        return new ValuesKey(Vectors.tabulate(columns.size(), j -> columns.get(j)[row] + 0.0));
    }
}
