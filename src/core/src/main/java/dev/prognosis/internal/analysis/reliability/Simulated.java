package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.math.Gaussian;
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
        // That share rests on as few independent points as the simulation does, so a small one is worse than the
        // simulation itself.
        double error = Math.hypot(expected.error(), unfavourable.error() * Math.sqrt((1 - central) / central));
        double high = Math.max(
                most,
                p > 0 && error < unfavourable.error()
                        ? p / central * Math.exp(Gaussian.quantile(0.5 + settings.confidence() / 2) * error)
                        : unfavourable.upperBound(settings.confidence()));
        double low = p < Settings.LEAST_PROBABILITY ? 0 : sure * p * p / most;
        return new Simulated(domain, expected, unfavourable, new Probability(p, low, Math.min(1, high)));
    }

    /** The share of the margins that are negative. */
    static double failing(double[] margins) {
        return (double) Arrays.stream(margins).filter(margin -> margin < 0).count() / margins.length;
    }
}
