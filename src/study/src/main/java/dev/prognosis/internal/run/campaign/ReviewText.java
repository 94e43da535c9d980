package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.optimize.DecisionSpace;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Distributions;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.read.yaml.YamlText;
import dev.prognosis.internal.response.Response;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The text of the robustness study of one design, for a file that may lie in another folder than the study. */
record ReviewText(DesignProblem problem, Path file, double[] design) {
    static final String REUSED = ".reused.csv";
    static final String OWN = ".csv";

    /** Ten runs an input are usual for a metamodel, and fewer than twenty give no statistics worth having. */
    private static final int RUNS_AN_INPUT = 10;

    private static final int FEWEST_RUNS = 20;

    /** These mean the same for one design as for all. */
    private static final List<String> SETTINGS =
            List.of("seed", "failedRuns", "metamodels", "effort", "tolerance", "confidence", "quantiles", "precision");

    static Path beside(Path file, String ending) {
        return file.resolveSibling(Studies.stem(file) + ending);
    }

    String of(Optimization result, boolean reuses) {
        Study study = problem.study();
        StringBuilder text = new StringBuilder("# " + result.summary().replaceAll("\\s+", " ") + "\n");
        text.append("format: 1\nname: ")
                .append(YamlText.scalar(study.name() + " review"))
                .append('\n');
        SETTINGS.forEach(key -> root().find(key).ifPresent(node -> text.append(key + ": " + YamlText.of(node) + "\n")));
        text.append(YamlText.block("", "inputs", inputs()));
        List<String> scatter = names(j -> !problem.decisions().design()[j]);
        List<String> varied = names(
                j -> !problem.decisions().design()[j] || problem.decisions().tolerances()[j] > 0);
        text.append(items(
                "correlations",
                study.correlations().stream()
                        .filter(pair -> scatter.contains(pair.first()) && scatter.contains(pair.second()))
                        .map(pair -> YamlText.of(pair.place()))
                        .toList()));
        text.append(items(
                "constraints",
                problem.runs().space().constraints().stream()
                        .filter(constraint -> !Collections.disjoint(constraint.inputs(), varied))
                        .map(constraint -> YamlText.scalar(constraint.text()))
                        .distinct()
                        .toList()));
        text.append(section(
                "scenarios",
                (name, node) -> Optional.of(YamlText.of(node))
                        .filter(any -> scatter.containsAll(node.entries().keySet()))));
        text.append(YamlText.block("", "responses", responses()));
        text.append(section("curves", (name, node) -> Optional.of(curve(name, node))));
        text.append(section("fields", (name, node) -> Optional.of(field(name, node))));
        int size = Math.max(
                FEWEST_RUNS,
                Math.min(RUNS_AN_INPUT * varied.size(), problem.runs().sampled().length));
        String own = YamlText.scalar(String.valueOf(beside(file, OWN).getFileName()));
        text.append("sampling: {method: lhs, size: " + size + "}\nruns: ")
                .append(
                        reuses
                                ? YamlText.list(List.of(
                                        YamlText.scalar(String.valueOf(
                                                beside(file, REUSED).getFileName())),
                                        own))
                                : own)
                .append('\n');
        text.append(
                section("table", (key, node) -> Optional.of(YamlText.of(node)).filter(any -> key.equals("failed"))));
        text.append(items("gates", gates()));
        text.append(section(
                "report",
                (key, node) -> Optional.of(
                                List.of("logo", "templates", "font").contains(key) ? paths(node) : YamlText.of(node))
                        .filter(any -> !key.equals("title"))));
        study.solver().ifPresent(solver -> text.append(solver(solver)));
        return text.toString();
    }

    private Node root() {
        return Objects.requireNonNull(problem.loaded().text());
    }

    private List<String> names(IntPredicate wanted) {
        return IntStream.range(0, design.length)
                .filter(wanted)
                .mapToObj(j -> problem.runs().space().inputs().get(j).name())
                .toList();
    }

    private static String items(String key, List<String> items) {
        return items.isEmpty()
                ? ""
                : items.stream().map(item -> "  - " + item + "\n").collect(Collectors.joining("", key + ":\n", ""));
    }

    /** A section of the study, with those of its entries that get a value. */
    private String section(String key, BiFunction<String, Node, Optional<String>> value) {
        Map<String, String> entries = new LinkedHashMap<>();
        root().find(key)
                .ifPresent(node -> node.entries()
                        .forEach((name, entry) ->
                                value.apply(name, entry).ifPresent(found -> entries.put(name, found))));
        return entries.isEmpty() ? "" : YamlText.block("", key, entries);
    }

    /** The settings of each name in a section that is a map or a list. */
    private Map<String, Map<String, String>> declared(String key) {
        Map<String, Map<String, String>> declared = new HashMap<>();
        root().find(key).stream()
                .flatMap(node -> node.items().stream())
                .filter(Node::isMap)
                .forEach(item ->
                        item.entries().forEach((name, node) -> declared.put(name.strip(), YamlText.entries(node))));
        return declared;
    }

    private Map<String, String> inputs() {
        DecisionSpace decisions = problem.decisions();
        Map<String, Map<String, String>> declared = declared("inputs");
        Map<String, String> inputs = new LinkedHashMap<>();
        for (int j = 0; j < design.length; j++) {
            Input input = problem.runs().space().inputs().get(j);
            Map<String, String> keys = new LinkedHashMap<>();
            if (!decisions.design()[j]) {
                keys.putAll(declared.getOrDefault(input.name(), distribution(input)));
            } else if (decisions.tolerances()[j] > 0) {
                keys.putAll(distribution(Input.of(
                        input.name(),
                        Distributions.normal(design[j], Digits.rounded(decisions.tolerances()[j], 10)))));
            } else {
                keys.put("value", cell(input, design[j]));
            }
            keys.keySet().removeAll(List.of("role", "column"));
            if (!input.unit().isEmpty()) {
                keys.put("unit", YamlText.scalar(input.unit()));
            }
            inputs.put(input.name(), YamlText.map(keys));
        }
        problem.study()
                .constants()
                .forEach(constant -> inputs.put(
                        constant.name(),
                        YamlText.map(declared.getOrDefault(
                                constant.name(), Map.of("value", YamlText.scalar(constant.text()))))));
        return inputs;
    }

    private static String cell(Input input, double value) {
        return input.categorical() ? YamlText.scalar(input.levels().get((int) value)) : CsvWriter.number(value);
    }

    private static Map<String, String> distribution(Input input) {
        Distribution marginal = input.distribution();
        Map<String, String> keys =
                new LinkedHashMap<>(Map.of("distribution", input.categorical() ? "categorical" : marginal.name()));
        if (marginal.atoms().length == 0) {
            marginal.parameters().forEach((key, value) -> keys.put(key, CsvWriter.number(value)));
        } else {
            keys.put(
                    "values",
                    YamlText.list(Arrays.stream(marginal.atoms())
                            .mapToObj(atom -> cell(input, atom))
                            .toList()));
            keys.put(
                    "weights",
                    YamlText.list(Arrays.stream(marginal.atoms())
                            .mapToObj(atom -> CsvWriter.number(marginal.cdf(atom) - marginal.cdf(Math.nextDown(atom))))
                            .toList()));
        }
        return keys;
    }

    /** With the limits that the design was held to. The margin of a curve or a field follows from its limits. */
    private Map<String, String> responses() {
        Map<String, Map<String, String>> declared = declared("responses");
        Map<String, String> responses = new LinkedHashMap<>();
        for (Response response : problem.responses()) {
            if (Stream.concat(
                            problem.study().curves().stream().map(StudyCurve::name),
                            problem.study().fields().stream().map(StudyField::name))
                    .noneMatch(name -> StudyCurve.margin(name).equals(response.name()))) {
                Map<String, String> keys = new LinkedHashMap<>(declared.getOrDefault(response.name(), Map.of()));
                Map<String, String> limits = new LinkedHashMap<>();
                Optional.ofNullable(response.lowerLimit()).ifPresent(min -> limits.put("min", CsvWriter.number(min)));
                Optional.ofNullable(response.upperLimit()).ifPresent(max -> limits.put("max", CsvWriter.number(max)));
                if (!limits.isEmpty()) {
                    keys.put("limits", YamlText.map(limits));
                }
                responses.put(response.name(), YamlText.map(keys));
            }
        }
        return responses;
    }

    /** With an archive of its own, and the study's reference mesh if that names one. */
    private String field(String name, Node node) {
        Map<String, String> keys = YamlText.entries(node);
        int number = 1 + List.copyOf(root().get("fields").entries().keySet()).indexOf(name);
        keys.put(
                "from",
                YamlText.scalar(
                        String.valueOf(beside(file, ".field" + number + ".zip").getFileName())));
        node.find("mesh").ifPresent(mesh -> keys.put("mesh", paths(mesh)));
        return YamlText.map(keys);
    }

    /** The review's runs have curves of their own, which must not replace the study's. */
    private String curve(String name, Node node) {
        Map<String, String> keys = YamlText.entries(node);
        if (keys.containsKey("from")) {
            keys.put(
                    "from",
                    YamlText.scalar(String.valueOf(beside(
                                    file,
                                    ".curve"
                                            + (1
                                                    + problem.study().curves().stream()
                                                            .map(StudyCurve::name)
                                                            .toList()
                                                            .indexOf(name))
                                            + ".csv")
                            .getFileName())));
            keys.remove("columns");
        }
        return YamlText.map(keys);
    }

    /** One on each probability of failure, and the study's own on statistics. Its others are about the design space. */
    private List<String> gates() {
        Double allowed = problem.goal().failure();
        return Stream.concat(
                        problem.responses().stream()
                                .filter(response -> allowed != null && response.limited())
                                .map(response -> "{response: " + YamlText.scalar(response.name())
                                        + ", statistic: failure, maxUpperBound: "
                                        + CsvWriter.number(Objects.requireNonNull(allowed)) + "}"),
                        problem.study().gates().stream()
                                .flatMap(gates -> gates.items().stream())
                                .filter(gate -> gate.find("statistic").isPresent()
                                        && gate.find("under").isEmpty())
                                .map(YamlText::of))
                .distinct()
                .toList();
    }

    private String solver(Node solver) {
        Map<String, String> keys = YamlText.entries(solver);
        keys.keySet().removeAll(List.of("folder", "outputs"));
        Stream.of("templates", "files").forEach(key -> solver.find(key).ifPresent(node -> keys.put(key, paths(node))));
        keys.put("command", command(solver.get("command")));
        return YamlText.block("", "solver", keys)
                + YamlText.block("  ", "outputs", YamlText.entries(solver.get("outputs")));
    }

    /** A program may be named by its path from the study's folder. */
    private String command(Node node) {
        if (node.items().stream().anyMatch(Node::isList)) {
            return YamlText.list(node.items().stream().map(this::command).toList());
        }
        List<String> words =
                new ArrayList<>(node.items().stream().map(YamlText::of).toList());
        Node program = node.items().get(0);
        if (problem.solver().orElseThrow().besideStudy(program.text())) {
            String path = path(program);
            words.set(0, YamlText.scalar(path.contains("/") ? path : "./" + path));
        }
        return YamlText.list(words);
    }

    private String paths(Node node) {
        return node.isList()
                ? YamlText.list(node.items().stream().map(this::paths).toList())
                : YamlText.scalar(path(node));
    }

    private String path(Node node) {
        return new File(node.text()).isAbsolute()
                ? node.text()
                : FilePaths.relative(
                        Objects.requireNonNull(file.toAbsolutePath().normalize().getParent()), node.path());
    }
}
