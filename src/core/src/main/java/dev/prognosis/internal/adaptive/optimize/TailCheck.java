package dev.prognosis.internal.adaptive.optimize;

import dev.prognosis.internal.analysis.reliability.Coverage;
import dev.prognosis.internal.analysis.reliability.Reading;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans the runs that check a design under scatter: the nominal design, the worst scatter of each limit, and each
 * scattering input at both of its ends or at all its levels. The metamodels expect all of them to pass, and the solver must agree.
 */
final class TailCheck {
    /** More inputs than this are moved in groups, which keeps a check to about a dozen runs. */
    private static final int MOST_GROUPS = 6;

    /**
     * While one input is at an end, the others go this share of the way to the worst scatter. These runs then reach every
     * plane in that input and that direction which lies within 93% of the reliability index.
     */
    private static final double COMPANION = 0.6;

    /** An input with a smaller part in the worst scatter's direction is idle. */
    private static final double IDLE = 0.1;

    /** An idle input goes so far that what it hides beyond either end has at most this share of the allowed probability. */
    private static final double HIDDEN = 0.2;

    /** Noise alone takes a run beyond this normal score once in a hundred times. */
    private static final double NOISE = 2.33;

    /** A run that is not expected to pass is drawn in, by steps of this share. */
    private static final int STEPS = 40;

    /** A run without a result is repeated this much further out, which tells an accident from a region. */
    private static final double REPEAT = 1.01;

    private final DesignModels models;
    private final DecisionSpace decisions;
    private final double[] design;
    private final double index;

    private TailCheck(DesignModels models, double[] design) {
        this.models = models;
        this.design = design;
        decisions = models.box.decisions();
        index = models.goal.index();
    }

    /** The most runs of one check. */
    static int size(Goal goal, DecisionSpace decisions, int limits) {
        return goal.failure() == null
                ? 1
                : 1
                        + limits
                        + 2 * Math.min(MOST_GROUPS, decisions.random().length)
                        + Arrays.stream(withLevels(decisions))
                                .map(j -> decisions
                                        .space()
                                        .inputs()
                                        .get(j)
                                        .distribution()
                                        .atoms()
                                        .length)
                                .max()
                                .orElse(0);
    }

    /** The scatter that has no ends to speak of, as any of its levels may be the weak one. */
    private static int[] withLevels(DecisionSpace decisions) {
        return IntArrays.where(
                decisions.design().length,
                j -> !decisions.design()[j]
                        && Coverage.hasLevels(decisions.space().inputs().get(j)));
    }

    static List<Trial> plan(DesignModels models, DesignSearch search, double[] design, int batch) {
        List<Trial> trials = new ArrayList<>(List.of(new Trial(Trial.Purpose.CHECK, batch, design, design, "")));
        if (models.goal.failure() == null) {
            return trials;
        }
        TailCheck check = new TailCheck(models, design);
        List<ScatterBall.Worst> worst = check.worst(search);
        for (int k = 0; k < worst.size(); k++) {
            double[] scores = worst.get(k).scores();
            trials.add(new Trial(
                    Trial.Purpose.CHECK,
                    batch,
                    design,
                    check.passing(scores, new double[scores.length]),
                    models.limits.get(k).response().name()));
        }
        double[] nearest = Collections.min(worst, Comparator.comparingDouble(ScatterBall.Worst::margin))
                .scores();
        for (double[] point : Stream.concat(check.probes(nearest).stream(), check.levels(nearest).stream())
                .toList()) {
            if (trials.stream().noneMatch(trial -> Arrays.equals(trial.point(), point))) {
                trials.add(new Trial(Trial.Purpose.CHECK, batch, design, point, ""));
            }
        }
        return trials;
    }

    /** The unfavourable scatter of each limit at a design that has not been checked. */
    static List<double[]> tails(DesignModels models, DesignSearch search, double[] design) {
        return new TailCheck(models, design)
                .worst(search).stream()
                        .map(worst -> models.box.decisions().scattered(design, worst.scores()))
                        .toList();
    }

    /** The same run once more, a little further from the design. Bounds and levels keep their values. */
    static Trial repeat(DesignModels models, Trial failed, int batch) {
        InputSpace about = models.box.decisions().about(failed.design());
        double[] point = Vectors.tabulate(about.size(), j -> {
            Distribution marginal = about.inputs().get(j).distribution();
            return marginal.atoms().length > 0
                    ? failed.point()[j]
                    : marginal.quantile(Gaussian.cdf(REPEAT * marginal.normalScore(failed.point()[j])));
        });
        return new Trial(
                Trial.Purpose.CHECK,
                batch,
                failed.design(),
                models.box.solvable(point).orElse(failed.point()),
                failed.tail());
    }

    /** With the scores of the inputs alone. */
    private List<ScatterBall.Worst> worst(DesignSearch search) {
        return IntStream.range(0, models.limits.size())
                .mapToObj(k -> {
                    ScatterBall.Worst found = search.ball(k).worst(design, index, Stance.SAFE);
                    // On a plateau the worst point may lie anywhere, and a run further out shows more.
                    return new ScatterBall.Worst(
                            Arrays.copyOf(ScatterBall.scaled(found.scores(), index), decisions.random().length),
                            found.margin());
                })
                .toList();
    }

    private List<double[]> probes(double[] worst) {
        double[] direction = ScatterBall.scaled(worst, 1);
        int[] order = IntArrays.descending(Vectors.map(direction, Math::abs));
        int groups = Math.min(MOST_GROUPS, order.length);
        double idleReach = -Gaussian.quantile(HIDDEN * Gaussian.cdf(-index));
        List<double[]> points = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            int from = group * order.length / groups;
            int to = (group + 1) * order.length / groups;
            for (int side : new int[] {1, -1}) {
                double[] ends = new double[order.length];
                double[] others = new double[order.length];
                double[] idle = new double[order.length];
                for (int rank = 0; rank < order.length; rank++) {
                    int j = order[rank];
                    if (rank >= from && rank < to) {
                        // Neighbours in a group work against each other, so that the run passes if nothing else acts.
                        ends[j] = side
                                * Math.copySign(Math.abs(direction[j]) < IDLE ? idleReach : index, direction[j])
                                * ((rank - from) % 2 == 0 ? 1 : -1);
                    } else if (Math.abs(direction[j]) >= IDLE) {
                        others[j] = COMPANION * index * direction[j];
                    } else {
                        // These signs take every pair of idle inputs to all four corners.
                        idle[j] = side * Math.copySign(1, direction[j]) * (rank < from ? -1 : 1);
                    }
                }
                Vectors.addScaled(others, 1, ScatterBall.scaled(idle, COMPANION * index));
                points.add(passing(ends, others));
            }
        }
        return points;
    }

    /** Each level once, with the rest of the scatter as unfavourable as leaves the allowed probability. The inputs go through theirs side by side. */
    private List<double[]> levels(double[] worst) {
        int[] inputs = withLevels(decisions);
        int[] random = decisions.random();
        double[] rest = Vectors.tabulate(worst.length, k -> IntArrays.find(inputs, random[k]) < 0 ? worst[k] : 0);
        List<Distribution> marginals = Arrays.stream(inputs)
                .mapToObj(j -> decisions.space().inputs().get(j).distribution())
                .toList();
        return IntStream.range(
                        0,
                        marginals.stream()
                                .mapToInt(marginal -> marginal.atoms().length)
                                .max()
                                .orElse(0))
                .mapToObj(turn -> {
                    double[] levels = marginals.stream()
                            .mapToDouble(marginal -> marginal.atoms()[turn % marginal.atoms().length])
                            .toArray();
                    double likeliest = Sample.max(
                            Vectors.tabulate(levels.length, k -> Coverage.probability(marginals.get(k), levels[k])));
                    double reach = -Gaussian.quantile(Math.min(0.5, Gaussian.cdf(-index) / likeliest));
                    double[][] z = path(ScatterBall.scaled(rest, reach), new double[rest.length]);
                    double[][] columns = columns(z);
                    IntStream.range(0, inputs.length).forEach(k -> Arrays.fill(columns[inputs[k]], levels[k]));
                    // A level that is expected to fail anyway counts in the probability.
                    return first(columns, expectedToPass(z, columns));
                })
                .flatMap(Optional::stream)
                .toList();
    }

    /** The first point that exists and is expected to pass, as {@code others} and then {@code ends} shrink to nothing. */
    private double[] passing(double[] ends, double[] others) {
        double[][] z = path(ends, others);
        double[][] columns = columns(z);
        return first(columns, IntStream.concat(expectedToPass(z, columns), IntStream.range(0, 2 * STEPS)))
                .orElse(design);
    }

    private static double[][] path(double[] ends, double[] others) {
        return Matrices.columns(IntStream.range(0, 2 * STEPS)
                .mapToObj(step -> Matrices.combine(
                        new double[] {Math.min(1, 2 - (double) step / STEPS), Math.max(0, 1 - (double) step / STEPS)},
                        new double[][] {ends, others}))
                .toList());
    }

    private double[][] columns(double[][] z) {
        return decisions.scattered(Matrices.column(design), z, z[0].length);
    }

    /** Beyond the reliability index a safe design may fail, so there the metamodels must be sure. */
    private IntStream expectedToPass(double[][] z, double[][] columns) {
        boolean[] expected = passes(columns, Reading.EXPECTED);
        boolean[] sure = passes(columns, Reading.UNFAVOURABLE);
        double[][] points = Matrices.transpose(z);
        return IntStream.range(0, points.length)
                .filter(i -> sure[i]
                        || (expected[i] && Math.sqrt(Vectors.dot(points[i], points[i])) <= Math.nextUp((float) index)));
    }

    private boolean[] passes(double[][] columns, Reading reading) {
        boolean[] passes = new boolean[columns[0].length];
        Arrays.fill(passes, true);
        for (DesignModels.Limit limit : models.limits) {
            double[] margins = limit.margins().within(columns, Math.min(NOISE, index), reading);
            IntStream.range(0, passes.length).forEach(i -> passes[i] &= margins[i] >= 0);
        }
        return passes;
    }

    private Optional<double[]> first(double[][] columns, IntStream offered) {
        return offered.mapToObj(i -> models.box.solvable(Fields.output(columns, i)))
                .flatMap(Optional::stream)
                .findFirst();
    }
}
