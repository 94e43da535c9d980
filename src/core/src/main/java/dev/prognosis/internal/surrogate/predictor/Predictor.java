package dev.prognosis.internal.surrogate.predictor;

import dev.prognosis.internal.surrogate.Surrogate;

/** A metamodel of a number, in one of the forms that model.json stores. */
public sealed interface Predictor extends Surrogate
        permits Polynomial,
                KernelExpansion,
                MovingLeastSquares,
                Network,
                Transformed,
                Blend,
                Split,
                Boundary,
                Sum,
                Chained {}
