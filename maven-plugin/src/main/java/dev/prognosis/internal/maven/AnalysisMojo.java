package dev.prognosis.internal.maven;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.judge.baseline.BaselineSource;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.OutputFolder;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.pipeline.StudyFolder;
import dev.prognosis.internal.pipeline.TimedProgress;
import dev.prognosis.internal.publish.ReportRenderer;
import dev.prognosis.internal.publish.StudyIndex;
import dev.prognosis.internal.write.ConsoleSummary;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** A goal that sends each study, or a bare table, through the pipeline. */
@SuppressWarnings("NullAway.Init")
abstract class AnalysisMojo extends StudyMojo {
    /** A bare table of runs to analyse in place of the studies. It needs the parameter responses. */
    @Parameter(property = "prognosis.table")
    @Nullable
    File table;

    /**
     * The responses of a bare table, separated by commas. Every other column is an input, except ids, status columns and
     * constants.
     */
    @Parameter(property = "prognosis.responses")
    @Nullable
    List<String> responses;

    /** The columns of a bare table that are not inputs, separated by commas. */
    @Parameter(property = "prognosis.ignore")
    @Nullable
    List<String> ignore;

    /** The least CoP of every response, from 0 to 1: a gate beside the studies' own. */
    @Parameter(property = "prognosis.minCop")
    @Nullable
    Double minCop;

    /**
     * A baseline in place of the studies' own: the path of an earlier results.json, or groupId:artifactId:version of an
     * earlier release.
     */
    @Parameter(property = "prognosis.baseline")
    @Nullable
    String baseline;

    /** The number of threads, which changes no result. By default, one a core. */
    @Parameter(property = "prognosis.threads")
    @Nullable
    Integer threads;

    /** The date that the reports state, as an ISO 8601 instant or seconds since 1970. Without it they state none. */
    @Parameter(defaultValue = "${project.build.outputTimestamp}")
    @Nullable
    String outputTimestamp;

    private final RepositorySystem repositories;

    AnalysisMojo(RepositorySystem repositories) {
        this.repositories = repositories;
    }

    final StudyIndex studyIndex() {
        return new StudyIndex(outputRoot(), hasPom() ? project.getName() : "Studies");
    }

    /** Runs every job and logs its results. Bad input in one study does not keep the others from being analysed. */
    final List<Pipeline.Done> runAll(Function<Job, Pipeline.Done> step) {
        StudyIndex studyIndex = studyIndex();
        studyIndex.tidy();
        if (passesOver()) {
            getLog().info("This module has no studies, and others do.");
            return List.of();
        }
        List<Path> sources = table != null ? List.of(resolve(table)) : studyFiles();
        BaselineSource other = baselineSource();
        if (other instanceof BaselineSource.InFile && sources.size() > 1) {
            throw new BadInputException(
                    "One baseline file cannot serve several studies. Choose one with -Dprognosis.study=NAME,"
                            + " or give each study its own `baseline`.");
        }
        List<Pipeline.Done> finished = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        for (Path source : sources) {
            try {
                Pipeline.Done done = followed(step, job(source).baseline(other));
                log(done);
                finished.add(done);
            } catch (BadInputException e) {
                errors.add(e.getMessage());
            }
        }
        if (!errors.isEmpty()) {
            throw new BadInputException(String.join("\n", errors));
        }
        studyIndex.index().ifPresent(page -> announce("All studies: " + page));
        return finished;
    }

    private Pipeline.Done followed(Function<Job, Pipeline.Done> step, Job job) {
        try (TimedProgress progress =
                new TimedProgress("Analysing " + StudyFolder.name(job.source()), getLog()::info)) {
            return step.apply(job.progress(progress));
        }
    }

    /** A module that inherits the plugin need have no study. One with anything left in its study folder has lost it. */
    private boolean passesOver() {
        String[] left = resolve(studyDirectory).toFile().list((folder, name) -> !name.startsWith("."));
        return table == null
                && hasPom()
                && (left == null || left.length == 0)
                && (study == null || !Files.isRegularFile(baseDirectory().resolve(study)))
                && Reactor.hasStudies(session, project, resolve(studyDirectory));
    }

    private @Nullable BaselineSource baselineSource() {
        String text = baseline;
        return text == null || text.isBlank() ? null : BaselineSource.parse(text, () -> resolve(new File(text)));
    }

    private Job job(Path source) {
        return new Job(source, outputFolder(source))
                .columns(names(responses), names(ignore))
                .minCop(minCop)
                .threads(threads)
                .build(build(outputTimestamp))
                .resolver(new Artifacts(repositories, session, project))
                .renderer(new ReportRenderer());
    }

    private void log(Pipeline.Done done) {
        if (done.reused()) {
            getLog().info("The runs and settings are unchanged, so the last analysis is reused.");
        }
        // One call keeps the table whole among the lines of other modules under mvn -T.
        getLog().info(String.join(System.lineSeparator(), ConsoleSummary.table(done.results())));
        done.warnings().forEach(getLog()::warn);
        announce("Report: " + done.folder().resolve(OutputFolder.HTML));
        announce("Report: " + done.folder().resolve(OutputFolder.PDF));
    }

    /** Where the reports are is the goal's result, so even mvn -q prints it. */
    private void announce(String line) {
        if (getLog().isInfoEnabled()) {
            getLog().info(line);
        } else {
            System.out.println(line);
        }
    }
}
