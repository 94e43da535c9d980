package dev.prognosis.internal.adaptive;

import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Round;
import dev.prognosis.internal.analysis.DesignDiagnostics;
import dev.prognosis.internal.analysis.reliability.FailureDomain;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.LimitInfill;
import dev.prognosis.internal.analysis.reliability.LimitState;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.Observations;
import dev.prognosis.internal.values.Settings;
import java.util.List;
import java.util.Optional;

/** Adds runs until the probability of failure of all responses together has a narrow interval. It needs one search a response, and no folds. */
public record LimitRefinement(Settings settings) implements AdaptiveLoop.Strategy<Optional<FailureEstimate>> {
    /** A round needs the width of the interval more than the last digit of the figure. */
    private static final double EFFORT = 0.4;

    /** The upper bound over the lower. The simulation's own error leaves about 1.4. */
    private static final double NARROW = 1.7;

    /** Rounds in a row with a narrow interval. Each also explores, and may find a further region. */
    private static final int CONFIRMATIONS = 3;

    /** Empty where a response has no metamodel. */
    @Override
    public Optional<FailureEstimate> assess(
            Observed observed, List<Round<Optional<FailureEstimate>>> earlier, int room) {
        Fitting fitting = new Fitting(observed.runs(), settings);
        List<LimitState> states = observed.responses().stream()
                .filter(response -> Observations.of(observed.runs(), response).blocks().length >= Blocks.LEAST)
                .flatMap(response -> LimitState.of(response, fitting.train(response)).stream())
                .toList();
        return states.size() < observed.responses().size()
                ? Optional.empty()
                : Optional.of(FailureEstimate.of(
                        new FailureDomain(
                                states, DesignDiagnostics.of(observed.runs()).space()),
                        settings.confidence(),
                        EFFORT,
                        settings.seed()));
    }

    public static boolean narrow(Optional<FailureEstimate> estimate) {
        return estimate.filter(found -> found.narrowerThan(NARROW)).isPresent();
    }

    @Override
    public boolean met(List<Round<Optional<FailureEstimate>>> rounds) {
        return rounds.size() >= CONFIRMATIONS
                && rounds.stream().skip(rounds.size() - CONFIRMATIONS).allMatch(round -> narrow(round.state()));
    }

    @Override
    public List<double[]> propose(Observed observed, Optional<FailureEstimate> estimate, int wanted) {
        Runs runs = observed.runs();
        return List.of(Matrices.transpose(LimitInfill.propose(
                runs.space(),
                runs.columns(),
                estimate,
                wanted,
                Seeds.derive(settings.seed(), "refine", observed.added()))));
    }
}
