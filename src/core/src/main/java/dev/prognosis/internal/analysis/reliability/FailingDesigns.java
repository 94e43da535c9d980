package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;

/** What the failing points of a simulation have in common. */
public final class FailingDesigns {
    /** Steps of Hasofer, Lind, Rackwitz and Fiessler towards the most likely failing point. */
    private static final int STEPS = 20;

    private static final double DIFFERENCE = 0.01;

    /** In an input's sd: far above the metamodel's rounding, and small beside its curvature. */
    private static final double NUDGE = 0.1;

    /** A direction is named where it helps about twice as many failing designs as it harms. */
    private static final double CLEAR_MAJORITY = 0.3;

    /** Enough to show a majority, and to place a quantile of a few percent. */
    private static final int POINTS = 4000;

    /** A simulation with fewer levels than this gives too few points for a curve. */
    private static final int LEAST_LEVELS = 2;

    private static final int TAIL_POINTS = 8;

    /** Falling distances from the limit in the response's sd, and the probability of coming nearer than each. */
    public record Tail(double[] margins, double[] below) {
        static final Tail NONE = new Tail(new double[0], new double[0]);
    }

    private final FailureDomain domain;
    private final SubsetSimulation simulation;
    private final double further;
    private final long seed;

    /** {@code further} is the probability of failing in ways that the simulation does not hold. */
    FailingDesigns(FailureDomain domain, SubsetSimulation simulation, double further, long seed) {
        this.domain = domain;
        this.simulation = simulation;
        this.further = further;
        this.seed = seed;
    }

    /** 1 or -1 where raising or lowering this input alone takes most failing designs towards passing; else 0. */
    public int helps(int input) {
        if (IntArrays.find(domain.inputs(), input) < 0) {
            return 0;
        }
        double[][] z =
                Matrices.pick(simulation.failing(), IntArrays.spread(simulation.failing()[0].length, POINTS));
        double[][] columns = domain.columns(z);
        double[] gains = Vectors.difference(nudged(columns, z, input, NUDGE), nudged(columns, z, input, -NUDGE));
        double majority = Sample.mean(Vectors.map(gains, Math::signum));
        return Math.abs(majority) > CLEAR_MAJORITY ? (int) Math.signum(majority) : 0;
    }

    private double[] nudged(double[][] columns, double[][] z, int input, double step) {
        Distribution marginal = domain.space().inputs().get(input).distribution();
        double[][] moved = columns.clone();
        moved[input] =
                Vectors.map(columns[input], x -> marginal.quantile(Gaussian.cdf(marginal.normalScore(x) + step)));
        return domain.margins(moved, z, Reading.EXPECTED);
    }

    /** By the mean square of each score beyond 1, which also sees an input that fails at both of its ends. */
    public Map<String, Double> drivers() {
        int[] inputs = domain.inputs();
        double[][] columns = domain.columns(simulation.failing());
        double[] excess = Vectors.tabulate(
                inputs.length,
                k -> Math.max(
                        0,
                        Sample.meanSquare(
                                        domain.space().dependent(inputs[k])
                                                ? Vectors.map(
                                                        columns[inputs[k]],
                                                        domain.space()
                                                                .inputs()
                                                                .get(inputs[k])
                                                                .distribution()::normalScore)
                                                : simulation.failing()[k])
                                - 1));
        Map<String, Double> drivers = new LinkedHashMap<>();
        Arrays.stream(IntArrays.descending(excess))
                .filter(k -> excess[k] > 0)
                .forEach(k ->
                        drivers.put(domain.space().inputs().get(inputs[k]).name(), excess[k] / Sample.sum(excess)));
        return drivers;
    }

    Map<String, Double> designPoint() {
        double[][] values = domain.columns(Matrices.transpose(new double[][] {
            nearestOrigin(z -> domain.margins(z, Reading.EXPECTED), simulation.failing())
        }));
        Map<String, Double> point = new LinkedHashMap<>();
        Arrays.stream(domain.inputs())
                .forEach(j -> point.put(domain.space().inputs().get(j).name(), values[j][0]));
        return point;
    }

    /** The levels of the simulation; or for a frequent failure, quantiles from nearly all passing designs down to the limit. */
    Tail tail() {
        double[] margins = simulation.thresholds();
        double[] below = simulation.below();
        if (margins.length < LEAST_LEVELS) {
            SplittableRandom random = Seeds.stream(seed, "tail");
            double[][] z = Matrices.map(
                    new double[domain.variables()]
                            [(int) (POINTS / Math.sqrt(domain.space().admittedShare()))],
                    any -> Gaussian.draw(random));
            // The designs that constraints exclude have the greatest margin.
            double[] sorted = Arrays.stream(domain.margins(z, Reading.EXPECTED))
                    .filter(margin -> margin < Double.MAX_VALUE)
                    .sorted()
                    .toArray();
            double p = simulation.probability();
            double[] shares = Vectors.tabulate(TAIL_POINTS, k -> Math.pow(p, (k + 0.25) / TAIL_POINTS));
            double[] quantiles = Vectors.map(shares, share -> Sample.quantileOfSorted(sorted, share));
            int[] inside = IntArrays.where(TAIL_POINTS, k -> quantiles[k] > 0);
            margins = Vectors.pick(quantiles, inside);
            below = Vectors.pick(shares, inside);
        }
        return new Tail(margins, Vectors.map(below, share -> Probability.either(share, further)));
    }

    /** The most likely failing point, starting from the best of some that fail. */
    private static double[] nearestOrigin(Function<double[][], double[]> margin, double[][] start) {
        double[] best = Arrays.stream(Matrices.transpose(start))
                .min(Comparator.comparingDouble(Sample::meanSquare))
                .orElseThrow();
        double[] z = best;
        for (int step = 0; step < STEPS; step++) {
            double[] at = z;
            double[][] stencil = new double[at.length][];
            Arrays.setAll(stencil, j -> Vectors.tabulate(at.length + 1, k -> at[j] + (k == j ? DIFFERENCE : 0)));
            double[] found = margin.apply(stencil);
            double gap = found[at.length];
            double[] slopes = Vectors.tabulate(at.length, j -> (found[j] - found[at.length]) / DIFFERENCE);
            double steepness = Vectors.dot(slopes, slopes);
            if (!(steepness > 0 && Double.isFinite(steepness))) {
                break;
            }
            if (gap <= DIFFERENCE * Math.sqrt(steepness) && Sample.meanSquare(at) < Sample.meanSquare(best)) {
                best = at;
            }
            double length = (Vectors.dot(slopes, at) - gap) / steepness;
            // Half steps also converge on a curved boundary.
            z = Vectors.tabulate(at.length, j -> 0.5 * (at[j] + length * slopes[j]));
        }
        return best;
    }
}
