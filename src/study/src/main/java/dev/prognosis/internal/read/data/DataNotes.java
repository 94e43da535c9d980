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

    /** Counts rows by their fate. */
    static final class Tally {
        private static final int MOST_REASONS = 20;

        private final Map<String, List<String>> ids = new LinkedHashMap<>();

        void add(String reason, String id) {
            ids.computeIfAbsent(
                            ids.size() < MOST_REASONS || ids.containsKey(reason) ? reason : "other causes",
                            key -> new ArrayList<>())
                    .add(id);
        }

        List<DataSummary.Rows> rows() {
            return ids.entrySet().stream()
                    .map(entry -> new DataSummary.Rows(
                            entry.getKey(),
                            entry.getValue().size(),
                            entry.getValue().stream().limit(EXAMPLES).toList()))
                    .toList();
        }
    }
}
