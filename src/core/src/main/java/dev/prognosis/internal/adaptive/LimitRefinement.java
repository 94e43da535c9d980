package dev.prognosis.internal.adaptive;

import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Round;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.FailureModel;
import dev.prognosis.internal.analysis.reliability.LimitInfill;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.validation.Fitting;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Settings;
import dev.prognosis.internal.values.Status;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Adds runs until each response's probability of failure has a narrow interval. It needs one search a failure mode, and no folds. */
public record LimitRefinement(Settings settings)
        implements AdaptiveLoop.Strategy<Map<String, LimitRefinement.Assessment>> {
    /** A round needs the width of the interval more than the last digit of the figure. */
    private static final double EFFORT = 0.4;

    /** The upper bound over the lower. The simulation's own error leaves about 1.4. */
    private static final double NARROW = 1.7;

    /** Rounds in a row with a narrow interval. Each also explores, and may find a further region. */
    private static final int CONFIRMATIONS = 3;

    /**
     * One response in one round.
     *
     * @param estimate as the analysis will give it
     * @param reachable with the regions where the solver fails counted as violations, which is what more runs can settle
     */
    public record Assessment(FailureEstimate estimate, FailureEstimate reachable) {
        /** Whether more runs would change little. */
        public boolean settled() {
            return reachable.narrowerThan(NARROW) && LimitInfill.unconfirmed(reachable.model()).length == 0;
        }
    }

    @Override
    public Map<String, Assessment> assess(Observed observed, List<Round<Map<String, Assessment>>> earlier, int room) {
        List<Response> responses = observed.responses();
        List<Assessment> each = Parallel.map(responses.size(), r -> assess(observed.runs(), responses.get(r)));
        Map<String, Assessment> assessments = new LinkedHashMap<>();
        IntStream.range(0, each.size())
                .forEach(r -> assessments.put(responses.get(r).name(), each.get(r)));
        return assessments;
    }

    private Assessment assess(Runs runs, Response response) {
        // Until runs are added, it takes cross-validation to show that a metamodel holds.
        Optional<Fitting.Whole> validated = runs.refined() > 0
                ? Optional.empty()
                : Optional.of(new Fitting(runs, settings).validate(response))
                        .filter(fit -> fit.status() == Status.OK)
                        .flatMap(ResponseFit::whole);
        FailureModel model = FailureModel.of(runs, response, validated, settings);
        FailureEstimate estimate = estimate(model);
        return new Assessment(estimate, model.lost().failed().length == 0 ? estimate : estimate(model.asReachable()));
    }

    private FailureEstimate estimate(FailureModel model) {
        InputSpace space = model.runs().space();
        return new FailureEstimate(model, space, model.gaps(space), false, settings, EFFORT);
    }

    @Override
    public boolean met(List<Round<Map<String, Assessment>>> rounds) {
        return rounds.size() >= CONFIRMATIONS
                && rounds.stream()
                        .skip(rounds.size() - CONFIRMATIONS)
                        .flatMap(round -> round.state().values().stream())
                        .allMatch(Assessment::settled);
    }

    @Override
    public List<double[]> propose(Observed observed, Map<String, Assessment> state, int wanted) {
        boolean confirming = state.values().stream().allMatch(Assessment::settled);
        return LimitInfill.propose(
                observed.runs(),
                observed.runs().space(),
                state.values().stream()
                        .filter(each -> confirming || !each.settled())
                        .map(Assessment::reachable)
                        .toList(),
                wanted,
                Seeds.derive(settings.seed(), "refine", observed.added()));
    }
}
