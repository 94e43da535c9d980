package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.optimize.DecisionSpace;
import dev.prognosis.internal.adaptive.optimize.DesignBox;
import dev.prognosis.internal.adaptive.optimize.Goal;
import dev.prognosis.internal.adaptive.optimize.Objective;
import dev.prognosis.internal.adaptive.optimize.Relation;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.pipeline.LoadedStudy;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.run.solver.DesignPoint;
import dev.prognosis.internal.run.solver.Digest;
import dev.prognosis.internal.run.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A study and an aim, read and checked before any run is spent on them.
 *
 * @param responses those that are numbers, with the aim's limits
 */
record DesignProblem(
        LoadedStudy loaded,
        Optional<Solver> solver,
        Goal goal,
        List<Response> responses,
        List<Relation> relations,
        DesignBox box) {

    static DesignProblem of(LoadedStudy loaded, OptimizingAim aim) {
        Study study = loaded.study();
        Optional<Solver> solver = study.solver().map(section -> Solver.of(study));
        Goal goal = new Goal(aim.objectives(study), aim.failure());
        loaded.decks().stale().stream().findFirst().ifPresent(gate -> {
            throw new BadInputException(study.file(), Wording.quoted(gate.response()) + " has " + gate.finding());
        });
        Dataset dataset = loaded.dataset();
        Runs runs = solver.isPresent() ? solvable(study, dataset) : dataset.runs();
        DecisionSpace decisions = aim.decisions(study, runs.space());
        List<Response> responses = study.responses().stream()
                .map(response -> aim.limited(study, dataset.response(response.name())))
                .toList();
        requireRoles(study, goal, decisions, responses);
        List<Relation> relations = Relation.among(runs, decisions);
        relations.stream()
                .filter(relation -> !relation.keptBy(decisions))
                .findFirst()
                .ifPresent(relation -> {
                    throw new BadInputException(
                            study.file(),
                            described(relation, runs)
                                    + ", so the metamodels know no other design, and one that is fixed or scatters cannot keep to that; remove one of them from `inputs`, or add runs that vary them apart");
                });
        UnaryOperator<double[]> written = point -> {
            double[] shortened = DesignDrawing.shortened(point, runs.space());
            return solver.filter(any -> runs.space().admitsPoint(shortened))
                    .map(known -> known.written(new DesignPoint("optimum", shortened)))
                    .orElse(shortened);
        };
        if (goal.failure() != null) {
            requireTolerances(study, decisions, runs, written);
        }
        return new DesignProblem(
                loaded,
                solver,
                goal,
                responses,
                relations,
                new DesignBox(decisions, runs, relations, solver.isPresent(), written));
    }

    /** The runs, of which the solver can be given any other point. */
    private static Runs solvable(Study study, Dataset dataset) {
        Runs runs = ExistingRuns.varied(study, dataset);
        for (int j = 0; j < runs.space().size(); j++) {
            Input input = runs.space().inputs().get(j);
            if (study.inputs().isEmpty()
                    || !input.levels().equals(study.inputs().get(j).levels())) {
                throw new BadInputException(
                        study.file(),
                        "the solver needs " + Wording.quoted(input.name())
                                + " declared under `inputs`, with its `values` if it has labels");
            }
        }
        return runs;
    }

    /** A deck that rounds a tolerance away would check a part that is made exactly. */
    private static void requireTolerances(
            Study study, DecisionSpace decisions, Runs runs, UnaryOperator<double[]> written) {
        for (int j : IntArrays.where(decisions.design().length, j -> decisions.tolerances()[j] > 0)) {
            double[] point = Fields.output(runs.columns(), 0);
            double start = point[j];
            double sd = decisions.tolerances()[j];
            for (double step : new double[] {-1.5, -0.75, 0.75, 1.5}) {
                point[j] = start + step * sd;
                if (Math.abs(written.apply(point)[j] - point[j]) > sd) {
                    throw new BadInputException(
                            study.file(),
                            "the deck's number format of "
                                    + Wording.quoted(
                                            runs.space().inputs().get(j).name())
                                    + " rounds its `tolerance` away; give the format more digits");
                }
            }
        }
    }

    private static void requireRoles(Study study, Goal goal, DecisionSpace decisions, List<Response> responses) {
        if (IntArrays.where(decisions.design().length, j -> decisions.design()[j]).length == 0) {
            throw new BadInputException(
                    study.file(),
                    "every input is scatter, so there is nothing to choose; give the design variables `role: design`");
        }
        if (!decisions.scatters()
                && (goal.failure() != null
                        || goal.objectives().stream().anyMatch(each -> each.measure() != Objective.Measure.NOMINAL))) {
            throw new BadInputException(
                    study.file(),
                    "nothing scatters, so there are no statistics; give an input `role: scatter` or a `tolerance`");
        }
        if (goal.failure() != null && responses.stream().noneMatch(Response::limited)) {
            throw new BadInputException(
                    study.file(),
                    "there are no limits that could fail; give a response its own, as with `limits: {max: 5}`");
        }
    }

    /** Such as "`ash` follows from `cement`, `sand` in every run". */
    static String described(Relation relation, Runs runs) {
        List<Input> inputs = runs.space().inputs();
        return Wording.quoted(inputs.get(relation.input()).name()) + " follows from "
                + Arrays.stream(relation.sources())
                        .mapToObj(j -> Wording.quoted(inputs.get(j).name()))
                        .collect(Collectors.joining(", "))
                + " in every run";
    }

    Study study() {
        return loaded.study();
    }

    /** The study's own. */
    Runs runs() {
        return loaded.dataset().runs();
    }

    DecisionSpace decisions() {
        return box.decisions();
    }

    /** Whether a response is an objective or has limits. */
    boolean names(String response) {
        return named().stream().anyMatch(each -> each.name().equals(response));
    }

    List<Response> named() {
        return responses.stream()
                .filter(response -> response.limited()
                        || goal.objectives().stream()
                                .anyMatch(objective -> objective.response().equals(response.name())))
                .toList();
    }

    int limits() {
        return (int) responses.stream().filter(Response::limited).count();
    }

    /** Of all that a check vouches for. A call with the same one carries on with the same budget. */
    String identity() {
        Digest digest = new Digest().add(String.valueOf(study().settings().seed()), String.valueOf(goal.failure()));
        goal.objectives()
                .forEach(objective ->
                        digest.add(objective.maximize() ? "maximize" : "minimize", DesignText.label(objective)));
        named().forEach(response -> digest.add(
                response.name(), String.valueOf(response.lowerLimit()), String.valueOf(response.upperLimit())));
        study().curves()
                .forEach(curve -> digest.add(curve.name(), curve.limits().toString()));
        study().fields()
                .forEach(field -> digest.add(
                        field.name(), String.valueOf(field.lowerLimit()), String.valueOf(field.upperLimit())));
        InputSpace space = decisions().space();
        for (int j = 0; j < space.size(); j++) {
            Input input = space.inputs().get(j);
            digest.add(
                            input.name(),
                            String.valueOf(decisions().design()[j]),
                            input.distribution().name())
                    .addNumbers(decisions().tolerances()[j]);
            RunPlans.describe(input.distribution(), digest);
        }
        study().correlations()
                .forEach(pair -> digest.add(pair.first(), pair.second()).addNumbers(pair.value()));
        space.constraints().forEach(constraint -> digest.add(constraint.text()));
        return digest.name();
    }
}
