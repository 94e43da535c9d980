package dev.prognosis.internal.maven;

import dev.prognosis.internal.run.campaign.LoopOutcome;
import dev.prognosis.internal.run.campaign.Refining;
import dev.prognosis.internal.run.solver.RunOptions;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Does what run does, and then adds runs where they improve the metamodels most. */
@Mojo(name = "refine", requiresProject = false, threadSafe = true)
public final class RefineMojo extends SolverMojo {
    /** The most runs to add, counting those added before. By default, half the sample. */
    @Parameter(property = "prognosis.budget")
    @Nullable
    Integer budget;

    /** Stops once every response has this CoP. */
    @Parameter(property = "prognosis.cop")
    @Nullable
    Double cop;

    /** The runs to add between two analyses. By default, an eighth of the budget, or 1/25 for limits, and at least 4. */
    @Parameter(property = "prognosis.batch")
    @Nullable
    Integer batch;

    /** The responses to refine for. By default, all. */
    @Parameter(property = "prognosis.responses")
    List<String> responses = List.of();

    /** Whether to place the runs where they settle the probability of failure, by default up to 100. */
    @Parameter(property = "prognosis.limits", defaultValue = "false")
    boolean limits;

    /** Whether to place the runs where they settle the comparison with the measurements, by default up to 100. */
    @Parameter(property = "prognosis.measurements", defaultValue = "false")
    boolean measurements;

    @Override
    LoopOutcome work(Path studyFile, RunOptions options) {
        return Refining.run(studyFile, new Refining.Aim(budget, cop, batch, responses, limits, measurements), options);
    }
}
