package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.study.Spaces;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.run.solver.DeckRecord;
import dev.prognosis.internal.run.solver.RunOptions;
import dev.prognosis.internal.run.solver.RunRecord;
import dev.prognosis.internal.run.solver.Runner;
import dev.prognosis.internal.run.solver.Solver;
import dev.prognosis.internal.run.solver.WorkFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The solver runs of one table, from its plan to the table. Unless it is a dry run, it holds the work folder while it is open. */
final class Campaign implements AutoCloseable {
    private final Solver solver;
    private final RunsFile table;
    private final RunOptions options;
    private final Optional<WorkFolder> work;
    private final Runner runner;
    private final TabledRuns tabled;

    /** The results in the table that still hold, by their ids. */
    private final Map<Long, TabledRuns.Row> held = new HashMap<>();

    /** The runs that a dry run has assumed to give the table's results again. */
    private final List<TabledRuns.Row> unchecked = new ArrayList<>();

    private final RunPlans plans;
    private final List<String> kept;

    private Campaign(
            Study study,
            Solver solver,
            RunsFile table,
            Optional<WorkFolder> work,
            List<double[]> nested,
            boolean trains,
            RunOptions options) {
        this.solver = solver;
        this.table = table;
        this.work = work;
        this.options = options;
        runner = new Runner(solver, options);
        tabled = TabledRuns.read(study, solver);
        work.ifPresent(any -> table.fields.secure());
        Optional<String> change = runner.change(WorkFolder.read(DeckRecord.beside(table.path()), DeckRecord.class));
        // The record beside the table ignores line ends, and an old table has none.
        boolean recorded = Files.exists(DeckRecord.beside(table.path()));
        Optional<String> objection =
                objection(recorded, change.filter(any -> table.isLocal() && (!recorded || runner.filesChanged())));
        work.ifPresent(any -> table.secure());
        if (objection.isEmpty()) {
            tabled.rows().forEach(row -> held.put(row.entry().id(), row));
        }
        List<RunPlan.Entry> usable = tabled.rows().stream()
                .map(TabledRuns.Row::entry)
                .filter(entry ->
                        objection.isEmpty() || runner.finished(entry.design()).isPresent())
                .toList();
        // A part of a sample is no sample, so the runs that are left of it only help if they are all there.
        boolean whole = objection.isEmpty()
                || usable.stream().filter(entry -> entry.placement().inSample()).count()
                        == tabled.rows().stream()
                                .filter(row -> row.entry().placement().inSample())
                                .count();
        plans = new RunPlans(
                study,
                tabled.sample(),
                whole ? usable : List.of(),
                nested,
                trains,
                run -> finished(run).isPresent());
        PlanChange planned =
                new PlanChange(study, tabled, plans, run -> finished(run).isPresent());
        kept = planned.kept();
        if (!recorded
                && tabled.added().isEmpty()
                && plans.runs().stream().anyMatch(run -> fromTable(run).isPresent())) {
            options.warnings()
                    .accept("No " + DeckRecord.beside(table.path()).getFileName() + " says which deck made "
                            + table.path().getFileName()
                            + ", so its runs are taken for the present deck's. If they are not, move the table away.");
        }
        if (tabled.rows().isEmpty() ? change.isPresent() : !whole) {
            change.filter(any -> tabled.added().isEmpty())
                    .or(() -> objection)
                    .map(cause -> voided(cause, solver))
                    .ifPresent(options.notes());
        }
        long leaving = planned.lost();
        if (leaving > 0) {
            options.notes()
                    .accept(table.path().getFileName() + " loses " + Wording.count(leaving, "run")
                            + " that the study can no longer use. Its present version is kept as " + table.copy()
                            + ".");
        }
        tabled.lacking().stream()
                .filter(name ->
                        study.inputs().stream().anyMatch(input -> input.column().equals(name)))
                .findFirst()
                .ifPresent(
                        name -> options.warnings()
                                .accept(
                                        "The runs in " + table.path().getFileName() + " have no " + Wording.quoted(name)
                                                + ". To keep them, stop now, and give that input the value that they had, as with `previously: 120`."));
        if (plans.replacesAnother()
                && kept.isEmpty()
                && plans.runs().stream().noneMatch(run -> fromTable(run).isPresent())) {
            options.notes()
                    .accept(
                            "The inputs, the sampling or the seed have changed, so this is a new design. Earlier runs stay in "
                                    + solver.folder() + ".");
        }
    }

    /** {@code nested} are designs that a new sample is to start with. {@code trains} is false for validation runs. */
    static Campaign open(Study study, List<double[]> nested, boolean trains, boolean dryRun, RunOptions options) {
        Spaces.declared(study);
        Solver solver = Solver.of(study);
        RunsFile table = new RunsFile(study);
        Optional<WorkFolder> work = dryRun ? Optional.empty() : Optional.of(new WorkFolder(solver.folder()));
        try {
            return new Campaign(study, solver, table, work, nested, trains, options);
        } catch (RuntimeException e) {
            work.ifPresent(WorkFolder::close);
            throw e;
        }
    }

    static String voided(String cause, Solver solver) {
        return "Since " + cause + ", earlier results no longer count. They stay in " + solver.folder() + ".";
    }

    /** Why the table's results are not the present deck's. {@code change} is what the work folder knows of that. */
    private Optional<String> objection(boolean recorded, Optional<String> change) {
        if (!tabled.lacking().isEmpty()) {
            return Optional.of(table.path().getFileName() + " has no " + Wording.listed(tabled.lacking()));
        }
        Optional<String> changed =
                tabled.changes().isEmpty() ? change : Optional.of(String.join(", and ", tabled.changes()));
        if (!tabled.objections().isEmpty()) {
            return changed.or(() -> Optional.of(String.join(", and ", tabled.objections())));
        }
        if (tabled.added().isEmpty() || tabled.rows().isEmpty() || (recorded && changed.isEmpty())) {
            return changed;
        }
        List<TabledRuns.Row> chosen =
                solver.place().find(DeckRecord.CHECK).map(Node::bool).orElse(true)
                        ? DeckComparison.chosen(tabled.rows())
                        : List.of();
        if (work.isEmpty()) {
            unchecked.addAll(chosen);
            return Optional.empty();
        }
        List<RunRecord> repeated =
                runner.run(chosen.stream().map(row -> row.entry().design()).toList());
        DeckComparison.difference(tabled.rows(), chosen, repeated, table.fields.store())
                .ifPresent(difference -> {
                    throw solver.place()
                            .error(
                                    "with " + Wording.listed(tabled.added()) + " as `previously`, " + difference
                                            + " than "
                                            + table.path().getFileName()
                                            + " has. Correct that value or the deck. To solve everything anew, remove `previously`; if the solver is only noisy, set `checkDeck: false`");
                });
        return Optional.empty();
    }

    RunPlans plans() {
        return plans;
    }

    /** Whether the plan is empty, as where earlier tables hold the whole sample. */
    boolean idle() {
        return plans.runs().isEmpty();
    }

    /** The result of a run that the work folder has no record of. */
    private Optional<RunRecord> fromTable(RunPlan.Entry run) {
        return Optional.ofNullable(held.get(run.id()))
                .filter(row -> Arrays.equals(row.entry().values(), run.values()) && !runner.knows(run.design()))
                .flatMap(TabledRuns.Row::result)
                .filter(result -> result.complete() || !options.retryFailed() || run.placement() == Placement.KEPT);
    }

    private Optional<RunRecord> finished(RunPlan.Entry run) {
        return fromTable(run).or(() -> runner.finished(run.design()));
    }

    /** A run that is no part of the sample is never solved again. */
    private List<RunPlan.Entry> toSolve() {
        return plans.runs().stream()
                .filter(run ->
                        run.placement() != Placement.KEPT && fromTable(run).isEmpty())
                .toList();
    }

    /** What {@link #complete} would solve, and why, by the runs' ids. */
    Map<RunPlan.Entry, String> pending() {
        Map<RunPlan.Entry, String> pending = new LinkedHashMap<>();
        unchecked.stream()
                .map(TabledRuns.Row::entry)
                .filter(run -> !runner.knows(run.design()))
                .forEach(run -> pending.put(run, "it checks that the edited deck gives the earlier result"));
        Map<Long, TabledRuns.Row> before = tabled.rows().stream()
                .collect(Collectors.toMap(row -> row.entry().id(), row -> row, (first, second) -> first));
        for (RunPlan.Entry run : toSolve()) {
            Optional<TabledRuns.Row> row = Optional.ofNullable(before.get(run.id()))
                    .filter(old -> Arrays.equals(old.entry().values(), run.values()));
            (runner.knows(run.design())
                            ? runner.reasonToRepeat(run.design())
                            : Optional.of(
                                    row.isEmpty()
                                            ? run.placement().inSample() ? "the sample lacks it" : "`refine` placed it"
                                            : held.isEmpty()
                                                    ? "its result no longer holds"
                                                    : row.get().result().isEmpty()
                                                            ? "it was interrupted"
                                                            : "it failed"))
                    .ifPresent(reason -> pending.put(run, reason));
        }
        return pending;
    }

    /** What the plan keeps from before the study changed; empty where it has not. */
    List<String> kept() {
        return kept;
    }

    Path table() {
        return table.path().normalize();
    }

    /** The table is written only now, so that no analysis takes a part of the sample for the whole. */
    LoopOutcome complete() {
        plans.store();
        if (idle()) {
            if (plans.plan().keptEarlier() != null) {
                table.writeRecord(plans.plan(), Map.of(), List.of());
            }
            return LoopOutcome.saying(
                    List.of("The earlier tables hold the whole sample; raise `size` under `sampling` for more runs."),
                    "");
        }
        List<RunPlan.Entry> open = toSolve();
        List<RunRecord> solved =
                runner.run(open.stream().map(RunPlan.Entry::design).toList());
        Map<RunPlan.Entry, RunRecord> results = new HashMap<>();
        IntStream.range(0, open.size()).forEach(k -> results.put(open.get(k), solved.get(k)));
        plans.runs()
                .forEach(run ->
                        results.computeIfAbsent(run, other -> finished(other).orElse(null)));
        List<RunPlan.Entry> runs =
                plans.runs().stream().filter(results::containsKey).toList();
        List<RunRecord> records = runs.stream().map(results::get).toList();
        table.write(solver, plans.plan(), runs, records);
        long interrupted = records.stream().filter(RunRecord::cancelled).count();
        long failed = records.stream().filter(record -> !record.complete()).count() - interrupted;
        String line = "Wrote " + Wording.count(records.size(), "run") + (failed > 0 ? " (" + failed + " failed)" : "")
                + (interrupted > 0 ? " (" + interrupted + " interrupted, which the next call repeats)" : "") + " to "
                + table();
        boolean anyResult = runs.stream()
                .anyMatch(run -> run.placement() != Placement.KEPT
                        && Objects.requireNonNull(results.get(run)).complete());
        if (anyResult || open.isEmpty()) {
            return LoopOutcome.saying(List.of(line), "");
        }
        String first =
                solved.get(0).reason() + ". See " + runner.log(open.get(0).design(), solved.get(0));
        return LoopOutcome.saying(
                List.of(line),
                interrupted > 0
                        ? "No run finished, the first so: " + first + "; the same command repeats the interrupted runs."
                        : "Every run failed, the first so: " + first
                                + "; failed runs are repeated after a change to the solver's files, or with --retry-failed (-Dprognosis.retryFailed).");
    }

    @Override
    public void close() {
        work.ifPresent(WorkFolder::close);
    }
}
