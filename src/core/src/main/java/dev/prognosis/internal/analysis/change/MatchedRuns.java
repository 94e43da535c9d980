package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The same designs, solved twice. Their differences have no sampling scatter, only the solver's noise. */
final class MatchedRuns {
    /** Normal noise stays within 5 times its median size in a thousand runs; this leaves room for longer tails. */
    private static final double BEYOND_NOISE = 10;

    /** A difference this far above the median one is no noise, however poorly the earlier runs were predicted. */
    private static final double FAR_BEYOND_NOISE = 100;

    /** The earlier residuals hold all of the solver's noise, so two of them bound a difference, with a margin. */
    private static final double RESIDUALS_IN_DIFFERENCE = 3;

    /** A result that this share of the runs has is a plateau, on which even a noisy solver repeats itself. */
    private static final double PLATEAU = 0.05;

    private final RunSample before;
    private final RunSample after;
    private final int[] runs;
    private final Fitter fitter;
    private final double[] differences;
    private final int[] blocks;
    private Fitter.@Nullable Fit blind;

    MatchedRuns(RunSample before, RunSample after, Matching matching, Fitter fitter) {
        this.before = before.rows(matching.before());
        this.after = after.rows(matching.after());
        this.fitter = fitter;
        runs = matching.after();
        differences = Vectors.difference(this.after.y(), this.before.y());
        blocks = this.after.blocks();
    }

    boolean identical() {
        return Sample.meanSquare(differences) == 0;
    }

    double pValue(double level) {
        if (identical() || beyondNoise()) {
            return identical() ? 1 : 0;
        }
        double[] sizes = Sample.ranks(Vectors.map(differences, Math::abs));
        double[] signedRanks = Vectors.tabulate(runs.length, i -> Math.signum(differences[i]) * sizes[i]);
        PermutationTest test = PermutationTest.ofPairs(blocks);
        Contrasts contrasts = new Contrasts(after.columns(), fitter);
        contrasts.addTo(test, differences, blind());
        contrasts.addTo(test, signedRanks, blind());
        // The later squared residual less the earlier one is twice this product.
        double[] residuals = Vectors.difference(means(), blind().heldOut());
        test.add(Stream.of(product(differences, residuals), product(signedRanks, Contrasts.centredRanks(residuals))));
        return test.pValue(level, fitter.seed());
    }

    /** Swapping a few pairs gives too few permutations to prove anything, so their size must. */
    private boolean beyondNoise() {
        Map<Double, Long> counts =
                Arrays.stream(before.y()).boxed().collect(Collectors.groupingBy(y -> y, Collectors.counting()));
        int[] telling = IntArrays.where(
                runs.length,
                i -> differences[i] != 0
                        || counts.getOrDefault(before.y()[i], 0L) <= Math.max(1, PLATEAU * runs.length));
        double[] sizes = Vectors.map(Vectors.pick(differences, telling), Math::abs);
        double median = Sample.quantile(sizes, 0.5);
        double bound = RESIDUALS_IN_DIFFERENCE * Sample.max(Vectors.map(before.residuals(), Math::abs));
        return median > bound
                || Sample.max(sizes) > Vectors.clamp(bound, BEYOND_NOISE * median, FAR_BEYOND_NOISE * median);
    }

    Difference difference() {
        Fitter.Fit fit = fitter.fit(after.columns(), differences, blocks);
        double[] rest = Vectors.difference(differences, fit.heldOut());
        // The rest is the later noise less the earlier, and each analysis has its own noise in its residuals.
        double[] laterNoise = product(rest, after.residuals());
        double[] earlierNoise = product(Vectors.map(rest, value -> -value), before.residuals());
        double[] gain = Vectors.difference(laterNoise, earlierNoise);
        double added = Math.abs(Sample.mean(gain)) > 2 * Sample.standardError(gain) ? Sample.mean(gain) : 0;
        boolean noisy =
                Stream.of(laterNoise, earlierNoise).allMatch(noise -> Sample.mean(noise) > Sample.standardError(noise));
        double[] change = noisy ? fit.predictor().predict(after.columns()) : differences;
        return new Difference(
                runs,
                after.columns(),
                before.y(),
                after.y(),
                change,
                added,
                Math.sqrt(Sample.meanSquare(change) + (noisy ? Math.abs(added) : 0)),
                fit.predictor(),
                fit.predictor().inputs().length > 0 && fitter.explains(after.columns(), differences, blocks),
                blind().predictor(),
                0.5);
    }

    private Fitter.Fit blind() {
        if (blind == null) {
            blind = fitter.fit(after.columns(), means(), blocks);
        }
        return blind;
    }

    private double[] means() {
        return Vectors.tabulate(runs.length, i -> (before.y()[i] + after.y()[i]) / 2);
    }

    private static double[] product(double[] a, double[] b) {
        return Vectors.tabulate(a.length, i -> a[i] * b[i]);
    }
}
