package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import java.util.Map;

/**
 * How the commands of an attempt ended.
 *
 * @param reason why they did not all succeed; else empty
 */
record Ending(Kind kind, String reason) {
    enum Kind {
        SUCCEEDED,
        FAILED,
        /** Somebody withdrew the attempt, so this call does not start it again. */
        CANCELLED,
        /** A signal from outside ended the solver. */
        KILLED
    }

    static final Ending SUCCESS = new Ending(Kind.SUCCEEDED, "");

    /**
     * The signals that come from outside, by the exit status that Java and shells report for them: 128 and their number.
     * Those of a crash, such as SIGSEGV, SIGFPE and SIGABRT, are the solver's own failure.
     */
    private static final Map<Integer, String> SIGNALS =
            Map.of(129, "SIGHUP", 130, "SIGINT", 131, "SIGQUIT", 137, "SIGKILL", 143, "SIGTERM");

    static Ending failed(String reason) {
        return new Ending(Kind.FAILED, reason);
    }

    static Ending cancelled(String reason) {
        return new Ending(Kind.CANCELLED, reason);
    }

    /** {@code command} counts from 0. */
    static Ending exited(Solver solver, int command, int status) {
        String program = Wording.quoted(solver.commands().get(command).get(0).source());
        String signal = SIGNALS.get(status);
        if (signal != null) {
            return new Ending(Kind.KILLED, program + " was interrupted by " + signal);
        }
        return status == 0 ? SUCCESS : failed(program + " ended with exit status " + status);
    }

    /** Whether the end says nothing of the design. */
    boolean interrupted() {
        return kind == Kind.CANCELLED || kind == Kind.KILLED;
    }
}
