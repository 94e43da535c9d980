package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.values.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads {@code validation} and {@code lowFidelity}. Each entry overrides some keys of the study, which is then read again. */
final class OtherStudies {
    private static final String VALIDATION = "validation";
    private static final String LOW_FIDELITY = "lowFidelity";

    /** The keys that an entry may give in place of the study's. */
    private static final List<String> OWN = List.of("runs", "table", "exclude", "sampling");

    private OtherStudies() {}

    static List<OtherStudy> read(Node root) {
        List<OtherStudy> others = new ArrayList<>();
        root.find(LOW_FIDELITY).ifPresent(section -> {
            if (!section.isMap() || section.entries().containsKey("runs")) {
                throw section.error(
                        "give each set of cheaper runs a name, as in `lowFidelity: {coarse: {runs: cheap.csv}}`");
            }
            section.entries().forEach((name, entry) -> others.add(other(root, name, entry, false)));
        });
        root.find(VALIDATION).ifPresent(entry -> others.add(other(root, VALIDATION, entry, true)));
        return List.copyOf(others);
    }

    private static OtherStudy other(Node root, String name, Node given, boolean validates) {
        Node entry = given.isMap() || given.isEmpty()
                ? given
                : Node.parse("", root.file()).with("runs", given);
        entry.allowKeys(Stream.concat(
                        OWN.stream(),
                        validates
                                ? Stream.of("curves", "fields")
                                : Stream.of("curves", "fields", "solver", "constants", "cost"))
                .toList());
        Node runs = entry.get("runs");
        Node text = root.without(List.of(VALIDATION, LOW_FIDELITY, "exclude", "sampling", "solver"));
        for (String key : OWN) {
            text = entry.entries().containsKey(key)
                    ? text.with(key, Objects.requireNonNull(entry.entries().get(key)))
                    : text;
        }
        Map<String, Node> tables = curveTables(root, entry, runs);
        Map<String, Node> fields = entry.find("fields")
                .map(own -> own.allowKeys(root.find("fields")
                                .map(Node::entries)
                                .orElse(Map.of())
                                .keySet())
                        .entries())
                .orElse(Map.of());
        tables.putAll(fields);
        for (Map.Entry<String, Node> table : tables.entrySet()) {
            String key = fields.containsKey(table.getKey()) ? "fields" : "curves";
            Node section = text.get(key);
            text = text.with(
                    key,
                    section.with(table.getKey(), section.get(table.getKey()).with("from", table.getValue())));
        }
        if (entry.find("sampling").isPresent()) {
            text = solved(root, text, name, entry, validates, tables.keySet());
        } else {
            Stream.of("solver", "constants", "cost")
                    .flatMap(key -> entry.find(key).stream())
                    .findFirst()
                    .ifPresent(node -> {
                        throw node.error(
                                "this is for runs that `run` solves; say how many, as with `sampling: {method: lhs, size: 100}`, or remove it");
                    });
        }
        return new OtherStudy(
                name,
                validates,
                given,
                StudyReader.read(text),
                Set.copyOf(tables.keySet()),
                entry.find("cost").stream().mapToDouble(OtherStudies::cost).findFirst());
    }

    /** A curve that stands in the study's table of runs stands in the entry's too. */
    private static Map<String, Node> curveTables(Node root, Node entry, Node runs) {
        List<StudyCurve> curves = CurvesSection.read(root);
        Map<String, Node> tables = new LinkedHashMap<>();
        curves.stream()
                .filter(curve -> runs.isScalar()
                        && root.find("runs")
                                .filter(own -> own.isScalar()
                                        && own.text().equals(curve.from().text()))
                                .isPresent())
                .forEach(curve -> tables.put(curve.name(), runs));
        entry.find("curves")
                .ifPresent(given -> tables.putAll(
                        given.allowKeys(curves.stream().map(StudyCurve::name).toList())
                                .entries()));
        return tables;
    }

    /** With the solver, a work folder of its own, and for validation runs a seed of their own. */
    private static Node solved(Node root, Node text, String name, Node entry, boolean validates, Set<String> filed) {
        Node solver = root.find("solver")
                .or(() -> entry.find("solver"))
                .orElseThrow(() -> entry.get("sampling")
                        .error("the study has no `solver` to solve these runs; add one, or remove this"));
        if (!validates
                && entry.find("solver").isEmpty()
                && entry.find("constants").isEmpty()) {
            throw entry.error(
                    "these runs would be solved as the accurate ones are; say what makes them cheaper, under `constants` or `solver`");
        }
        if (!name.matches("[\\p{L}\\p{N}_-]+")) {
            throw entry.error("this name is also that of a folder; use letters, digits, `-` and `_`");
        }
        Path folder =
                Study.workFolder(root.file(), root.find("solver")).resolve(validates ? name : "low-fidelity-" + name);
        solver = solver.with(
                "folder", FilePaths.relative(root.file().toAbsolutePath().resolveSibling(""), folder));
        for (Map.Entry<String, Node> key :
                entry.find("solver").map(Node::entries).orElse(Map.of()).entrySet()) {
            solver = solver.with(key.getKey(), key.getValue());
        }
        for (String kind : List.of("curve", "field")) {
            for (String own :
                    root.find(kind + "s").map(Node::entries).orElse(Map.of()).keySet()) {
                if (solver.get("outputs").find(own).isPresent()
                        && root.get(kind + "s").get(own).find("from").isPresent()
                        && !filed.contains(own)) {
                    throw entry.error("`run` needs a file for the " + kind + " " + Wording.quoted(own)
                            + " of these runs; name one, as with `" + kind + "s: {" + own + ": " + name + "-" + own
                            + (kind.equals("curve") ? ".csv}`" : ".zip}`"));
                }
            }
        }
        Node changed = withConstants(text, entry).with("solver", solver);
        long seed = root.find("seed").map(Node::longInteger).orElse(Settings.DEFAULTS.seed());
        return validates ? changed.with("seed", String.valueOf(Seeds.derive(seed, VALIDATION, 0))) : changed;
    }

    private static Node withConstants(Node text, Node entry) {
        Optional<Node> given = entry.find("constants");
        if (given.isEmpty()) {
            return text;
        }
        List<String> constants =
                ConstantsSection.read(text).stream().map(StudyConstant::name).toList();
        if (constants.isEmpty()) {
            throw given.get()
                    .error(
                            "the study has no constant; declare one under `inputs` with the accurate runs' value, as with `mesh: {value: 40}`");
        }
        given.get().allowKeys(constants);
        Node inputs = Node.parse("", text.file());
        for (Map.Entry<String, Optional<Node>> input :
                InputsSection.named(text.get("inputs")).entrySet()) {
            Node own = input.getValue().orElseGet(() -> Node.parse("", text.file()));
            inputs = inputs.with(
                    input.getKey(),
                    given.get()
                            .find(input.getKey())
                            .map(value -> own.with(ConstantsSection.VALUE, value))
                            .orElse(own));
        }
        return text.with("inputs", inputs);
    }

    private static double cost(Node node) {
        if (!(node.number() > 0 && node.number() < 1)) {
            throw node.error("found " + Wording.quoted(node.text())
                    + "; write the cost as a share of an accurate run's, such as 0.05");
        }
        return node.number();
    }

    /** Runs of two kinds in one file would be taken for each other, or overwrite each other. */
    static void requireOwnFiles(Study study) {
        List<Path> taken = new ArrayList<>(files(study, name -> true));
        for (OtherStudy other : study.others()) {
            List<Path> own = files(other.study(), other.filed()::contains);
            own.stream()
                    .filter(file ->
                            taken.stream().anyMatch(used -> used.normalize().equals(file.normalize())))
                    .findFirst()
                    .ifPresent(file -> {
                        throw other.place()
                                .error(file.getFileName() + " also holds other runs of this study; give "
                                        + other.label() + " a file of their own");
                    });
            taken.addAll(own);
        }
    }

    private static List<Path> files(Study study, Predicate<String> filed) {
        return Stream.of(
                        study.runs().files().stream().flatMap(pattern -> pattern.single().stream()),
                        study.curves().stream()
                                .filter(curve -> filed.test(curve.name()) && !curve.filePerRun())
                                .map(curve -> curve.from().path()),
                        study.fieldSources().stream()
                                .filter(source -> filed.test(source.name()) && !source.filePerRun())
                                .map(source -> source.from().path()))
                .flatMap(files -> files)
                .toList();
    }
}
