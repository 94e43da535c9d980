package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;

/**
 * The probability of a failure domain, between those of its favourable and its unfavourable reading.
 *
 * @param unfavourable the simulation of the upper bound
 */
record Simulated(
        FailureDomain domain, SubsetSimulation expected, SubsetSimulation unfavourable, Probability probability) {
    /** With less of the widest domain's points than this in the expected one, their ratio is too rough. */
    private static final double LEAST_SHARE = 0.1;

    /** Enough for a share to a few percent. */
    private static final int POINTS = 2000;

    /** {@code effort} scales the number of points. */
    static Simulated of(FailureDomain domain, Settings settings, double effort) {
        SubsetSimulation expected = domain.simulate(Reading.EXPECTED, effort, settings.seed());
        SubsetSimulation unfavourable = domain.simulate(Reading.UNFAVOURABLE, settings.seed());
        double p = expected.probability();
        // The three domains are nested, so the points of one give the share of the next with little sampling error.
        double central = failing(domain.margins(unfavourable.failing(), Reading.EXPECTED));
        double sure = failing(domain.margins(
                Matrices.pick(expected.failing(), IntArrays.spread(expected.failing()[0].length, POINTS)),
                Reading.FAVOURABLE));
        double most = expected.upperBound(settings.confidence());
        double high = central > LEAST_SHARE && p > 0
                ? most / central
                : Math.max(most, unfavourable.upperBound(settings.confidence()));
        double low = p < Settings.LEAST_PROBABILITY ? 0 : sure * p * p / most;
        return new Simulated(domain, expected, unfavourable, new Probability(p, low, Math.min(1, high)));
    }

    /** The share of the margins that are negative. */
    static double failing(double[] margins) {
        return (double) Arrays.stream(margins).filter(margin -> margin < 0).count() / margins.length;
    }
}
