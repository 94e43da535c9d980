package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.surrogate.model.ModelInput;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The designs that may be chosen. A design has a value for every input, with the scatter at its medians. Its position
 * has a number from 0 to 1 for each variable that is free.
 */
public final class DesignBox {
    /** A range of more than two decades is searched on a logarithmic scale. */
    private static final double DECADES = 100;

    /** As a share of its range: how far a value that follows from others may lie from a stock size, as their digits allow. */
    private static final double OFF_LEVEL = 1e-3;

    /** A design this near to a bound or a constraint, as a share of the ranges, lies on it. */
    private static final double TOUCHING = 2e-3;

    /** {@code levels} is empty for a continuous variable. */
    private record Range(double low, double high, double[] levels, boolean categorical) {
        private boolean logarithmic() {
            return low > 0 && high > DECADES * low;
        }

        double value(double position) {
            if (levels.length > 0) {
                return levels[Math.min(levels.length - 1, (int) (position * levels.length))];
            }
            return position == 1
                    ? high
                    : Vectors.clamp(
                            logarithmic() ? low * Math.pow(high / low, position) : low + position * (high - low),
                            low,
                            high);
        }

        double position(double value) {
            if (levels.length > 0) {
                return (nearest(value) + 0.5) / levels.length;
            }
            return low == high
                    ? 0
                    : logarithmic()
                            ? Math.log(Math.max(value, low / 2) / low) / Math.log(high / low)
                            : (value - low) / (high - low);
        }

        int nearest(double value) {
            int best = 0;
            for (int k = 1; k < levels.length; k++) {
                best = Math.abs(levels[k] - value) < Math.abs(levels[best] - value) ? k : best;
            }
            return best;
        }

        /** How far a value lies from those that may be chosen. */
        double excess(double value) {
            return levels.length > 0
                    ? Math.abs(value - levels[nearest(value)])
                    : Math.max(0, Math.max(low - value, value - high));
        }
    }

    private final DecisionSpace decisions;
    private final List<Relation> relations;
    private final UnaryOperator<double[]> written;
    private final List<Range> ranges;
    private final List<InputConstraint> rules;
    private final int[] free;
    private final double[] medians;

    /**
     * @param solver whether designs beyond the runs can be tried
     * @param written gives a point as the solver gets it, with the rounding of its deck
     */
    public DesignBox(
            DecisionSpace decisions,
            Runs runs,
            List<Relation> relations,
            boolean solver,
            UnaryOperator<double[]> written) {
        this.decisions = decisions;
        this.relations = relations;
        this.written = written;
        List<ModelInput> trained = Model.of(runs, Map.of()).inputs();
        List<Input> inputs = decisions.space().inputs();
        IntPredicate follows = j -> relations.stream().anyMatch(relation -> relation.input() == j);
        ranges = IntStream.range(0, inputs.size())
                .mapToObj(j -> rounded(
                        range(inputs.get(j), trained.get(j), runs.columns()[j], solver, follows.test(j)), j, runs))
                .toList();
        rules = decisions.rules();
        free = IntArrays.where(inputs.size(), j -> decisions.design()[j] && !decisions.fixed(j) && !follows.test(j));
        double[] declared = decisions.medians();
        medians = Vectors.tabulate(declared.length, j -> decisions.fixed(j) ? ranges.get(j).levels[0] : declared[j]);
    }

    /** The declared bounds always hold. Within them the runs set the range, unless the solver can try the rest. */
    private static Range range(Input input, ModelInput trained, double[] column, boolean solver, boolean follows) {
        Distribution marginal = input.distribution();
        boolean whole = solver || trained.max() < marginal.min() || trained.min() > marginal.max();
        double width = trained.max() - trained.min();
        double low = whole && Double.isFinite(marginal.min())
                ? marginal.min()
                : Math.max(marginal.min(), Math.min(trained.min(), marginal.max() - width));
        double high = whole && Double.isFinite(marginal.max())
                ? marginal.max()
                : Math.min(marginal.max(), Math.max(trained.max(), marginal.min() + width));
        double[] levels = Arrays.stream(marginal.atoms())
                .filter(level -> whole
                        || (input.categorical()
                                ? Arrays.stream(column).anyMatch(x -> x == level)
                                : level >= low && level <= high))
                .toArray();
        // The values that a table happens to have are no stock sizes for an input that follows from others.
        boolean any = follows && !input.declared() && !input.categorical();
        return new Range(
                low, high, any ? new double[0] : levels.length > 0 ? levels : marginal.atoms(), input.categorical());
    }

    /** With its levels as the deck writes them, which is tried in the first run that can have each. */
    private Range rounded(Range range, int input, Runs runs) {
        return new Range(
                range.low,
                range.high,
                Vectors.map(
                        range.levels,
                        level -> IntStream.range(0, runs.count())
                                .mapToObj(run -> {
                                    double[] point = Fields.output(runs.columns(), run);
                                    point[input] = level;
                                    return point;
                                })
                                .filter(decisions.space()::admitsPoint)
                                .findFirst()
                                .map(point -> written.apply(point)[input])
                                .orElse(level)),
                range.categorical);
    }

    public DecisionSpace decisions() {
        return decisions;
    }

    int dimensions() {
        return free.length;
    }

    /** The coordinates of a position on which any of these inputs depends, or which a constraint reads. */
    int[] moving(int[] inputs) {
        int[] all = Stream.concat(
                        rules.stream().map(decisions.space()::positions),
                        relations.stream().map(Relation::sources))
                .reduce(inputs, IntArrays::union);
        return IntArrays.where(free.length, k -> IntArrays.find(all, free[k]) >= 0);
    }

    /** The study's nominal design. */
    public double[] start() {
        double[] start = design(position(medians));
        return solvable(start).filter(this::admits).orElse(start);
    }

    double[] design(double[] position) {
        double[] design = medians.clone();
        for (int k = 0; k < free.length; k++) {
            design[free[k]] = ranges.get(free[k]).value(Vectors.clamp(position[k], 0, 1));
        }
        for (Relation relation : relations) {
            Range range = ranges.get(relation.input());
            double value = relation.value().applyAsDouble(design);
            boolean level = range.levels.length > 0 && range.excess(value) <= OFF_LEVEL * (range.high - range.low);
            design[relation.input()] =
                    level ? range.levels[range.nearest(value)] : Double.isNaN(value) ? range.low - 1 : value;
        }
        return design;
    }

    double[] position(double[] point) {
        return Vectors.tabulate(free.length, k -> ranges.get(free[k]).position(point[free[k]]));
    }

    /** Only of a point that keeps the constraints. */
    double[] written(double[] point) {
        return written.apply(point);
    }

    /** A point as the solver gets it; empty where it breaks a constraint, before or after the rounding. */
    Optional<double[]> solvable(double[] point) {
        return Optional.of(point)
                .filter(decisions.space()::admitsPoint)
                .map(written)
                .filter(decisions.space()::admitsPoint);
    }

    /** Whether a run has the scatter at its medians, as far as the deck's digits allow. */
    boolean nominal(double[] point) {
        double[] centred = Vectors.tabulate(point.length, j -> decisions.design()[j] ? point[j] : medians[j]);
        return Arrays.equals(centred, point)
                || solvable(centred)
                        .filter(rounded -> Arrays.equals(rounded, point))
                        .isPresent();
    }

    /** The squared distance of two positions. Different labels are all equally far apart. */
    double distance(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < free.length; k++) {
            double gap = first[k] - second[k];
            sum += ranges.get(free[k]).categorical ? Math.abs(Math.signum(gap)) / 4 : gap * gap;
        }
        return sum;
    }

    /** How far each design is from keeping its bounds and the constraints; 0 where it does. */
    double[] excess(double[][] columns) {
        double[] excess = new double[columns[0].length];
        for (int j : IntArrays.where(columns.length, j -> decisions.design()[j])) {
            Vectors.addScaled(
                    excess,
                    1,
                    Vectors.map(columns[j], value -> squashed(ranges.get(j).excess(value))));
        }
        rules.forEach(rule -> Vectors.addScaled(
                excess, 1, Vectors.map(decisions.space().margins(rule, columns), margin -> squashed(-margin))));
        return excess;
    }

    /** From 0 to 1, so that no unit outweighs the others. */
    private static double squashed(double excess) {
        return excess <= 0 ? 0 : Double.isFinite(excess) ? excess / (1 + excess) : 1;
    }

    boolean admits(double[] design) {
        return excess(Matrices.column(design))[0] == 0;
    }

    /** -1 or 1 where a design variable with numbers as values has its least or its greatest; else 0. */
    public int bound(double[] design, int input) {
        Range range = ranges.get(input);
        if (!decisions.design()[input] || decisions.fixed(input) || range.categorical) {
            return 0;
        }
        double position = range.position(design[input]);
        double near = range.levels.length > 0 ? 1.0 / range.levels.length : TOUCHING;
        return position < near ? -1 : position > 1 - near ? 1 : 0;
    }

    /** The constraints that a small step from a design would break, or with {@code index} a scatter of so many sd. */
    public List<InputConstraint> touched(double[] design, double index) {
        return rules.stream()
                .filter(rule -> {
                    double margin = decisions.space().margins(rule, Matrices.column(design))[0];
                    double reach = 0;
                    for (int j : decisions.space().positions(rule)) {
                        Range range = ranges.get(j);
                        double sd = decisions.design()[j]
                                ? decisions.tolerances()[j]
                                : decisions
                                        .space()
                                        .inputs()
                                        .get(j)
                                        .distribution()
                                        .sd();
                        double[] moved = design.clone();
                        moved[j] += index * sd + (decisions.design()[j] ? TOUCHING * (range.high - range.low) : 0);
                        reach += Math.abs(decisions.space().margins(rule, Matrices.column(moved))[0] - margin);
                    }
                    return !(margin > reach);
                })
                .toList();
    }
}
