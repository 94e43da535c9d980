package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Cholesky;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;

/** The one check of whether some runs can speak for the declared distributions. It comes before any probability. */
public final class Coverage {
    /** The chance that a random sample is found to fall short, for each input. */
    private static final double FALSE_ALARM = 1e-4;

    /** Forty random runs leave out this much of an input, and are a usual start. */
    private static final double LEAST_OUTSIDE = 0.05;

    /** Three levels leave at most half of the probability between two of them. */
    private static final double MOST_BETWEEN = 0.6;

    /** A number with no more values than this may be a code, so that a value beyond the runs is a level of its own. */
    private static final int FEW_VALUES = 12;

    /** An input is tied where the others leave less of its variance than this, as at a correlation of 0.95. */
    private static final double LEAST_FREE = 0.1;

    /** Ties are sought in so many runs and inputs, which takes under a second. */
    private static final int MOST_ROWS = 2000;

    private static final int MOST_INPUTS = 300;

    /** With more levels, a smooth response is pinned down between them. */
    public static final int FEW_LEVELS = 5;

    private Coverage() {}

    /** {@code rows} are the runs that count, and {@code space} is the study's or a scenario's. */
    public static List<Gap> gaps(Runs runs, int[] rows, InputSpace space) {
        List<Gap> gaps = new ArrayList<>();
        runs.held().forEach(input -> gaps.add(Gap.whole(Gap.Kind.CONSTANT, input)));
        if (rows.length == 0) {
            return gaps;
        }
        int independent = runs.independent(
                Arrays.stream(rows).filter(run -> !runs.added()[run]).toArray());
        for (int j = 0; j < space.size(); j++) {
            Input input = space.marginals().get(j);
            if (input.declared()) {
                double[] values = Arrays.stream(Vectors.pick(runs.columns()[j], rows))
                        .distinct()
                        .sorted()
                        .toArray();
                gaps.addAll(
                        hasLevels(input)
                                ? levels(input, values)
                                : range(input, values, independent).stream().toList());
            }
        }
        gaps.addAll(ties(
                space, Matrices.pick(runs.columns(), IntArrays.pick(rows, IntArrays.spread(rows.length, MOST_ROWS)))));
        return gaps;
    }

    /** The continuous inputs that these runs have at three to {@link #FEW_LEVELS} values. */
    static int[] atFewLevels(Runs runs, int[] rows) {
        return IntArrays.where(runs.space().size(), j -> {
            Input input = runs.space().inputs().get(j);
            long levels = Arrays.stream(Vectors.pick(runs.columns()[j], rows))
                    .distinct()
                    .count();
            return input.declared() && input.distribution().atoms().length == 0 && levels > 2 && levels <= FEW_LEVELS;
        });
    }

    /** The probability beyond the runs of an input, at the end where they reach further. */
    static double beyond(Runs runs, int input, InputSpace space) {
        Distribution marginal = space.marginals().get(input).distribution();
        double[] values = runs.columns()[input];
        return Math.min(marginal.cdf(Math.nextDown(Sample.min(values))), 1 - marginal.cdf(Sample.max(values)));
    }

    public static boolean hasLevels(Input input) {
        int atoms = input.distribution().atoms().length;
        return input.categorical() || (atoms > 0 && atoms <= FEW_VALUES);
    }

    public static double probability(Distribution marginal, double atom) {
        return marginal.cdf(atom) - marginal.cdf(Math.nextDown(atom));
    }

    /** Whether a value is this level, as far as a table's digits tell. */
    static boolean isLevel(Distribution marginal, double level, double value) {
        return Math.abs(value - level) <= 1e-4 * marginal.sd();
    }

    /** A number between three or more that were run is interpolated, as for a continuous input. */
    private static List<Gap> levels(Input input, double[] values) {
        Distribution marginal = input.distribution();
        boolean interpolated = !input.categorical() && values.length > 2;
        return Arrays.stream(marginal.atoms())
                .filter(atom -> probability(marginal, atom) > 0
                        && Arrays.stream(values).noneMatch(value -> isLevel(marginal, atom, value)))
                .filter(atom -> !interpolated || atom < values[0] || atom > values[values.length - 1])
                .mapToObj(atom -> new Gap(Gap.Kind.LEVEL, input.name(), atom, probability(marginal, atom)))
                .toList();
    }

    private static Optional<Gap> range(Input input, double[] values, int independent) {
        Distribution marginal = input.distribution();
        double outside = marginal.cdf(Math.nextDown(values[0])) + 1 - marginal.cdf(values[values.length - 1]);
        // The probability within the range of n random values has a beta distribution with n - 1 and 2.
        double chance = Math.pow(1 - outside, independent - 1) * (1 + (independent - 1) * outside);
        if (values.length == 1 || (outside > LEAST_OUTSIDE && chance < FALSE_ALARM)) {
            return Optional.of(Gap.whole(Gap.Kind.RANGE, input.name()));
        }
        double between = Sample.max(Vectors.tabulate(
                values.length - 1, k -> marginal.cdf(Math.nextDown(values[k + 1])) - marginal.cdf(values[k])));
        return Optional.of(Gap.whole(Gap.Kind.TWO_LEVELS, input.name()))
                .filter(gap -> values.length == 2 || between > MOST_BETWEEN);
    }

    /** Regresses each input's normal scores on those before it, and sets what is left beside what the declared correlations and constraints leave. */
    private static List<Gap> ties(InputSpace space, double[][] columns) {
        int[] inputs = IntArrays.first(
                IntArrays.where(
                        space.size(),
                        j -> space.inputs().get(j).declared()
                                && space.inputs().get(j).levels().size() <= 2
                                && Sample.min(columns[j]) < Sample.max(columns[j])),
                MOST_INPUTS);
        int runs = columns[0].length;
        double[][] copula = new double[inputs.length][];
        Arrays.setAll(copula, a -> Vectors.tabulate(inputs.length, b -> space.scoreCorrelation(inputs[a], inputs[b])));
        double[][] declared = Cholesky.ofNearlySingular(copula).lower();
        List<double[]> directions = new ArrayList<>(List.of(Vectors.filled(runs, 1 / Math.sqrt(runs))));
        List<Gap> gaps = new ArrayList<>();
        for (int k = 0; k < inputs.length && directions.size() < runs; k++) {
            double[] rest = Sample.normalScores(columns[inputs[k]]);
            int freedom = runs - directions.size();
            double expected = freedom * Sample.variance(rest) * declared[k][k] * declared[k][k];
            directions.forEach(direction -> Vectors.addScaled(rest, -Vectors.dot(direction, rest), direction));
            double left = Vectors.dot(rest, rest);
            if (left < LEAST_FREE * expected
                    && Gamma.regularizedGammaP(freedom / 2.0, freedom * left / expected / 2) < FALSE_ALARM) {
                gaps.add(Gap.whole(Gap.Kind.TIED, space.inputs().get(inputs[k]).name()));
            } else if (left > 0) {
                directions.add(Vectors.map(rest, value -> value / Math.sqrt(left)));
            }
        }
        return gaps;
    }
}
