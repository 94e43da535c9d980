package dev.prognosis.internal.analysis.reliability;

import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.FailedRunPolicy;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;

/** How far single points are from failing, for those who search among designs. */
public final class Margins {
    private final FailureDomain domain;

    Margins(List<LimitState> states, List<FailedRegion> regions, InputSpace space) {
        domain = new FailureDomain(states, regions, space);
    }

    /** From the regions in which these runs, given in rising order, have failed to give a result. */
    public static Margins ofSolver(Runs runs, int[] failed, Settings settings) {
        List<FailedRegion> regions =
                settings.failedRuns() == FailedRunPolicy.IGNORE ? List.of() : FailedRegions.of(runs, failed, settings);
        return new Margins(
                List.of(), regions.stream().map(FailedRegion::violating).toList(), runs.space());
    }

    /** The inputs that the margins depend on. */
    public int[] inputs() {
        return domain.inputs();
    }

    /** The number of ways to fail, each of which has its own noise. */
    public int modes() {
        return domain.modes();
    }

    /** Negative where a point fails. {@code noise} has one array of normal scores for each mode. */
    public double[] at(double[][] columns, double[][] noise, Reading reading) {
        return domain.least(columns, noise, reading);
    }

    /** The least with the noise anywhere within this normal score. */
    public double[] within(double[][] columns, double score, Reading reading) {
        double[][] noise = new double[modes()][];
        Arrays.fill(noise, Vectors.filled(columns[0].length, score));
        double[] above = at(columns, noise, reading);
        if (score == 0) {
            return above;
        }
        double[] below = at(columns, Matrices.map(noise, any -> -score), reading);
        return Vectors.tabulate(above.length, i -> Math.min(above[i], below[i]));
    }
}
