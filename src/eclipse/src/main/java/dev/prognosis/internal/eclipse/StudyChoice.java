package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.analysis.Progress;
import dev.prognosis.internal.output.ConsoleSummary;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.pipeline.StudyCheck;
import dev.prognosis.internal.pipeline.StudyFolder;
import dev.prognosis.internal.problem.BadInputException;
import dev.prognosis.internal.problem.Wording;
import dev.prognosis.internal.publish.ReportRenderer;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** The chosen study and what is known of it. Views listen to it; all of it lives on the display's thread. */
@Creatable
@Singleton
public final class StudyChoice {
    private final Display display = Display.getCurrent();
    private final List<Runnable> listeners = new ArrayList<>();
    private State state = State.saying("Open a project folder.");
    private org.eclipse.core.runtime.jobs.@Nullable Job running;
    private int request;

    /** {@code percent} is present while an analysis runs. */
    record State(
            String message, @Nullable Integer percent, Pipeline.@Nullable Done done, List<BadInputException> errors) {
        static State saying(String message) {
            return new State(message, null, null, List.of());
        }

        static State failed(List<BadInputException> errors) {
            return new State(Wording.count(errors.size(), "error") + "; see Problems.", null, null, errors);
        }
    }

    State state() {
        return state;
    }

    void listen(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    void clear(String message) {
        cancel();
        request++;
        show(State.saying(message));
    }

    void check(Path study) {
        start(study, State.saying("Checking..."), (monitor, ticket) -> {
            List<BadInputException> errors = StudyCheck.errors(study);
            return errors.isEmpty() ? State.saying("Ready to analyse.") : State.failed(errors);
        });
    }

    void analyze(Path study, Path folder) {
        start(study, new State("Analysing...", 0, null, List.of()), (monitor, ticket) -> {
            Progress progress = (done, total) -> {
                if (monitor.isCanceled()) {
                    throw new CancellationException();
                }
                post(ticket, new State("Analysing...", (int) (100L * done / total), null, List.of()));
            };
            try {
                Pipeline.Done done = Pipeline.analyze(
                        new Job(study, folder).progress(progress).renderer(new ReportRenderer()));
                List<String> table = ConsoleSummary.table(done.results());
                return new State(table.get(table.size() - 1), null, done, List.of());
            } catch (BadInputException e) {
                List<BadInputException> all = StudyCheck.errors(study);
                return State.failed(all.isEmpty() ? List.of(e) : all);
            }
        });
    }

    void cancel() {
        if (running != null && running.cancel() && state.percent() != null) {
            // It had not begun, so it will not report back.
            show(State.saying("Cancelled."));
        }
    }

    private void start(Path study, State meanwhile, BiFunction<IProgressMonitor, Integer, State> work) {
        cancel();
        int ticket = ++request;
        show(meanwhile);
        running = org.eclipse.core.runtime.jobs.Job.create(StudyFolder.name(study), (IProgressMonitor monitor) -> {
            try {
                post(ticket, work.apply(monitor, ticket));
            } catch (RuntimeException | OutOfMemoryError e) {
                post(ticket, State.saying(monitor.isCanceled() ? "Cancelled." : "Failed: " + e));
            }
        });
        running.schedule();
    }

    /** What an earlier request finds must not appear under a study chosen since. */
    private void post(int ticket, State next) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                boolean lateProgress = next.percent() != null && state.percent() == null;
                if (ticket == request && !lateProgress && display.getShells().length > 0) {
                    show(next);
                }
            });
        }
    }

    private void show(State next) {
        state = next;
        listeners.forEach(Runnable::run);
    }
}
