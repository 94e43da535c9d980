package dev.prognosis.internal.maven;

import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.run.campaign.LoopOutcome;
import dev.prognosis.internal.run.solver.RunOptions;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that starts the solver of one study. */
abstract class SolverMojo extends StudyMojo {
    /** The most solver runs at a time. By default, the study's own setting. */
    @Parameter(property = "prognosis.parallel")
    @Nullable
    Integer parallel;

    /** Where the solver runs: local or slurm. By default, the study's own setting. */
    @Parameter(property = "prognosis.executor")
    @Nullable
    String executor;

    /** Repeats the runs that are recorded as failed. */
    @Parameter(property = "prognosis.retryFailed", defaultValue = "false")
    boolean retryFailed;

    abstract LoopOutcome work(Path studyFile, RunOptions options);

    /** Shows one line of the result. */
    void show(String line) {
        getLog().info(line);
    }

    @Override
    final void run() throws MojoFailureException {
        LoopOutcome verdict = work(
                studyFile(file -> StudyReader.read(file).solves()),
                new RunOptions(parallel, executor, retryFailed, getLog()::info, getLog()::warn));
        verdict.lines().forEach(this::show);
        if (!verdict.problem().isEmpty()) {
            throw new MojoFailureException(verdict.problem());
        }
    }
}
