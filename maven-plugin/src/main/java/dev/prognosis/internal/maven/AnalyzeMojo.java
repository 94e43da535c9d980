package dev.prognosis.internal.maven;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.pipeline.OutputFolder;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.write.ConsoleSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProjectHelper;
import org.eclipse.aether.RepositorySystem;

/** Analyses each study, writes its reports, attaches them to the build, and then fails the build on a missed gate. */
@Mojo(name = "analyze", defaultPhase = LifecyclePhase.VERIFY, requiresProject = false, threadSafe = true)
public final class AnalyzeMojo extends AnalysisMojo {
    /** Whether a missed gate fails the build. If not, it is a warning. Bad input always fails the build. */
    @Parameter(property = "prognosis.haltOnFailure", defaultValue = "true")
    boolean haltOnFailure;

    /** Whether the reports, results.json, model.json and the maps of fields are attached, so that install and deploy publish them. */
    @Parameter(property = "prognosis.attach", defaultValue = "true")
    boolean attach;

    private final MavenProjectHelper helper;

    @Inject
    public AnalyzeMojo(RepositorySystem repositories, MavenProjectHelper helper) {
        super(repositories);
        this.helper = helper;
    }

    @Override
    void run() throws MojoFailureException {
        List<Pipeline.Done> studies = runAll(Pipeline::analyze);
        if (attach && hasPom()) {
            Artifacts.attach(helper, project, studies);
        }
        Consumer<String> log = haltOnFailure ? getLog()::error : getLog()::warn;
        int failed = 0;
        List<String> reports = new ArrayList<>();
        for (Pipeline.Done done : studies) {
            List<String> failures = ConsoleSummary.failures(done.results());
            failures.forEach(line -> log.accept(done.folder().getFileName() + ": " + line));
            failed += failures.size();
            if (!failures.isEmpty()) {
                reports.add(done.folder().resolve(OutputFolder.HTML).toString());
            }
        }
        if (failed > 0 && haltOnFailure) {
            throw new MojoFailureException(
                    Wording.count(failed, "gate") + " failed. See " + String.join(" and ", reports));
        }
    }
}
