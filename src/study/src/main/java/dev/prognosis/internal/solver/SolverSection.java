package dev.prognosis.internal.solver;

import dev.prognosis.internal.problem.BadInputException;
import dev.prognosis.internal.problem.Wording;
import dev.prognosis.internal.study.Study;
import dev.prognosis.internal.study.StudyInput;
import dev.prognosis.internal.study.StudyResponse;
import dev.prognosis.internal.yaml.Node;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads and checks the {@code solver} of a study, with its templates. */
final class SolverSection {
    static final List<String> KEYS = List.of(
            "command",
            "templates",
            "files",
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
        Map<String, TemplateFile> templates = new TreeMap<>();
        Map<String, Path> files = new TreeMap<>();
        Set<String> names = new HashSet<>();
        for (Node item : items(section, "templates")) {
            templates.put(name(item, names), TemplateFile.read(item.path(), study.inputs()));
        }
        for (Node item : items(section, "files")) {
            collect(item, name(item, names), Solver.folder(study), files);
        }
        return new Solver(
                section,
                study.inputs(),
                commands(section.get("command"), study.inputs()),
                files,
                templates,
                outputs(section.get("outputs"), study),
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
                Solver.folder(study));
    }

    private static List<Node> items(Node section, String key) {
        return section.find(key).map(Node::items).orElse(List.of());
    }

    private static String name(Node item, Set<String> taken) {
        if (!Files.exists(item.path())) {
            throw item.error("there is no file " + item.path().normalize() + "; give its path from the study's folder");
        }
        String name = String.valueOf(item.path().toAbsolutePath().normalize().getFileName());
        if (!taken.add(name.toLowerCase(Locale.ROOT))) {
            throw item.error("a run's folder would get two files called " + Wording.quoted(name)
                    + "; list it once, or rename one");
        }
        return name;
    }

    private static void collect(Node item, String name, Path work, Map<String, Path> files) {
        Path source = item.path().toAbsolutePath().normalize();
        if (work.toAbsolutePath().normalize().startsWith(source)) {
            throw item.error("this folder holds the runs themselves; list the files that the solver needs");
        }
        for (Path file : filesIn(source)) {
            files.put(Path.of(name).resolve(source.relativize(file)).toString().replace('\\', '/'), file);
        }
    }

    /** A file itself, or all that a folder holds. */
    static List<Path> filesIn(Path source) {
        try (Stream<Path> found = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
            return found.filter(Files::isRegularFile).toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(source, e);
        }
    }

    /** The key holds one command, or a list of them. */
    static List<Node> commandNodes(Node node) {
        return node.items().stream().anyMatch(Node::isList) ? node.items() : List.of(node);
    }

    private static List<List<Template>> commands(Node node, List<StudyInput> inputs) {
        if (node.isScalar() && node.text().strip().contains(" ")) {
            throw node.error(
                    "no shell splits this text; write the program and each argument as a list, such as [ccx, beam]");
        }
        List<List<Template>> commands = new ArrayList<>();
        for (Node command : commandNodes(node)) {
            if (command.items().isEmpty() || command.items().get(0).text().isBlank()) {
                throw command.error("there is no program; write it and its arguments, such as [ccx, beam]");
            }
            commands.add(command.items().stream()
                    .map(word -> Template.parse(word.text(), word.file(), word.line(), inputs))
                    .toList());
            if (commands.get(commands.size() - 1).get(0).varies()) {
                throw command.error("a value cannot name the program; pass it as an argument");
            }
        }
        return commands;
    }

    private static Map<String, Output> outputs(Node node, Study study) {
        List<String> responses =
                study.responses().stream().map(StudyResponse::name).toList();
        if (responses.isEmpty()) {
            throw node.error("the study has no `responses`; list each output there too");
        }
        node.allowKeys(responses);
        Map<String, Output> outputs = new LinkedHashMap<>();
        responses.forEach(name -> outputs.put(name, Output.read(name, node.get(name))));
        return outputs;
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
