package dev.prognosis.internal.adaptive;

import dev.prognosis.internal.analysis.calibration.BenchComparison;
import dev.prognosis.internal.inputs.blocks.Blocks;
import java.util.stream.Collectors;
import dev.prognosis.internal.analysis.calibration.Confirmation;
import dev.prognosis.internal.validation.Fitting;
import java.util.stream.IntStream;
import java.util.List;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.validation.Observations;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.analysis.calibration.Posterior;
import dev.prognosis.internal.analysis.calibration.PosteriorInfill;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.values.Settings;

/** Adds runs where the posterior lies, until the metamodel's error no longer widens it and the solver confirms the best fit. */
public record MeasurementRefinement(Measurements measurements, Settings settings) implements AdaptiveLoop.Strategy<MeasurementRefinement.Assessment> {
    /** At half of the other uncertainties, the metamodel's error adds about a tenth to their sum. */
    private static final double MOST_ERROR_RATIO = 0.5;

    /** {@code confirmedBy} has the ids of the runs that confirm the best fit, and {@code room} is what the budget has left. */
    public record Assessment(BenchComparison comparison, List<Response> responses, List<String> confirmedBy, int room) {
        /** Whether more runs would change little. */
        public boolean settled() {
            return comparison.agreement().settled()
                    && comparison.posterior().filter(Posterior::widened).isEmpty()
                    && comparison.misfit().stream().flatMap(misfit -> misfit.series().stream()).allMatch(series -> series.errorRatio() <= MOST_ERROR_RATIO);
        }

        public boolean done() {
            return settled() && (!confirmedBy.isEmpty() || comparison.posterior().isEmpty());
        }
    }

    @Override
    public Assessment assess(AdaptiveLoop.Observed observed, List<AdaptiveLoop.Round<Assessment>> earlier, int room) {
        BenchComparison comparison = Parallel.using(Runtime.getRuntime().availableProcessors(), () -> compare(observed));
        return new Assessment(comparison, observed.responses(), Confirmation.of(comparison).map(Confirmation::ids).orElse(List.of()), room);
    }

    /** One search a response, and no folds. */
    private BenchComparison compare(AdaptiveLoop.Observed observed) {
        Runs runs = observed.runs();
        Fitting fitting = new Fitting(runs, settings);
        List<Response> searched = observed.responses().stream()
                .filter(response -> measurements.responses().contains(response.name()))
.filter(response -> {
                    Observations observations = Observations.of(runs, response);
                    return observations.blocks().length >= Blocks.LEAST && !Fitting.constant(observations.sampledValues());
                })
                .toList();
        List<Fitting.Whole> found = Parallel.map(searched.size(), r -> fitting.train(searched.get(r)));
        return new BenchComparison(
                runs,
                observed.responses(),
                IntStream.range(0, found.size()).boxed().collect(Collectors.toMap(r -> searched.get(r).name(), found::get)),
                measurements,
                settings);
    }

    @Override
    public boolean met(List<AdaptiveLoop.Round<Assessment>> rounds) {
        return rounds.get(rounds.size() - 1).state().done();
    }

    /** The last runs of the budget are kept for the confirmation. */
    @Override
    public List<double[]> propose(AdaptiveLoop.Observed observed, Assessment state, int wanted) {
        List<double[]> confirming = Confirmation.of(state.comparison).map(Confirmation::designs).orElse(List.of()).stream()
                .filter(observed.runs().space()::admitsPoint)
                .toList();
        int spare = state.room - confirming.size();
        if (!confirming.isEmpty() && spare >= 0 && (spare == 0 || state.settled())) {
            return confirming;
        }
        return PosteriorInfill.propose(state.comparison, spare > 0 ? Math.min(wanted, spare) : wanted, Seeds.derive(settings.seed(), "refine", observed.added()));
    }
}
