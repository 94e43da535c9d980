package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.read.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the {@code inputs} of a study. */
final class InputsSection {
    private static final String PREVIOUSLY = "previously";

    private static final List<String> COMMON =
            List.of("distribution", "unit", "column", "role", "tolerance", PREVIOUSLY);

    private InputsSection() {}

    /** Without the constants. A parameter file that the section names is added to {@code sources}. */
    static List<StudyInput> read(Node section, List<Path> sources) {
        if (section.isScalar()) {
            if (!Files.isRegularFile(section.path())) {
                throw section.error("there is no parameter file " + Wording.quoted(section.text())
                        + "; correct the path, or list the inputs in brackets, such as [h, b]");
            }
            sources.add(section.path());
            return ParameterFile.read(section.path());
        }
        List<StudyInput> inputs = new ArrayList<>();
        named(section).forEach((name, node) -> {
            if (!ConstantsSection.isConstant(node)) {
                inputs.add(node.map(given -> input(name, given)).orElse(StudyInput.named(name)));
            }
        });
        return List.copyOf(inputs);
    }

    /** The names of a map or a list, each with its settings where it has any. */
    static Map<String, Optional<Node>> named(Node section) {
        Map<String, Optional<Node>> named = new LinkedHashMap<>();
        for (Node item : section.items()) {
            Map<String, Node> entries = item.isMap() ? item.entries() : Map.of(item.text(), item);
            entries.forEach((name, node) -> {
                if (name.isBlank()) {
                    throw node.error("a name is empty; give it one");
                }
                if (named.put(name.strip(), item.isMap() ? Optional.of(node) : Optional.empty()) != null) {
                    throw node.error(Wording.quoted(name) + " is listed twice; keep one");
                }
            });
        }
        return named;
    }

    /** By column, the value that each added input had in the runs from before it. */
    static Map<String, String> previously(Node root, List<StudyInput> inputs) {
        Map<String, Optional<Node>> named = root.find("inputs")
                .filter(node -> !node.isScalar())
                .map(InputsSection::named)
                .orElse(Map.of());
        Map<String, String> values = new LinkedHashMap<>();
        for (StudyInput input : inputs) {
            named.getOrDefault(input.name(), Optional.empty())
                    .flatMap(node -> node.find(PREVIOUSLY))
                    .ifPresent(value -> values.put(
                            input.column(),
                            input.levels().isEmpty()
                                    ? CsvWriter.number(value.number())
                                    : value.choice(input.levels())));
        }
        return values;
    }

    /** Whether an input that varies may have this key. */
    static boolean isKey(String key) {
        return COMMON.contains(key) || families().values().stream().anyMatch(keys -> keys.contains(key));
    }

    private static Map<String, List<String>> families() {
        Map<String, List<String>> families = new LinkedHashMap<>(Distributions.families());
        families.put("discrete", List.of("values", "weights"));
        families.put("categorical", List.of("values", "weights"));
        families.put("empirical", List.of("values"));
        return families;
    }

    static StudyInput input(String name, Node node) {
        Map<String, List<String>> families = families();
        Set<String> keys = new LinkedHashSet<>(COMMON);
        Optional<String> family = node.find("distribution").map(word -> word.choice(families.keySet()));
        families.forEach((other, own) -> keys.addAll(family.orElse(other).equals(other) ? own : List.of()));
        node.allowKeys(keys);
        String column = node.find("column").map(Node::text).orElse(name);
        String unit = node.find("unit").map(Node::text).orElse("");
        try {
            if (family.isEmpty() && node.find("values").isEmpty()) {
                if (!COMMON.containsAll(node.entries().keySet())) {
                    throw node.error(
                            "the parameters belong to no distribution; add one, such as `distribution: uniform`");
                }
                return new StudyInput(name, column, unit, null, List.of());
            }
            if (family.equals(Optional.of("empirical"))) {
                Optional<double[]> sample = node.find("values").map(InputsSection::numbers);
                return new StudyInput(
                        name, column, unit, sample.map(Distributions::empirical).orElse(null), List.of());
            }
            if (keys.contains("weights")) {
                node.allowKeys(Stream.concat(COMMON.stream(), Stream.of("values", "weights"))
                        .toList());
                Node values = node.get("values");
                boolean numeric = family.map("discrete"::equals)
                        .orElse(values.items().stream().allMatch(Node::isNumber));
                List<String> levels = numeric ? List.of() : labels(values);
                double[] atoms = numeric
                        ? numbers(values)
                        : IntStream.range(0, levels.size()).asDoubleStream().toArray();
                double[] weights = node.find("weights")
                        .map(InputsSection::numbers)
                        .orElse(Arrays.stream(atoms).map(atom -> 1).toArray());
                return new StudyInput(name, column, unit, Distributions.discrete(atoms, weights), levels);
            }
            Map<String, Double> parameters = new LinkedHashMap<>();
            node.entries().forEach((key, value) -> {
                if (!COMMON.contains(key)) {
                    parameters.put(key, value.number());
                }
            });
            return new StudyInput(name, column, unit, Distributions.of(family.orElseThrow(), parameters), List.of());
        } catch (IllegalArgumentException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }

    private static List<String> labels(Node values) {
        List<String> labels = values.texts();
        if (Set.copyOf(labels).size() < labels.size()) {
            throw values.error("a value is listed twice; keep one, and use `weights` to make it more likely");
        }
        return labels;
    }

    private static double[] numbers(Node list) {
        return list.items().stream().mapToDouble(Node::number).toArray();
    }
}
