package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Brings designs to their records: reuses those that exist, and has the others run and retried. */
public final class Runner {
    private static final int MOST_WARNINGS = 10;

    private final Solver solver;
    private final RunOptions options;
    private final Setup setup;
    private final Records records;
    private final Set<String> said = new HashSet<>();
    private final Set<Path> tried = new HashSet<>();
    private final Set<Path> killed = new HashSet<>();
    private int reported;

    /** The caller holds the solver's {@link WorkFolder}, unless it starts no run. */
    public Runner(Solver solver, RunOptions options) {
        this.solver = solver;
        this.options = options;
        this.setup = new Setup(solver);
        this.records = new Records(solver, setup.folder());
    }

    /** Why the runs of an earlier deck do not count, where the present one is new. {@code tabled} made the study's table. */
    public Optional<String> change(Optional<DeckRecord> tabled) {
        return setup.change(tabled);
    }

    /** Whether a file of the deck has changed since the work folder was used last. */
    public boolean filesChanged() {
        return setup.filesChanged();
    }

    /** The log of a recorded design. */
    public Path log(DesignPoint design, RunRecord record) {
        return records.home(design).resolve(record.log());
    }

    /** The folder of the runs of the present deck. */
    public Path folder() {
        return setup.folder();
    }

    /** The record of a design whose run has come to its end, without starting one. */
    public Optional<RunRecord> finished(DesignPoint design) {
        return records.find(design, false).filter(record -> !record.cancelled());
    }

    /** Whether the work folder has a record of a design, in whatever state. */
    public boolean knows(DesignPoint design) {
        return records.exists(design);
    }

    /** Why {@link #run} would start a design that it {@link #knows}; empty where it would not. */
    public Optional<String> reasonToRepeat(DesignPoint design) {
        return reasonToRepeat(records.find(design, true), true);
    }

    private Optional<String> reasonToRepeat(Optional<RunRecord> record, boolean first) {
        if (record.isEmpty()) {
            return Optional.of("its outputs must be read again, and its folder is gone");
        }
        return record.filter(any -> first)
                .flatMap(found -> found.cancelled()
                        ? Optional.of("it was interrupted")
                        : !found.complete() && (options.retryFailed() || hasRetry(found))
                                ? Optional.of("it failed")
                                : Optional.empty());
    }

    /** A record for each design, in their order. */
    public List<RunRecord> run(List<DesignPoint> designs) {
        solver.check(designs).forEach(this::warnOnce);
        solver.deck().templates().values().stream()
                .flatMap(TemplateFile::clashes)
                .forEach(this::warnOnce);
        Map<DesignPoint, RunRecord> known = new HashMap<>();
        Map<DesignPoint, Integer> open = new LinkedHashMap<>();
        int deleted = 0;
        for (DesignPoint design : designs) {
            boolean first = tried.add(records.home(design));
            Optional<RunRecord> record = records.find(design, first);
            record.ifPresent(found -> known.put(design, found));
            deleted += record.isEmpty() && records.exists(design) ? 1 : 0;
            if (reasonToRepeat(record, first).isPresent()) {
                open.put(
                        design,
                        record.filter(any -> !options.retryFailed())
                                .map(RunRecord::failures)
                                .orElse(0));
            }
        }
        if (deleted > 0) {
            options.notes()
                    .accept("Repeating " + Wording.count(deleted, "finished run")
                            + ": the outputs must be read again, and the solver's folders are gone.");
        }
        if (!open.isEmpty()) {
            solver.requireFilled();
        }
        setup.remember();
        if (!open.isEmpty()) {
            try {
                work(open, known, new RunProgress(designs.size(), open.size(), options.notes()));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("Stopped. The same command carries on from here.");
            }
        }
        List<RunRecord> all = designs.stream()
                .map(design -> Objects.requireNonNull(known.get(design)))
                .toList();
        all.stream().flatMap(solver.outputs().units()::doubts).forEach(this::warnOnce);
        return all;
    }

    private boolean hasRetry(RunRecord record) {
        return !record.complete() && !record.cancelled() && record.failures() <= solver.retries();
    }

    /**
     * {@code open} holds each design's failures so far. Retries wait for the other runs, which gives a licence time to
     * return.
     */
    private void work(Map<DesignPoint, Integer> open, Map<DesignPoint, RunRecord> known, RunProgress progress)
            throws InterruptedException {
        while (!open.isEmpty()) {
            Executor executor = executor();
            List<Attempt> attempts = new ArrayList<>();
            for (DesignPoint design : open.keySet()) {
                attempts.add(next(
                        design, known.containsKey(design) ? known.get(design).attempt() : 0, executor));
            }
            executor.execute(attempts, new Executor.Listener() {
                @Override
                public void ended(Attempt attempt, Ending ending) {
                    setup.requireUnchanged();
                    DesignPoint design = attempt.design();
                    RunRecord record = records.write(attempt, ending, open.getOrDefault(design, 0));
                    known.put(design, record);
                    // A second kill may be meant, or be the system's answer to a run that needs too much memory.
                    boolean again =
                            hasRetry(record) || (ending.kind() == Ending.Kind.KILLED && killed.add(attempt.home()));
                    if (again) {
                        open.put(design, record.failures());
                    } else {
                        open.remove(design);
                        progress.ended(record.complete() || record.cancelled());
                    }
                    report(design, record, again);
                }

                @Override
                public void waiting() {
                    progress.tick();
                }
            });
        }
    }

    private Attempt next(DesignPoint design, int recorded, Executor executor) throws InterruptedException {
        Path home = records.home(design);
        int number = recorded + 1;
        while (Files.exists(new Attempt(design, home, number).folder())
                || Files.exists(new Attempt(design, home, number).log())) {
            number++;
        }
        Attempt last = new Attempt(design, home, number - 1);
        return last.number() > recorded && executor.adopt(last) ? last : new Attempt(design, home, number);
    }

    private Executor executor() {
        Integer asked = options.parallel();
        OptionalInt parallel = asked != null ? OptionalInt.of(asked) : solver.parallel();
        return (options.executor() == null
                        ? solver.onSlurm()
                        : options.executor().equals("slurm"))
                ? new SlurmExecutor(solver, parallel, setup.folder(), options)
                : new LocalExecutor(
                        solver, parallel.orElse(Runtime.getRuntime().availableProcessors()), this::warnOnce);
    }

    private void warnOnce(String warning) {
        if (said.add(warning)) {
            options.warnings().accept(warning);
        }
    }

    private void report(DesignPoint design, RunRecord record, boolean again) {
        if (record.complete() || reported++ > MOST_WARNINGS) {
            return;
        }
        String fate =
                again ? " will be tried again: " : record.cancelled() ? " is left to the next call: " : " failed: ";
        options.warnings()
                .accept(
                        reported > MOST_WARNINGS
                                ? "More runs fail; the table will have each reason."
                                : "Run " + design.id() + fate + record.reason() + ". See " + log(design, record));
        solver.commands().stream()
                .flatMap(command -> command.stream().skip(1))
                .map(Template::source)
                .filter(word -> word.matches("[\\w-][\\w.-]*") && !solver.deck().has(word))
                .filter(word -> Files.isRegularFile(solver.place().file().resolveSibling(word)))
                .map(word -> "The command names " + Wording.quoted(word)
                        + ", which lies beside the study but is not copied to a run's folder; list it under `files`.")
                .forEach(this::warnOnce);
    }
}
