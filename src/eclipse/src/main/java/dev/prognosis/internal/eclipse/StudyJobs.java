package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.chart.FrontChart;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.publish.ReportRenderer;
import dev.prognosis.internal.run.campaign.Campaigns;
import dev.prognosis.internal.run.campaign.LoopOutcome;
import dev.prognosis.internal.run.campaign.Optimizing;
import dev.prognosis.internal.run.campaign.Refining;
import dev.prognosis.internal.run.solver.RunOptions;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Shell;

/** The jobs that solve, analyse or optimise the open study. Each saves it first, and does what the goal of its name does. */
@Creatable
@Singleton
public final class StudyJobs {
    private final OpenStudy study;
    private final ShownResults results;
    private final ShownOptimum optimum;
    private final Jobs jobs;

    /** One of the engine's loops over a study file. */
    private interface Loop extends BiFunction<Path, RunOptions, LoopOutcome> {}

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
        analyseAfter(shell, "The analysis", job -> "", Pipeline::analyze);
    }

    void accept(Shell shell) {
        analyseAfter(shell, "Accepting the baseline", job -> "", Pipeline::accept);
    }

    /** A dry run only writes to the log which runs the solver would make. */
    void run(Shell shell, AimDialogs.Solving request) {
        Function<Jobs.Running, String> loop =
                solving(request.options(), (file, options) -> Campaigns.run(file, request.dryRun(), options));
        if (!request.dryRun()) {
            analyseAfter(shell, "Running the solver", loop, Pipeline::analyze);
        } else if (ready() && study.save(shell)) {
            jobs.start("The dry run", job -> {
                String problem = loop.apply(job);
                return () -> report(problem);
            });
        }
    }

    void refine(Shell shell, AimDialogs.Refinement request) {
        analyseAfter(
                shell,
                "The refinement",
                solving(request.options(), (file, options) -> Refining.run(file, request.aim(), options)),
                Pipeline::analyze);
    }

    /** {@code then} runs once the result is shown. */
    void optimise(Shell shell, AimDialogs.Optimising request, Runnable then) {
        if (!ready() || !study.save(shell)) {
            return;
        }
        Path file = study.path().orElseThrow();
        Path folder = study.results();
        String text = study.document.get();
        Optimizing.Output output =
                new Optimizing.Output(folder, request.reviewStudy(), new ReportRenderer()::render, FrontChart::svg);
        optimum.show(null);
        jobs.start("The optimisation", job -> {
            Optimizing.Done done =
                    job.solve(request.options(), options -> Optimizing.run(file, request.aim(), options, output));
            ShownOptimum.Optimised optimised =
                    ShownOptimum.Optimised.of(done.result(), folder.resolve(Optimizing.HTML), text);
            return () -> {
                optimum.show(optimised);
                then.run();
            };
        });
    }

    /** {@code loop} runs first, and returns its problem, or else nothing. */
    private void analyseAfter(
            Shell shell, String name, Function<Jobs.Running, String> loop, Function<Job, Pipeline.Done> pipeline) {
        if (!ready() || !study.save(shell)) {
            return;
        }
        Path file = study.path().orElseThrow();
        Path folder = study.results();
        String text = study.document.get();
        results.show(null);
        jobs.start(name, job -> {
            String problem = loop.apply(job);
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

    private Function<Jobs.Running, String> solving(SolverOptions chosen, Loop loop) {
        Path file = study.path().orElseThrow();
        return job -> logged(job, job.solve(chosen, options -> loop.apply(file, options)));
    }

    private static String logged(Jobs.Running job, LoopOutcome outcome) {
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
