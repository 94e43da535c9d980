package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.math.Vectors;
import java.util.function.ToDoubleFunction;

/** How a metamodel's variance divides among independent inputs. Each figure is a variance, with an entry for each output. */
public interface Decomposition {
    double[] variance();

    /** What the inputs cause alone and with each other. */
    double[] first(int... inputs);

    /** All that the inputs have a part in. */
    double[] total(int... inputs);

    /** What two inputs cause only together. */
    double[] pair(int a, int b);

    /** The standard error that the integration gives a figure. */
    default double error(ToDoubleFunction<Decomposition> figure) {
        return 0;
    }

    /** A part over the whole variance, each summed over the outputs with their weights. */
    default double share(double[] part, double[] weights) {
        double whole = Vectors.dot(variance(), weights);
        return whole > 0 ? Vectors.dot(part, weights) / whole : 0;
    }
}
