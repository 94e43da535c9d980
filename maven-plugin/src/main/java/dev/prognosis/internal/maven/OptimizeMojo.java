package dev.prognosis.internal.maven;

import dev.prognosis.internal.chart.FrontChart;
import dev.prognosis.internal.publish.ReportRenderer;
import dev.prognosis.internal.run.campaign.LoopOutcome;
import dev.prognosis.internal.run.campaign.Optimizing;
import dev.prognosis.internal.run.campaign.OptimizingAim;
import dev.prognosis.internal.run.solver.RunOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best design within the responses' limits, improves and verifies it with the solver, and prints predicted
 * beside actual as CSV. The build fails unless the design is verified, or the study has no solver.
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

    /** Inputs to hold, each as NAME=VALUE. */
    @Parameter(property = "prognosis.fix")
    List<String> fix = List.of();

    /** The number of runs between two searches. */
    @Parameter(property = "prognosis.batch")
    @Nullable
    Integer batch;

    /** The file for the robustness study of the chosen design. */
    @Parameter(property = "prognosis.writeStudy")
    @Nullable
    File writeStudy;

    /** The most solver runs for improving and verifying the design, with those of earlier calls. Without it, the metamodels' optimum is only verified. */
    @Parameter(property = "prognosis.budget")
    @Nullable
    Integer budget;

    /** The date that the reports state, as an ISO 8601 instant or seconds since 1970. Without it they state none. */
    @Parameter(defaultValue = "${project.build.outputTimestamp}")
    @Nullable
    String outputTimestamp;

    @Override
    LoopOutcome work(Path studyFile, RunOptions options) {
        OptimizingAim aim = new OptimizingAim(
                Stream.ofNullable(minimize).toList(),
                Stream.ofNullable(maximize).toList(),
                atLeast,
                atMost,
                fix,
                failure,
                budget,
                batch);
        return Optimizing.run(
                        studyFile,
                        aim,
                        options,
                        new Optimizing.Output(
                                outputFolder(studyFile),
                                writeStudy == null ? null : resolve(writeStudy),
                                new ReportRenderer()::render,
                                FrontChart::svg,
                                build(outputTimestamp)))
                .outcome();
    }

    @Override
    void show(String line) {
        System.out.println(line);
    }
}
