package dev.prognosis.internal.math;

/** Follows an analysis, from any of its threads. */
public interface Progress {
    Progress NONE = (done, total) -> {};

    /** Called after each step. Throwing {@link java.util.concurrent.CancellationException} ends the analysis. */
    void advanced(int done, int total);

    /** Follows one of so many equal parts of the work. */
    default Progress part(int index, int parts) {
        return (done, total) -> advanced(index * total + done, parts * total);
    }
}
