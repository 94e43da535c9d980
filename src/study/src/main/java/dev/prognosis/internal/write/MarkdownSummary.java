package dev.prognosis.internal.write;

import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.judge.gate.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The verdict as a comment for a pull request. */
public final class MarkdownSummary {
    private final StringBuilder text = new StringBuilder();

    private MarkdownSummary() {}

    public static String of(Results results) {
        MarkdownSummary summary = new MarkdownSummary();
        summary.text
                .append("## ")
                .append(literal(Overview.plain(results.name())))
                .append(": ")
                .append(Overview.verdict(results).toLowerCase(Locale.ROOT))
                .append('\n');
        summary.gates(results.failedGates(), "**failed**");
        summary.head(Overview.headings(results));
        Overview.of(results).forEach(row -> summary.row(row.cells()));
        Overview.otherRuns(results)
                .forEach(line -> summary.text.append('\n').append(escaped(line)).append('\n'));
        Stream.of(FailureLines.of(results), MeasurementLines.of(results))
                .forEach(lines -> lines.forEach((name, line) -> summary.text
                        .append('\n')
                        .append(escaped(name + ": " + line))
                        .append('\n')));
        if (results.changes() != null) {
            summary.changes(results.changes());
        }
        List<String> warnings = ConsoleSummary.warnings(results);
        summary.text.append(warnings.isEmpty() ? "" : "\n### Warnings\n\n");
        for (String warning : warnings) {
            summary.text.append("- ").append(escaped(warning)).append('\n');
        }
        List<GateResult> passed = new ArrayList<>();
        for (GateResult gate : results.gates()) {
            if (gate.passed()) {
                passed.add(gate);
            }
        }
        if (!passed.isEmpty()) {
            summary.text.append("\n<details><summary>Passed gates</summary>\n");
            summary.gates(passed, "passed");
            summary.text.append("\n</details>\n");
        }
        return summary.text.toString();
    }

    private void gates(List<GateResult> gates, String verdict) {
        if (!gates.isEmpty()) {
            head(List.of("Gate", "Response", "Requirement", "Found"));
        }
        for (GateResult gate : gates) {
            text.append("| ").append(verdict).append(' ');
            row(List.of(gate.response(), gate.requirement(), gate.finding()));
        }
    }

    private void changes(Changes changes) {
        text.append("\n### What changed since ")
                .append(escaped(changes.baseline()))
                .append('\n');
        changes.sentences()
                .forEach(sentence -> text.append('\n').append(escaped(sentence)).append('\n'));
        List<Changes.Change> moved =
                changes.figures().stream().filter(Changes.Change::significant).toList();
        if (moved.isEmpty()) {
            text.append("\nNone of the ")
                    .append(changes.figures().size())
                    .append(" compared figures changed beyond chance.\n");
            return;
        }
        head(List.of("Response", "Figure", "Baseline", "Now", "Change"));
        for (Changes.Change change : moved) {
            String figure = switch (change.quantity()) {
                case Changes.Change.COP -> "CoP";
                case Changes.Change.RESPONSE_SHIFT -> "change, over the sd";
                case Changes.Change.FAILED_SHARE -> "failed share";
                case Changes.Change.AXIS -> change.subject() + " of the axis";
                case Changes.Change.ADDED_NOISE -> "added noise";
                case Changes.Change.STATISTIC -> String.valueOf(change.subject());
                default -> change.quantity() + " index of " + change.subject();
            };
            row(List.of(
                    change.response(),
                    figure,
                    Figures.apart(change.before(), change.after()),
                    Figures.apart(change.after(), change.before()),
                    Figures.rounded(change.move())));
        }
    }

    private void head(List<String> headings) {
        text.append('\n');
        row(headings);
        text.append("|---".repeat(headings.size())).append("|\n");
    }

    private void row(List<String> cells) {
        for (String cell : cells) {
            text.append("| ").append(escaped(cell)).append(' ');
        }
        text.append("|\n");
    }

    /** The names that a sentence has in backticks become code, in which nothing is markup. */
    private static String escaped(String raw) {
        String[] parts = Overview.plain(raw).split("`", -1);
        if (parts.length % 2 == 0) {
            return literal(Overview.plain(raw));
        }
        StringBuilder safe = new StringBuilder();
        for (int k = 0; k < parts.length; k++) {
            // A bar would end a table's cell even in code, and two spans that touch would not pair up.
            boolean code =
                    k % 2 == 1 && !parts[k].isBlank() && !parts[k].contains("|") && (k == 1 || !parts[k - 1].isEmpty());
            safe.append(code ? "`" + parts[k] + "`" : literal(parts[k]));
        }
        return safe.toString();
    }

    /** No name may become markup, a link or a mention. A word joiner after the at sign stops the last. */
    private static String literal(String plain) {
        StringBuilder safe = new StringBuilder();
        for (int k = 0; k < plain.length(); k++) {
            char c = plain.charAt(k);
            safe.append("\\`*_[]<>|#~&!$".indexOf(c) >= 0 ? "\\" : "").append(c).append(c == '@' ? "&#8288;" : "");
        }
        return safe.toString().replace("://", "\\://");
    }
}
