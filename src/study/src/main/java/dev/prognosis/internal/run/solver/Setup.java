package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.read.formula.Formula;
import dev.prognosis.internal.read.study.StudyConstant;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The commands, templates and files of a solver as they are now. Each setup has its own folder of runs, so a change
 * invalidates results without touching them, and undoing it brings them back.
 */
final class Setup {
    /**
     * What the work folder keeps of its setups.
     *
     * @param folders by a setup's digest, where its folder has another name
     * @param last the deck that was used last, to name what has changed since
     */
    record Index(int format, Map<String, String> folders, DeckRecord last) {}

    private static final String PREFIX = "setup-";
    private static final String INDEX = "setups.json";

    /** Release 0.1.0 took no larger file of a folder for a template. */
    private static final long FIRST_TEMPLATE_BYTES = 16L * Limits.MEGABYTE;

    private final Solver solver;
    private final String digest;
    private final Optional<Index> index;
    private final Map<String, String> folders;
    private final DeckRecord deck;

    Setup(Solver solver) {
        this.solver = solver;
        this.digest = digest(false);
        this.deck = DeckRecord.exact(solver);
        this.index = WorkFolder.read(solver.folder().resolve(INDEX), Index.class);
        this.folders = new TreeMap<>(index.map(Index::folders).orElse(Map.of()));
        folders.values().removeIf(name -> !name.matches("\\p{XDigit}+"));
        // Release 0.1.0 named the folder after the litter too. The index keeps that name once the litter changes.
        if (!Files.exists(folder()) && !solver.deck().litter().isEmpty()) {
            String littered = digest(true);
            if (Files.exists(solver.folder().resolve(PREFIX + littered))) {
                folders.put(digest, littered);
            }
        }
    }

    private String digest(boolean withLitter) {
        Map<String, DeckText> templates = new TreeMap<>();
        solver.deck().templates().forEach((name, template) -> templates.put(name, template.text()));
        Map<String, Path> files = new TreeMap<>(solver.deck().files());
        if (withLitter) {
            solver.deck().litter().forEach((name, litter) -> {
                if (litter.amongTemplates() && wasTemplate(litter.file())) {
                    templates.put(name, DeckText.of(litter.file()));
                } else {
                    files.put(name, litter.file());
                }
            });
        }
        Digest parts = new Digest();
        for (List<Template> command : solver.commands()) {
            parts.add("command").add(command.stream().map(Template::source).toArray(String[]::new));
            Programs.besideStudy(command.get(0).source(), solver).ifPresent(parts::addContent);
        }
        templates.forEach((name, text) -> parts.add("template", name).addText(text));
        files.forEach((name, file) -> parts.add("file", name).addContent(file));
        solver.parameters().forEach((name, formula) -> {
            parts.add("parameter", name, formula.source());
            if (Formula.hasSignedExponent(formula.source()) && solver.passesOn(name)) {
                parts.add(Formula.GRAMMAR);
            }
        });
        solver.environment().forEach((name, value) -> parts.add("env", name, value.source()));
        solver.constants().stream()
                .sorted(Comparator.comparing(StudyConstant::name))
                .forEach(constant -> parts.add("constant", constant.name(), constant.cell()));
        return parts.name();
    }

    private static boolean wasTemplate(Path file) {
        if (file.toFile().length() > FIRST_TEMPLATE_BYTES) {
            return false;
        }
        DeckText text = DeckText.of(file);
        return !text.binary() && text.holds(found -> true);
    }

    Path folder() {
        return solver.folder().resolve(PREFIX + folders.getOrDefault(digest, digest));
    }

    /** Refuses to mix the results of two setups, as editing a file during a long study would. */
    void requireUnchanged() {
        if (!digest.equals(digest(false))) {
            List<String> changes = deck.solverDifferences(DeckRecord.exact(solver));
            throw solver.place()
                    .error((changes.isEmpty() ? "a file of the solver changed" : String.join(", and ", changes))
                            + " while the runs went on; repeat the command");
        }
    }

    /**
     * Why the runs of an earlier setup do not count for this new one. {@code tabled} is the record beside the table,
     * which serves where the work folder has no index yet.
     */
    Optional<String> change(Optional<DeckRecord> tabled) {
        String[] earlier = solver.folder().toFile().list((parent, name) -> name.startsWith(PREFIX));
        if (Files.exists(folder()) || earlier == null || earlier.length == 0) {
            return Optional.empty();
        }
        List<String> changes = index.map(known -> known.last().solverDifferences(deck))
                .or(() -> tabled.map(
                        record -> record.solverDifferences(DeckRecord.of(solver.place(), solver.constants()))))
                .orElse(List.of());
        return Optional.of(
                changes.isEmpty() ? "the command, a template or a file changed" : String.join(", and ", changes));
    }

    /** Whether a file has other bytes than in the setup that was used last, if only in its line ends. */
    boolean filesChanged() {
        return index.map(Index::last)
                .filter(last ->
                        !last.files().equals(deck.files()) || !last.programs().equals(deck.programs()))
                .isPresent();
    }

    /** Notes this setup as the one that was used last. */
    void remember() {
        Index now = new Index(WorkFolder.FORMAT, folders, deck);
        if (!index.equals(Optional.of(now))) {
            WorkFolder.write(solver.folder().resolve(INDEX), now);
        }
    }
}
