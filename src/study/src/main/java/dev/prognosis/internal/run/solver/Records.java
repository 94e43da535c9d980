package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.read.study.StudyInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The records of the runs of one {@link Setup}, in its folder. */
final class Records {
    /** Follows the digest of the rules. Raise it when a reader is mended, and finished runs are read once more. */
    private static final String READERS = "-2";

    private final Solver solver;
    private final Path folder;
    private final String extraction;
    private final FieldStore store;

    Records(Solver solver, Path folder) {
        this.solver = solver;
        this.folder = folder;
        this.store = new FieldStore(solver.folder());
        this.extraction = solver.outputs().digest(solver.parameters().values());
    }

    Path home(DesignPoint design) {
        Digest digest = new Digest();
        new TreeMap<>(inputs(design)).forEach((name, value) -> digest.add(name, value));
        return folder.resolve("0".repeat(Math.max(0, 4 - design.id().length())) + design.id() + "-" + digest.name());
    }

    boolean exists(DesignPoint design) {
        return stored(design).isPresent();
    }

    private Optional<RunRecord> stored(DesignPoint design) {
        return WorkFolder.read(home(design).resolve(RunRecord.FILE), RunRecord.class);
    }

    /**
     * The record of a design. Its outputs are read again, without a new run, where their rules have changed. With
     * {@code reread} they are also where some were missing or an earlier reader found them.
     */
    Optional<RunRecord> find(DesignPoint design, boolean reread) {
        return stored(design).flatMap(old -> {
            boolean outdated = !old.extraction().startsWith(extraction)
                    || !old.knownFields().values().stream().allMatch(store::has)
                    || !solver.outputs().units().changed(old.knownUnits()).isEmpty()
                    || (old.complete()
                            && !old.responses()
                                    .keySet()
                                    .containsAll(solver.outputs().responses()));
            boolean doubtful = !old.complete() || !old.extraction().endsWith(READERS);
            if (!old.solved() || !(outdated || (reread && doubtful))) {
                return Optional.of(old);
            }
            Attempt attempt = new Attempt(design, home(design), old.attempt());
            if (!Files.isDirectory(attempt.folder())) {
                return outdated ? Optional.empty() : Optional.of(old);
            }
            RunRecord anew = read(attempt, Ending.SUCCESS, old.failures() - (old.complete() ? 0 : 1));
            // Files may have been deleted to save space, and what was read from them still holds.
            return Optional.of(outdated || anew.hasAllOutputsOf(old) ? store(attempt, anew) : old);
        });
    }

    /** Reads the outputs of an attempt and records it. {@code failures} counts the attempts that failed before it. */
    RunRecord write(Attempt attempt, Ending ending, int failures) {
        return store(attempt, read(attempt, ending, failures));
    }

    private static RunRecord store(Attempt attempt, RunRecord record) {
        WorkFolder.write(attempt.home().resolve(RunRecord.FILE), record);
        return record;
    }

    private RunRecord read(Attempt attempt, Ending ending, int failures) {
        boolean solved = ending.equals(Ending.SUCCESS);
        List<String> reasons = new ArrayList<>(solved ? List.of() : List.of(ending.reason()));
        Map<String, String> units = new TreeMap<>();
        Map<String, Double> responses =
                solved ? solver.outputs().extract(attempt, solver.numbers(attempt.design()), reasons, units) : Map.of();
        Map<String, RunRecord.Series> curves =
                solved ? solver.outputs().extractCurves(attempt, reasons, units) : Map.of();
        Map<String, String> fields = solved ? solver.outputs().extractFields(attempt, reasons, store) : Map.of();
        boolean failed = !reasons.isEmpty() && !ending.interrupted();
        return new RunRecord(
                WorkFolder.FORMAT,
                attempt.design().id(),
                inputs(attempt.design()),
                attempt.number(),
                failures + (failed ? 1 : 0),
                solved,
                ending.interrupted(),
                failed ? reason(reasons, attempt) : ending.reason(),
                String.valueOf(attempt.log().getFileName()),
                extraction + READERS,
                responses,
                curves.isEmpty() ? null : curves,
                fields.isEmpty() ? null : fields,
                units.isEmpty() ? null : units);
    }

    private static String reason(List<String> reasons, Attempt attempt) {
        return reasons.get(0)
                + (reasons.size() > 1 ? " (and " + (reasons.size() - 1) + " more)" : "")
                + LogTail.lastLine(attempt.log())
                        .map(line -> "; the log ends with `" + line + "`")
                        .orElse("");
    }

    private Map<String, String> inputs(DesignPoint design) {
        Map<String, String> inputs = new LinkedHashMap<>();
        for (int j = 0; j < design.values().length; j++) {
            StudyInput input = solver.inputs().get(j);
            inputs.put(input.name(), input.text(design.values()[j]));
        }
        return inputs;
    }
}
