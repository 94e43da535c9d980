package dev.prognosis.internal.values;

/** The runs of one response. Of those that are used, {@code added} were placed on purpose and only train the metamodel. */
public record RunCount(int used, int failed, int added) {
    public double failedShare() {
        return failed / (double) (used + failed);
    }
}
