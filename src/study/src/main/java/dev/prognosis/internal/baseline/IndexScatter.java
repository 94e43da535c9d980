package dev.prognosis.internal.baseline;

import dev.prognosis.internal.result.InputEffect;
import dev.prognosis.internal.result.ResponseResult;
import org.jspecify.annotations.Nullable;

/** An index of one result and its standard error. An input that the result lacks has 0 for both. */
final class IndexScatter {
    private IndexScatter() {}

    static double value(@Nullable InputEffect effect, boolean shapley) {
        return effect == null ? 0 : shapley ? effect.leading() : effect.total();
    }

    static double error(ResponseResult response, @Nullable InputEffect effect, boolean shapley, double score) {
        if (effect == null) {
            return 0;
        }
        if (shapley && effect.shapleyInterval() != null) {
            return effect.shapleyInterval().width() / (2 * score);
        }
        return effect.selected()
                ? steadied(response, effect)
                : effect.totalInterval().width() / (2 * score);
    }

    /**
     * An index's standard error comes from few refits and is itself unsteady. The variance of a share S goes with
     * S (1 - S), so all of a response's indices tell of it; that pooled estimate counts as much as the index's own.
     */
    private static double steadied(ResponseResult response, InputEffect effect) {
        double variances = 0;
        double spreads = 0;
        for (InputEffect each : response.inputs().values()) {
            if (each.selected()) {
                variances += each.totalError() * each.totalError();
                spreads += spread(each);
            }
        }
        double pooled = spreads > 0 ? variances * spread(effect) / spreads : 0;
        return Math.sqrt((effect.totalError() * effect.totalError() + pooled) / 2);
    }

    static double spread(@Nullable InputEffect effect) {
        return effect == null ? 0 : Math.max(0, effect.total() * (1 - effect.total()));
    }
}
