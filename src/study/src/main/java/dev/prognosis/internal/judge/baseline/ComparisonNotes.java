package dev.prognosis.internal.judge.baseline;

import dev.prognosis.internal.analysis.result.InputSummary;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.format.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says what a comparison with a baseline could not cover. */
final class ComparisonNotes {
    private ComparisonNotes() {}

    static List<String> of(Results then, Results now, boolean withoutRuns) {
        List<String> notes = new ArrayList<>();
        members("response", then.responses().keySet(), now.responses().keySet(), notes);
        members("input", then.inputs().keySet(), now.inputs().keySet(), notes);
        for (String name : redeclared(then, now)) {
            notes.add("The declared distribution of " + name
                    + " differs from the baseline's, which moves indices and statistics by itself.");
        }
        now.responses().forEach((name, after) -> {
            ResponseResult before = then.responses().get(name);
            if (before != null && !(before.status().analysed() && after.status().analysed())) {
                notes.add("The response " + name + " is not compared, since it could not be analysed "
                        + (after.status().analysed() ? "in the baseline." : "now."));
            } else if (before != null && Comparison.unitChanged(before, after)) {
                notes.add("The unit of " + name + " was \"" + before.unit() + "\" and is now \"" + after.unit()
                        + "\", so it is not compared.");
            }
        });
        if (withoutRuns) {
            notes.add("The baseline does not hold the values of these inputs, so only the figures are compared, and a"
                    + " change that leaves them alone is not seen. A new baseline holds the values.");
        }
        return notes;
    }

    /** The inputs whose declared distribution is another one now. */
    static List<String> redeclared(Results then, Results now) {
        return now.inputs().entrySet().stream()
                .filter(input -> {
                    InputSummary before = then.inputs().get(input.getKey());
                    InputSummary after = input.getValue();
                    return before != null
                            && before.declared()
                            && after.declared()
                            && !(before.distribution().equals(after.distribution())
                                    && before.parameters().equals(after.parameters()));
                })
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void members(String kind, Set<String> before, Set<String> after, List<String> notes) {
        before.stream()
                .filter(name -> !after.contains(name))
                .forEach(name -> notes.add("The " + kind + " " + name + " is only in the baseline."));
        after.stream()
                .filter(name -> !before.contains(name))
                .forEach(name -> notes.add("The " + kind + " " + name + " is new since the baseline."));
    }
}
