package dev.prognosis.internal.read.study;

import dev.prognosis.internal.adaptive.optimize.DecisionSpace;
import dev.prognosis.internal.analysis.Intent;
import dev.prognosis.internal.analysis.Scenario;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.read.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a study says of its inputs beyond their present distributions.
 *
 * @param design whether an input is a design variable, where the study says so
 * @param tolerances the sd of each design variable that has a tolerance
 * @param unknowns the inputs that measurements are to determine
 */
public record DesignIntent(
        Map<String, Boolean> design, Map<String, Double> tolerances, List<Scenario> scenarios, List<String> unknowns) {
    static final DesignIntent NONE = new DesignIntent(Map.of(), Map.of(), List.of(), List.of());

    /** A drawing's ± tolerance is commonly taken as three standard deviations. */
    public static final double SD_IN_TOLERANCE = 3;

    static DesignIntent read(Node root, List<StudyInput> inputs) {
        Map<String, Boolean> design = new HashMap<>();
        Map<String, Double> tolerances = new HashMap<>();
        List<String> unknowns = new ArrayList<>();
        Map<String, Optional<Node>> declared = root.find("inputs")
                .filter(node -> !node.isScalar())
                .map(InputsSection::named)
                .orElse(Map.of());
        for (StudyInput input : inputs) {
            Optional<Node> node = declared.getOrDefault(input.name(), Optional.empty());
            node.flatMap(given -> given.find("role"))
                    .map(role -> role.choice(List.of("design", "scatter", "unknown")))
                    .ifPresent(role -> {
                        design.put(input.name(), role.equals("design"));
                        if (role.equals("unknown")) {
                            unknowns.add(input.name());
                        }
                    });
            node.flatMap(given -> given.find("tolerance")).ifPresent(tolerance -> {
                if (Boolean.FALSE.equals(design.put(input.name(), true))
                        || !input.levels().isEmpty()
                        || tolerance.number() <= 0) {
                    throw tolerance.error(
                            "a tolerance is a positive number, and belongs to a design variable with numbers as values; correct or remove it");
                }
                tolerances.put(input.name(), tolerance.number() / SD_IN_TOLERANCE);
            });
        }
        List<Scenario> scenarios = new ArrayList<>();
        root.find("scenarios")
                .map(Node::entries)
                .orElse(Map.of())
                .forEach((name, node) -> scenarios.add(scenario(name, node, inputs)));
        return new DesignIntent(design, tolerances, scenarios, unknowns);
    }

    private static Scenario scenario(String name, Node node, List<StudyInput> inputs) {
        node.allowKeys(inputs.stream().map(StudyInput::name).toList());
        Map<String, Distribution> others = new HashMap<>();
        for (StudyInput input : inputs) {
            node.find(input.name()).ifPresent(given -> {
                StudyInput other = InputsSection.input(input.name(), given);
                Distribution distribution = other.distribution();
                if (distribution == null || !other.levels().equals(input.levels())) {
                    throw given.error(
                            "give this input's whole distribution in the scenario, with the same labels if it has any");
                }
                others.put(input.name(), distribution);
            });
        }
        return new Scenario(name, others);
    }

    public DecisionSpace of(InputSpace space) {
        boolean[] chosen = new boolean[space.size()];
        for (int j = 0; j < chosen.length; j++) {
            chosen[j] = design.getOrDefault(
                    space.inputs().get(j).name(),
                    DecisionSpace.designByDefault(space.inputs().get(j)));
        }
        return new DecisionSpace(
                space,
                chosen,
                space.inputs().stream()
                        .mapToDouble(input -> tolerances.getOrDefault(input.name(), 0.0))
                        .toArray());
    }

    /** Only a study's own word makes a design variable here, since a bounded distribution is as often a tolerance. */
    public Intent forAnalysis() {
        return new Intent(
                scenarios,
                design.entrySet().stream()
                        .filter(Map.Entry::getValue)
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }
}
