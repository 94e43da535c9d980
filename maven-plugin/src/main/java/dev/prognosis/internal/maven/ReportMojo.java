package dev.prognosis.internal.maven;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.write.ConsoleSummary;
import java.io.File;
import java.io.UncheckedIOException;
import java.util.Locale;
import javax.inject.Inject;
import org.apache.maven.doxia.sink.Sink;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.reporting.MavenReport;
import org.apache.maven.reporting.MavenReportException;
import org.eclipse.aether.RepositorySystem;

/**
 * Puts each study's reports into the project's site, below an index page. A missed gate is shown, and fails nothing.
 */
@Mojo(name = "report", threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class ReportMojo extends AnalysisMojo implements MavenReport {
    private static final String FOLDER = "prognosis";

    @Parameter(defaultValue = "${project.reporting.outputDirectory}", readonly = true)
    File siteDirectory;

    @Inject
    public ReportMojo(RepositorySystem repositories) {
        super(repositories);
    }

    @Override
    void run() {
        for (Pipeline.Done done : runAll(Pipeline::analyze)) {
            ConsoleSummary.failures(done.results()).forEach(getLog()::warn);
        }
        studyIndex().copyTo(siteDirectory.toPath().resolve(FOLDER));
    }

    /** The site plugin calls this up to version 3.12, which Maven 3.9 uses unless a pom names another. */
    @Override
    @SuppressWarnings("deprecation")
    public void generate(org.codehaus.doxia.sink.Sink sink, Locale locale) throws MavenReportException {
        generate((Sink) sink, locale);
    }

    /** Later versions of the site plugin call this. */
    public void generate(Sink sink, Locale locale) throws MavenReportException {
        try {
            run();
        } catch (BadInputException | UncheckedIOException e) {
            throw new MavenReportException(e.getMessage());
        }
    }

    /** A parent without studies of its own has a site too. */
    @Override
    public boolean canGenerateReport() {
        return !skip && (table != null || study != null || !selection().isEmpty());
    }

    @Override
    public String getOutputName() {
        return FOLDER + "/index";
    }

    @Override
    public String getCategoryName() {
        return CATEGORY_PROJECT_REPORTS;
    }

    @Override
    public String getName(Locale locale) {
        return "Prognosis";
    }

    @Override
    public String getDescription(Locale locale) {
        return "Which inputs drive each response, how well it can be predicted, and the gates.";
    }

    @Override
    public void setReportOutputDirectory(File directory) {
        siteDirectory = directory;
    }

    @Override
    public File getReportOutputDirectory() {
        return siteDirectory;
    }

    @Override
    public boolean isExternalReport() {
        return true;
    }
}
