package dev.prognosis.internal.output;

import dev.prognosis.internal.gate.Figures;
import dev.prognosis.internal.problem.Wording;
import dev.prognosis.internal.result.InputEffect;
import dev.prognosis.internal.result.ResponseResult;
import dev.prognosis.internal.stored.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A response in a few words, as the console and the Markdown summary show it. */
record Overview(String response, String runs, String metamodel, String cop, String inputs) {
    private static final int MOST_INPUTS = 3;

    static List<String> headings(Results results) {
        String level = Figures.rounded(100 * results.settings().confidence());
        return List.of("Response", "Runs", "Metamodel", "CoP (" + level + "% interval)", "Leading inputs");
    }

    static Overview of(String name, ResponseResult result) {
        int failed = result.runs().failed();
        String runs = result.runs().used() + (failed == 0 ? "" : " (+" + failed + " failed)");
        String cop = Figures.cop(result.cop()) + " ("
                + Figures.cop(result.copInterval().low()) + " to "
                + Figures.cop(result.copInterval().high()) + ")";
        return switch (result.status()) {
            case OK -> new Overview(name, runs, result.metamodel(), cop, leading(result));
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

    private static String leading(ResponseResult result) {
        List<Map.Entry<String, InputEffect>> used = new ArrayList<>();
        for (Map.Entry<String, InputEffect> entry : result.inputs().entrySet()) {
            if (entry.getValue().selected()) {
                used.add(entry);
            }
        }
        used.sort((a, b) -> Double.compare(b.getValue().leading(), a.getValue().leading()));
        StringJoiner text = new StringJoiner(", ");
        for (Map.Entry<String, InputEffect> entry : used.subList(0, Math.min(MOST_INPUTS, used.size()))) {
            text.add(entry.getKey() + " " + Figures.index(entry.getValue().leading()));
        }
        return text + (used.size() > MOST_INPUTS ? " and " + (used.size() - MOST_INPUTS) + " more" : "");
    }
}
