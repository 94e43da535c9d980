package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.chart.FrontChart;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.publish.ReportRenderer;
import dev.prognosis.internal.run.campaign.Campaigns;
import dev.prognosis.internal.run.campaign.LoopOutcome;
import dev.prognosis.internal.run.campaign.Optimizing;
import dev.prognosis.internal.run.solver.RunOptions;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** The jobs that a user can start on the open study. Each saves it first, and does what the goal of its name does. */
@Creatable
@Singleton
public final class StudyJobs {
    private final OpenStudy study;
    private final ShownResults results;
    private final ShownOptimum optimum;
    private final Jobs jobs;

    /** One of the engine's loops over a study file. */
    interface Loop extends BiFunction<Path, RunOptions, LoopOutcome> {}

    @Inject
    public StudyJobs(OpenStudy study, ShownResults results, ShownOptimum optimum, Jobs jobs) {
        this.study = study;
        this.results = results;
        this.optimum = optimum;
        this.jobs = jobs;
    }

    boolean ready() {
        return study.path().isPresent() && !jobs.busy();
    }

    void analyse(Shell shell) {
        analyseAfter(shell, "The analysis", null, Pipeline::analyze);
    }

    void accept(Shell shell) {
        analyseAfter(shell, "Accepting the baseline", null, Pipeline::accept);
    }

    /** For a loop that adds runs. */
    void solveAndAnalyse(Shell shell, String name, Loop loop) {
        analyseAfter(shell, name, loop, Pipeline::analyze);
    }

    /** Writes to the log which runs the solver would make. */
    void dryRun(Shell shell) {
        if (ready() && study.save(shell)) {
            Path file = study.path().orElseThrow();
            jobs.start("The dry run", job -> {
                String problem = solve(job, file, (same, options) -> Campaigns.run(same, true, options));
                return () -> report(problem);
            });
        }
    }

    /** {@code then} runs once the result is shown. */
    void optimise(Shell shell, AimDialogs.Optimising request, Runnable then) {
        if (!ready() || !study.save(shell)) {
            return;
        }
        Path file = study.path().orElseThrow();
        Path folder = study.project().orElseThrow().results(file);
        String text = study.document.get();
        Optimizing.Output output =
                new Optimizing.Output(folder, request.reviewStudy(), new ReportRenderer()::render, FrontChart::svg);
        optimum.show(null);
        jobs.start("The optimisation", job -> {
            Optimizing.Done done = job.solve(options -> Optimizing.run(file, request.aim(), options, output));
            ShownOptimum.Optimised optimised =
                    ShownOptimum.Optimised.of(done.result(), folder.resolve(Optimizing.HTML), text);
            return () -> {
                optimum.show(optimised);
                then.run();
            };
        });
    }

    private void analyseAfter(Shell shell, String name, @Nullable Loop loop, Function<Job, Pipeline.Done> pipeline) {
        if (!ready() || !study.save(shell)) {
            return;
        }
        Path file = study.path().orElseThrow();
        Path folder = study.project().orElseThrow().results(file);
        String text = study.document.get();
        results.show(null);
        jobs.start(name, job -> {
            String problem = loop == null ? "" : solve(job, file, loop);
            Pipeline.Done done = pipeline.apply(
                    new Job(file, folder).progress(job.progress()).renderer(new ReportRenderer()));

            ShownResults.Analysed analysed = ShownResults.Analysed.of(done, file, text);
            return () -> {
                results.show(analysed);
                optimum.compareWith(done.results().provenance());
                report(problem);
            };
        });
    }

    private static String solve(Jobs.Running job, Path file, Loop loop) {
        LoopOutcome outcome = job.solve(options -> loop.apply(file, options));
        outcome.aligned().forEach(job::note);
        if (!outcome.problem().isEmpty()) {
            job.note("Error: " + outcome.problem());
        }
        return outcome.problem();
    }

    private void report(String problem) {
        study.report(problem.isEmpty() ? null : new BadInputException(problem));
    }
}
