package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.BadInputException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;

/** Work that follows typing. It runs in the background after a pause, and only the newest request's result is used. */
final class DebouncedJob {
    /** Longer than the gap between two keys, and short enough to feel immediate. */
    private static final int PAUSE_MILLISECONDS = 300;

    private final Listeners after;
    private org.eclipse.core.runtime.jobs.@Nullable Job pending;
    private int requests;

    /** The listeners are told after each result. */
    DebouncedJob(Listeners after) {
        this.after = after;
    }

    /** The work returns what is then to be done on the display's thread. */
    void start(Supplier<Runnable> work, Consumer<BadInputException> failed) {
        int request = ++requests;
        if (pending != null) {
            pending.cancel();
        }
        pending = org.eclipse.core.runtime.jobs.Job.createSystem("Checking", (IProgressMonitor monitor) -> {
            Runnable then = attempt(work, failed);
            after.fireAfter(() -> {
                if (request == requests) {
                    then.run();
                }
            });
        });
        pending.schedule(PAUSE_MILLISECONDS);
    }

    /** Drops the result of any request so far. */
    void cancel() {
        requests++;
    }

    private static Runnable attempt(Supplier<Runnable> work, Consumer<BadInputException> failed) {
        try {
            return work.get();
        } catch (RuntimeException | OutOfMemoryError e) {
            return () -> failed.accept(asError(e));
        }
    }

    /** Any failure as a message for the user. */
    static BadInputException asError(Throwable failure) {
        boolean worded = failure instanceof UncheckedIOException || failure instanceof InvalidPathException;
        return failure instanceof BadInputException error
                ? error
                : new BadInputException(
                        worded ? String.valueOf(failure.getMessage()) : "Unexpected failure: " + failure);
    }
}
