package dev.prognosis.internal.read.study;

import dev.prognosis.internal.inputs.sampling.Scheme;
import java.util.OptionalInt;

/** How the runs were, or are to be, drawn. */
public record Sampling(Method method, OptionalInt size) {
    /** A way of drawing runs. */
    public enum Method {
        RANDOM("random", Scheme.RANDOM),
        LHS("lhs", Scheme.LHS),
        SOBOL("sobol", Scheme.SOBOL),
        FULL_FACTORIAL("full-factorial", Scheme.DETERMINISTIC),
        FRACTIONAL_FACTORIAL("fractional-factorial", Scheme.DETERMINISTIC),
        CENTRAL_COMPOSITE("central-composite", Scheme.DETERMINISTIC);

        private final String word;
        private final Scheme scheme;

        Method(String word, Scheme scheme) {
            this.word = word;
            this.scheme = scheme;
        }

        /** The name in a study file. */
        public String word() {
            return word;
        }

        public Scheme scheme() {
            return scheme;
        }
    }
}
