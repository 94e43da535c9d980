package dev.prognosis.internal.loop;

import dev.prognosis.internal.distribution.Input;
import dev.prognosis.internal.distribution.InputSpace;
import dev.prognosis.internal.model.Prediction;
import dev.prognosis.internal.numeric.Matrices;
import dev.prognosis.internal.optimize.Constraint;
import dev.prognosis.internal.optimize.Goal;
import dev.prognosis.internal.optimize.Optimizer;
import dev.prognosis.internal.optimize.Optimum;
import dev.prognosis.internal.problem.BadInputException;
import dev.prognosis.internal.problem.Wording;
import dev.prognosis.internal.result.ResponseResult;
import dev.prognosis.internal.result.Status;
import dev.prognosis.internal.solver.Design;
import dev.prognosis.internal.solver.RunOptions;
import dev.prognosis.internal.solver.RunRecord;
import dev.prognosis.internal.solver.Runner;
import dev.prognosis.internal.solver.Solver;
import dev.prognosis.internal.solver.WorkFolder;
import dev.prognosis.internal.study.Study;
import dev.prognosis.internal.study.StudyReader;
import dev.prognosis.internal.study.StudyResponse;
import dev.prognosis.internal.table.Column;
import dev.prognosis.internal.table.CsvWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the best design on the metamodels, and has the solver say what it really gives. */
public final class Optimizing {
    /** Below this CoP, an optimum says more of the metamodel's errors than of the response. */
    private static final double LEAST_COP = 0.8;

    /**
     * What is to be found. A bound is written NAME=VALUE, and replaces that side of the response's {@code limits}.
     */
    public record Aim(
            @Nullable String minimize, @Nullable String maximize, List<String> atLeast, List<String> atMost) {}

    private final Study study;
    private final RunOptions options;
    private final Goal goal;
    private final Fitted fitted;

    private Optimizing(Study study, Aim aim, RunOptions options) {
        this.study = study;
        this.options = options;
        this.goal = goal(study, aim);
        List<String> names = Stream.concat(
                        Stream.of(goal.response()), goal.constraints().stream().map(Constraint::response))
                .distinct()
                .toList();
        this.fitted = Fitted.of(study, names, options);
        names.forEach(this::requireMetamodel);
    }

    public static LoopOutcome run(Path file, Aim aim, RunOptions options) {
        Study study = StudyReader.read(file);
        Optional<Solver> solver = study.solver().map(section -> Solver.of(study));
        return new Optimizing(study, aim, options).find(solver);
    }

    private static Goal goal(Study study, Aim aim) {
        List<String> objectives = Stream.of(aim.minimize(), aim.maximize())
                .flatMap(Stream::ofNullable)
                .toList();
        if (objectives.size() != 1) {
            throw new BadInputException("name one response, either to minimize or to maximize");
        }
        Map<String, Double> least = bounds(study, aim.atLeast());
        Map<String, Double> most = bounds(study, aim.atMost());
        List<Constraint> constraints = new ArrayList<>();
        for (StudyResponse response : study.responses()) {
            double min = least.getOrDefault(
                    response.name(), Objects.requireNonNullElse(response.lowerLimit(), Double.NEGATIVE_INFINITY));
            double max = most.getOrDefault(
                    response.name(), Objects.requireNonNullElse(response.upperLimit(), Double.POSITIVE_INFINITY));
            if (min > max) {
                throw new BadInputException("no value of " + Wording.quoted(response.name()) + " is at least "
                        + Wording.rounded(min) + " and at most " + Wording.rounded(max) + "; correct the bounds");
            }
            if (Double.isFinite(min) || Double.isFinite(max)) {
                constraints.add(new Constraint(response.name(), min, max));
            }
        }
        return new Goal(Fitted.responses(study, objectives).get(0), aim.maximize() != null, constraints);
    }

    private static Map<String, Double> bounds(Study study, List<String> texts) {
        Map<String, Double> bounds = new HashMap<>();
        for (String text : texts) {
            int equals = text.lastIndexOf('=');
            double value = Column.parse(text.substring(equals + 1).strip());
            if (equals < 1 || Double.isNaN(value)) {
                throw new BadInputException(
                        Wording.quoted(text) + " is no bound; write a response and a number, such as w=120.5");
            }
            if (bounds.put(
                            Fitted.responses(
                                            study,
                                            List.of(text.substring(0, equals).strip()))
                                    .get(0),
                            value)
                    != null) {
                throw new BadInputException(Wording.quoted(text) + " repeats a bound; keep one");
            }
        }
        return bounds;
    }

    private void requireMetamodel(String name) {
        ResponseResult result = fitted.result(name);
        if (result.status() == Status.UNEXPLAINED
                || (result.status() == Status.CONSTANT && name.equals(goal.response()))) {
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

    private LoopOutcome find(Optional<Solver> solver) {
        InputSpace space = (solver.isPresent()
                        ? ExistingRuns.varied(study, fitted.dataset())
                        : fitted.dataset().runs())
                .space();
        Optimum optimum = Optimizer.find(
                fitted.outcome().model(), space, goal, study.settings().seed());
        Design design = new Design("optimum", DesignDrawing.shortened(optimum.point(), space));
        if (!optimum.feasible()) {
            return new LoopOutcome(
                    table(space, design.values(), Map.of()),
                    "No design meets the constraints on the metamodels; the one shown comes nearest. Widen the bounds or the inputs' ranges.");
        }
        if (solver.isEmpty()) {
            options.warnings().accept("The study has no `solver`, so the optimum is not verified.");
            return new LoopOutcome(table(space, design.values(), Map.of()), "");
        }
        for (int j = 0; j < space.size(); j++) {
            if (study.inputs().isEmpty()
                    || !space.inputs()
                            .get(j)
                            .levels()
                            .equals(study.inputs().get(j).levels())) {
                throw new BadInputException(
                        study.file(),
                        "the solver needs "
                                + Wording.quoted(space.inputs().get(j).name())
                                + " declared under `inputs`, with its `values` if it has labels");
            }
        }
        try (WorkFolder work = new WorkFolder(solver.get().folder())) {
            Runner runner = new Runner(solver.get(), options);
            options.notes().accept("Verifying the optimum in " + work.path() + ".");
            RunRecord record = runner.run(List.of(design)).get(0);
            warnOfMisses(record.responses());
            return new LoopOutcome(
                    table(space, solver.get().written(design), record.responses()),
                    record.complete()
                            ? ""
                            : "The solver failed at the optimum: " + record.reason() + ". See "
                                    + runner.log(design, record));
        }
    }

    private void warnOfMisses(Map<String, Double> actual) {
        for (Constraint constraint : goal.constraints()) {
            double value = actual.getOrDefault(constraint.response(), Double.NaN);
            if (value < constraint.min() || value > constraint.max()) {
                options.warnings()
                        .accept("The solver's " + Wording.quoted(constraint.response()) + " of "
                                + CsvWriter.number(value) + " misses its bound of "
                                + CsvWriter.number(value < constraint.min() ? constraint.min() : constraint.max())
                                + "; tighten the bound by the difference.");
            }
        }
    }

    /** CSV, so that a script can read it: the inputs, and each response's prediction beside the solver's value. */
    private List<String> table(InputSpace space, double[] point, Map<String, Double> actual) {
        CsvWriter table = new CsvWriter().row(List.of("name", "role", "predicted", "low", "high", "actual"));
        for (int j = 0; j < point.length; j++) {
            Input input = space.inputs().get(j);
            Object value = input.categorical() ? input.levels().get((int) point[j]) : (Object) point[j];
            table.row(List.of(input.name(), "input", value, "", "", actual.isEmpty() ? "" : value));
        }
        double[][] columns = Matrices.transpose(new double[][] {point});
        for (StudyResponse response : study.responses()) {
            String name = response.name();
            double solved = actual.getOrDefault(name, Double.NaN);
            if (fitted.outcome().responses().containsKey(name)) {
                Prediction prediction = fitted.outcome().model().predict(name, columns);
                table.row(List.of(
                        name,
                        name.equals(goal.response()) ? "objective" : "constraint",
                        shown(prediction.value()),
                        shown(prediction.low()),
                        shown(prediction.high()),
                        solved));
                if (fitted.outcome().model().extrapolates(name, columns)[0]) {
                    options.warnings()
                            .accept("The optimum lies outside the range of the runs, so " + Wording.quoted(name)
                                    + " is extrapolated.");
                }
            } else if (!Double.isNaN(solved)) {
                table.row(List.of(name, "response", "", "", "", solved));
            }
        }
        return table.text().lines().toList();
    }

    private static double shown(double[] predicted) {
        return Double.parseDouble(String.format(Locale.ROOT, "%.6e", predicted[0]));
    }
}
