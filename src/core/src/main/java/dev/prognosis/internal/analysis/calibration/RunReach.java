package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.analysis.reliability.Coverage;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.reduction.SharedFit;
import java.util.Arrays;

/** Whether the runs say anything of a design. {@code solved} are those with a result for every measured response, in rising order. */
record RunReach(Runs runs, int[] solved) {
    /** As a share of an input's range: eight runs of a Latin hypercube come this near to every value. */
    private static final double NEAR = 0.15;

    /** The same between a few levels, where other runs share a held-out run's level and so do not test a curve through them. */
    private static final double AT_A_LEVEL = 0.01;

    /** If one in ten runs fails at random, so many neighbours all do at one in a thousand designs. */
    private static final int NEIGHBOURS = 3;

    /** Whether a run with a result comes near this value of an input. */
    boolean reaches(int input, double value) {
        double[] seen = Vectors.pick(runs.columns()[input], solved);
        double slack = runs.space().inputs().get(input).categorical()
                ? 0
                : (Arrays.stream(seen).distinct().count() > Coverage.FEW_LEVELS ? NEAR : AT_A_LEVEL)
                        * (Sample.max(seen) - Sample.min(seen));
        return Arrays.stream(seen).anyMatch(other -> Math.abs(other - value) <= slack);
    }

    /** Whether the runs nearest to a design all lack a result. */
    boolean failsAt(double[] design, SharedFit process) {
        return solved.length < runs.count()
                && failed(process.scaled(runs.columns()), process.scaled(Matrices.column(design))[0], NEIGHBOURS);
    }

    /** Whether so many of the runs nearest to a place do. Both are in the process's scales. */
    boolean failed(double[][] all, double[] place, int neighbours) {
        return Arrays.stream(IntArrays.first(
                        Sample.order(Vectors.tabulate(all.length, run -> Vectors.squaredDistance(all[run], place))),
                        neighbours))
                .allMatch(run -> Arrays.binarySearch(solved, run) < 0);
    }
}
