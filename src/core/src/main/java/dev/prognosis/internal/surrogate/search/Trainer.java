package dev.prognosis.internal.surrogate.search;

import dev.prognosis.internal.surrogate.training.TrainingSet;

/** Finds the metamodel of a response. One that reduces or aligns the outputs wraps another. */
public interface Trainer {
    /** {@code values} has one array for each of the runs, whose own {@code y} is the mean over the outputs. */
    Trained train(TrainingSet runs, double[][] values);
}
