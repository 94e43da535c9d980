package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.AdaptiveLoop.History;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Stop;
import dev.prognosis.internal.adaptive.optimize.Contender;
import dev.prognosis.internal.adaptive.optimize.DesignModels;
import dev.prognosis.internal.adaptive.optimize.OptimumRefinement;
import dev.prognosis.internal.adaptive.optimize.Spending;
import dev.prognosis.internal.adaptive.optimize.Standings;
import dev.prognosis.internal.adaptive.optimize.Trial;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Optimization.Verdict;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.LoadedStudy;
import dev.prognosis.internal.pipeline.Renderer;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.run.solver.RunOptions;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Status;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the best design, has the solver improve and verify it, and writes the reports. */
public final class Optimizing {
    public static final String HTML = "optimization.html";
    public static final String PDF = "optimization.pdf";

    /** Smaller rounds place runs better, and each costs a search for every response. */
    private static final int ROUNDS = 15;

    /** Draws a Pareto front as SVG. */
    public interface FrontPlotter {
        String svg(Optimization result);
    }

    /** Makes the reports, in the module above. */
    public interface Reporter {
        Renderer.Rendered render(Study study, Optimization result, ReportSettings settings);
    }

    /**
     * What is to be written.
     *
     * @param folder gets the reports, where there is a {@code reporter}
     * @param reviewStudy the file for the robustness study of the chosen design
     */
    public record Output(
            Path folder,
            @Nullable Path reviewStudy,
            @Nullable Reporter reporter,
            FrontPlotter plotter,
            Job.Build build) {
        public Output(Path folder, @Nullable Path reviewStudy, @Nullable Reporter reporter, FrontPlotter plotter) {
            this(folder, reviewStudy, reporter, plotter, new Job.Build(null, null, null));
        }
    }

    /**
     * What was found.
     *
     * @param files those that were written
     * @param solverFailed whether that is why no design is verified
     */
    public record Done(Optimization result, List<Path> files, boolean solverFailed) {
        /** The table, and why the result is not what was asked, if it is not. */
        public LoopOutcome outcome() {
            boolean sound = result.verdict() == Verdict.VERIFIED || result.verdict() == Verdict.PREDICTED;
            return new LoopOutcome(List.of(), new OptimumTables(result).table(), sound ? "" : result.summary());
        }
    }

    private final DesignProblem problem;
    private final RunOptions options;
    private final Output output;
    private final Spending spending;
    private final OptimumText text;
    private final List<String> warnings = new ArrayList<>();

    private Optimizing(DesignProblem problem, OptimizingAim aim, RunOptions options, Output output) {
        this.problem = problem;
        this.options = options;
        this.output = output;
        int budget = problem.solver().isEmpty()
                ? 0
                : Objects.requireNonNullElse(
                        aim.budget(), Spending.usualBudget(problem.goal(), problem.decisions(), problem.limits()));
        spending = new Spending(
                budget,
                Objects.requireNonNullElse(aim.batch(), Math.max(Refining.FEWEST_IN_A_ROUND, budget / ROUNDS)),
                aim.budget() != null);
        text = new OptimumText(problem, spending);
    }

    public static Done run(Path file, OptimizingAim aim, RunOptions options, Output output) {
        // An earlier verdict must not outlast a call that ends without one.
        Stream.of(HTML, PDF).forEach(name -> AtomicFiles.delete(output.folder().resolve(name)));

        DesignProblem problem = DesignProblem.of(LoadedStudy.ofStudy(new Job(file, output.folder())), aim);
        Optional<ReviewStudy> review =
                Optional.ofNullable(output.reviewStudy()).map(target -> new ReviewStudy(problem, target));
        Optimizing optimizing = new Optimizing(problem, aim, options, output);
        return Parallel.onAllCores(() -> optimizing.search(review));
    }

    private Done search(Optional<ReviewStudy> review) {
        problem.loaded().dataset().summary().warnings().forEach(this::warn);
        text.notes().forEach(options.notes());
        Study study = problem.study();
        Observed tabled = new Observed(problem.runs(), problem.named(), 0);
        if (problem.solver().isEmpty()) {
            Map<String, ResponseFit> fits = Fits.of(study, tabled, options);
            fits.forEach(this::requireMetamodel);
            History<Standings> history =
                    AdaptiveLoop.run(strategy(fits, List.of()), tabled, any -> Optional.empty(), 0, 1, round -> {});
            return finish(
                    history,
                    new Observed(problem.runs(), problem.responses(), 0),
                    fits,
                    List.of(),
                    Optional.empty(),
                    review);
        }
        try (TrialRuns runs = new TrialRuns(
                study, problem.loaded().dataset(), problem.solver().get(), problem.identity(), options)) {
            runs.resume();
            Map<String, ResponseFit> fits = Fits.tried(study, tabled, options);
            OptimumRefinement strategy = strategy(
                    fits, runs.solved().stream().map(TrialRuns.Solved::trial).toList());
            History<Standings> history = AdaptiveLoop.run(
                    strategy,
                    runs.after(problem.named()),
                    any -> {
                        if (options.cancelled().getAsBoolean()) {
                            throw new CancellationException("Stopped. The same command carries on from here.");
                        }
                        runs.solve(strategy.trials());
                        return runs.breakdown().isPresent()
                                ? Optional.empty()
                                : Optional.of(runs.after(problem.named()));
                    },
                    spending.budget(),
                    spending.batch(),
                    round -> options.notes().accept(text.progress(round)));
            return finish(
                    history,
                    judged(runs.after(problem.responses())),
                    fits,
                    runs.solved(),
                    history.stop() == Stop.SOLVER_FAILED ? runs.breakdown() : runs.allFailed(),
                    review);
        }
    }

    /** With the results that the search has judged by. */
    private static Observed judged(Observed all) {
        return new Observed(
                all.runs(),
                all.responses().stream().map(DesignModels::withoutRounding).toList(),
                all.added());
    }

    private OptimumRefinement strategy(Map<String, ResponseFit> fits, List<Trial> earlier) {
        return new OptimumRefinement(
                problem.box(), problem.goal(), problem.study().settings(), spending, fits, earlier);
    }

    /** Without a solver, nothing more can be learnt of a response. */
    private void requireMetamodel(String name, ResponseFit result) {
        if (result.status() == Status.UNEXPLAINED
                || (result.status() == Status.CONSTANT
                        && name.equals(problem.goal().objectives().get(0).response()))) {
            throw new BadInputException(
                    problem.study().file(),
                    "no input explains " + Wording.quoted(name)
                            + ", so there is nothing to optimise on; add runs or a `solver`, or check the response");
        }
    }

    private void warn(String warning) {
        warnings.add(warning);
        options.warnings().accept(warning);
    }

    /** {@code tabled} are the metamodels on the study's own runs. */
    private Done finish(
            History<Standings> history,
            Observed all,
            Map<String, ResponseFit> tabled,
            List<TrialRuns.Solved> solved,
            Optional<String> breakdown,
            Optional<ReviewStudy> review) {
        Standings standings = history.last().state();
        List<Contender> best = standings.best();
        Map<String, ResponseFit> fits = blind(all, best, tabled);
        DesignRecords records = new DesignRecords(problem, standings, all, fits);
        List<Optimization.Design> designs =
                best.stream().map(contender -> records.of(contender, true)).toList();
        text.warnings(best, designs, all.runs(), fits).forEach(this::warn);
        Study study = problem.study();
        Verdict verdict = OptimumText.verdict(designs);
        Optimization result = new Optimization(
                study.name(),
                problem.loaded().provenance(output.build()),
                study.settings().seed(),
                study.settings().confidence(),
                problem.goal().objectives().stream()
                        .map(objective -> new Optimization.Objective(
                                DesignText.label(objective),
                                objective.response(),
                                problem.loaded()
                                        .dataset()
                                        .response(objective.response())
                                        .unit(),
                                objective.maximize()))
                        .toList(),
                problem.goal().failure(),
                verdict,
                text.summary(designs),
                text.stop(history, all.added())
                        + breakdown.map(reason -> " " + reason).orElse(""),
                Math.max(spending.budget(), all.added()),
                all.added(),
                problem.runs().count(),
                records.variables(),
                records.of(standings.start(), false),
                designs,
                records.history(solved),
                List.copyOf(warnings));
        options.notes().accept(result.stop());
        if (verdict == Verdict.VERIFIED) {
            options.notes().accept(result.summary());
        } else if (verdict == Verdict.PREDICTED) {
            options.warnings().accept("The study has no `solver`, so the optimum is not verified.");
        }
        List<Path> files = new ArrayList<>(publish(result));
        if (verdict != Verdict.INFEASIBLE) {
            review.ifPresent(
                    target -> files.addAll(target.write(best.get(0).design(), result, all, solved, options.notes())));
        }
        return new Done(result, List.copyOf(files), breakdown.isPresent() && verdict != Verdict.VERIFIED);
    }

    /** Metamodels that have not seen the checks of these designs, so that a prediction beside the solver's value is one. */
    private Map<String, ResponseFit> blind(Observed all, List<Contender> designs, Map<String, ResponseFit> tabled) {
        int[] checks = designs.stream().map(Contender::runs).reduce(new int[0], IntArrays::union);
        return problem.runs().count() + checks.length == all.runs().count()
                ? tabled
                : Fits.tried(
                        problem.study(),
                        new Observed(
                                all.runs(),
                                all.responses().stream()
                                        .filter(response -> problem.names(response.name()))
                                        .map(response -> response.without(checks))
                                        .toList(),
                                0),
                        options);
    }

    private List<Path> publish(Optimization result) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        Path study = problem.study().file();
        if (result.objectives().size() > 1 && result.verdict() != Verdict.INFEASIBLE) {
            files.put(
                    study.resolveSibling(Studies.stem(study) + ".pareto.svg"),
                    output.plotter().svg(result).getBytes(StandardCharsets.UTF_8));
        }
        Reporter reporter = output.reporter();
        if (reporter != null) {
            Renderer.Rendered reports =
                    reporter.render(problem.study(), result, problem.loaded().report());
            reports.warning().ifPresent(options.warnings());
            reports.files().forEach((name, content) -> files.put(output.folder().resolve(name), content));
        }
        List<Path> written = new ArrayList<>();
        files.forEach((file, content) -> {
            try {
                AtomicFiles.writeApartFrom(problem.loaded().files(), file, content);
                options.notes().accept("Wrote " + file);
                written.add(file);
            } catch (UncheckedIOException e) {
                // The design is still to be printed.
                options.warnings().accept(e.getMessage() + ".");
            }
        });
        return written;
    }
}
