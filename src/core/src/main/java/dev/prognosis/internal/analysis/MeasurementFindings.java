package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.calibration.BenchComparison;
import dev.prognosis.internal.analysis.calibration.NextMeasurements;
import dev.prognosis.internal.analysis.calibration.Posterior;
import dev.prognosis.internal.analysis.calibration.PredictiveFigures;
import dev.prognosis.internal.analysis.reliability.FailureResult;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.response.Quadrature;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The comparison with measurements, and what its posterior means for the responses.
 *
 * @param effects of each number and curve that has a metamodel; empty where there is no posterior to rely on
 * @param proposals the best further measurement of each of them, the most useful first
 */
public record MeasurementFindings(
        BenchComparison comparison, Map<String, Effect> effects, List<NextMeasurements.Proposal> proposals) {
    /** Draws of the prior, as many as the posterior usually has. */
    private static final int PRIOR_DRAWS = 2000;

    /** A response before and after the calibration. {@code failure} is under the posterior, where the response has limits. */
    public record Effect(PredictiveFigures prior, PredictiveFigures posterior, Optional<FailureResult> failure) {}

    static MeasurementFindings of(
            BenchComparison comparison, List<ResponseFindings> responses, ReliabilityAnalysis reliability) {
        Posterior posterior = comparison
                .posterior()
                .filter(any -> comparison.agreement().leavesPosterior())
                .orElse(null);
        if (posterior == null) {
            return new MeasurementFindings(comparison, Map.of(), List.of());
        }
        Settings settings = reliability.settings();
        InputSpace space = reliability.diagnostics().space();
        int[] unknowns = comparison.measurements().unknowns();
        List<ResponseFindings> explained = responses.stream()
                .filter(found -> found.status() == Status.OK && found.field().isEmpty())
                .toList();
        double[][] prior = comparison.priorDraws(PRIOR_DRAWS);
        List<Effect> effects = Parallel.map(explained.size(), r -> {
            ResponseFindings found = explained.get(r);
            Response response = found.response();
            ResponseModel model = found.model().orElseThrow();
            Quadrature quadrature =
                    Quadrature.of(response.support(), Matrices.select(response.values(), found.sampled()));
            return new Effect(
                    PredictiveFigures.of(space, unknowns, prior, model, quadrature, settings),
                    PredictiveFigures.of(space, unknowns, posterior.sample(), model, quadrature, settings),
                    reliability.under(found, unknowns, posterior));
        });
        NextMeasurements next = new NextMeasurements(
                comparison,
                explained.stream()
                        .filter(found -> found.response().limited())
                        .map(found -> found.model().orElseThrow().surrogate())
                        .toList(),
                settings);
        return new MeasurementFindings(
                comparison,
                Analysis.byName(
                        explained.stream().map(ResponseFindings::response).toList(), effects),
                Parallel.map(
                                explained.size(),
                                r -> next.best(
                                        explained.get(r).response().name(),
                                        explained.get(r).model().orElseThrow()))
                        .stream()
                        .sorted(Comparator.comparingDouble(proposal -> -proposal.gain()))
                        .toList());
    }
}
