package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.FilePattern;
import dev.prognosis.internal.read.study.Spaces;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.run.solver.DeckRecord;
import dev.prognosis.internal.run.solver.RunOptions;
import dev.prognosis.internal.run.solver.RunRecord;
import dev.prognosis.internal.run.solver.Runner;
import dev.prognosis.internal.run.solver.Solver;
import dev.prognosis.internal.run.solver.WorkFolder;
import java.nio.file.Path;
import java.util.List;

/** A study's solver runs, from its plan to its table. It holds the work folder while it is open. */
public final class Campaign implements AutoCloseable {
    private final Solver solver;
    private final RunsFile table;
    private final WorkFolder work;
    private final RunPlans plans;
    private final Runner runner;

    private Campaign(Study study, Solver solver, RunsFile table, WorkFolder work, RunOptions options) {
        this.solver = solver;
        this.table = table;
        this.work = work;
        this.plans = new RunPlans(study);
        this.runner = new Runner(solver, options, WorkFolder.read(DeckRecord.beside(table.path()), DeckRecord.class));
        if (plans.replacesAnother()) {
            options.notes()
                    .accept(
                            "The inputs, the sampling or the seed have changed, so this is a new design. Earlier runs stay in "
                                    + work.path() + ".");
        }
    }

    static Campaign open(Study study, RunOptions options) {
        Spaces.declared(study);
        Solver solver = Solver.of(study);
        RunsFile table = new RunsFile(study);
        WorkFolder work = new WorkFolder(solver.folder());
        try {
            return new Campaign(study, solver, table, work, options);
        } catch (RuntimeException e) {
            work.close();
            throw e;
        }
    }

    /** Samples, runs what is still to do, and writes the table. */
    public static LoopOutcome run(Path file, RunOptions options) {
        try (Campaign campaign = open(StudyReader.read(file), options)) {
            return campaign.complete();
        }
    }

    RunPlans plans() {
        return plans;
    }

    /** Whether the plan is empty, as where earlier tables hold the whole sample. */
    boolean idle() {
        return plans.runs().isEmpty();
    }

    /** The runs so far. The last table does not exist while the plan is empty. */
    Dataset dataset(Study study) {
        List<FilePattern> tables = study.runs().files();
        return Dataset.load(idle() ? study.withTables(tables.subList(0, tables.size() - 1)) : study);
    }

    /** The table is written only now, so that no analysis takes a part of the sample for the whole. */
    LoopOutcome complete() {
        if (idle()) {
            return LoopOutcome.saying(
                    List.of("The earlier tables hold the whole sample; raise `size` under `sampling` for more runs."),
                    "");
        }
        plans.store();
        List<RunPlan.Entry> runs = plans.runs();
        List<RunRecord> records =
                runner.run(runs.stream().map(RunPlan.Entry::design).toList());
        table.write(solver, runs, records);
        long interrupted = records.stream().filter(RunRecord::cancelled).count();
        long failed = records.stream().filter(record -> !record.complete()).count() - interrupted;
        String line = "Wrote " + Wording.count(records.size(), "run") + (failed > 0 ? " (" + failed + " failed)" : "")
                + (interrupted > 0 ? " (" + interrupted + " interrupted, which the next call repeats)" : "")
                + " to " + table.path().normalize();
        if (failed + interrupted < records.size()) {
            return LoopOutcome.saying(List.of(line), "");
        }
        String first =
                records.get(0).reason() + ". See " + runner.log(runs.get(0).design(), records.get(0));
        return LoopOutcome.saying(
                List.of(line),
                interrupted > 0
                        ? "No run finished, the first so: " + first + "; the same command repeats the interrupted runs."
                        : "Every run failed, the first so: " + first
                                + "; failed runs are repeated after a change to the solver's files, or with --retry-failed (-Dprognosis.retryFailed).");
    }

    @Override
    public void close() {
        work.close();
    }
}
