package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.optimize.Constraint;
import dev.prognosis.internal.adaptive.optimize.DecisionSpace;
import dev.prognosis.internal.adaptive.optimize.DesignSearch;
import dev.prognosis.internal.adaptive.optimize.Goal;
import dev.prognosis.internal.adaptive.optimize.Objective;
import dev.prognosis.internal.adaptive.optimize.Optimum;
import dev.prognosis.internal.adaptive.optimize.OptimumRefinement;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.run.solver.RunOptions;
import dev.prognosis.internal.run.solver.Solver;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ResponseModel;
import dev.prognosis.internal.validation.ResponseFit;
import dev.prognosis.internal.values.Status;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the best design on the metamodels, has the solver say what it really gives, and learns from that. */
public final class Optimizing {
    /** Below this CoP, an optimum says more of the metamodel's errors than of the response. */
    private static final double LEAST_COP = 0.8;

    /** Draws a Pareto front as SVG, from the names and the values of its two objectives. */
    public interface FrontPlotter {
        String svg(List<String> names, double[] first, double[] second);
    }

    private final Study study;
    private final RunOptions options;
    private final List<Objective> objectives;
    private final Goal goal;
    private final int budget;
    private final List<String> names;
    private final Optional<Solver> solver;
    private final DecisionSpace designs;

    /** The last verification, and the runs with those of all verifications. */
    private @Nullable Verification solved;

    private Observed known;

    private Optimizing(Study study, OptimizingAim aim, RunOptions options) {
        this.study = study;
        this.options = options;
        solver = study.solver().map(section -> Solver.of(study));
        objectives = aim.objectives(study);
        goal = new Goal(objectives.get(0), aim.constraints(study), aim.failure());
        budget = Objects.requireNonNullElse(aim.budget(), 1);
        names = Stream.concat(
                        objectives.stream().map(Objective::response),
                        goal.constraints().stream().map(Constraint::response))
                .distinct()
                .toList();
        Dataset dataset = Dataset.load(study);
        designs =
                study.intent().of((solver.isPresent() ? ExistingRuns.varied(study, dataset) : dataset.runs()).space());
        requireRoles();
        known = new Observed(
                dataset.runs(),
                dataset.responses().stream()
                        .filter(response -> names.contains(response.name()))
                        .toList(),
                0);
    }

    public static LoopOutcome run(Path file, OptimizingAim aim, RunOptions options, FrontPlotter plotter) {
        Optimizing optimizing = new Optimizing(StudyReader.read(file), aim, options);
        if (optimizing.solver.isEmpty()) {
            options.warnings().accept("The study has no `solver`, so the optimum is not verified.");
        }
        return optimizing.objectives.size() == 1 ? optimizing.single() : optimizing.front(plotter);
    }

    private void requireRoles() {
        if (IntArrays.where(designs.design().length, j -> designs.design()[j]).length == 0) {
            throw new BadInputException(
                    study.file(),
                    "every input is scatter, so there is nothing to choose; give the design variables `role: design`");
        }
        if (!designs.scatters()
                && (goal.failure() != null
                        || objectives.stream().anyMatch(each -> each.measure() != Objective.Measure.NOMINAL))) {
            throw new BadInputException(
                    study.file(),
                    "nothing scatters, so there are no statistics; give an input `role: scatter` or a `tolerance`");
        }
        if (goal.failure() != null && goal.constraints().isEmpty()) {
            throw new BadInputException(
                    study.file(),
                    "there are no limits that could fail; give a response its own, as with `limits: {max: 5}`");
        }
    }

    private Model fit(Observed observed) {
        Map<String, Optional<ResponseModel>> models = new LinkedHashMap<>();
        Fits.of(study, observed, options).forEach((name, fit) -> {
            requireMetamodel(name, fit);
            models.put(name, fit.model());
        });
        return Model.of(observed.runs(), models);
    }

    private void requireMetamodel(String name, ResponseFit result) {
        if (result.status() == Status.UNEXPLAINED
                || (result.status() == Status.CONSTANT
                        && name.equals(goal.objective().response()))) {
            throw new BadInputException(
                    study.file(),
                    "no input explains " + Wording.quoted(name)
                            + ", so there is nothing to optimise on; add runs, or check the response");
        }
        if (result.status() == Status.OK && result.cop() < LEAST_COP) {
            options.warnings()
                    .accept("The CoP of " + Wording.quoted(name) + " is only " + Wording.rounded(result.cop())
                            + ", so the optimum is a rough guess.");
        }
    }

    private LoopOutcome single() {

        OptimumRefinement.Best best = AdaptiveLoop.run(
                        new OptimumRefinement(
                                this::fit, designs, goal, study.settings().seed()),
                        known,
                        this::verify,
                        solver.isPresent() ? budget : 0,
                        1,
                        round -> {})
                .last()
                .state();
        Optimum optimum = best.optimum();
        describe(best.model(), optimum.point());
        Verification last = solved;
        if (last == null || !optimum.feasible()) {
            return new LoopOutcome(
                    List.of(),
                    tables(best.model())
                            .single(optimum, DesignDrawing.shortened(optimum.point(), designs.space()), List.of()),
                    problem(optimum));
        }
        last.results().forEach(this::warnOfMisses);
        return new LoopOutcome(
                List.of(), tables(best.model()).single(optimum, last.points().get(0), last.results()), last.problem());
    }

    private Optional<Observed> verify(List<double[]> points) {
        solved = Verification.of(study, solver.orElseThrow(), designs.space(), points, options);
        known = solved.addedTo(known);
        return solved.problem().isEmpty() ? Optional.of(known) : Optional.empty();
    }

    private LoopOutcome front(FrontPlotter plotter) {
        Model model = fit(known);
        DesignSearch search =
                new DesignSearch(model, designs, goal, study.settings().seed());
        Objective second = objectives.get(1);
        List<Optimum> front = search.front(second);
        double[] values = front.stream()
                .mapToDouble(point -> search.value(second, point.point()))
                .toArray();
        describe(model, front.get(0).point());
        Map<Integer, Map<String, Double>> actual = new HashMap<>();
        String problem = problem(front.get(0));
        if (problem.isEmpty()) {
            Path plot = study.file().resolveSibling(Studies.stem(study.file()) + ".pareto.svg");
            AtomicFiles.write(
                    plot,
                    plotter.svg(
                            objectives.stream().map(OptimumTables::label).toList(),
                            front.stream().mapToDouble(Optimum::value).toArray(),
                            values));
            options.notes().accept("Wrote " + plot);
        }
        if (problem.isEmpty() && solver.isPresent()) {
            int count = Math.min(budget, front.size());
            int[] checked = IntStream.range(0, count)
                    .map(k -> (2 * k + 1) * front.size() / (2 * count))
                    .toArray();
            Verification checks = Verification.of(
                    study,
                    solver.get(),
                    designs.space(),
                    Arrays.stream(checked).mapToObj(k -> front.get(k).point()).toList(),
                    options);
            IntStream.range(0, count)
                    .forEach(k -> actual.put(checked[k], checks.results().get(k)));
            checks.results().forEach(this::warnOfMisses);
            problem = checks.problem();
        }
        return new LoopOutcome(List.of(), tables(model).front(front, second, values, actual), problem);
    }

    private OptimumTables tables(Model model) {
        return new OptimumTables(study, designs, model, goal);
    }

    private static String problem(Optimum optimum) {
        return optimum.feasible()
                ? ""
                : "No design meets the constraints on the metamodels; the one shown comes nearest. Widen the bounds or the inputs' ranges.";
    }

    /** Says what was held fixed, and where the design lies beyond the runs. */
    private void describe(Model model, double[] point) {
        double[] shortened = DesignDrawing.shortened(point, designs.space());
        String fixed = IntStream.range(0, point.length)
                .filter(j -> !designs.design()[j])
                .mapToObj(j -> designs.space().inputs().get(j).name() + " = "
                        + (tables(model).cell(j, shortened) instanceof Double number
                                ? Digits.significant(number, 6)
                                : tables(model).cell(j, shortened)))
                .collect(Collectors.joining(", "));
        if (!fixed.isEmpty()) {
            options.notes().accept("Not chosen, and held at their medians for the nominal design: " + fixed + ".");
        }
        if (designs.scatters() && goal.failure() == null && !goal.constraints().isEmpty()) {
            options.warnings()
                    .accept(
                            "The limits are kept at the nominal design only, so a design on a limit fails about half of the time; ask for a probability with --failure (-Dprognosis.failure).");
        }
        names.stream()
                .filter(name -> model.extrapolates(name, Matrices.transpose(new double[][] {point}))[0])
                .forEach(name -> options.warnings()
                        .accept("The optimum lies outside the range of the runs, so " + Wording.quoted(name)
                                + " is extrapolated."));
    }

    private List<Constraint> missed(Map<String, Double> actual) {
        return goal.constraints().stream()
                .filter(constraint -> constraint.margin(actual.getOrDefault(constraint.response(), Double.NaN)) < 0)
                .toList();
    }

    private void warnOfMisses(Map<String, Double> actual) {
        for (Constraint constraint : missed(actual)) {
            double value = actual.getOrDefault(constraint.response(), Double.NaN);
            options.warnings()
                    .accept("The solver's " + Wording.quoted(constraint.response()) + " of " + CsvWriter.number(value)
                            + " misses its bound of "
                            + CsvWriter.number(value < constraint.min() ? constraint.min() : constraint.max())
                            + "; tighten the bound by the difference, or raise the budget.");
        }
    }
}
