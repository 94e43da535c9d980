package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.run.solver.Solver;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** What the user says of one use of the solver. Null leaves the choice to the study. */
record SolverOptions(@Nullable Integer parallel, @Nullable String executor, boolean retryFailed) {
    static final SolverOptions DEFAULTS = new SolverOptions(null, null, false);

    /** Adds the fields to a form, and returns what reads them. */
    static Supplier<SolverOptions> fields(Form form) {
        Text parallel = form.text("Solver runs at a time", "as in the study");
        Combo executor = form.choice(
                "Executor",
                Stream.concat(Stream.of("As in the study"), Solver.EXECUTORS.stream())
                        .toList());
        Button retry = form.check("Repeat the runs that failed");
        return () -> new SolverOptions(
                Form.count(parallel).orElse(null),
                executor.getSelectionIndex() == 0 ? null : executor.getText(),
                retry.getSelection());
    }
}
