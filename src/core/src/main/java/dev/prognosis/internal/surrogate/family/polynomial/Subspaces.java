package dev.prognosis.internal.surrogate.family.polynomial;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.function.ToDoubleFunction;

/** The search over subspaces for a metamodel that cannot weigh its inputs by itself. */
public final class Subspaces {
    private static final int PATIENCE = 3;

    private Subspaces() {}

    /** Takes the features in the screening's order while the error falls, then drops those it can do without. */
    public static int[] best(Screening.View view, ToDoubleFunction<int[]> error) {
        int[] ranking = view.ranking();
        int supported = view.polynomial().features().length;
        int[] best = IntArrays.first(ranking, 1);
        double least = Double.POSITIVE_INFINITY;
        int failures = 0;
        for (int count = 1; count <= ranking.length && failures < PATIENCE; count += 1 + count / 8) {
            int[] features = IntArrays.first(ranking, count);
            double found = error.applyAsDouble(features) * luck(view, count, supported);
            failures = found < least ? 0 : failures + 1;
            if (found < least) {
                least = found;
                best = features;
            }
        }
        for (int position = best.length - 2; position >= Math.max(1, best.length - 1 - PATIENCE); position--) {
            int dropped = position;
            int[] features = IntArrays.pick(best, IntArrays.where(best.length, k -> k != dropped));
            double found = error.applyAsDouble(features) * luck(view, features.length, supported - 1);
            if (found < least) {
                least = found;
                best = features;
                supported--;
            }
        }
        return best;
    }

    private static double luck(Screening.View view, int count, int supported) {
        return optimism(view.training(), count, supported);
    }

    /** A feature that the screening found no effect of owes its rank to chance, and flatters the fit the more. */
    public static double optimism(TrainingSet training, int count, int supported) {
        if (count == training.x().length) {
            return 1;
        }
        int idle = training.x().length - supported;
        double luck = 0;
        for (int k = 0; k < count - supported; k++) {
            luck += 3 * Math.log((idle + 1.0) / (k + 1));
        }
        return Fit.optimism(training, Math.min(count, supported), luck);
    }
}
