package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.analysis.LimitAnalysis;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.LimitInfill;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.run.solver.RunOptions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds runs that settle the probability of failure, round by round, until its interval is narrow or the budget is spent. */
final class LimitRefining {
    /** A limit state takes some tens of runs in a few inputs, whatever the size of the sample. */
    private static final int USUAL_BUDGET = 100;

    private static final int ROUNDS = 25;
    private static final int FEWEST_IN_A_ROUND = 4;

    /** The upper bound over the lower. The simulation's own error leaves about 1.4. */
    private static final double NARROW = 1.7;

    /** Rounds in a row with a narrow interval. Each also explores, and may find a further region. */
    private static final int CONFIRMATIONS = 3;

    private LimitRefining() {}

    static LoopOutcome run(
            Study study,
            List<String> wanted,
            @Nullable Integer givenBudget,
            @Nullable Integer givenBatch,
            RunOptions options) {
        if (study.responses().stream()
                .noneMatch(response -> wanted.contains(response.name())
                        && (response.lowerLimit() != null || response.upperLimit() != null))) {
            throw new BadInputException(
                    study.file(),
                    "there are no limits to refine for; give a response its own, as with `limits: {max: 5}`");
        }
        int budget = Objects.requireNonNullElse(givenBudget, USUAL_BUDGET);
        int batch = Objects.requireNonNullElse(givenBatch, Math.max(FEWEST_IN_A_ROUND, budget / ROUNDS));
        try (Campaign campaign = Campaign.open(study, options)) {
            for (int narrow = 0; ; ) {
                LoopOutcome written = campaign.complete();
                if (!written.problem().isEmpty()) {
                    return written;
                }
                Dataset dataset = campaign.dataset(study);
                Runs runs = ExistingRuns.varied(study, dataset);
                Optional<FailureEstimate> estimate = LimitAnalysis.of(
                        runs,
                        dataset.responses().stream()
                                .filter(response -> wanted.contains(response.name()) && response.limited())
                                .toList(),
                        study.settings());
                int added = campaign.plans().refined();
                String state = "With " + Wording.count(added, "added run") + ": "
                        + estimate.map(FailureEstimate::sentence).orElse("No metamodel explains the runs yet.");
                narrow = estimate.filter(found -> found.narrowerThan(NARROW)).isPresent() ? narrow + 1 : 0;
                List<double[]> rows = narrow == CONFIRMATIONS || added >= budget
                        ? List.of()
                        : DesignDrawing.rows(LimitInfill.propose(
                                runs.space(),
                                runs.columns(),
                                estimate,
                                Math.min(batch, budget - added),
                                Seeds.derive(study.settings().seed(), "refine", added)));
                if (rows.isEmpty()) {
                    if (narrow == 0 && added >= budget) {
                        options.warnings()
                                .accept(
                                        "The budget is spent, and more runs would still narrow the probability of failure.");
                    }
                    return new LoopOutcome(
                            Stream.concat(Stream.of(state), campaign.idle() ? Stream.empty() : written.lines().stream())
                                    .toList(),
                            "");
                }
                options.notes().accept(state);
                campaign.plans()
                        .refine(rows.stream()
                                .map(row -> DesignDrawing.shortened(row, runs.space()))
                                .toList());
            }
        }
    }
}
