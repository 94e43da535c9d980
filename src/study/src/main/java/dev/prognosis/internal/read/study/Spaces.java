package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.distribution.Raking;
import dev.prognosis.internal.math.Matrices;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The joint distribution of a study's inputs. */
public final class Spaces {
    private Spaces() {}

    /** The distribution as the study declares it, which drawing new runs needs. */
    public static InputSpace declared(Study study) {
        if (study.inputs().isEmpty()) {
            throw new BadInputException(study.file(), "there are no `inputs`; declare each with its distribution");
        }
        List<Input> inputs = new ArrayList<>();
        for (StudyInput input : study.inputs()) {
            Distribution distribution = input.distribution();
            if (distribution == null) {
                throw new BadInputException(
                        study.file(),
                        "the input " + Wording.quoted(input.name())
                                + " needs a distribution to be sampled; write one such as {distribution: uniform, min: 0, max: 1}");
            }
            inputs.add(new Input(input.name(), input.unit(), distribution, input.levels(), true));
        }
        return of(study, inputs, Map.of());
    }

    /** Ties these inputs as the study does. {@code held} has the value of each of its other inputs. */
    public static InputSpace of(Study study, List<Input> inputs, Map<String, Double> held) {
        List<StudyConstraint> constraints = study.constraints().stream()
                .flatMap(constraint -> constraint.holding(held).stream())
                .toList();
        InputSpace free = correlated(inputs, study.correlations());
        if (constraints.isEmpty()) {
            return free;
        }
        InputSpace space = Raking.of(admitting(free, constraints, ""));
        if (!space.canBeDrawn()) {
            throw constraints
                    .get(0)
                    .place()
                    .error(
                            "the runs fit no distributions under these constraints; declare those of the inputs that they read");
        }
        study.intent()
                .scenarios()
                .forEach(scenario -> admitting(
                        space.with(scenario.inputs()),
                        constraints,
                        " in the scenario " + Wording.quoted(scenario.name())));
        return space;
    }

    /** Refuses the first constraint with which too little is left to draw from. */
    private static InputSpace admitting(InputSpace free, List<StudyConstraint> constraints, String where) {
        List<InputConstraint> conditions =
                constraints.stream().map(StudyConstraint::condition).toList();
        InputSpace space = free.constrained(conditions);
        if (space.canBeDrawn()) {
            return space;
        }
        int first = 0;
        while (free.constrained(conditions.subList(0, first + 1)).canBeDrawn()) {
            first++;
        }
        boolean alone = !free.constrained(List.of(conditions.get(first))).canBeDrawn();
        throw constraints
                .get(first)
                .place()
                .error(
                        "fewer than 1 in " + Math.round(1 / InputSpace.LEAST_SHARE) + " designs" + where + " meet "
                                + Wording.quoted(conditions.get(first).text())
                                + (alone ? "" : " and the constraints before it")
                                + "; correct it, move the inputs' ranges to where it holds, or make a difference or a ratio the input and compute the rest under `solver.parameters`");
    }

    /** Ties the inputs by those of the correlations that concern them. */
    private static InputSpace correlated(List<Input> inputs, List<Correlation> correlations) {
        if (correlations.isEmpty()) {
            return InputSpace.independent(inputs);
        }
        List<String> names = inputs.stream().map(Input::name).toList();
        double[][] pearson = Matrices.identity(inputs.size());
        for (Correlation correlation : correlations) {
            int i = names.indexOf(correlation.first());
            int j = names.indexOf(correlation.second());
            if (i >= 0 && j >= 0) {
                if (inputs.get(i).categorical() || inputs.get(j).categorical()) {
                    throw correlation
                            .place()
                            .error("a categorical input has no order, and so no correlation; remove this pair");
                }
                pearson[i][j] = correlation.value();
                pearson[j][i] = correlation.value();
            }
        }
        try {
            return InputSpace.correlated(inputs, pearson);
        } catch (IllegalArgumentException e) {
            String problem = String.valueOf(e.getMessage());
            throw correlations.stream()
                    .filter(pair -> problem.contains(" of " + pair.first() + " and " + pair.second() + " ")
                            || problem.contains(" of " + pair.second() + " and " + pair.first() + " "))
                    .findFirst()
                    .orElse(correlations.get(0))
                    .place()
                    .error(problem);
        }
    }
}
