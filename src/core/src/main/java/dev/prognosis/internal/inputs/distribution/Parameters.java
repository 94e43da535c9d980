package dev.prognosis.internal.inputs.distribution;

import java.util.Map;
import java.util.Objects;

/** The named parameters of one distribution, with the checks that its family needs. */
record Parameters(String family, Map<String, Double> values) {
    boolean has(String key) {
        return values.containsKey(key);
    }

    double get(String key) {
        Double value = values.get(key);
        require(value != null, "needs `" + key + "`");
        require(Double.isFinite(Objects.requireNonNull(value)), "needs a finite `" + key + "`");
        return value;
    }

    double get(String key, double fallback) {
        return has(key) ? get(key) : fallback;
    }

    double positive(String key) {
        require(get(key) > 0, "needs `" + key + "` above 0, but it is " + get(key));
        return get(key);
    }

    /** Whether the form with these keys is meant, rather than {@code mean} and {@code sd}. */
    boolean usesForm(String first, String second) {
        boolean used = has(first) || has(second);
        require(
                !(used && (has("mean") || has("sd"))),
                "takes either `mean` and `sd` or `" + first + "` and `" + second + "`; remove one pair");
        return used;
    }

    void requireOrder(double min, double max) {
        require(min < max, "needs `min` below `max`, but they are " + min + " and " + max);
    }

    void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException("a " + family + " distribution " + problem);
        }
    }
}
