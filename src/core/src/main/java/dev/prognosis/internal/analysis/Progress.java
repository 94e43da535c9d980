package dev.prognosis.internal.analysis;

/** Follows an analysis, from any of its threads. */
public interface Progress {
    Progress NONE = (done, total) -> {};

    /** Called after each step. Throwing {@link java.util.concurrent.CancellationException} ends the analysis. */
    void advanced(int done, int total);
}
