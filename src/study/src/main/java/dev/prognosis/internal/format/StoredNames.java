package dev.prognosis.internal.format;

import dev.prognosis.internal.surrogate.predictor.Blend;
import dev.prognosis.internal.surrogate.predictor.Boundary;
import dev.prognosis.internal.surrogate.predictor.Chained;
import dev.prognosis.internal.surrogate.predictor.CorrelationFunction;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.predictor.MovingLeastSquares;
import dev.prognosis.internal.surrogate.predictor.Network;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.predictor.Split;
import dev.prognosis.internal.surrogate.predictor.Sum;
import dev.prognosis.internal.surrogate.predictor.Transformed;
import java.util.Locale;
import java.util.Map;

/** How the types that the engine shares with the stored files appear in JSON. The engine itself knows nothing of JSON. */
final class StoredNames {
    /** The field that tells the kinds of {@link Predictor} apart. */
    static final String FORM = "form";

    static final Map<Class<? extends Predictor>, String> FORMS = Map.of(
            Polynomial.class,
            "polynomial",
            KernelExpansion.class,
            "kernels",
            MovingLeastSquares.class,
            "mls",
            Network.class,
            "network",
            Transformed.class,
            "transformed",
            Blend.class,
            "blend",
            Split.class,
            "split",
            Boundary.class,
            "boundary",
            Sum.class,
            "sum",
            Chained.class,
            "chained");

    private static final Map<Enum<?>, String> IRREGULAR =
            Map.of(CorrelationFunction.MATERN_52, "matern-5/2", CorrelationFunction.MATERN_32, "matern-3/2");

    private StoredNames() {}

    static String word(Enum<?> constant) {
        return IRREGULAR.getOrDefault(
                constant, constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
