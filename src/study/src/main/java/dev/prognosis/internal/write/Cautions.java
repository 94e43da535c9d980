package dev.prognosis.internal.write;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.judge.gate.Gates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that may make results mislead, as sentences with users' names in backticks. */
public final class Cautions {
    private Cautions() {}

    /** Those on the data, the design, the gates and the baseline. */
    public static List<String> general(Results results) {
        List<String> lines = new ArrayList<>(results.data().warnings());
        lines.addAll(Gates.warnings(results));
        if (results.calibration() != null) {
            lines.addAll(results.calibration().warnings());
        }
        if (results.changes() != null) {
            lines.addAll(results.changes().notes());
        }
        return lines;
    }

    /** Each warning of a response or curve once, after the names of all that it concerns. */
    public static List<String> ofResponses(Results results) {
        Map<String, List<String>> concerned = new LinkedHashMap<>();
        results.all()
                .forEach((name, response) -> response.warnings()
                        .forEach(warning -> concerned
                                .computeIfAbsent(warning, unseen -> new ArrayList<>())
                                .add(name)));
        return concerned.entrySet().stream()
                .map(entry -> Wording.listed(entry.getValue()) + ": " + entry.getKey())
                .toList();
    }
}
