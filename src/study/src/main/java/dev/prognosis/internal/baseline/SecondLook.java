package dev.prognosis.internal.baseline;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Settings;
import dev.prognosis.internal.kriging.AddedNoise;
import dev.prognosis.internal.metamodel.Effort;
import dev.prognosis.internal.metamodel.TwoSamples;
import dev.prognosis.internal.numeric.Gaussian;
import dev.prognosis.internal.numeric.Indices;
import dev.prognosis.internal.numeric.Sample;
import dev.prognosis.internal.numeric.Vectors;
import dev.prognosis.internal.result.Noise;
import dev.prognosis.internal.result.ResponseResult;
import dev.prognosis.internal.results.Results;
import dev.prognosis.internal.search.Choice;
import dev.prognosis.internal.search.Search;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What one metamodel of both samples says of a response, where their two CoPs are poor witnesses. */
record SecondLook(Results then, Results now, String response) {
    private static final int MOST_RUNS_FOR_NOISE = 200;

    /** The CoP has spoken already, so its drop needs only this much support. */
    private static final double CONFIRMING_RISK = 0.05;

    /** With a smaller share of the baseline's runs, a drop is no luck but their loss. */
    private static final double AS_MANY_RUNS = 0.9;

    Optional<AddedNoise> addedNoise(double risk) {
        Noise known = result(then).noise();
        boolean noisyBefore = known != null && known.outlook() == Noise.Outlook.NOISE;
        // An input that is left out of the pool would act like noise.
        boolean sameInputs = then.inputs().keySet().equals(now.inputs().keySet());
        if (noisyBefore || !sameInputs || runs(then) + runs(now) > MOST_RUNS_FOR_NOISE) {
            return Optional.empty();
        }
        return pooled().flatMap(samples -> AddedNoise.in(samples, risk, CopScatter.LEAST_CHANGE));
    }

    /**
     * Where a few runs make most of the error, the CoP depends on which of them a sample holds. Its drop is luck if a
     * search that is blind to the samples misses the new runs no more than the old, neither in general nor at worst.
     */
    boolean excusesDrop() {
        boolean erratic = 1 - result(then).cop() > CopScatter.LEAST_CHANGE && Luck.heavyTailed(result(then));
        boolean likeForLike = searchedAlike(then.settings(), now.settings()) && runs(now) >= AS_MANY_RUNS * runs(then);
        return erratic
                && likeForLike
                && pooled().filter(this::drawnAfresh)
                        .filter(SecondLook::missedAlike)
                        .isPresent();
    }

    /** A design that is run again has no luck to plead. */
    private boolean drawnAfresh(TwoSamples samples) {
        int copies = runs(then) + runs(now) - samples.size();
        return 2 * copies + samples.repeated() < samples.size() / 2;
    }

    private static boolean missedAlike(TwoSamples samples) {
        Choice choice = new Search(List.of(), null).run(samples.training(Effort.QUICK));
        if (Sample.sum(choice.weights()) == 0) {
            return false;
        }
        double[] misses = Vectors.map(choice.misses(), Math::abs);
        double correlation = Sample.rankCorrelation(samples.later(), misses);
        return correlation * Math.sqrt(samples.size() - 1.0) < -Gaussian.quantile(CONFIRMING_RISK)
                && chanceOfTheWorst(samples.later(), misses) > CONFIRMING_RISK;
    }

    /** The chance that so many of the largest misses in a row are later runs. Ranks hardly feel a handful of them. */
    private static double chanceOfTheWorst(double[] later, double[] misses) {
        int[] worst = Indices.descending(misses);
        double count = Sample.sum(later);
        double chance = 1;
        for (int k = 0; k < worst.length && later[worst[k]] > 0; k++) {
            chance *= (count - k) / (worst.length - k);
        }
        return chance;
    }

    private static boolean searchedAlike(Settings one, Settings other) {
        return one.metamodels().equals(other.metamodels())
                && one.effort() == other.effort()
                && Objects.equals(one.tolerance(), other.tolerance());
    }

    private Optional<TwoSamples> pooled() {
        return PooledRuns.of(then, now, response)
                .filter(samples -> usable(samples.values(false)) && usable(samples.values(true)));
    }

    private static boolean usable(double[] values) {
        return values.length >= Analysis.LEAST_RUNS && Sample.min(values) < Sample.max(values);
    }

    private int runs(Results results) {
        return result(results).runs().used();
    }

    private ResponseResult result(Results results) {
        return Objects.requireNonNull(results.responses().get(response));
    }
}
