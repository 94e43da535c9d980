package dev.prognosis.internal.adaptive.optimize;

import java.util.List;

/** Chooses the runs that follow one round of an optimisation. */
interface Batches {
    /** Batches that must bring nothing before the metamodels are believed that nothing is left. */
    int QUIET_BATCHES = 3;

    /** Whether further runs are not expected to find a better design, or any that keeps the limits. */
    boolean exhausted();

    /** A check is not split, so there may be more than are {@code wanted}, though no more than the budget has {@code room} for. */
    List<Trial> next(int wanted, int room);
}
