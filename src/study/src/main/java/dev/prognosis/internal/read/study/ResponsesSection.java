package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the {@code responses} of a study, and the {@code curves} that they form. */
final class ResponsesSection {
    private ResponsesSection() {}

    static List<StudyResponse> read(Node root, List<String> inputs, List<StudyCurve> whole, List<StudyField> fields) {
        Map<String, Optional<Node>> named =
                root.find("responses").map(InputsSection::named).orElse(Map.of());
        Map<String, CurvePlace> places = new HashMap<>();
        root.find("curves")
                .ifPresent(curves ->
                        curves.entries().forEach((name, curve) -> place(name, curve, named.keySet(), places)));
        List<StudyResponse> responses = new ArrayList<>();
        named.forEach((name, given) -> {
            if (inputs.contains(name)) {
                throw given.orElse(root.get("responses"))
                        .error(Wording.quoted(name) + " is an input too; keep it as one or the other");
            }
            Optional<FieldNumber> ofField = given.filter(
                            node -> node.find("field").isPresent())
                    .map(node -> FieldsSection.number(node, fields));
            Optional<CurveNumber> derived =
                    given.filter(any -> ofField.isEmpty()).flatMap(node -> CurvesSection.number(node, whole));
            Bounds limits = limits(given);
            responses.add(new StudyResponse(
                    name,
                    given.flatMap(node -> node.find("column")).map(Node::text).orElse(name),
                    given.flatMap(node -> node.find("unit")).map(Node::text).orElse(""),
                    limits.min,
                    limits.max,
                    given.flatMap(node -> node.find("failed")).map(Node::texts).orElse(List.of()),
                    Optional.ofNullable(places.get(name)),
                    derived,
                    ofField));
        });
        Set<String> taken = new HashSet<>(inputs);
        taken.addAll(named.keySet());
        for (StudyCurve curve : whole) {
            Node node = claim(curve.name(), "curve", root.get("curves").get(curve.name()), taken);
            node.find("limits")
                    .ifPresent(limits -> responses.add(StudyResponse.margin(
                            curve.name(),
                            Optional.of(new CurveNumber(curve, CurveNumber.MARGIN, Optional.empty(), limits)),
                            Optional.empty())));
        }
        taken.addAll(root.find("curves").map(Node::entries).orElse(Map.of()).keySet());
        for (StudyField field : fields) {
            Node node = claim(field.name(), "field", FieldsSection.place(root, field), taken);
            if (field.lowerLimit() != null || field.upperLimit() != null) {
                responses.add(StudyResponse.margin(
                        field.name(),
                        Optional.empty(),
                        Optional.of(new FieldNumber(field, CurveNumber.MARGIN, new double[0], node))));
            }
        }
        return List.copyOf(responses);
    }

    private static Node claim(String name, String kind, Node node, Set<String> taken) {
        if (!taken.add(name) || taken.contains(StudyCurve.margin(name))) {
            throw node.error("an input or a response has this name too, or that of the " + kind
                    + "'s margin; give each its own");
        }
        return node;
    }

    record Bounds(@Nullable Double min, @Nullable Double max) {}

    /** Those under the {@code limits} of a number or a field. */
    static Bounds limits(Optional<Node> given) {
        Optional<Node> limits = given.flatMap(node -> node.find("limits")).map(node -> node.allowKeys("min", "max"));
        Double min = limits.flatMap(node -> node.find("min")).map(Node::number).orElse(null);
        Double max = limits.flatMap(node -> node.find("max")).map(Node::number).orElse(null);
        if (min != null && max != null && min >= max) {
            throw limits.orElseThrow().error("no value can pass; make `min` less than `max`");
        }
        return new Bounds(min, max);
    }

    private static void place(String name, Node curve, Set<String> responses, Map<String, CurvePlace> places) {
        if (curve.find("at").isEmpty()) {
            return;
        }
        curve.allowKeys("axis", "unit", "at");
        String axis = curve.get("axis").text();
        String unit = curve.find("unit").map(Node::text).orElse("");
        Set<Double> taken = new HashSet<>();
        curve.get("at").allowKeys(responses).entries().forEach((response, position) -> {
            if (!taken.add(position.number())) {
                throw position.error("another response has this position; give each its own");
            }
            if (places.put(response, new CurvePlace(name, axis, unit, position.number())) != null) {
                throw position.error("this response is on another curve; keep it on one");
            }
        });
    }
}
