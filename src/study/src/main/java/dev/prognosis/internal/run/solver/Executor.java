package dev.prognosis.internal.run.solver;

import java.util.List;

/** Runs the commands of attempts somewhere. */
interface Executor {
    /** Hears of the work, always on the thread that called {@link #execute}. */
    interface Listener {
        void ended(Attempt attempt, Ending ending);

        /** Called now and then while nothing ends. */
        void waiting();
    }

    /** Whether an attempt that an earlier process started and did not record can still deliver its result. */
    boolean adopt(Attempt attempt) throws InterruptedException;

    /** Starts those of the attempts that were not adopted, and returns when all have ended. */
    void execute(List<Attempt> attempts, Listener listener) throws InterruptedException;
}
