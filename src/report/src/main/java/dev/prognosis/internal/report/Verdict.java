package dev.prognosis.internal.report;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.write.Overview;
import java.util.Optional;

/**
 * A study's outcome in a line.
 *
 * @param state {@code passed}, {@code failed} or {@code ungated}, which accepted results are unless a gate failed;
 *     or {@code unsettled}, for a design that is neither verified nor shown to fail
 */
public record Verdict(String state, String headline, String scope) {
    static Verdict of(Results results) {
        int gates = results.gates().size();
        int failed = results.failedGates().size();
        int failedRuns = results.data().failedRuns();
        boolean alike = results.all().values().stream()
                .allMatch(response -> response.runs().failed() == failedRuns);
        long fields = results.allFields().values().stream()
                .filter(field -> field.regionOf() == null)
                .count();
        String failures = " (" + failedRuns + " failed" + (alike ? ")" : " for at least one response)");
        String scope = Wording.count(results.data().runs(), "run") + (failedRuns > 0 ? failures : "")
                + ", " + Wording.count(results.inputs().size(), "input")
                + (results.responses().isEmpty()
                        ? ""
                        : ", " + Wording.count(results.responses().size(), "response"))
                + (results.wholeCurves().isEmpty()
                        ? ""
                        : ", " + Wording.count(results.wholeCurves().size(), "curve"))
                + (fields == 0 ? "" : ", " + Wording.count(fields, "field"));
        Optional<String> accepted = Overview.acceptance(results);
        if (accepted.isPresent()) {
            return new Verdict(
                    failed == 0 ? "ungated" : "failed",
                    accepted.get(),
                    (gates == 0 ? "" : Overview.gates(results) + "; ") + scope);
        }
        if (gates == 0) {
            return new Verdict("ungated", "No gates are set", scope);
        }
        String all = gates == 1 ? "The gate" : gates == 2 ? "Both gates" : "All " + gates + " gates";
        if (failed == 0) {
            return new Verdict("passed", all + " passed", scope);
        }
        return new Verdict("failed", (failed == gates ? all : failed + " of " + gates + " gates") + " failed", scope);
    }

    static Verdict of(Optimization result) {
        int designs = result.designs().size();
        long verified = result.designs().stream()
                .filter(design -> design.verdict() == Optimization.Verdict.VERIFIED)
                .count();
        String headline = switch (result.verdict()) {
            case VERIFIED -> "Verified";
            case REFUTED -> "Not verified: refuted by the solver";
            case UNSETTLED -> "Not verified: unsettled";
            case INFEASIBLE -> "Infeasible: no design keeps the limits";
            case PREDICTED -> "Not verified: predicted without a solver";
        };
        Double failure = result.failure();
        String scope = (result.objectives().size() > 1
                        ? verified + " of " + Wording.count(designs, "design") + " of the front verified; "
                        : "")
                + (failure == null
                        ? "nominal design only; "
                        : "allowed probability of failure " + LimitTables.declared(failure) + " for each limit; ")
                + Wording.count(result.spent(), "solver run");
        return new Verdict(state(result.verdict()), headline, Phrases.capitalised(scope));
    }

    static String state(Optimization.Verdict verdict) {
        return switch (verdict) {
            case VERIFIED -> "passed";
            case REFUTED, INFEASIBLE -> "failed";
            case UNSETTLED, PREDICTED -> "unsettled";
        };
    }
}
