package dev.prognosis.internal.read.study;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.FailedRunPolicy;
import dev.prognosis.internal.values.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Reads and checks a study file. The sections that others define are handed on unread. */
public final class StudyReader {
    static final List<String> KEYS = List.of(
            "format",
            "name",
            "seed",
            "inputs",
            "correlations",
            "constraints",
            "scenarios",
            "responses",
            "curves",
            "fields",
            "sampling",
            "runs",
            "validation",
            "lowFidelity",
            "measurements",
            "table",
            "ignore",
            "exclude",
            "failedRuns",
            "groupBy",
            "metamodels",
            "effort",
            "tolerance",
            "confidence",
            "quantiles",
            "groups",
            "precision",
            "gates",
            "baseline",
            "report",
            "solver");

    private StudyReader() {}

    public static Study read(Path file) {
        return read(Node.read(file));
    }

    public static Study read(Node root) {
        Path file = root.file();
        if (!root.isMap()) {
            throw new BadInputException(
                    file,
                    "this is no study, which has keys such as `inputs`, `responses` and `runs`; `prognosis init TABLE` writes one to start from");
        }
        root.find("format").filter(format -> format.longInteger() != 1).ifPresent(format -> {
            throw format.error("this version reads format 1 only; use a newer Prognosis, or write `format: 1`");
        });
        root.allowKeys(KEYS);
        Optional<Node> declared = root.find("inputs");
        List<Path> sources = new ArrayList<>(List.of(file));
        List<StudyInput> inputs =
                declared.map(node -> InputsSection.read(node, sources)).orElse(List.of());
        List<String> names = inputs.stream().map(StudyInput::name).toList();
        List<StudyConstant> constants = ConstantsSection.read(root);
        List<StudyCurve> curves = CurvesSection.read(root);
        List<StudyField> fields = FieldsSection.read(root);
        Study study = new Study(
                file,
                root.find("name").map(Node::text).orElse(Studies.stem(file)),
                settings(root, names),
                inputs,
                constants,
                root.find("correlations")
                        .map(node -> correlations(node, inputs))
                        .orElse(List.of()),
                root.find("constraints")
                        .map(node -> StudyConstraint.read(node, inputs, constants))
                        .orElse(List.of()),
                DesignIntent.read(root, inputs),
                ResponsesSection.read(
                        root,
                        Stream.concat(names.stream(), constants.stream().map(StudyConstant::name))
                                .toList(),
                        curves,
                        fields),
                curves,
                fields,
                root.find("sampling").map(StudyReader::sampling),
                TablesSection.read(root, inputs),
                OtherStudies.read(root),
                MeasurementsSection.read(root, curves),
                List.copyOf(sources),
                root.find("solver"),
                root.find("gates"),
                root.find("baseline"),
                root.find("report"));
        if (!inputs.isEmpty() && inputs.stream().allMatch(input -> input.distribution() != null)) {
            // Correlations and constraints that no inputs can have are refused before any table is read.
            Spaces.declared(study);
        }
        OtherStudies.requireOwnFiles(study);
        MeasurementsSection.requireUntied(study);
        return study;
    }

    private static Settings settings(Node root, List<String> inputs) {
        Settings usual = Settings.DEFAULTS;
        Map<String, List<String>> groups = new LinkedHashMap<>();
        root.find("groups")
                .ifPresent(node -> node.entries().forEach((name, members) -> {
                    if (members.items().isEmpty()) {
                        throw members.error("the group is empty; list its inputs");
                    }
                    groups.put(
                            name,
                            members.items().stream()
                                    .map(member -> inputName(member, inputs))
                                    .distinct()
                                    .toList());
                }));
        return new Settings(
                root.find("seed").map(Node::longInteger).orElse(usual.seed()),
                items(root, "metamodels")
                        .map(item -> item.choice(Analysis.metamodels()))
                        .distinct()
                        .toList(),
                root.find("effort")
                        .map(node -> Effort.valueOf(node.choice(List.of("quick", "default", "thorough"))
                                .toUpperCase(Locale.ROOT)))
                        .orElse(usual.effort()),
                root.find("tolerance").map(node -> node.number(0, 1)).orElse(null),
                root.find("confidence").map(StudyReader::share).orElse(usual.confidence()),
                items(root, "quantiles").map(StudyReader::share).distinct().toList(),
                Collections.unmodifiableMap(groups),
                root.find("precision").map(StudyReader::share).orElse(usual.precision()),
                root.find("failedRuns")
                        .map(node -> FailedRunPolicy.valueOf(
                                node.choice(List.of("violate", "ignore")).toUpperCase(Locale.ROOT)))
                        .orElse(null));
    }

    private static Stream<Node> items(Node parent, String key) {
        return parent.find(key).stream().flatMap(node -> node.items().stream());
    }

    private static double share(Node node) {
        double value = node.number();
        if (value <= 0 || value >= 1) {
            throw node.error(
                    "found " + Wording.quoted(node.text()) + "; write a number between 0 and 1, such as 0.95 for 95%");
        }
        return value;
    }

    private static String inputName(Node node, List<String> inputs) {
        if (inputs.isEmpty()) {
            throw node.error("this refers to an input, but the study declares none; list them under `inputs`");
        }
        return node.choice(inputs);
    }

    private static List<Correlation> correlations(Node section, List<StudyInput> inputs) {
        List<String> names = inputs.stream().map(StudyInput::name).toList();
        Map<Set<String>, Correlation> pairs = new LinkedHashMap<>();
        for (Node item : section.items()) {
            Node between = item.allowKeys("between", "value").get("between");
            List<String> pair =
                    between.items().stream().map(name -> inputName(name, names)).toList();
            if (pair.size() != 2 || pair.get(0).equals(pair.get(1))) {
                throw between.error("name two different inputs, such as [E, F]");
            }
            double value = item.get("value").number(-1, 1);
            Correlation earlier = pairs.put(Set.copyOf(pair), new Correlation(pair.get(0), pair.get(1), value, item));
            if (earlier != null) {
                throw item.error(
                        "this pair is already given on line " + earlier.place().line() + "; keep one");
            }
        }
        return List.copyOf(pairs.values());
    }

    private static Sampling sampling(Node node) {
        Map<String, Sampling.Method> methods = new LinkedHashMap<>();
        for (Sampling.Method method : Sampling.Method.values()) {
            methods.put(method.word(), method);
        }
        methods.put("monte-carlo", Sampling.Method.RANDOM);
        Node word = node.isScalar() ? node : node.allowKeys("method", "size").get("method");
        Optional<Node> size = node.isScalar() ? Optional.empty() : node.find("size");
        return new Sampling(
                Objects.requireNonNull(methods.get(word.choice(methods.keySet()))),
                size.isPresent() ? OptionalInt.of(size.get().integer(1, Limits.ROWS)) : OptionalInt.empty());
    }
}
