package dev.prognosis.internal.analysis.sensitivity;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What drives one response. Inputs are given by their position in the study.
 *
 * @param interactions the share of the variance that no input explains alone
 * @param pairs among the inputs that interact most, largest first
 */
public record Indices(List<Effect> inputs, double interactions, List<Pair> pairs, Map<String, Effect> groups) {
    /** As many inputs as a sentence can name, and the least index that is worth one. */
    private static final int MOST_LEADING = 3;

    private static final double LEAST_LEADING = 0.05;

    /** An index of this share of another is level with it, however sure both are; one of less than half never is. */
    private static final double LEVEL = 0.8;

    private static final double NEVER_LEVEL = 0.5;

    /**
     * The effect of an input, or of a group of them.
     *
     * @param selected whether the metamodel reads it
     * @param shapley present for an input, where the inputs depend on each other
     */
    public record Effect(boolean selected, Index first, Index total, Optional<Index> shapley) {
        /** A total index is at least the first-order one, so each interval may borrow the other's bound. */
        static Effect of(boolean selected, Index first, Index total, Optional<Index> shapley) {
            return new Effect(
                    selected,
                    first.within(0, total.interval().high()),
                    total.within(first.interval().low(), 1),
                    shapley);
        }

        /** The index by which inputs are ranked. */
        public double leading() {
            return shapley.orElse(total).value();
        }

        public boolean distinct() {
            return shapley.map(Index::distinct).orElse(total.distinct() || first.distinct());
        }
    }

    public record Pair(int first, int second, Index index) {}

    /** Without a metamodel, an index may be anything up to {@code most}. */
    public static Indices unknown(int inputs, double most) {
        Index none = new Index(0, new Interval(0, most), 0, false);
        return new Indices(
                Collections.nCopies(inputs, new Effect(false, none, none, Optional.empty())), 0, List.of(), Map.of());
    }

    /** All inputs, the largest effect first. */
    public int[] ranking() {
        return IntArrays.descending(inputs.stream().mapToDouble(Effect::leading).toArray());
    }

    /** The few inputs that clearly matter, largest first. */
    public int[] leading() {
        return Arrays.stream(ranking())
                .takeWhile(j -> inputs.get(j).distinct() && inputs.get(j).leading() >= LEAST_LEADING)
                .limit(MOST_LEADING)
                .toArray();
    }

    /** The inputs that are not {@link #leading} but level with the last that is, largest first. */
    public int[] runnersUp() {
        int[] leading = leading();
        if (leading.length == 0) {
            return leading;
        }
        Effect last = inputs.get(leading[leading.length - 1]);
        double least = Vectors.clamp(
                last.shapley.orElse(last.total).interval().low(), NEVER_LEVEL * last.leading(), LEVEL * last.leading());
        return Arrays.stream(ranking())
                .skip(leading.length)
                .takeWhile(j -> inputs.get(j).leading() >= least)
                .toArray();
    }
}
