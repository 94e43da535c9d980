package dev.prognosis.internal.maven;

import dev.prognosis.internal.chart.FrontChart;
import dev.prognosis.internal.run.campaign.LoopOutcome;
import dev.prognosis.internal.run.campaign.Optimizing;
import dev.prognosis.internal.run.campaign.OptimizingAim;
import dev.prognosis.internal.run.solver.RunOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best design on the metamodels within the responses' limits, verifies it with the solver, and prints
 * predicted beside actual as CSV.
 */
@Mojo(name = "optimize", requiresProject = false, threadSafe = true)
public final class OptimizeMojo extends SolverMojo {
    /** The response to minimise, or its statistic as NAME:mean or NAME:q0.95. Two objectives give their Pareto front. */
    @Parameter(property = "prognosis.minimize")
    @Nullable
    String minimize;

    /** The response to maximise. */
    @Parameter(property = "prognosis.maximize")
    @Nullable
    String maximize;

    /** Lower bounds on responses, each as NAME=VALUE, in place of their limits. */
    @Parameter(property = "prognosis.atLeast")
    List<String> atLeast = List.of();

    /** Upper bounds on responses, each as NAME=VALUE, in place of their limits. */
    @Parameter(property = "prognosis.atMost")
    List<String> atMost = List.of();

    /** The greatest probability with which the scatter may break each limit. */
    @Parameter(property = "prognosis.failure")
    @Nullable
    Double failure;

    /** The most solver runs for verifying, learning and searching again. */
    @Parameter(property = "prognosis.budget")
    @Nullable
    Integer budget;

    @Override
    LoopOutcome work(Path studyFile, RunOptions options) {
        OptimizingAim aim = new OptimizingAim(
                Stream.ofNullable(minimize).toList(),
                Stream.ofNullable(maximize).toList(),
                atLeast,
                atMost,
                failure,
                budget);
        return Optimizing.run(studyFile, aim, options, FrontChart::svg);
    }

    @Override
    void show(String line) {
        System.out.println(line);
    }
}
