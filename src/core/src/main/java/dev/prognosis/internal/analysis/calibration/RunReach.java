package dev.prognosis.internal.analysis.calibration;

import dev.prognosis.internal.analysis.reliability.Coverage;
import dev.prognosis.internal.analysis.reliability.Gap;
import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Measurements;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.surrogate.reduction.SharedFit;
import dev.prognosis.internal.values.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whether the runs say anything of a design. {@code solved} are those with a result for every measured response, in rising order. */
public record RunReach(Runs runs, int[] solved) {
    /** As a share of an input's range: eight runs of a Latin hypercube come this near to every value. */
    private static final double NEAR = 0.15;

    /** The same between a few levels, where other runs share a held-out run's level and so do not test a curve through them. */
    private static final double AT_A_LEVEL = 0.01;

    /** If one in ten runs fails at random, so many neighbours all do at one in a thousand designs. */
    private static final int NEIGHBOURS = 3;

    /** The runs that lack a measured response. */
    public int[] failed() {
        return IntArrays.where(runs.count(), run -> Arrays.binarySearch(solved, run) < 0);
    }

    /** What the runs leave out of the inputs that some test does not state. */
    List<Gap> gaps(Measurements measurements) {
        Set<String> open = IntStream.range(0, runs.space().size())
                .filter(j -> measurements.tests().stream().anyMatch(test -> Double.isNaN(test.conditions()[j])))
                .mapToObj(j -> runs.space().inputs().get(j).name())
                .collect(Collectors.toSet());
        return Coverage.gaps(runs, solved, runs.space()).stream()
                .filter(gap -> open.contains(gap.input()) && gap.probability() > Settings.FALSE_MISMATCH)
                .toList();
    }

    /** Why the runs support no comparison at all, if they do not. */
    Optional<Agreement> obstacle(List<Gap> gaps) {
        if (runs.independent(solved) < Blocks.LEAST) {
            return Optional.of(Agreement.TOO_FEW_RUNS);
        }
        return Optional.of(Agreement.NOT_COVERED)
                .filter(any -> !gaps.isEmpty() || (!runs.blocks().validated() && runs.refined() < Blocks.LEAST));
    }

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
                && nearestFailed(
                        process.scaled(runs.columns()), process.scaled(Matrices.column(design))[0], NEIGHBOURS);
    }

    /** Whether so many of the runs nearest to a place do. Both are in the process's scales. */
    boolean nearestFailed(double[][] all, double[] place, int neighbours) {
        return Arrays.stream(IntArrays.first(
                        Sample.order(Vectors.tabulate(all.length, run -> Vectors.squaredDistance(all[run], place))),
                        neighbours))
                .allMatch(run -> Arrays.binarySearch(solved, run) < 0);
    }
}
