package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.formula.Formula;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.read.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads and checks the {@code solver} of a study, with its templates. */
final class SolverSection {
    static final List<String> KEYS = List.of(
            "command",
            "templates",
            "files",
            "parameters",
            "env",
            "outputs",
            "parallel",
            "timeout",
            "retries",
            DeckRecord.CHECK,
            "executor",
            "slurm",
            "folder");

    /** Prognosis sets these itself, or would lose track of its tasks under them. */
    private static final List<String> OWN_OPTIONS = List.of(
            "array",
            "chdir",
            "error",
            "job-name",
            "output",
            "parsable",
            "requeue",
            "test-only",
            "wait",
            "wrap",
            "clusters");

    private static final Pattern DURATION = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(s|m|min|h|d)?");

    private SolverSection() {}

    static Solver read(Study study) {
        Node section = study.solver()
                .orElseThrow(() -> new BadInputException(
                        study.file(), "there is no `solver`; add one with its `command`, `templates` and `outputs`"))
                .allowKeys(KEYS);
        Map<String, Formula> parameters =
                parameters(section, Solver.placeholders(study.inputs(), study.constants(), Map.of()));
        List<StudyInput> placeholders = Solver.placeholders(study.inputs(), study.constants(), parameters);
        Map<String, Template> environment = environment(section, placeholders);
        return new Solver(
                section,
                study.inputs(),
                study.constants(),
                parameters,
                commands(section.get("command"), placeholders, environment.keySet()),
                environment,
                DeckFiles.read(section, study.workFolder(), placeholders, environment.keySet()),
                outputs(section.get("outputs"), study, numbers(placeholders)),
                section.find("parallel").stream()
                        .mapToInt(node -> node.integer(1, 100_000))
                        .findFirst(),
                section.find("timeout").stream()
                        .mapToDouble(SolverSection::seconds)
                        .findFirst(),
                section.find("retries").map(node -> node.integer(0, 100)).orElse(0),
                section.find("executor")
                        .map(node -> node.choice(Solver.EXECUTORS))
                        .equals(Optional.of("slurm")),
                section.find("slurm").map(SolverSection::sbatchOptions).orElse(List.of()),
                study.workFolder());
    }

    private static List<String> numbers(List<StudyInput> inputs) {
        return inputs.stream()
                .filter(input -> input.levels().isEmpty())
                .map(StudyInput::name)
                .toList();
    }

    private static Map<String, Formula> parameters(Node section, List<StudyInput> inputs) {
        Map<String, Formula> parameters = new LinkedHashMap<>();
        List<String> known = new ArrayList<>(numbers(inputs));
        section.find("parameters")
                .ifPresent(node -> node.entries().forEach((name, formula) -> {
                    if (name.equals("run")
                            || inputs.stream().anyMatch(input -> input.name().equals(name))) {
                        throw formula.error(Wording.quoted(name) + " is a placeholder already; choose another name");
                    }
                    parameters.put(name, new Formula(formula, List.copyOf(known)));
                    known.add(name);
                }));
        return parameters;
    }

    private static Map<String, Template> environment(Node section, List<StudyInput> placeholders) {
        Map<String, Template> variables = new TreeMap<>();
        section.find("env")
                .ifPresent(node -> node.entries().forEach((name, value) -> {
                    if (!name.matches("[A-Za-z_]\\w*")) {
                        throw value.error(Wording.quoted(name)
                                + " is no name of a variable; use letters, digits and underscores");
                    }
                    variables.put(name, Template.parse(value, placeholders, found -> false));
                }));
        return variables;
    }

    /** The key holds one command, or a list of them. */
    static List<Node> commandNodes(Node node) {
        return node.items().stream().anyMatch(Node::isList) ? node.items() : List.of(node);
    }

    private static List<List<Template>> commands(Node node, List<StudyInput> inputs, Set<String> variables) {
        if (node.isScalar() && node.text().strip().contains(" ")) {
            throw node.error(
                    "no shell splits this text; write the program and each argument as a list, such as [ccx, beam]");
        }
        List<List<Template>> commands = new ArrayList<>();
        for (Node command : commandNodes(node)) {
            if (command.items().isEmpty() || command.items().get(0).text().isBlank()) {
                throw command.error("there is no program; write it and its arguments, such as [ccx, beam]");
            }
            commands.add(IntStream.range(0, command.items().size())
                    .mapToObj(k -> Template.parse(
                            command.items().get(k), inputs, OwnVariables.ofWord(command.texts(), k, inputs, variables)))
                    .toList());
            if (!commands.get(commands.size() - 1).get(0).slots().isEmpty()) {
                throw command.error("a value cannot name the program; pass it as an argument");
            }
        }
        return commands;
    }

    private static Outputs outputs(Node node, Study study, List<String> numbers) {
        List<String> responses =
                study.tabled().stream().map(StudyResponse::name).toList();
        if (!study.hasResponses()) {
            throw node.error("the study has no `responses`; list each output there too");
        }
        return Outputs.read(node, responses, study, numbers);
    }

    private static double seconds(Node node) {
        Matcher parts = DURATION.matcher(node.text().strip());
        if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
            throw node.error("found " + Wording.quoted(node.text()) + "; write a time such as 90s, 20min or 2h");
        }
        return Double.parseDouble(parts.group(1))
                * switch (Objects.requireNonNullElse(parts.group(2), "s")) {
                    case "s" -> 1;
                    case "h" -> 3600;
                    case "d" -> 86_400;
                    default -> 60;
                };
    }

    private static List<String> sbatchOptions(Node node) {
        List<String> options = new ArrayList<>();
        node.entries().forEach((name, value) -> {
            if (!name.matches("[a-z][a-z0-9-]+")) {
                throw value.error("write sbatch's long option without its dashes, such as `cpus-per-task: 4`");
            }
            // sbatch takes any unambiguous start of an option's name.
            if (OWN_OPTIONS.stream().anyMatch(own -> own.startsWith(name))) {
                throw value.error("Prognosis needs this option for itself; remove it");
            }
            if (!value.text().equals("false")) {
                options.add("--" + name + (value.text().equals("true") ? "" : "=" + value.text()));
            }
        });
        return options;
    }
}
