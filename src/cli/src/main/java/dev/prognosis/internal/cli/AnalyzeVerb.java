package dev.prognosis.internal.cli;

import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.judge.baseline.BaselineSource;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.OutputFolder;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.pipeline.StudyFolder;
import dev.prognosis.internal.pipeline.TimedProgress;
import dev.prognosis.internal.publish.ReportRenderer;
import dev.prognosis.internal.write.ConsoleSummary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code analyze}, and {@code baseline}, which also accepts the results. */
final class AnalyzeVerb implements Verb {
    private final boolean accept;

    AnalyzeVerb(boolean accept) {
        this.accept = accept;
    }

    @Override
    public Usage usage() {
        return new Usage(
                accept ? "baseline" : "analyze",
                List.of("STUDY.yaml|TABLE"),
                accept
                        ? "Analyses as 'analyze' does, and accepts the results as the baseline of later analyses."
                        : "Analyses the runs, writes the reports and checks the gates.",
                List.of(
                        new Option(
                                "response",
                                "NAME",
                                "A response of a bare table; repeat it for several. Every other column is an input, except ids, status columns and constants."),
                        new Option("ignore", "NAME", "A column of a bare table that is no input; may be repeated."),
                        new Option(
                                "out", "DIR", "The folder of the results. By default, target/prognosis/<file name>."),
                        new Option(
                                "no-report", "", "Leaves out index.html and report.pdf, and the work for their plots."),
                        new Option(
                                "threads",
                                "N",
                                "The number of threads, which changes no result. By default, one a core."),
                        new Option(
                                "baseline",
                                "FILE",
                                (accept ? "The file to write." : "An earlier results.json to compare with.")
                                        + " By default, the study's 'baseline', or else <file name>.baseline.json beside it.")));
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        Path source = arguments.operand(0);
        Path folder = folder(arguments, source);
        Optional<Path> baseline = arguments.path("baseline");
        Job job = new Job(source, folder)
                .columns(arguments.texts("response"), arguments.texts("ignore"))
                .threads(arguments.count("threads").orElse(null))
                .baseline(baseline.isPresent() ? new BaselineSource.InFile(baseline.get()) : null);
        boolean reports = !arguments.flag("no-report");
        if (reports) {
            job.renderer(new ReportRenderer());
        }
        Pipeline.Done done;
        try (TimedProgress progress = new TimedProgress("Analysing", terminal.err()::println)) {
            job.progress(progress);
            done = accept ? Pipeline.accept(job) : Pipeline.analyze(job);
        }

        if (done.reused()) {
            terminal.err().println("The runs and settings are unchanged, so the last analysis is reused.");
        }
        for (String warning : done.warnings()) {
            terminal.warn(warning);
        }
        for (String line : ConsoleSummary.table(done.results())) {
            terminal.out().println(line);
        }
        for (String line : ConsoleSummary.failures(done.results())) {
            terminal.err().println(line);
        }
        terminal.out()
                .println(
                        reports
                                ? "Reports: " + folder.resolve(OutputFolder.HTML) + " and "
                                        + folder.resolve(OutputFolder.PDF)
                                : "Results: " + folder.resolve(StoredFiles.RESULTS));
        if (accept) {
            terminal.out().println("Accepted as the baseline: " + done.baseline());
        }
        return accept || done.results().passed() ? ExitStatus.DONE : ExitStatus.GATE_FAILED;
    }

    /** The folder for what is found of a study. */
    static Path folder(Arguments arguments, Path source) {
        return arguments.path("out").orElse(Path.of("target", "prognosis", StudyFolder.name(source)));
    }
}
