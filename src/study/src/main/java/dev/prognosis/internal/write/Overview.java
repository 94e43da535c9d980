package dev.prognosis.internal.write;

import dev.prognosis.internal.analysis.result.CurveResult;
import dev.prognosis.internal.analysis.result.InputEffect;
import dev.prognosis.internal.analysis.result.Interval;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.analysis.result.Status;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.judge.gate.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A response in a few words, as the console and the Markdown summary show it. */
record Overview(String response, String runs, String metamodel, String cop, String inputs) {
    private static final int MOST_INPUTS = 3;

    static List<String> headings(Results results) {
        String level = Figures.rounded(100 * results.settings().confidence());
        return List.of("Response", "Runs", "Metamodel", "CoP (" + level + "% interval)", "Leading inputs");
    }

    /** The curves, and then the responses. */
    static List<Overview> of(Results results) {
        List<Overview> rows = new ArrayList<>();
        results.wholeCurves()
                .forEach((name, curve) -> rows.add(of(
                        name,
                        curve.details().status(),
                        curve.details().runs(),
                        "curve of " + curve.details().points() + " points",
                        cop(curve.cop(), curve.copInterval()),
                        leading(curve.inputs(), effect -> effect.leading() > 0, CurveResult.Effect::leading))));
        results.responses()
                .forEach((name, result) -> rows.add(of(
                        name,
                        result.status(),
                        result.runs(),
                        result.metamodel(),
                        cop(result.cop(), result.copInterval()),
                        leading(result.inputs(), InputEffect::selected, InputEffect::leading))));
        return rows;
    }

    private static String cop(double cop, Interval interval) {
        return Figures.cop(cop) + " (" + Figures.cop(interval.low()) + " to " + Figures.cop(interval.high()) + ")";
    }

    private static Overview of(
            String name, Status status, ResponseResult.RunCount count, String metamodel, String cop, String leading) {
        String runs = count.used() + (count.failed() == 0 ? "" : " (+" + count.failed() + " failed)");
        return switch (status) {
            case OK -> new Overview(name, runs, metamodel, cop, leading);
            case UNEXPLAINED -> new Overview(name, runs, "none", cop, "nothing explained");
            case CONSTANT -> new Overview(name, runs, "none", "-", "constant response");
            case TOO_FEW_RUNS -> new Overview(name, runs, "none", "-", "too few runs");
        };
    }

    List<String> cells() {
        return List.of(response, runs, metamodel, cop, inputs);
    }

    /** Users' text on one line, without the characters that steer a terminal. */
    static String plain(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i]) || chars[i] >= 0xFFFE) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }

    static String verdict(Results results) {
        int all = results.gates().size();
        int failed = results.failedGates().size();
        return all == 0
                ? "No gates"
                : failed == 0
                        ? Wording.count(all, "gate") + " passed"
                        : failed + " of " + Wording.count(all, "gate") + " failed";
    }

    private static <E> String leading(Map<String, E> effects, Predicate<E> selected, ToDoubleFunction<E> index) {
        List<Map.Entry<String, E>> used = effects.entrySet().stream()
                .filter(entry -> selected.test(entry.getValue()))
                .sorted(Comparator.comparingDouble(entry -> -index.applyAsDouble(entry.getValue())))
                .toList();
        String text = used.stream()
                .limit(MOST_INPUTS)
                .map(entry -> entry.getKey() + " " + Figures.index(index.applyAsDouble(entry.getValue())))
                .collect(Collectors.joining(", "));
        return text + (used.size() > MOST_INPUTS ? " and " + (used.size() - MOST_INPUTS) + " more" : "");
    }
}
