package dev.prognosis.internal.write;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.FieldResult;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.judge.gate.Figures;
import dev.prognosis.internal.values.RunCount;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A response in a few words, as the console and the Markdown summary show it. */
public record Overview(String response, String runs, String metamodel, String cop, String inputs) {
    private static final int MOST_INPUTS = 3;

    static List<String> headings(Results results) {
        String level = Figures.rounded(100 * results.settings().confidence());
        return List.of("Response", "Runs", "Metamodel", "CoP (" + level + "% interval)", "Leading inputs");
    }

    /** The curves and the fields, and then the numbers. */
    static List<Overview> of(Results results) {
        return results.all().entrySet().stream()
                .sorted(Comparator.comparing(entry -> results.responses().containsKey(entry.getKey())))
                .map(entry -> of(
                        entry.getKey(),
                        entry.getValue(),
                        results.curve(entry.getKey())
                                .map(curve -> "curve of " + curve.points() + " points")
                                .or(() -> results.field(entry.getKey())
                                        .map(FieldResult::details)
                                        .map(field -> "field of "
                                                + Wording.count(
                                                        field.points(),
                                                        field.mesh().location())))
                                .orElse(entry.getValue().metamodel())))
                .toList();
    }

    private static Overview of(String name, ResponseResult result, String metamodel) {
        RunCount count = result.runs();
        String cop = Figures.cop(result.cop(), result.copInterval());
        String runs = count.used() + (count.failed() == 0 ? "" : " (+" + count.failed() + " failed)");
        return switch (result.status()) {
            case OK -> new Overview(name, runs, metamodel, cop, leading(result.inputs()));
            case UNEXPLAINED -> new Overview(name, runs, "none", cop, "nothing explained");
            case CONSTANT -> new Overview(name, runs, "none", "-", "constant response");
            case TOO_FEW_RUNS -> new Overview(name, runs, "none", "-", "too few runs");
        };
    }

    /** What the cheaper runs bought and the validation runs show, each line after its response's name. */
    static List<String> otherRuns(Results results) {
        return results.all().entrySet().stream()
                .flatMap(result -> result.getValue().onOtherRuns().stream().map(line -> result.getKey() + ": " + line))
                .toList();
    }

    List<String> cells() {
        return List.of(response, runs, metamodel, cop, inputs);
    }

    /** Users' text on one line, without the characters that steer a terminal. */
    public static String plain(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i]) || chars[i] >= 0xFFFE) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }

    /** What `baseline` accepted, in a few words; empty for any other job. */
    public static Optional<String> acceptance(Results results) {
        Changes changes = results.changes();
        long changed = changes == null
                ? 0
                : Stream.concat(
                                changes.figures().stream()
                                        .filter(Changes.Change::significant)
                                        .map(Changes.Change::response)
                                        .filter(name -> results.result(name).isPresent()),
                                Stream.ofNullable(changes.lost()).flatMap(List::stream))
                        .distinct()
                        .count();
        return Optional.of(
                        changes == null
                                ? "Accepted as the first baseline"
                                : "Accepted as the baseline, with "
                                        + (changed == 0
                                                ? "no change found"
                                                : "a change in " + Wording.count(changed, "response")))
                .filter(any -> results.wasAccepted());
    }

    static String verdict(Results results) {
        return acceptance(results)
                .map(words -> results.gates().isEmpty() ? words : words + "; " + gates(results))
                .orElse(gates(results));
    }

    public static String gates(Results results) {
        int all = results.gates().size();
        int failed = results.failedGates().size();
        return all == 0
                ? "No gates"
                : failed == 0
                        ? Wording.count(all, "gate") + " passed"
                        : failed + " of " + Wording.count(all, "gate") + " failed";
    }

    private static String leading(Map<String, InputEffect> effects) {
        List<Map.Entry<String, InputEffect>> used = effects.entrySet().stream()
                .filter(entry -> entry.getValue().selected())
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().leading()))
                .toList();
        String text = used.stream()
                .limit(MOST_INPUTS)
                .map(entry ->
                        entry.getKey() + " " + Figures.index(entry.getValue().leading()))
                .collect(Collectors.joining(", "));
        return text + (used.size() > MOST_INPUTS ? " and " + (used.size() - MOST_INPUTS) + " more" : "");
    }
}
