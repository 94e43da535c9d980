package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.analysis.reliability.FailureResult.Obstacle;
import dev.prognosis.internal.analysis.statistics.StatisticEstimate;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A probability of failure, bounded by moving every margin by its standard error times the normal factor.
 *
 * @param doubtful the simulation of the unfavourable bound
 * @param obstacle why the runs support no figure
 */
public record FailureEstimate(
        FailureDomain domain,
        SubsetSimulation expected,
        SubsetSimulation doubtful,
        Interval interval,
        Optional<Obstacle> obstacle) {

    /** A figure may lie this far beyond the probability of the worst run, and its upper bound this far above itself. */
    private static final double MOST_EXTRAPOLATION = 100;

    /** Steps of Hasofer, Lind, Rackwitz and Fiessler towards the most likely failing point. */
    private static final int STEPS = 20;

    private static final double DIFFERENCE = 0.01;

    /** {@code effort} scales the number of points. */
    public static FailureEstimate of(FailureDomain domain, double confidence, double effort, long seed) {
        double factor = Gaussian.quantile(0.5 + confidence / 2);
        SubsetSimulation expected = domain.simulate(0, effort, seed);
        SubsetSimulation doubtful = domain.simulate(-factor, 0.1, seed);
        double p = expected.probability();
        // The three domains are nested, so points of the widest give their ratios with little sampling error.
        double central = share(domain.margins(doubtful.failing(), 0));
        double sure = share(domain.margins(doubtful.failing(), factor));
        double reach = Math.exp(factor * expected.error());
        double high = central > 0.1 && p > 0
                ? reach * p / central
                : Math.max(reach * p, doubtful.probability() * Math.exp(factor * doubtful.error()));
        double low = p < Settings.LEAST_PROBABILITY || central == 0 ? 0 : p * sure / central / reach;
        Obstacle obstacle = null;
        if (Arrays.stream(domain.inputs())
                .anyMatch(j -> !domain.space().inputs().get(j).declared())) {
            obstacle = Obstacle.UNKNOWN_TAILS;
        } else if (domain.worstRun() > 0
                && expected.probabilityBelow(domain.worstRun())
                        > MOST_EXTRAPOLATION * Math.max(p, Settings.LEAST_PROBABILITY)) {
            obstacle = Obstacle.FAR_FROM_RUNS;
        } else if (high > MOST_EXTRAPOLATION * Math.max(p, Settings.LEAST_PROBABILITY)) {
            obstacle = Obstacle.UNSURE_NEAR_LIMITS;
        }
        return new FailureEstimate(
                domain,
                expected,
                doubtful,
                new Interval(low, Vectors.clamp(high, Settings.LEAST_PROBABILITY, 1)),
                Optional.ofNullable(obstacle));
    }

    private static double share(double[] margins) {
        return (double) Arrays.stream(margins).filter(margin -> margin < 0).count() / margins.length;
    }

    public Optional<StatisticEstimate> statistic() {
        return obstacle.isEmpty()
                ? Optional.of(new StatisticEstimate(expected.probability(), interval, "subsets", Map.of(), null, null))
                : Optional.empty();
    }

    /** Whether more runs would change little: the upper bound is at most so many times the lower, or negligible. */
    public boolean narrowerThan(double ratio) {
        return obstacle.isEmpty() && interval.high() <= Math.max(Settings.LEAST_PROBABILITY, ratio * interval.low());
    }

    public FailureResult result() {
        boolean rare = expected.probability() >= Settings.LEAST_PROBABILITY && expected.probability() < 0.5;
        return obstacle.map(FailureResult::unsupported)
                .orElseGet(() -> new FailureResult(
                        statistic(),
                        obstacle,
                        rare ? designPoint() : Map.of(),
                        rare ? drivers() : Map.of(),
                        expected.thresholds(),
                        expected.below()));
    }

    /** The normal scores of one input among the failing points; empty where it has no effect. */
    public double[] failingScores(int input) {
        int[] inputs = domain.inputs();
        Distribution marginal = domain.space().inputs().get(input).distribution();
        return IntArrays.find(inputs, input) < 0 || expected.probability() == 0
                ? new double[0]
                : Vectors.map(domain.columns(expected.failing())[input], x -> marginal.normalScore(x));
    }

    /** By the mean square of each score beyond 1, which also sees an input that fails at both of its ends. */
    private Map<String, Double> drivers() {
        int[] inputs = domain.inputs();
        double[] excess = Vectors.tabulate(
                inputs.length,
                k -> Math.max(
                        0,
                        Sample.meanSquare(
                                        domain.space().dependent(inputs[k])
                                                ? failingScores(inputs[k])
                                                : expected.failing()[k])
                                - 1));
        Map<String, Double> drivers = new LinkedHashMap<>();
        Arrays.stream(IntArrays.descending(excess))
                .filter(k -> excess[k] > 0)
                .forEach(k ->
                        drivers.put(domain.space().inputs().get(inputs[k]).name(), excess[k] / Sample.sum(excess)));
        return drivers;
    }

    private Map<String, Double> designPoint() {
        double[][] values = domain.columns(Matrices.transpose(
                new double[][] {nearestOrigin(z -> domain.margins(z, 0), expected.failing(), 0)}));
        Map<String, Double> point = new LinkedHashMap<>();
        Arrays.stream(domain.inputs())
                .forEach(j -> point.put(domain.space().inputs().get(j).name(), values[j][0]));
        return point;
    }

    /** The most likely point with at most the given margin, starting from the best of some that have it. */
    public static double[] nearestOrigin(Function<double[][], double[]> margin, double[][] start, double level) {
        double[] best = Arrays.stream(Matrices.transpose(start))
                .min(Comparator.comparingDouble(Sample::meanSquare))
                .orElseThrow();
        double[] z = best;
        for (int step = 0; step < STEPS; step++) {
            double[] at = z;
            double[][] stencil = new double[at.length][];
            Arrays.setAll(stencil, j -> Vectors.tabulate(at.length + 1, k -> at[j] + (k == j ? DIFFERENCE : 0)));
            double[] found = margin.apply(stencil);
            double gap = found[at.length] - level;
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
