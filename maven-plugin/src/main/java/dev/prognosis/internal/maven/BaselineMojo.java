package dev.prognosis.internal.maven;

import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.write.ConsoleSummary;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.eclipse.aether.RepositorySystem;

/**
 * Accepts the present results as each study's baseline. It writes the file that the study's key baseline names, or else
 * NAME.baseline.json beside the study. Commit that file.
 */
@Mojo(name = "baseline", requiresProject = false, threadSafe = true)
public final class BaselineMojo extends AnalysisMojo {
    @Inject
    public BaselineMojo(RepositorySystem repositories) {
        super(repositories);
    }

    @Override
    void run() {
        for (Pipeline.Done done : runAll(Pipeline::accept)) {
            ConsoleSummary.failures(done.results()).forEach(getLog()::warn);
            getLog().info("Accepted as the baseline: " + done.baseline());
        }
    }
}
