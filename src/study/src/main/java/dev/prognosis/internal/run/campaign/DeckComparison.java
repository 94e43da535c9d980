package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.run.solver.FieldStore;
import dev.prognosis.internal.run.solver.RunRecord;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tells whether a deck that was edited to take a new input still gives the table's results at that input's earlier value.
 * No comparison of the files can show that, so some runs are repeated.
 */
final class DeckComparison {
    /** As a share of a response's range in the table: above the rounding of a solver's digits, and below any change that matters. */
    private static final double TOLERANCE = 1e-4;

    private DeckComparison() {}

    /** The good runs with the least and the greatest first result, which are the likeliest to show a change. */
    static List<TabledRuns.Row> chosen(List<TabledRuns.Row> rows) {
        List<TabledRuns.Row> good = rows.stream()
                .filter(row -> row.result().filter(RunRecord::complete).isPresent())
                .sorted(Comparator.comparingDouble(row -> results(row.result().orElseThrow()).values().stream()
                        .mapToDouble(Sample::mean)
                        .findFirst()
                        .orElse(0)))
                .toList();
        return good.size() < 2 ? good : List.of(good.get(0), good.get(good.size() - 1));
    }

    /** How the first of the repeated runs differs; empty where none does. */
    static Optional<String> difference(
            List<TabledRuns.Row> all, List<TabledRuns.Row> chosen, List<RunRecord> repeated, FieldStore store) {
        for (int k = 0; k < chosen.size(); k++) {
            Map<String, double[]> now = results(repeated.get(k));
            for (Map.Entry<String, double[]> then :
                    results(chosen.get(k).result().orElseThrow()).entrySet()) {
                double[] tabled = all.stream()
                        .flatMap(row -> row.result().stream())
                        .flatMap(result -> Stream.ofNullable(results(result).get(then.getKey())))
                        .flatMapToDouble(Arrays::stream)
                        .toArray();
                double[] values = now.getOrDefault(then.getKey(), new double[0]);
                if (differ(values, then.getValue(), tabled)) {
                    return Optional.of(gives(repeated.get(k), then.getKey(), values));
                }
            }
            for (Map.Entry<String, String> then :
                    chosen.get(k).result().orElseThrow().knownFields().entrySet()) {
                double[] earlier = known(store, then.getValue());
                double[] values = repeated.get(k)
                        .field(then.getKey())
                        .map(key -> known(store, key))
                        .orElse(new double[0]);
                if (differ(values, earlier, earlier)) {
                    return Optional.of(gives(repeated.get(k), then.getKey(), values));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean differ(double[] values, double[] earlier, double[] range) {
        return values.length != earlier.length
                || Sample.max(Vectors.map(Vectors.difference(values, earlier), Math::abs))
                        > TOLERANCE * (Sample.max(range) - Sample.min(range));
    }

    private static String gives(RunRecord run, String response, double[] values) {
        return "run " + run.id() + " now gives " + (values.length == 0 ? "no " : "another ") + Wording.quoted(response);
    }

    private static double[] known(FieldStore store, String key) {
        return Arrays.stream(store.get(key).values()).filter(Double::isFinite).toArray();
    }

    private static Map<String, double[]> results(RunRecord record) {
        Map<String, double[]> results = new LinkedHashMap<>();
        record.responses().forEach((name, value) -> results.put(name, new double[] {value}));
        Stream.ofNullable(record.curves())
                .forEach(curves -> curves.forEach((name, series) -> results.put(name, series.values())));
        return results;
    }
}
