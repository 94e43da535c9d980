package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.yaml.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads those of a study's {@code inputs} that have a {@code value}. */
final class ConstantsSection {
    static final String VALUE = "value";

    private static final List<String> KEYS = List.of(VALUE, "unit", "column");

    /** Such as the part number 0815, which would lose its zero as a number. */
    private static final Pattern CODE = Pattern.compile("0\\d+");

    private ConstantsSection() {}

    static boolean isConstant(Optional<Node> input) {
        return input.filter(node -> node.isMap() && node.entries().containsKey(VALUE))
                .isPresent();
    }

    static List<StudyConstant> read(Node root) {
        Map<String, Optional<Node>> named = root.find("inputs")
                .filter(node -> !node.isScalar())
                .map(InputsSection::named)
                .orElse(Map.of());
        List<StudyConstant> constants = named.entrySet().stream()
                .filter(input -> isConstant(input.getValue()))
                .map(input -> constant(input.getKey(), input.getValue().orElseThrow()))
                .toList();
        if (!constants.isEmpty()) {
            if (constants.size() == named.size()) {
                throw root.get("inputs")
                        .error(
                                "every input is a constant, so nothing varies; list those that do, or give one a distribution in place of its `value`");
            }
            refuseAsVariables(root, constants.stream().map(StudyConstant::name).toList());
        }
        return constants;
    }

    private static StudyConstant constant(String name, Node node) {
        node.entries().forEach((key, value) -> {
            if (!KEYS.contains(key) && InputsSection.isKey(key)) {
                throw value.error("an input with a `value` is a constant, and has no " + Wording.quoted(key)
                        + "; remove one of the two");
            }
        });
        Node value = node.allowKeys(KEYS).get(VALUE);
        if (!value.isScalar() || value.text().isBlank()) {
            throw value.error("a constant is one number or label; write that, or list several under `values`");
        }
        String text = value.text().strip();
        return new StudyConstant(
                name,
                node.find("column").map(Node::text).orElse(name),
                node.find("unit").map(Node::text).orElse(""),
                text,
                value.isNumber() && !CODE.matcher(text).matches() ? value.number() : Double.NaN);
    }

    private static void refuseAsVariables(Node root, List<String> constants) {
        Stream<Node> correlated = root.find("correlations").stream()
                .flatMap(section -> section.items().stream())
                .flatMap(pair -> pair.find("between").stream());
        Stream.concat(correlated, values(root, "groups"))
                .flatMap(names -> names.items().stream())
                .forEach(name -> refuse(name.text().strip(), name, constants));
        values(root, "scenarios")
                .forEach(scenario -> scenario.entries().forEach((name, place) -> refuse(name, place, constants)));
    }

    private static Stream<Node> values(Node root, String key) {
        return root.find(key).stream().flatMap(section -> section.entries().values().stream());
    }

    private static void refuse(String name, Node place, List<String> constants) {
        if (constants.contains(name)) {
            throw place.error(
                    Wording.quoted(name)
                            + " is a constant, so no run shows its effect; remove it here, or give it a distribution under `inputs`");
        }
    }
}
