package dev.prognosis.internal.adaptive;

import dev.prognosis.internal.analysis.calibration.Agreement;
import dev.prognosis.internal.analysis.calibration.BenchComparison;
import dev.prognosis.internal.analysis.calibration.Confirmation;
import dev.prognosis.internal.analysis.calibration.Misfit;
import dev.prognosis.internal.analysis.calibration.Posterior;
import dev.prognosis.internal.analysis.calibration.PosteriorInfill;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;

/** Adds runs where the posterior lies, until the metamodel's error no longer widens it and the solver confirms the best fit. */
public record MeasurementRefinement(Measurements measurements, Settings settings)
        implements AdaptiveLoop.Strategy<MeasurementRefinement.Assessment> {
    /** At half of the other uncertainties, the metamodel's error adds about a tenth to their sum. */
    private static final double MOST_ERROR_RATIO = 0.5;

    /** Rounds in which the error of a noisy solver's metamodel must fall below this share, or more runs are given up. */
    private static final int PATIENCE = 3;

    private static final double PROGRESS = 0.9;

    /**
     * One round.
     *
     * @param confirmedBy the ids of the runs that confirm the best fit
     * @param stalled whether the solver's noise keeps the metamodel's error from falling
     * @param room what the budget has left
     */
    public record Assessment(
            BenchComparison comparison, List<Response> responses, List<String> confirmedBy, boolean stalled, int room) {
        /** Whether more runs would change little. */
        public boolean settled() {
            return !comparison.agreement().lacksRuns()
                    && (stalled
                            || (comparison
                                            .posterior()
                                            .filter(Posterior::widened)
                                            .isEmpty()
                                    && errorRatio(comparison) <= MOST_ERROR_RATIO));
        }

        public boolean done() {
            return (comparison.agreement() == Agreement.SOLVER_FAILS
                            && Arrays.stream(comparison.reach().failed())
                                    .anyMatch(run -> comparison.runs().added()[run]))
                    || (settled()
                            && (!confirmedBy.isEmpty()
                                    || stalled
                                    || comparison.posterior().isEmpty()));
        }
    }

    @Override
    public Assessment assess(AdaptiveLoop.Observed observed, List<AdaptiveLoop.Round<Assessment>> earlier, int room) {
        BenchComparison comparison =
                BenchComparison.searching(observed.runs(), observed.responses(), measurements, settings);
        return new Assessment(
                comparison,
                observed.responses(),
                Confirmation.of(comparison).map(Confirmation::ids).orElse(List.of()),
                comparison.noisy()
                        && earlier.size() >= PATIENCE
                        && error(comparison)
                                > PROGRESS
                                        * error(earlier.get(earlier.size() - PATIENCE)
                                                .state()
                                                .comparison),
                room);
    }

    private static double errorRatio(BenchComparison comparison) {
        return comparison.misfit().stream()
                .flatMap(misfit -> misfit.series().stream())
                .mapToDouble(Misfit.Verdict::reducibleRatio)
                .max()
                .orElse(0);
    }

    private static double error(BenchComparison comparison) {
        return comparison.posterior().map(Posterior::widening).orElseGet(() -> errorRatio(comparison));
    }

    @Override
    public boolean met(List<AdaptiveLoop.Round<Assessment>> rounds) {
        return rounds.get(rounds.size() - 1).state().done();
    }

    /** The last runs of the budget are kept for the confirmation. */
    @Override
    public List<double[]> propose(AdaptiveLoop.Observed observed, Assessment state, int wanted) {
        List<double[]> confirming = Confirmation.of(state.comparison)
                .filter(confirmation -> !confirmation.failed())
                .map(Confirmation::designs)
                .orElse(List.of())
                .stream()
                .filter(observed.runs().space()::admitsPoint)
                .toList();
        int spare = state.room - confirming.size();
        if (!confirming.isEmpty() && spare >= 0 && (spare == 0 || state.settled())) {
            return confirming;
        }
        return PosteriorInfill.propose(
                state.comparison,
                spare > 0 ? Math.min(wanted, spare) : wanted,
                Seeds.derive(settings.seed(), "refine", observed.added()));
    }
}
