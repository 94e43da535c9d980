package dev.prognosis.internal.report;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.judge.gate.Rule;
import dev.prognosis.internal.read.study.StudyCurve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The gates, as the templates see them. The user's own are those with a limit; the regression checks only ask for no change.
 *
 * @param regression the outcome of all regression checks in a sentence; empty where there are none
 * @param failed by the id of each section that failed gates concern, a sentence on each
 */
public record GatesView(String regression, boolean regressed, Map<String, List<String>> failed) {
    /** A line has room for so many names. */
    private static final int MOST_NAMED = 4;

    static GatesView of(Source source) {
        Results results = source.results();
        List<GateResult> checks = regressionChecks(results);
        List<String> changed = checks.stream()
                .filter(gate -> !gate.passed())
                .map(GateResult::response)
                .toList();
        Map<String, List<String>> failed = new HashMap<>();
        for (GateResult gate : results.failedGates()) {
            for (String id : sections(source, gate)) {
                failed.computeIfAbsent(id, unseen -> new ArrayList<>())
                        .add((id.equals(source.id(gate.response()))
                                        ? "Required: "
                                        : "Required of `" + gate.response() + "`: ")
                                + gate.requirement() + ". Found: " + gate.finding());
            }
        }
        return new GatesView(checks.isEmpty() ? "" : regression(checks.size(), changed), !changed.isEmpty(), failed);
    }

    static List<GateResult> own(Results results) {
        return results.gates().stream()
                .filter(isRegressionCheck(results).negate())
                .toList();
    }

    static List<GateResult> regressionChecks(Results results) {
        return results.gates().stream().filter(isRegressionCheck(results)).toList();
    }

    /** Without a baseline there is nothing to sum up, and the gate's finding says what to do. */
    private static Predicate<GateResult> isRegressionCheck(Results results) {
        return gate -> results.changes() != null && Rule.isRegression(gate.rule()) && gate.limit() == 0;
    }

    private static String regression(int checks, List<String> failed) {
        if (failed.isEmpty()) {
            return checks == 1 ? "The regression check passed" : "All " + checks + " regression checks passed";
        }
        List<String> names = failed.stream().distinct().toList();
        return failed.size() + " of " + Wording.count(checks, "regression check") + " failed, in "
                + (names.size() > MOST_NAMED ? names.size() + " responses" : Wording.listed(names));
    }

    private static Set<String> sections(Source source, GateResult gate) {
        Results results = source.results();
        String name = gate.response();
        Set<String> ids = new LinkedHashSet<>();
        ids.add(source.id(name));
        results.all().keySet().stream()
                .filter(whole -> !results.responses().containsKey(whole)
                        && StudyCurve.margin(whole).equals(name))
                .forEach(whole -> ids.add(source.id(whole)));
        if (results.failures().containsKey(name)
                && ("failure".equals(gate.subject()) || "pass".equals(gate.subject()))) {
            ids.add("outlook");
        }
        if (Rule.isOnMeasurements(gate.rule())) {
            ids.add("measurements");
        }
        if (Rule.isRegression(gate.rule())) {
            ids.add("changes");
        }
        ids.remove("");
        return ids;
    }
}
