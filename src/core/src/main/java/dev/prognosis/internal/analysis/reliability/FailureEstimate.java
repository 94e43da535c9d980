package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.analysis.result.Interval;
import dev.prognosis.internal.analysis.result.Outlook;
import dev.prognosis.internal.analysis.result.Statistic;
import dev.prognosis.internal.inputs.distribution.Distribution;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A probability of failure, bounded by moving every margin by its standard error times the normal factor.
 *
 * @param doubtful the simulation of the unfavourable bound
 * @param obstacle why the runs support no figure; else empty
 */
public record FailureEstimate(
        FailureDomain domain,
        SubsetSimulation expected,
        SubsetSimulation doubtful,
        Interval interval,
        String obstacle) {
    /** Below this, a probability says more of the assumed distributions than of the design. */
    public static final double SMALLEST = 1e-7;

    /** A figure may lie this far beyond the probability of the worst run, and its upper bound this far above itself. */
    private static final double MOST_EXTRAPOLATION = 100;

    private static final String REFINE = "; run `refine --limits`";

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
        double low = p < SMALLEST || central == 0 ? 0 : p * sure / central / reach;
        String obstacle = "";
        if (Arrays.stream(domain.inputs())
                .anyMatch(j -> !domain.space().inputs().get(j).declared())) {
            obstacle = "the tails of the inputs are not known; declare their distributions";
        } else if (domain.worstRun() > 0
                && expected.probabilityBelow(domain.worstRun()) > MOST_EXTRAPOLATION * Math.max(p, SMALLEST)) {
            obstacle = "no run comes near enough to failing" + REFINE;
        } else if (high > MOST_EXTRAPOLATION * Math.max(p, SMALLEST)) {
            obstacle = "the metamodel is too unsure near the limits" + REFINE;
        }
        return new FailureEstimate(
                domain, expected, doubtful, new Interval(low, Vectors.clamp(high, SMALLEST, 1)), obstacle);
    }

    private static double share(double[] margins) {
        return (double) Arrays.stream(margins).filter(margin -> margin < 0).count() / margins.length;
    }

    public static Outlook.Failure unsupported(String obstacle) {
        return new Outlook.Failure(
                null,
                "The probability of failure is not known, as " + obstacle + ".",
                null,
                Map.of(),
                Map.of(),
                List.of(),
                List.of(),
                null,
                null);
    }

    public Optional<Statistic> statistic() {
        return obstacle.isEmpty()
                ? Optional.of(Statistic.of(expected.probability(), interval, "subsets", Map.of(), null, null))
                : Optional.empty();
    }

    /** Whether more runs would change little: the upper bound is at most so many times the lower, or negligible. */
    public boolean narrowerThan(double ratio) {
        return obstacle.isEmpty() && interval.high() <= Math.max(SMALLEST, ratio * interval.low());
    }

    public String sentence() {
        if (!obstacle.isEmpty()) {
            return unsupported(obstacle).summary();
        }
        return expected.probability() < SMALLEST
                ? "The probability of failure is below " + Digits.significant(interval.high(), 2) + "."
                : "The probability of failure is " + Digits.significant(expected.probability(), 2) + " ("
                        + Digits.significant(interval.low(), 2) + " to " + Digits.significant(interval.high(), 2)
                        + ").";
    }

    /** {@code caveat} is a further sentence, or empty. */
    public Outlook.Failure described(String caveat) {
        if (!obstacle.isEmpty()) {
            return unsupported(obstacle);
        }
        double p = expected.probability();
        boolean rare = p >= SMALLEST && p < 0.5;
        Map<String, Double> drivers = rare ? drivers() : Map.of();
        return new Outlook.Failure(
                statistic().orElseThrow(),
                sentence()
                        + drivers.keySet().stream()
                                .findFirst()
                                .map(name -> " `" + name + "` drives it most.")
                                .orElse("")
                        + caveat,
                p >= SMALLEST && p < 1 ? Double.valueOf(-Gaussian.quantile(p)) : null,
                rare ? designPoint() : Map.of(),
                drivers,
                Arrays.stream(expected.thresholds()).boxed().toList(),
                Arrays.stream(expected.below()).boxed().toList(),
                null,
                null);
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
