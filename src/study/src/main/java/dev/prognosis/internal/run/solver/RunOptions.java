package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a front end says of one use of the solver, over what the study says.
 *
 * @param executor {@code local} or {@code slurm}
 * @param retryFailed whether runs that are recorded as failed get their attempts again
 * @param notes hears of the progress
 * @param cancelled ends an analysis between the runs, which an interrupt does not reach
 */
public record RunOptions(
        @Nullable Integer parallel,
        @Nullable String executor,
        boolean retryFailed,
        Consumer<String> notes,
        Consumer<String> warnings,
        BooleanSupplier cancelled) {
    public RunOptions(
            @Nullable Integer parallel,
            @Nullable String executor,
            boolean retryFailed,
            Consumer<String> notes,
            Consumer<String> warnings) {
        this(parallel, executor, retryFailed, notes, warnings, () -> false);
    }

    /** The same, with a name before each note and warning. */
    public RunOptions about(String name) {
        return new RunOptions(
                parallel,
                executor,
                retryFailed,
                note -> notes.accept(name + ": " + note),
                warning -> warnings.accept(name + ": " + warning),
                cancelled);
    }

    public RunOptions {
        if (parallel != null && parallel < 1) {
            throw new BadInputException("the number of parallel runs is " + parallel + "; give 1 or more");
        }
        if (executor != null && !Solver.EXECUTORS.contains(executor)) {
            throw new BadInputException("there is no executor " + Wording.quoted(executor) + "; "
                    + Wording.suggestion(executor, Solver.EXECUTORS));
        }
    }
}
