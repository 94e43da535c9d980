package dev.prognosis.internal.read.data;

import dev.prognosis.internal.format.DataSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what the data section of a report will say. */
final class DataNotes {
    private static final int EXAMPLES = 8;

    final Set<String> assumptions = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();
    final Tally dropped = new Tally();
    final Tally failures = new Tally();

    void assume(String sentence) {
        assumptions.add(sentence);
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    /** The rows that met a fate, with the reason of each. */
    static final class Tally {
        private static final int MOST_REASONS = 20;

        private final List<RunFates.Row> all = new ArrayList<>();

        void add(String reason, String id) {
            all.add(new RunFates.Row(id, reason));
        }

        List<RunFates.Row> all() {
            return List.copyOf(all);
        }

        List<DataSummary.Rows> rows() {
            Map<String, List<String>> ids = new LinkedHashMap<>();
            for (RunFates.Row row : all) {
                ids.computeIfAbsent(
                                ids.size() < MOST_REASONS || ids.containsKey(row.reason())
                                        ? row.reason()
                                        : "other causes",
                                key -> new ArrayList<>())
                        .add(row.id());
            }
            return ids.entrySet().stream()
                    .map(entry -> new DataSummary.Rows(
                            entry.getKey(),
                            entry.getValue().size(),
                            entry.getValue().stream().limit(EXAMPLES).toList()))
                    .toList();
        }
    }
}
