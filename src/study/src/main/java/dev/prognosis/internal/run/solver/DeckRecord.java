package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.GitLeftovers;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Provenance;
import dev.prognosis.internal.read.field.FieldArchive;
import dev.prognosis.internal.read.formula.Formula;
import dev.prognosis.internal.read.paths.FilePaths;
import dev.prognosis.internal.read.study.Studies;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyConstant;
import dev.prognosis.internal.read.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which deck made a table of runs. It lies beside the table and is committed with it, so it must not depend on the
 * machine.
 *
 * @param files the SHA-256 of each template and file, by its path from the study's folder
 * @param programs the same for the programs that commands name by such a path
 * @param settings the constants, the derived parameters and the environment
 * @param outputs how each response was read
 * @param grammar by which the expressions were evaluated, where that matters to one of them
 * @param units of the numbers in the table, as far as the solver's files named them
 * @param archives the checksum of each field's archive that was written with the table, by the field's name
 */
public record DeckRecord(
        int format,
        List<List<String>> commands,
        Map<String, String> files,
        Map<String, String> programs,
        Map<String, String> settings,
        Map<String, Map<String, String>> outputs,
        @Nullable String grammar,
        @Nullable Map<String, String> units,
        @Nullable Map<String, String> archives) {
    /** The key under {@code solver} that turns the check off. */
    public static final String CHECK = "checkDeck";

    public static Path beside(Path table) {
        return table.resolveSibling(Studies.stem(table) + ".deck.json");
    }

    public static Optional<DeckRecord> read(Path table) {
        Path file = beside(table);
        Optional<DeckRecord> record = WorkFolder.read(file, DeckRecord.class);
        if (record.isEmpty() && Files.exists(file)) {
            throw new BadInputException(
                    file,
                    "this record of the deck is damaged; restore it, or write it again with the goal or verb `run`");
        }
        return record;
    }

    /** The deck as it is now. Nothing is required to exist, since an analysis needs no solver. */
    public static DeckRecord of(Node solver, List<StudyConstant> constants) {
        return of(solver, constants, file -> new Digest().addLines(file).hex());
    }

    /** The same, but a change of line ends is a change, as it is for a solver. */
    static DeckRecord exact(Solver solver) {
        return of(
                solver.place(),
                solver.constants(),
                file -> new Digest().addContent(file).hex());
    }

    private static DeckRecord of(Node solver, List<StudyConstant> constants, Function<Path, String> checksum) {
        Path folder = Objects.requireNonNull(
                solver.file().toAbsolutePath().normalize().getParent());
        Map<String, String> files = new TreeMap<>();
        Stream.of("templates", "files")
                .flatMap(key -> solver.find(key).stream())
                .flatMap(list -> list.items().stream())
                .map(Node::path)
                .filter(Files::exists)
                .flatMap(source -> Listing.of(source).files().stream())
                .forEach(file -> files.put(FilePaths.relative(folder, file), checksum.apply(file)));
        List<List<String>> commands = SolverSection.commandNodes(solver.get("command")).stream()
                .map(Node::texts)
                .toList();
        Map<String, String> programs = new TreeMap<>();
        commands.stream()
                .flatMap(command -> command.stream().limit(1))
                .filter(program -> Programs.relative(program) && Files.isRegularFile(folder.resolve(program)))
                .filter(program -> !files.containsKey(FilePaths.relative(folder, folder.resolve(program))))
                .forEach(program -> {
                    GitLeftovers.refusePointer(folder.resolve(program));
                    programs.put(program, checksum.apply(folder.resolve(program)));
                });
        Map<String, Map<String, String>> outputs = new TreeMap<>();
        solver.find("outputs")
                .ifPresent(node -> node.entries().forEach((name, output) -> {
                    Map<String, String> keys = new TreeMap<>();
                    output.entries().forEach((key, value) -> keys.put(key, value.text()));
                    outputs.put(name, keys);
                }));
        Map<String, String> settings = new TreeMap<>();
        constants.forEach(constant -> settings.put("inputs." + constant.name(), constant.cell()));
        for (String key : List.of("parameters", "env")) {
            solver.find(key)
                    .ifPresent(node ->
                            node.entries().forEach((name, value) -> settings.put(key + "." + name, value.text())));
        }
        String grammar = withSignedExponents(settings, outputs).isEmpty() ? null : Formula.GRAMMAR;
        return new DeckRecord(WorkFolder.FORMAT, commands, files, programs, settings, outputs, grammar, null, null);
    }

    /** For the table of these runs. */
    public DeckRecord withUnitsOf(List<RunRecord> records) {
        Map<String, String> known = new TreeMap<>();
        records.forEach(record -> known.putAll(record.knownUnits()));
        return new DeckRecord(
                format,
                commands,
                files,
                programs,
                settings,
                outputs,
                grammar,
                known.isEmpty() ? null : known,
                archives);
    }

    /** For a table beside the study's archives as they are now. */
    public DeckRecord withArchivesOf(Study study) {
        Map<String, String> found = archives(study);
        return new DeckRecord(
                format, commands, files, programs, settings, outputs, grammar, units, found.isEmpty() ? null : found);
    }

    private static Map<String, String> archives(Study study) {
        Map<String, String> found = new TreeMap<>();
        study.fieldSources().stream()
                .filter(source -> FieldArchive.isNamed(source)
                        && Files.exists(source.from().path()))
                .forEach(source ->
                        found.put(source.name(), new FieldArchive(source.from().path()).checksum()));
        return found;
    }

    private static List<String> withSignedExponents(
            Map<String, String> settings, Map<String, Map<String, String>> outputs) {
        Map<String, String> formulas = new TreeMap<>(settings);
        formulas.keySet().removeIf(key -> !key.startsWith("parameters."));
        outputs.forEach((name, keys) -> formulas.put("outputs." + name, keys.getOrDefault(Outputs.EXPRESSION, "")));
        formulas.values().removeIf(source -> !Formula.hasSignedExponent(source));
        return List.copyOf(formulas.keySet());
    }

    /** What makes the table wrong, whatever the deck is now. */
    public List<String> faults() {
        List<String> found = new ArrayList<>();
        if (grammar == null) {
            name(
                    withSignedExponents(settings, outputs),
                    "an earlier Prognosis misread the signed exponent in ",
                    "",
                    found);
        }
        return found;
    }

    /** The faults, and what is different in the study's present deck and units. */
    public List<String> differences(Study study, Node solver) {
        DeckRecord later = of(solver, study.constants());
        // The table has a former constant's value, so its runs hold for the input that it has become.
        study.inputs().stream()
                .map(input -> "inputs." + input.name())
                .filter(settings::containsKey)
                .forEach(key -> later.settings.put(key, settings.getOrDefault(key, "")));
        List<String> found = solverDifferences(later);
        name(changed(outputs, later.outputs), "the reading of ", " changed", found);
        if (archives != null) {
            name(
                    changed(archives, archives(study)),
                    "the archive of ",
                    " is not the one that was written with the table",
                    found);
        }
        solver.find("outputs")
                .ifPresent(rules -> name(
                        OutputUnits.of(study, rules).changed(Objects.requireNonNullElse(units, Map.of())),
                        "the unit of ",
                        " changed",
                        found));
        return found;
    }

    /** The same without the outputs. A program may be built, so one that is absent is no difference. */
    List<String> solverDifferences(DeckRecord later) {
        List<String> found = faults();
        found.addAll(commands.equals(later.commands) ? List.of() : List.of("the command changed"));
        List<String> changed = new ArrayList<>(changed(files, later.files));
        changed.addAll(changed(programs, later.programs));
        changed.addAll(changed(settings, later.settings));
        changed.addAll(only(settings, later.settings));
        changed.addAll(only(later.settings, settings));
        name(changed, "", " changed", found);
        name(only(files, later.files), "", " went missing", found);
        name(only(later.files, files), "the deck gained ", "", found);
        return found;
    }

    public Provenance.Deck provenance() {
        return new Provenance.Deck(
                commands,
                Stream.concat(files.entrySet().stream(), programs.entrySet().stream())
                        .map(file -> new Provenance.SourceFile(file.getKey(), file.getValue()))
                        .toList());
    }

    private static void name(List<String> names, String before, String after, List<String> found) {
        if (!names.isEmpty()) {
            found.add(before + Wording.listed(names) + after);
        }
    }

    private static <T> List<String> changed(Map<String, T> then, Map<String, T> now) {
        return then.keySet().stream()
                .filter(name -> now.containsKey(name) && !now.get(name).equals(then.get(name)))
                .toList();
    }

    /** An older record may list what now counts as litter. */
    private static List<String> only(Map<String, String> one, Map<String, String> other) {
        return one.keySet().stream()
                .filter(name -> !other.containsKey(name) && !Listing.isLitter(name))
                .toList();
    }
}
