package dev.prognosis.internal.surrogate.family.regime;

import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.inputs.sampling.Sampler;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Blend;
import dev.prognosis.internal.surrogate.predictor.Boundary;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.predictor.Split;
import dev.prognosis.internal.surrogate.predictor.Transformed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The regimes of a metamodel that has any: where each lies, and how likely it is. */
public final class RegimeMap {
    private static final int POINTS = 2048;
    private static final double LEAST_WEIGHT = 0.35;

    /** Across a cut, a step smaller than this share of the response's standard deviation is no jump. */
    private static final double LEAST_JUMP = 0.25;

    /** {@code share} gives the chance that each point lies in it. */
    private record Region(List<String> conditions, Function<double[][], double[]> share) {}

    private final InputSpace space;
    private final Predictor whole;
    private final Predictor root;
    private final double[][] points;

    /** For each rule, the side to name: the upper one, unless that is much the usual one. */
    private final List<String> exceptions = new ArrayList<>();

    private final List<Region> regions = new ArrayList<>();
    private final List<BoundaryRule> rules = new ArrayList<>();

    private RegimeMap(InputSpace space, Predictor whole, Predictor root, long seed) {
        this.space = space;
        this.whole = whole;
        this.root = root;
        points = Sampler.spanning(space, whole.inputs(), POINTS, Seeds.stream(seed, "regimes"));
        divide(root, new Region(List.of(), columns -> Vectors.filled(columns[0].length, 1)));
    }

    public static Optional<RegimeMap> of(InputSpace space, Predictor predictor, long seed) {
        return divided(predictor).map(root -> new RegimeMap(space, predictor, root, seed));
    }

    /** Of a blend, its first member with regimes, if such members weigh enough. */
    private static Optional<Predictor> divided(Predictor predictor) {
        if (predictor instanceof Blend blend) {
            int[] divided = IntArrays.where(
                    blend.weights().length, k -> divided(blend.members().get(k)).isPresent());
            return Sample.sum(Vectors.pick(blend.weights(), divided)) < LEAST_WEIGHT
                    ? Optional.empty()
                    : divided(blend.members().get(divided[0]));
        }
        if (predictor instanceof Transformed transformed) {
            return divided(transformed.inner());
        }
        return Optional.of(predictor).filter(node -> node instanceof Split || node instanceof Boundary);
    }

    private void divide(Predictor predictor, Region region) {
        Predictor node = divided(predictor).orElse(predictor);
        if (node instanceof Split split) {
            divide(
                    region,
                    BoundaryRule.of(split, space.inputs()),
                    columns -> Vectors.map(split.feature().values(columns), t -> t > split.threshold() ? 1 : 0),
                    split.below(),
                    split.above());
        } else if (node instanceof Boundary boundary) {
            BoundarySimplifier sketch = BoundarySimplifier.of(boundary.surface(), points);
            BoundaryRule rule = BoundaryRule.of(sketch.surface(), space.inputs());
            divide(
                    region,
                    sketch.rough() ? rule.roughly() : rule,
                    boundary::probabilityAbove,
                    boundary.below(),
                    boundary.above());
        } else {
            regions.add(region);
        }
    }

    private void divide(
            Region region,
            BoundaryRule rule,
            Function<double[][], double[]> chanceAbove,
            Predictor below,
            Predictor above) {
        rules.add(rule);
        double[] within = region.share.apply(points);
        exceptions.add(
                Vectors.dot(within, chanceAbove.apply(points)) < 0.65 * Sample.sum(within)
                        ? rule.above()
                        : rule.below());
        for (boolean upper : new boolean[] {false, true}) {
            List<String> conditions = narrowed(region.conditions, upper ? rule.above() : rule.below());
            divide(upper ? above : below, new Region(conditions, columns -> {
                double[] share = Vectors.map(chanceAbove.apply(columns), chance -> upper ? chance : 1 - chance);
                Vectors.multiply(share, region.share.apply(columns), share.length);
                return share;
            }));
        }
    }

    /** A further limit on the same side of the same quantity is the tighter one, and makes the earlier one needless. */
    private static List<String> narrowed(List<String> conditions, String further) {
        String subject = further.substring(0, Math.max(further.lastIndexOf(" > "), further.lastIndexOf(" ≤ ")) + 3);
        return Stream.concat(
                        conditions.stream().filter(earlier -> subject.length() < 3 || !earlier.startsWith(subject)),
                        Stream.of(further))
                .toList();
    }

    /** The inputs in the rules, the most decisive first. */
    public int[] inputs() {
        return rules.stream().map(BoundaryRule::inputs).reduce(new int[0], IntArrays::union);
    }

    /** The number of each point's regime, fractional where it is uncertain. */
    public double[] regimeAt(double[][] columns) {
        return Matrices.combine(
                Vectors.tabulate(regions.size(), k -> k),
                regions.stream().map(region -> region.share.apply(columns)).toArray(double[][]::new));
    }

    /** Whether a step of half a standard deviation in one input could take a run into another regime. */
    public boolean borders(double[][] columns, int run) {
        int[] inputs = inputs();
        double[][] around = Matrices.pick(
                columns, IntStream.generate(() -> run).limit(2L * inputs.length).toArray());
        for (int k = 0; k < inputs.length; k++) {
            Input input = space.inputs().get(inputs[k]);
            double step = input.categorical() ? 0 : 0.5 * Sample.sd(columns[inputs[k]]);
            around[inputs[k]][2 * k] -= step;
            around[inputs[k]][2 * k + 1] += step;
        }
        double[] regimes = regimeAt(around);
        return Sample.max(regimes) - Sample.min(regimes) > 0.2;
    }

    /** The probability is that of the inputs' distribution, and the mean that of the metamodel. */
    public record Regime(List<String> conditions, double probability, double mean) {}

    /**
     * The regimes, with their boundaries as inequalities.
     *
     * @param jumps false where the response only changes its behaviour at the first boundary
     * @param exceptions the unusual side of each boundary
     * @param inputs those in the boundaries, and {@code combined} those that share one with others
     */
    public record Outline(boolean jumps, List<String> exceptions, int[] inputs, int[] combined, List<Regime> regimes) {}

    public Outline outline() {
        double[] values = whole.predict(points);
        List<Regime> regimes = new ArrayList<>();
        for (Region region : regions) {
            double[] share = region.share.apply(points);
            if (Sample.sum(share) > 0) {
                regimes.add(new Regime(
                        region.conditions, Sample.mean(share), Vectors.dot(share, values) / Sample.sum(share)));
            }
        }
        return new Outline(
                jumps(),
                List.copyOf(exceptions),
                inputs(),
                rules.stream()
                        .map(BoundaryRule::inputs)
                        .filter(inputs -> inputs.length > 1)
                        .reduce(new int[0], IntArrays::union),
                List.copyOf(regimes));
    }

    /** Whether the two sides of the first boundary differ where they meet. At a kink they do not. */
    private boolean jumps() {
        if (root instanceof Split split) {
            return differ(
                    split.below(),
                    split.above(),
                    Vectors.map(split.feature().values(points), t -> t - split.threshold()));
        }
        Boundary boundary = (Boundary) root;
        return differ(boundary.below(), boundary.above(), boundary.surface().predict(points));
    }

    private boolean differ(Predictor below, Predictor above, double[] distances) {
        double[][] near =
                Matrices.pick(points, IntArrays.first(Sample.order(Vectors.map(distances, Math::abs)), POINTS / 64));
        double[] steps = Vectors.map(Vectors.difference(below.predict(near), above.predict(near)), Math::abs);
        return Math.sqrt(Sample.meanSquare(steps)) > LEAST_JUMP * Sample.sd(root.predict(points));
    }
}
