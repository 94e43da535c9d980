package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;

/**
 * How the commands of an attempt ended.
 *
 * @param failure why they did not all succeed; else empty
 * @param cancelled whether somebody stopped them, which says nothing of the design
 */
record Ending(String failure, boolean cancelled) {
    static final Ending SUCCESS = new Ending("", false);

    static Ending failed(String reason) {
        return new Ending(reason, false);
    }

    /** {@code command} counts from 0. */
    static Ending exited(Solver solver, int command, int status) {
        return status == 0
                ? SUCCESS
                : failed(Wording.quoted(solver.commands().get(command).get(0).source()) + " ended with exit status "
                        + status);
    }
}
