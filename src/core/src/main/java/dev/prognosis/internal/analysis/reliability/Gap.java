package dev.prognosis.internal.analysis.reliability;

/**
 * A part of the declared distributions of which the runs show nothing.
 *
 * @param level the value that no run has, for {@link Kind#LEVEL}
 * @param probability that of the designs which it leaves unknown
 */
public record Gap(Kind kind, String input, double level, double probability) {
    public enum Kind {
        /** The input has one value in all runs. */
        CONSTANT,
        /** Its runs reach much less far than a sample of their size would. */
        RANGE,
        /** Its runs lie at two values, or in two clusters. */
        TWO_LEVELS,
        /** Its runs lie at a few values, and the response is not straight in it. */
        FEW_LEVELS,
        /** It varies only together with other inputs. */
        TIED,
        LEVEL
    }

    static Gap whole(Kind kind, String input) {
        return new Gap(kind, input, 0, 1);
    }
}
