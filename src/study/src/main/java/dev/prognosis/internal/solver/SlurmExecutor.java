package dev.prognosis.internal.solver;

import dev.prognosis.internal.output.AtomicFiles;
import dev.prognosis.internal.problem.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Runs attempts as the tasks of Slurm job arrays, in a work folder that the nodes share. Each attempt notes its array's
 * name before the array is submitted, so that a later process finds its task whenever this one is killed.
 */
final class SlurmExecutor implements Executor {
    private static final String TASK = ".task";
    private static final String SUBMITTED = "job-id";
    private static final long SHORTEST_PAUSE_MILLIS = 500;
    private static final long LONGEST_PAUSE_MILLIS = 30_000;

    /** A controller may be away this long, as for a restart. */
    private static final long OUTAGE_NANOS = TimeUnit.MINUTES.toNanos(10);

    private final Solver solver;
    private final OptionalInt parallel;
    private final Path arrays;
    private final Consumer<String> notes;
    private final Map<Attempt, SlurmTask> active = new LinkedHashMap<>();
    private final Map<String, Boolean> reachedCluster = new HashMap<>();

    SlurmExecutor(Solver solver, OptionalInt parallel, Path setup, Consumer<String> notes) {
        this.solver = solver;
        this.parallel = parallel;
        this.arrays = setup.resolve("slurm");
        this.notes = notes;
    }

    @Override
    public boolean adopt(Attempt attempt) throws InterruptedException {
        Optional<SlurmTask> task = SlurmTask.noted(attempt, attempt.beside(TASK), arrays);
        if (task.isEmpty()
                || !(Files.exists(attempt.log()) || reachedCluster(task.get().array()))) {
            return false;
        }
        active.put(attempt, task.get());
        return true;
    }

    private boolean reachedCluster(String array) throws InterruptedException {
        Boolean reached = reachedCluster.get(array);
        if (reached == null) {
            try {
                reached = Files.exists(arrays.resolve(array).resolve(SUBMITTED))
                        || !Slurm.states(List.of(array)).isEmpty();
            } catch (Slurm.Refusal e) {
                throw unreachable(e);
            }
            reachedCluster.put(array, reached);
        }
        return reached;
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
            // Slurm throttles each array by itself, so under a limit on parallel runs the arrays take turns.
            while (!waiting.isEmpty() && (active.isEmpty() || (room && parallel.isEmpty()))) {
                List<Attempt> next = waiting.subList(0, Math.min(limit, waiting.size()));
                try {
                    submit(next);
                    next.clear();
                    room = true;
                } catch (Slurm.Refusal e) {
                    // The user's quota of jobs may be full, or smaller than an array.
                    room = false;
                    limit = active.isEmpty() ? smallerArray(next.size(), e) : limit;
                }
            }
            long elapsed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            Thread.sleep(Math.max(SHORTEST_PAUSE_MILLIS, Math.min(LONGEST_PAUSE_MILLIS, elapsed / 20)));
            try {
                collect(listener);
                answered = System.nanoTime();
            } catch (Slurm.Refusal e) {
                if (System.nanoTime() - answered > OUTAGE_NANOS) {
                    throw unreachable(e);
                }
            }
            listener.waiting();
        }
    }

    private int arrayLimit() throws InterruptedException {
        try {
            return Math.max(1, Slurm.arrayLimit());
        } catch (Slurm.Refusal e) {
            throw unreachable(e);
        }
    }

    private int smallerArray(int size, Slurm.Refusal refusal) {
        String message = String.valueOf(refusal.getMessage());
        if (size > 1 && message.matches("(?i).*(MaxSubmit|temporarily (unable|unavailable)).*")) {
            return (size + 1) / 2;
        }
        throw solver.place()
                .find("slurm")
                .orElse(solver.place())
                .error("Slurm refused the runs (" + message + "); correct the options under `slurm`");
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
        String id = Slurm.submit(options, folder.resolve("task.sh"));
        AtomicFiles.write(folder.resolve(SUBMITTED), id + "\n");
        active.putAll(tasks);
        notes.accept("Submitted " + Wording.count(attempts.size(), "run") + " as Slurm job " + id
                + ". They go on without this command; `scancel " + id + "` stops them.");
    }

    private void collect(Listener listener) throws Slurm.Refusal, InterruptedException {
        Map<String, String> states =
                Slurm.states(active.values().stream().map(SlurmTask::array).collect(Collectors.toSet()));
        for (SlurmTask task : List.copyOf(active.values())) {
            task.ending(solver, states.getOrDefault(task.key(), "")).ifPresent(ending -> {
                active.remove(task.attempt());
                listener.ended(task.attempt(), ending);
            });
        }
    }

    private static UncheckedIOException unreachable(Slurm.Refusal refusal) {
        return new UncheckedIOException(
                "Slurm does not answer (" + refusal.getMessage()
                        + "); repeat the command once it does, and no run is lost",
                new IOException(refusal));
    }
}
