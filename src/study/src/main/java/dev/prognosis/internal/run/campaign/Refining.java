package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.Refinement;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.run.solver.RunOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds runs where they help most, round by round, until the CoP or the budget is reached. */
public final class Refining {
    /** Smaller rounds place runs better, and each costs an analysis. */
    private static final int ROUNDS = 8;

    private static final int FEWEST_IN_A_ROUND = 4;

    /**
     * What is asked of the refinement.
     *
     * @param budget the most runs to add, those of earlier calls included, so that a repeated call carries on; null for
     *     half the sample
     * @param batch the runs of one round
     * @param responses empty for all
     * @param limits whether the runs are to settle the probability of failure, and not to raise the CoP
     */
    public record Aim(
            @Nullable Integer budget,
            @Nullable Double cop,
            @Nullable Integer batch,
            List<String> responses,
            boolean limits) {
        public Aim {
            if (limits && cop != null) {
                throw new BadInputException("refining for the limits has no target CoP; leave out one of the two");
            }
            if ((budget != null && budget < 1) || (batch != null && batch < 1)) {
                throw new BadInputException("the budget and the batch are numbers of runs; give 1 or more");
            }
            if (cop != null && !(cop > 0 && cop < 1)) {
                throw new BadInputException(
                        "the target CoP is " + cop + "; give a number between 0 and 1, such as 0.95");
            }
        }
    }

    private Refining() {}

    public static LoopOutcome run(Path file, Aim aim, RunOptions options) {
        Study study = StudyReader.read(file);
        List<String> wanted = Fitted.responses(study, aim.responses());
        if (aim.limits()) {
            return LimitRefining.run(study, wanted, aim.budget(), aim.batch(), options);
        }
        try (Campaign campaign = Campaign.open(study, options)) {
            int budget =
                    Objects.requireNonNullElse(aim.budget(), (campaign.plans().sampled() + 1) / 2);
            int batch = Objects.requireNonNullElse(
                    aim.batch(), Math.max(FEWEST_IN_A_ROUND, (budget + ROUNDS - 1) / ROUNDS));
            while (true) {
                LoopOutcome written = campaign.complete();
                if (!written.problem().isEmpty()) {
                    return written;
                }
                Fitted fitted = Fitted.of(study, campaign.dataset(study), wanted, options);
                int added = campaign.plans().refined();
                String state = "With " + Wording.count(added, "added run") + ", the CoP is " + fitted.cops() + ".";
                List<Response> open = fitted.below(Objects.requireNonNullElse(aim.cop(), Double.POSITIVE_INFINITY));
                if (open.isEmpty() || added >= budget) {
                    if (!open.isEmpty() && aim.cop() != null) {
                        options.warnings()
                                .accept("The budget is spent, and "
                                        + Wording.listed(open.stream()
                                                .map(Response::name)
                                                .toList()) + " has not reached a CoP of " + aim.cop() + ".");
                    }
                    return new LoopOutcome(
                            Stream.concat(Stream.of(state), campaign.idle() ? Stream.empty() : written.lines().stream())
                                    .toList(),
                            "");
                }
                options.notes().accept(state);
                Runs runs = ExistingRuns.varied(study, fitted.dataset());
                long seed = Seeds.derive(study.settings().seed(), "refine", added);
                List<double[]> rows = DesignDrawing.rows(
                        Refinement.propose(runs, open, fitted.outcome(), Math.min(batch, budget - added), seed));
                if (rows.isEmpty()) {
                    return new LoopOutcome(List.of(state, "No untried design is left."), "");
                }
                campaign.plans()
                        .refine(rows.stream()
                                .map(row -> DesignDrawing.shortened(row, runs.space()))
                                .toList());
            }
        }
    }
}
