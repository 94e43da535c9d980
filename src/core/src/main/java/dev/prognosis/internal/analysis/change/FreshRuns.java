package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * New designs beside earlier ones. If nothing changed, the runs are exchangeable, and so are their held-out residuals
 * from a metamodel that is fitted to all of them blind to their sample.
 */
final class FreshRuns {
    /** Backfitting has mostly settled after three rounds, and each takes two searches. */
    private static final int ROUNDS = 3;

    private final RunSample pooled;
    private final int[] runs;
    private final int earlier;
    private final Fitter fitter;
    private final boolean sameInputs;
    private final int[] blocks;
    private final Fitter.Fit blind;
    private final PermutationTest spreadTest;
    private final PermutationTest test;

    /** With {@code sameInputs} false the residuals may differ in size by the place alone, so that is not tested. */
    FreshRuns(RunSample before, RunSample after, int[] runs, Fitter fitter, boolean sameInputs) {
        RunSample later = after.rows(runs);
        this.runs = runs;
        this.fitter = fitter;
        this.sameInputs = sameInputs;
        pooled = before.followedBy(later);
        earlier = before.size();
        blocks = pooled.blocks();
        blind = fitter.fit(pooled.columns(), pooled.y(), blocks);
        test = PermutationTest.ofSamples(before.blocks(), later.blocks());
        spreadTest = PermutationTest.ofSamples(before.blocks(), later.blocks());
        double[] residuals = Vectors.difference(pooled.y(), blind.heldOut());
        Contrasts contrasts = new Contrasts(pooled.columns(), fitter);
        contrasts.addTo(test, residuals, blind);
        contrasts.addTo(test, Sample.normalScores(residuals), blind);
        if (sameInputs) {
            test.add(sizes(residuals));
        }
    }

    /** Squares see a few spoiled runs, and the ranks by size see noise among long-tailed residuals. */
    private static Stream<double[]> sizes(double[] residuals) {
        double[] squares = Vectors.map(residuals, value -> value * value);
        return Stream.of(squares, Contrasts.centredRanks(squares));
    }

    double pValue(double level) {
        return test.pValue(level, fitter.seed());
    }

    /** Fits y = m(x) + (label - mean label) change(x) by backfitting, as in Robinson's partially linear model. */
    Difference difference(double level) {
        int count = pooled.size();
        double laterShare = runs.length / (double) count;
        double[] label = Vectors.tabulate(count, i -> (i < earlier ? 0 : 1) - laterShare);
        Fitter.Fit mean = blind;
        double[] seen = seenChange(mean, label);
        Fitter.Fit change = fitter.fit(pooled.columns(), seen, blocks);
        for (int round = 1; round < ROUNDS; round++) {
            double[] known = change.predictor().predict(pooled.columns());
            mean = fitter.fit(
                    pooled.columns(), Vectors.tabulate(count, i -> pooled.y()[i] - label[i] * known[i]), blocks);
            seen = seenChange(mean, label);
            change = fitter.fit(pooled.columns(), seen, blocks);
        }
        double[] rest = Vectors.difference(seen, change.heldOut());
        Vectors.multiply(rest, label, count);
        int[] later = IntStream.range(earlier, count).toArray();
        double added = sameInputs && spreadTest.add(sizes(rest)).pValue(level, fitter.seed()) <= level
                ? Sample.meanSquare(Vectors.pick(rest, later)) - Sample.meanSquare(Arrays.copyOf(rest, earlier))
                : 0;
        double[][] columns = Matrices.pick(pooled.columns(), later);
        double[] changes = change.predictor().predict(columns);
        double[] before = Vectors.pick(mean.heldOut(), later);
        Vectors.addScaled(before, -laterShare, changes);
        return new Difference(
                runs,
                columns,
                before,
                Vectors.pick(pooled.y(), later),
                changes,
                added,
                Math.sqrt(Sample.meanSquare(changes) + Math.abs(added)),
                change.predictor(),
                change.predictor().inputs().length > 0 && fitter.explains(pooled.columns(), seen, blocks),
                mean.predictor(),
                laterShare);
    }

    /** What each run alone says of the change at its place. */
    private double[] seenChange(Fitter.Fit mean, double[] label) {
        return Vectors.tabulate(label.length, i -> (pooled.y()[i] - mean.heldOut()[i]) / label[i]);
    }
}
