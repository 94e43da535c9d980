package dev.prognosis.internal.baseline;

import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.result.HeldOutRun;
import dev.prognosis.internal.result.Noise;
import dev.prognosis.internal.result.ResponseResult;
import java.util.List;

/**
 * The scatter of a CoP that its interval cannot know of. Where runs are scarce, one sample shows the search a pattern
 * that the next hides, and one holds an extreme run that the next lacks. Only the better result tells whether the model
 * is of that kind, since the worse may be the fault that is looked for.
 */
record Luck(ResponseResult better, ResponseResult worse) {
    /** An unlucky sample acts like a smaller one: the standard error, as a part of what halving the runs costs. */
    private static final double PART_OF_HALVING = 1.0 / 3;

    /** Normal errors have a kurtosis of 3, and their samples seldom more than this. */
    private static final double ORDINARY_KURTOSIS = 4.5;

    /** A few extreme misses are excused up to this multiple of the pattern that the better result misses too. */
    private static final double MOST_EXCUSED = 20;

    static Luck between(ResponseResult one, ResponseResult other) {
        return one.cop() >= other.cop() ? new Luck(one, other) : new Luck(other, one);
    }

    /** Whether a few runs make more of the held-out error than normal errors would. */
    static boolean heavyTailed(ResponseResult result) {
        return Sample.kurtosis(result.heldOut().stream()
                        .mapToDouble(run -> run.actual() - run.predicted())
                        .toArray())
                > ORDINARY_KURTOSIS;
    }

    double copAllowance(double score) {
        Noise noise = better.noise();
        if (noise == null) {
            return 0;
        }
        double pattern = Math.max(0, 1 - better.cop() - noise.share());
        return Math.hypot(score * scarcityError(), Math.min(score * extremeError(), MOST_EXCUSED * pattern));
    }

    /** What an unlucky search failed to find may be any input's doing. */
    double indexAllowance(double score) {
        double lost = Math.min(copAllowance(score), better.cop() - worse.cop());
        return lost > 0 ? lost / better.cop() : 0;
    }

    /**
     * A lucky sample has lucky halves, so a steeper curve of the worse result counts too, but never alone. A curve that
     * falls to nothing is steeper than it can show, so there the cost counts twice.
     */
    private double scarcityError() {
        double own = costOfHalving(better);
        double cost = Math.max(own, Math.sqrt(own * costOfHalving(worse)));
        return PART_OF_HALVING * cost * (1 + cost / better.cop());
    }

    private static double costOfHalving(ResponseResult result) {
        Noise noise = result.noise();
        List<Noise.Step> curve = noise == null ? List.of() : noise.curve();
        return curve.size() < 2
                ? 0
                : Math.max(0, result.cop() - curve.get(curve.size() - 2).cop());
    }

    /** The standard error that the worse result's missed share owes to misses beyond those of a normal law. */
    private double extremeError() {
        List<HeldOutRun> runs = worse.heldOut();
        double variance = Sample.centralMoment(
                runs.stream().mapToDouble(HeldOutRun::actual).toArray(), 2);
        double[] shares = runs.stream()
                .mapToDouble(run -> Math.pow(run.actual() - run.predicted(), 2) / variance)
                .toArray();
        double excess = Sample.centralMoment(shares, 2) - (ORDINARY_KURTOSIS - 1) * Math.pow(Sample.mean(shares), 2);
        return excess > 0 ? Math.sqrt(excess / shares.length) : 0;
    }
}
