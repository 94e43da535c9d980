package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.write.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One attempt as a task of a job array: what it is given, and what its state and its files say of its end. */
final class SlurmTask {
    /** The same for every study. Arguments come from a file as data, so the shell never interprets a value. */
    static final String SCRIPT = """
            #!/bin/bash
            attempt="$PWD/../../$(sed -n "$((SLURM_ARRAY_TASK_ID + 1))p" tasks)"
            # An array whose submission was given up for lost leaves the run to the one that replaced it.
            [[ $(<"$attempt.task") == "${PWD##*/} $SLURM_ARRAY_TASK_ID" ]] || exit 0
            cd "$attempt" || exit
            step=0
            status=0
            while [[ $status == 0 && -f "$attempt.command-$step" ]]; do
              words=()
              while IFS= read -r -d '' word; do words+=("$word"); done <"$attempt.command-$step"
              variables=()
              while IFS= read -r -d '' word; do variables+=("$word"); done <"$attempt.env"
              (for word in "${variables[@]}"; do export "$word"; done; exec -- "${words[@]}") </dev/null >>"$attempt.log" 2>&1
              status=$?
              step=$((step + 1))
            done
            # Without cgroups, Slurm loses track of a process whose parent has ended. It stays in this script's group.
            trap '' TERM
            kill -TERM -- "-$$" 2>/dev/null
            echo "$((step - 1)) $status" >"$attempt.exit"
            exit "$status"
            """;

    /** A shared file system may show a node's file this much later. */
    private static final long LAG_NANOS = TimeUnit.SECONDS.toNanos(60);

    private static final Map<String, Ending> CUT_SHORT = Map.of(
            "CANCELLED", Ending.cancelled("cancelled in Slurm"),
            "PREEMPTED", Ending.cancelled("preempted in Slurm"),
            "TIMEOUT", Ending.failed("timed out in Slurm"),
            "DEADLINE", Ending.failed("missed its deadline in Slurm"),
            "OUT_OF_MEMORY", Ending.failed("ran out of memory in Slurm"),
            "NODE_FAIL", Ending.failed("its Slurm node failed"),
            "BOOT_FAIL", Ending.failed("its Slurm node did not boot"));

    private final Attempt attempt;
    private final Path folder;
    private final int index;
    private @Nullable Long overSince;

    /** {@code folder} is the array's, and has its name. */
    SlurmTask(Attempt attempt, Path folder, int index) {
        this.attempt = attempt;
        this.folder = folder;
        this.index = index;
    }

    static Optional<SlurmTask> noted(Attempt attempt, Path note, Path arrays) {
        String[] parts = text(note).split(" ", -1);
        return text(note).matches("[\\w-]+ \\d{1,9}")
                ? Optional.of(new SlurmTask(attempt, arrays.resolve(parts[0]), Integer.parseInt(parts[1])))
                : Optional.empty();
    }

    Attempt attempt() {
        return attempt;
    }

    String array() {
        return String.valueOf(folder.getFileName());
    }

    String key() {
        return array() + " " + index;
    }

    void prepare(Solver solver, Path note) {
        List<List<String>> commands = attempt.prepare(solver);
        for (int k = 0; k < commands.size(); k++) {
            AtomicFiles.write(attempt.beside(".command-" + k), String.join("\0", commands.get(k)) + "\0");
        }
        StringBuilder variables = new StringBuilder();
        solver.environment(attempt.design()).forEach((name, value) -> variables.append(name + "=" + value + "\0"));
        AtomicFiles.write(attempt.beside(".env"), variables.toString());
        AtomicFiles.write(note, key() + "\n");
    }

    /** Empty while the task goes on. {@code state} is empty where the controller no longer knows the task. */
    Optional<Ending> ending(Solver solver, String state) {
        // This goes before the exit status: a solver may answer Slurm's signal with half its results and a status of 0.
        Ending cut = CUT_SHORT.get(state.isEmpty() ? stateInOutput() : state);
        if (cut != null) {
            return Optional.of(cut);
        }
        if (!List.of("", "COMPLETED", "FAILED").contains(state)) {
            overSince = null;
            return Optional.empty();
        }
        String exit = text(attempt.beside(".exit"));
        if (exit.matches("\\d{1,3} \\d{1,3}")) {
            String[] parts = exit.split(" ", -1);
            return Optional.of(Ending.exited(solver, Integer.parseInt(parts[0]), Integer.parseInt(parts[1])));
        }
        overSince = overSince == null ? System.nanoTime() : overSince;
        // A task that is cancelled while it waits leaves no trace, in the queue or here.
        boolean neverStarted = state.isEmpty() && !Files.exists(output());
        if (System.nanoTime() - overSince < (neverStarted ? LAG_NANOS / 20 : LAG_NANOS)) {
            return Optional.empty();
        }
        return Optional.of(
                state.isEmpty()
                        ? Ending.cancelled("left Slurm's queue without a result")
                        : Ending.failed("its Slurm task left no result; do the nodes share the work folder?"));
    }

    private Path output() {
        return folder.resolve(index + ".out");
    }

    /** The node's own message outlasts the controller's memory, and needs no accounting database. */
    private String stateInOutput() {
        String output = text(output());
        if (output.contains("DUE TO TIME LIMIT")) {
            return "TIMEOUT";
        }
        return output.contains(" CANCELLED AT ")
                ? "CANCELLED"
                : output.matches("(?s).*oom[-_]kill.*") ? "OUT_OF_MEMORY" : "";
    }

    private static String text(Path file) {
        return Files.isRegularFile(file) ? new String(AtomicFiles.read(file), StandardCharsets.UTF_8).strip() : "";
    }
}
