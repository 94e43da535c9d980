package dev.prognosis.internal.surrogate.predictor;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/**
 * A fitted metamodel: plain numbers that model.json stores. Points come as one array for each input of the study, of
 * which a predictor reads only its own.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "form")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Polynomial.class, name = "polynomial"),
    @JsonSubTypes.Type(value = KernelExpansion.class, name = "kernels"),
    @JsonSubTypes.Type(value = MovingLeastSquares.class, name = "mls"),
    @JsonSubTypes.Type(value = Network.class, name = "network"),
    @JsonSubTypes.Type(value = Transformed.class, name = "transformed"),
    @JsonSubTypes.Type(value = Blend.class, name = "blend"),
    @JsonSubTypes.Type(value = Split.class, name = "split"),
    @JsonSubTypes.Type(value = Boundary.class, name = "boundary")
})
public sealed interface Predictor
        permits Polynomial, KernelExpansion, MovingLeastSquares, Network, Transformed, Blend, Split, Boundary {
    double[] predict(double[][] columns);

    /** How unsure the metamodel is of its own value, without noise; zero where it has no means to tell. */
    default double[] variance(double[][] columns) {
        return new double[columns[0].length];
    }

    /** The inputs that it reads, in rising order. */
    int[] inputs();
}
