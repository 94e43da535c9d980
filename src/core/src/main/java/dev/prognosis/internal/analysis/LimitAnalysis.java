package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.reliability.FailureDomain;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.LimitState;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.training.InputBases;
import java.util.List;
import java.util.Optional;

/** The probability of failure alone, from one search a response, which is all that a round of refinement needs. */
public final class LimitAnalysis {
    /** A round needs the width of the interval more than the last digit of the figure. */
    private static final double EFFORT = 0.4;

    private LimitAnalysis() {}

    /** For all the responses' limits together; empty where one of them has no metamodel. */
    public static Optional<FailureEstimate> of(Runs runs, List<Response> responses, Settings settings) {
        DesignDiagnostics diagnostics = DesignDiagnostics.of(runs);
        InputBases axes = InputBases.of(diagnostics.space(), runs.columns());
        List<LimitState> states = responses.stream()
                .flatMap(response ->
                        new ResponseAnalysis(runs, diagnostics, axes, response, settings).limitState().stream())
                .toList();
        return states.size() < responses.size()
                ? Optional.empty()
                : Optional.of(FailureEstimate.of(
                        new FailureDomain(states, diagnostics.space()),
                        settings.confidence(),
                        EFFORT,
                        settings.seed()));
    }
}
