package dev.prognosis.internal.maven;

import dev.prognosis.internal.loop.LoopOutcome;
import dev.prognosis.internal.loop.Optimizing;
import dev.prognosis.internal.solver.RunOptions;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best design on the metamodels within the responses' limits, verifies it with one solver run, and prints
 * predicted beside actual as CSV.
 */
@Mojo(name = "optimize", requiresProject = false, threadSafe = true)
public final class OptimizeMojo extends SolverMojo {
    /** The response to make least. */
    @Parameter(property = "prognosis.minimize")
    @Nullable
    String minimize;

    /** The response to make greatest. */
    @Parameter(property = "prognosis.maximize")
    @Nullable
    String maximize;

    /** Lower bounds on responses, each as NAME=VALUE, in place of their limits. */
    @Parameter(property = "prognosis.atLeast")
    List<String> atLeast = List.of();

    /** Upper bounds on responses, each as NAME=VALUE, in place of their limits. */
    @Parameter(property = "prognosis.atMost")
    List<String> atMost = List.of();

    @Override
    LoopOutcome work(Path studyFile, RunOptions options) {
        return Optimizing.run(studyFile, new Optimizing.Aim(minimize, maximize, atLeast, atMost), options);
    }

    @Override
    void show(String line) {
        System.out.println(line);
    }
}
