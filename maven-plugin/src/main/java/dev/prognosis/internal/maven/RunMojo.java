package dev.prognosis.internal.maven;

import dev.prognosis.internal.run.campaign.Campaign;
import dev.prognosis.internal.run.campaign.LoopOutcome;
import dev.prognosis.internal.run.solver.RunOptions;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Samples, runs the solver and writes the study's table of runs. After an interruption, it carries on where it stopped.
 */
@Mojo(name = "run", requiresProject = false, threadSafe = true)
public final class RunMojo extends SolverMojo {
    @Override
    LoopOutcome work(Path studyFile, RunOptions options) {
        return Campaign.run(studyFile, options);
    }
}
