package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Runs attempts as the tasks of Slurm job arrays, in a work folder that the nodes share. Each attempt notes its array's
 * name before the array is submitted, so that a later process finds its task whenever this one is killed.
 */
final class SlurmExecutor implements Executor {
    private static final String TASK = ".task";
    private static final String SUBMITTED = "job-id";
    private static final long SHORTEST_PAUSE_MILLIS = 2000;

    /** Operators of clusters ask for no more than about one query a minute. */
    private static final long LONGEST_PAUSE_MILLIS = 60_000;

    /** A controller may be away this long, as for a restart. */
    private static final long OUTAGE_NANOS = TimeUnit.MINUTES.toNanos(10);

    private final Solver solver;
    private final OptionalInt parallel;
    private final Path arrays;
    private final Consumer<String> notes;
    private final Consumer<String> warnings;
    private final Map<Attempt, SlurmTask> active = new LinkedHashMap<>();
    private final Map<String, Optional<Slurm.Job>> jobs = new HashMap<>();
    private final Set<String> said = new HashSet<>();

    SlurmExecutor(Solver solver, OptionalInt parallel, Path setup, RunOptions options) {
        this.solver = solver;
        this.parallel = parallel;
        this.arrays = setup.resolve("slurm");
        this.notes = options.notes();
        this.warnings = options.warnings();
    }

    @Override
    public boolean adopt(Attempt attempt) throws InterruptedException {
        Optional<SlurmTask> task = SlurmTask.noted(attempt, attempt.beside(TASK), arrays);
        if (task.isEmpty()
                || !(Files.exists(attempt.log()) || job(task.get().array()).isPresent())) {
            return false;
        }
        active.put(attempt, task.get());
        return true;
    }

    /** Empty for an array that never reached the cluster. */
    private Optional<Slurm.Job> job(String array) throws InterruptedException {
        Optional<Slurm.Job> job = jobs.get(array);
        if (job == null) {
            Path note = arrays.resolve(array).resolve(SUBMITTED);
            try {
                job = Files.exists(note)
                        ? Optional.of(Slurm.Job.parse(new String(AtomicFiles.read(note), StandardCharsets.UTF_8)))
                        : queued(array);
            } catch (Slurm.Refusal e) {
                throw unreachable(e);
            }
            jobs.put(array, job);
        }
        return job;
    }

    private static Optional<Slurm.Job> queued(String array) throws Slurm.Refusal, InterruptedException {
        return Slurm.tasks(List.of(array), Slurm.submitsTo()).values().stream()
                .map(Slurm.Listed::job)
                .findAny();
    }

    @Override
    public void execute(List<Attempt> attempts, Listener listener) throws InterruptedException {
        if (!active.isEmpty()) {
            notes.accept("Reattached to " + Wording.count(active.size(), "Slurm task") + ".");
        }
        List<Attempt> waiting = new ArrayList<>(attempts.stream()
                .filter(attempt -> !active.containsKey(attempt))
                .toList());
        int limit = waiting.isEmpty() ? 1 : arrayLimit();
        long start = System.nanoTime();
        long answered = start;
        boolean room = true;
        while (!waiting.isEmpty() || !active.isEmpty()) {
            try {
                // Slurm throttles each array by itself, so under a limit on parallel runs the arrays take turns.
                while (!waiting.isEmpty() && (active.isEmpty() || (room && parallel.isEmpty()))) {
                    room = submitSome(waiting, limit);
                    if (!room) {
                        break;
                    }
                }
                pause(start);
                collect(listener);
                answered = System.nanoTime();
            } catch (Slurm.Refusal e) {
                if (System.nanoTime() - answered > OUTAGE_NANOS) {
                    throw unreachable(e);
                }
                pause(start);
            }
            listener.waiting();
        }
    }

    private static void pause(long start) throws InterruptedException {
        long elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        Thread.sleep(Math.max(SHORTEST_PAUSE_MILLIS, Math.min(LONGEST_PAUSE_MILLIS, elapsed / 10)));
    }

    /** Submits the first of the waiting runs, as many as the quota takes. False where it has room for no more. */
    private boolean submitSome(List<Attempt> waiting, int limit) throws Slurm.Refusal, InterruptedException {
        int most = Math.min(limit, waiting.size());
        for (int size = most; size > 0; size = active.isEmpty() ? size / 2 : 0) {
            try {
                submit(waiting.subList(0, size));
                waiting.subList(0, size).clear();
                return size == most;
            } catch (Slurm.Refusal e) {
                if (e.unanswered()) {
                    throw e;
                }
                if (!e.byQuota()) {
                    throw optionsError("Slurm refused the runs (" + e.getMessage() + ")");
                }
            }
        }
        if (active.isEmpty()) {
            sayOnce(notes, "Your quota of Slurm jobs is full, so the runs wait until other jobs have ended.");
        }
        return false;
    }

    private void sayOnce(Consumer<String> listener, String text) {
        if (said.add(text)) {
            listener.accept(text);
        }
    }

    private int arrayLimit() throws InterruptedException {
        try {
            return Math.max(1, Slurm.arrayLimit());
        } catch (Slurm.Refusal e) {
            throw unreachable(e);
        }
    }

    private BadInputException optionsError(String problem) {
        return solver.place()
                .find("slurm")
                .orElse(solver.place())
                .error(problem + "; correct the options under `slurm`");
    }

    private void submit(List<Attempt> attempts) throws Slurm.Refusal, InterruptedException {
        String name = "prognosis-" + UUID.randomUUID().toString().substring(0, 13);
        Path folder = arrays.resolve(name).toAbsolutePath();
        Map<Attempt, SlurmTask> tasks = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        for (Attempt attempt : attempts) {
            SlurmTask task = new SlurmTask(attempt, folder, tasks.size());
            task.prepare(solver, attempt.beside(TASK));
            tasks.put(attempt, task);
            list.append(attempt.home().getFileName())
                    .append('/')
                    .append(attempt.folder().getFileName())
                    .append('\n');
        }
        AtomicFiles.write(folder.resolve("tasks"), list.toString());
        AtomicFiles.write(folder.resolve("task.sh"), SlurmTask.SCRIPT);
        List<String> options = new ArrayList<>();
        solver.timeout().ifPresent(seconds -> options.add("--time=" + (long) Math.ceil(seconds / 60)));
        options.addAll(solver.slurm());
        options.addAll(List.of(
                "--job-name=" + name,
                "--array=0-" + (attempts.size() - 1) + (parallel.isPresent() ? "%" + parallel.getAsInt() : ""),
                "--chdir=" + folder,
                "--output=%a.out",
                "--error=%a.out",
                "--no-requeue"));
        Slurm.Job job;
        try {
            job = Slurm.submit(options, folder.resolve("task.sh"));
        } catch (Slurm.Refusal e) {
            job = (e.unanswered() ? queuedAfterAll(name) : Optional.<Slurm.Job>empty()).orElseThrow(() -> e);
        }
        AtomicFiles.write(folder.resolve(SUBMITTED), job.text() + "\n");
        active.putAll(tasks);
        notes.accept("Submitted " + Wording.count(attempts.size(), "run") + " as Slurm job " + job.id()
                + ". They go on without this command; `" + String.join(" ", job.cancelCommand()) + "` stops them.");
    }

    /** A busy controller can queue an array and answer too late. Nothing is submitted again until it says which. */
    private static Optional<Slurm.Job> queuedAfterAll(String array) throws InterruptedException {
        long start = System.nanoTime();
        while (true) {
            pause(start);
            try {
                return queued(array);
            } catch (Slurm.Refusal e) {
                if (System.nanoTime() - start > OUTAGE_NANOS) {
                    throw unreachable(e);
                }
            }
        }
    }

    private void collect(Listener listener) throws Slurm.Refusal, InterruptedException {
        Map<String, Set<String>> byCluster = new TreeMap<>();
        for (SlurmTask task : active.values()) {
            String cluster = job(task.array()).map(Slurm.Job::cluster).orElse("");
            byCluster.computeIfAbsent(cluster, unseen -> new TreeSet<>()).add(task.array());
        }
        Map<String, Slurm.Listed> listed = new HashMap<>();
        for (Map.Entry<String, Set<String>> cluster : byCluster.entrySet()) {
            listed.putAll(Slurm.tasks(cluster.getValue(), cluster.getKey()));
        }
        for (SlurmTask task : List.copyOf(active.values())) {
            Slurm.Listed found = listed.get(task.key());
            task.ending(solver, found == null ? "" : found.state()).ifPresent(ending -> {
                active.remove(task.attempt());
                listener.ended(task.attempt(), ending);
            });
        }
        explainWaiting(listed.values());
    }

    private void explainWaiting(Collection<Slurm.Listed> tasks) throws Slurm.Refusal, InterruptedException {
        if (tasks.stream().anyMatch(task -> task.state().equals("RUNNING"))) {
            return;
        }
        Optional<Slurm.Listed> stuck =
                tasks.stream().filter(Slurm.Listed::neverStarts).findAny();
        if (stuck.isPresent()) {
            for (Slurm.Job job :
                    tasks.stream().map(Slurm.Listed::job).distinct().toList()) {
                Slurm.cancel(job);
            }
            active.keySet().forEach(attempt -> AtomicFiles.delete(attempt.beside(TASK)));
            throw optionsError(
                    "Slurm would never start the runs (" + stuck.get().reason() + "), so they were cancelled");
        }
        for (Slurm.Listed task : tasks) {
            String waits = "Slurm job " + task.job().id() + " waits: " + task.reason() + ".";
            if (task.exceedsLimit()) {
                sayOnce(
                        warnings,
                        waits
                                + " It may still start, in another of its partitions or once nodes return. If it cannot, stop it with `"
                                + String.join(" ", task.job().cancelCommand())
                                + "` and correct the options under `slurm`.");
            } else if (task.state().equals("PENDING") && !task.reason().matches("None|JobArrayTaskLimit")) {
                sayOnce(notes, waits);
            }
        }
    }

    private static UncheckedIOException unreachable(Slurm.Refusal refusal) {
        return new UncheckedIOException(
                "Slurm does not answer (" + refusal.getMessage()
                        + "); repeat the command once it does, and no run is lost",
                new IOException(refusal));
    }
}
