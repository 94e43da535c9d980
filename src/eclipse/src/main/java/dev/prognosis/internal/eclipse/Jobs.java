package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.run.solver.RunOptions;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.jspecify.annotations.Nullable;

/** Runs one job at a time in the background, with its progress and its log. */
@Creatable
@Singleton
public final class Jobs {
    /** Time for a cancelled job to stop its solver runs and record them before the window's process ends. */
    private static final long CLOSING_MILLISECONDS = 20_000;

    final Listeners changed = new Listeners();

    private final OpenStudy study;
    private final List<String> log = new ArrayList<>();
    private @Nullable Running running;
    private String status = "";
    private OptionalInt percent = OptionalInt.empty();

    /** What a job does. It returns what is then to be done on the display's thread. */
    interface Work {
        Runnable run(Running job);
    }

    /** A job, as its own work sees it. */
    final class Running extends org.eclipse.core.runtime.jobs.Job {
        private final Work work;
        private volatile boolean cancelled;
        private @Nullable Thread solving;

        private Running(String name, Work work) {
            super(name);
            this.work = work;
        }

        Progress progress() {
            tell("Analysing", OptionalInt.of(0));
            return (done, total) -> {
                requireWanted();
                tell("Analysing", OptionalInt.of((int) (100L * done / total)));
            };
        }

        /** Solver runs are stopped by an interrupt, which must not reach other work: that would fail its writing. */
        <T> T solve(SolverOptions options, Function<RunOptions, T> loop) {
            setSolving(Thread.currentThread());
            try {
                requireWanted();
                return loop.apply(new RunOptions(
                        options.parallel(),
                        options.executor(),
                        options.retryFailed(),
                        this::note,
                        this::warn,
                        () -> cancelled));
            } finally {
                setSolving(null);
                Thread.interrupted();
            }
        }

        void note(String line) {
            changed.fireAfter(() -> log.add(line));
            tell(line, OptionalInt.empty());
        }

        void warn(String warning) {
            note("Warning: " + warning);
        }

        private void tell(String text, OptionalInt share) {
            changed.fireAfter(() -> {
                if (equals(running) && !cancelled) {
                    status = text;
                    percent = share;
                }
            });
        }

        /** Ends a job that was cancelled. */
        void requireWanted() {
            if (cancelled) {
                throw new CancellationException();
            }
        }

        private synchronized void setSolving(@Nullable Thread thread) {
            solving = thread;
        }

        private synchronized void stop() {
            cancelled = true;
            if (solving != null) {
                solving.interrupt();
            }
        }

        @Override
        protected org.eclipse.core.runtime.IStatus run(IProgressMonitor monitor) {
            try {
                end("", work.run(this));
            } catch (RuntimeException | OutOfMemoryError e) {
                end(getName() + (cancelled ? " was cancelled." : " failed."), () -> study.report(cancelled ? null : e));
            }
            return org.eclipse.core.runtime.Status.OK_STATUS;
        }

        private void end(String outcome, Runnable then) {
            changed.fireAfter(() -> {
                running = null;
                status = outcome;
                log.add(outcome.isEmpty() ? getName() + " is done." : outcome);
                study.check();
                then.run();
            });
        }
    }

    @Inject
    public Jobs(OpenStudy study) {
        this.study = study;
        study.opened.add(() -> {
            status = "";
            log.clear();
            changed.fire();
        });
    }

    /** The name is a noun with its article, such as "The analysis". */
    void start(String name, Work work) {
        study.report(null);
        running = new Running(name, work);
        status = name + " has started.";
        percent = OptionalInt.empty();
        log.add(status);
        running.schedule();
        changed.fire();
    }

    void cancel() {
        if (running != null) {
            running.stop();
            status = "Cancelling";
            changed.fire();
        }
    }

    @PreDestroy
    void close() throws InterruptedException {
        if (running != null) {
            running.stop();
            running.join(CLOSING_MILLISECONDS, null);
        }
    }

    boolean busy() {
        return running != null;
    }

    /** What the job is doing, or how the last one ended; empty where it went well. */
    String status() {
        return status;
    }

    /** Empty where the job cannot tell how far it is. */
    OptionalInt percent() {
        return percent;
    }

    List<String> log() {
        return log;
    }
}
