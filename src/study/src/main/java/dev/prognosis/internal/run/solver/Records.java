package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.read.study.StudyInput;
import dev.prognosis.internal.read.table.CsvWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The records of the runs of one setup: the commands, templates and files as they are now. Another setup has another
 * folder, so a change invalidates results without touching them, and undoing it brings them back.
 */
final class Records {
    private static final String PREFIX = "setup-";

    private final Solver solver;
    private final Path folder;
    private final String extraction;

    Records(Solver solver) {
        this.solver = solver;
        this.folder = solver.folder().resolve(PREFIX + setup(solver));
        this.extraction = solver.outputs().digest();
    }

    private static String setup(Solver solver) {
        Digest digest = new Digest();
        for (List<Template> command : solver.commands()) {
            digest.add("command").add(command.stream().map(Template::source).toArray(String[]::new));
            Programs.besideStudy(command.get(0).source(), solver).ifPresent(digest::addContent);
        }
        solver.deck()
                .templates()
                .forEach((name, template) ->
                        digest.add("template", name, template.text().source()));
        solver.deck().files().forEach((name, file) -> digest.add("file", name).addContent(file));
        solver.parameters().forEach((name, formula) -> digest.add("parameter", name, formula.source()));
        solver.environment().forEach((name, value) -> digest.add("env", name, value.source()));
        return digest.name();
    }

    Path folder() {
        return folder;
    }

    /** Refuses to mix the results of two setups, as editing a file during a long study would. */
    void requireUnchanged() {
        if (!folder.endsWith(PREFIX + setup(solver))) {
            throw solver.place().error("a file of the solver changed while its runs went on; repeat the command");
        }
    }

    /** Whether this setup is new, and an earlier one has runs. */
    boolean replacesAnother() {
        String[] names = solver.folder().toFile().list((parent, name) -> name.startsWith(PREFIX));
        return !Files.exists(folder) && names != null && names.length > 0;
    }

    Path home(DesignPoint design) {
        Digest digest = new Digest();
        new TreeMap<>(inputs(design)).forEach((name, value) -> digest.add(name, value));
        return folder.resolve("0".repeat(Math.max(0, 4 - design.id().length())) + design.id() + "-" + digest.name());
    }

    /** The record of a design. Where the rules for its outputs have changed, they are read again without a new run. */
    Optional<RunRecord> find(DesignPoint design) {
        return WorkFolder.read(home(design).resolve(RunRecord.FILE), RunRecord.class)
                .flatMap(old -> {
                    Attempt attempt = new Attempt(design, home(design), old.attempt());
                    if (!old.solved() || old.extraction().equals(extraction)) {
                        return Optional.of(old);
                    }
                    return Files.isDirectory(attempt.folder())
                            ? Optional.of(write(attempt, Ending.SUCCESS, old.failures() - (old.complete() ? 0 : 1)))
                            : Optional.empty();
                });
    }

    /** Reads the outputs of an attempt and records it. {@code failures} counts the attempts that failed before it. */
    RunRecord write(Attempt attempt, Ending ending, int failures) {
        boolean solved = ending.equals(Ending.SUCCESS);
        List<String> reasons = new ArrayList<>(solved ? List.of() : List.of(ending.failure()));
        Map<String, Double> responses =
                solved ? solver.outputs().extract(attempt, solver.numbers(attempt.design()), reasons) : Map.of();
        Map<String, RunRecord.Series> curves = solved ? solver.outputs().extractCurves(attempt, reasons) : Map.of();
        RunRecord record = new RunRecord(
                WorkFolder.FORMAT,
                attempt.design().id(),
                inputs(attempt.design()),
                attempt.number(),
                failures + (reasons.isEmpty() || ending.cancelled() ? 0 : 1),
                solved,
                ending.cancelled(),
                reasons.isEmpty()
                        ? ""
                        : reasons.get(0) + (reasons.size() > 1 ? " (and " + (reasons.size() - 1) + " more)" : ""),
                String.valueOf(attempt.log().getFileName()),
                extraction,
                responses,
                curves.isEmpty() ? null : curves);
        WorkFolder.write(attempt.home().resolve(RunRecord.FILE), record);
        return record;
    }

    private Map<String, String> inputs(DesignPoint design) {
        Map<String, String> inputs = new LinkedHashMap<>();
        for (int j = 0; j < design.values().length; j++) {
            StudyInput input = solver.inputs().get(j);
            double value = design.values()[j];
            inputs.put(
                    input.name(),
                    input.levels().isEmpty()
                            ? CsvWriter.number(value)
                            : input.levels().get((int) value));
        }
        return inputs;
    }
}
