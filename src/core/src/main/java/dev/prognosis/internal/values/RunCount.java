package dev.prognosis.internal.values;

import org.jspecify.annotations.Nullable;

/**
 * The runs of one response.
 *
 * @param added those of the used ones that only train the metamodel
 * @param kept those of the added ones that are left from an earlier sample; null for none
 */
public record RunCount(
        int used, int failed, int added, @Nullable Integer kept) {
    public RunCount(int used, int failed, int added) {
        this(used, failed, added, null);
    }

    /** The runs that were made for the study as it is, with a result or without. */
    public int tried() {
        return used + failed - (kept == null ? 0 : kept);
    }

    public double failedShare() {
        return failed / (double) tried();
    }
}
