package dev.prognosis.internal.maven;

import dev.prognosis.internal.run.campaign.Campaigns;
import dev.prognosis.internal.run.campaign.LoopOutcome;
import dev.prognosis.internal.run.solver.RunOptions;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Samples, runs the solver and writes the study's table of runs. After an interruption, it carries on where it stopped.
 */
@Mojo(name = "run", requiresProject = false, threadSafe = true)
public final class RunMojo extends SolverMojo {
    /** Says which runs would be solved and why, and solves none. */
    @Parameter(property = "prognosis.dryRun", defaultValue = "false")
    boolean dryRun;

    @Override
    LoopOutcome work(Path studyFile, RunOptions options) {
        return Campaigns.run(studyFile, dryRun, options);
    }
}
