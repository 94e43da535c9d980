package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.read.formula.Inequality;
import dev.prognosis.internal.read.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One of a study's {@code constraints}.
 *
 * @param condition with the value of each constant in place of its name
 */
public record StudyConstraint(InputConstraint condition, Node place) {
    static List<StudyConstraint> read(Node section, List<StudyInput> inputs, List<StudyConstant> constants) {
        if (inputs.isEmpty() && !section.items().isEmpty()) {
            throw section.error("these refer to inputs, but the study declares none; list them under `inputs`");
        }
        Map<String, Double> numbers = new LinkedHashMap<>();
        constants.stream()
                .filter(constant -> !constant.isLabel())
                .forEach(constant -> numbers.put(constant.name(), constant.number()));
        List<String> known = Stream.concat(
                        inputs.stream().map(StudyInput::name),
                        constants.stream().map(StudyConstant::name))
                .toList();
        List<StudyConstraint> constraints = new ArrayList<>();
        for (Node item : section.items()) {
            StudyConstraint constraint = new StudyConstraint(Inequality.parse(item.text(), known, item::error), item);
            inputs.stream()
                    .filter(input -> !input.levels().isEmpty())
                    .forEach(input -> constraint.refuseLabels(input.name()));
            constants.stream()
                    .filter(StudyConstant::isLabel)
                    .forEach(constant -> constraint.refuseLabels(constant.name()));
            constraint.holding(numbers).ifPresent(constraints::add);
        }
        return List.copyOf(constraints);
    }

    /** Refuses this name, which stands for labels, if the constraint reads it. */
    public void refuseLabels(String name) {
        if (condition.inputs().contains(name)) {
            throw place.error(Wording.quoted(name) + " holds a label, and no number; remove it from this constraint");
        }
    }

    /** With some inputs at these values. Empty where it then reads none, and holds. */
    Optional<StudyConstraint> holding(Map<String, Double> values) {
        InputConstraint rest =
                Inequality.parse(Inequality.substituted(condition.text(), values), condition.inputs(), place::error);
        if (!rest.inputs().isEmpty()) {
            return Optional.of(new StudyConstraint(rest, place));
        }
        if (!rest.holds(new double[0])) {
            throw place.error(Wording.quoted(rest.text()) + " never holds; correct the constraint or its constants");
        }
        return Optional.empty();
    }
}
