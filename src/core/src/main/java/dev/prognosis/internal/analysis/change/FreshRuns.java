package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.analysis.change.PermutationTest.Combination;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * New designs beside earlier ones. If nothing changed, the runs are exchangeable, and so are their held-out residuals
 * from a metamodel that is fitted to all of them blind to their sample.
 */
final class FreshRuns {
    /** Backfitting has mostly settled after three rounds, and each takes two searches. */
    private static final int ROUNDS = 3;

    /** Refined runs seek the largest errors, so each must be missed by this many times the largest earlier one, and by this share of the sd. */
    private static final double BEYOND_ERROR = 10;

    private static final double LEAST_ERROR = 0.05;

    /** The corners that refinement likes lie this share of an input's range beyond a sample of some tens of runs. */
    private static final double REACH = 0.1;

    private final Support support;
    private final Support balanced;
    private final RunSample before;
    private final RunSample after;
    private final RunSample pooled;
    private final Fitter fitter;
    private final boolean sameInputs;
    private final int[] blocks;
    private final Fitter.Fit blind;

    /** With {@code sameInputs} false the residuals may differ in size by the place alone, so that is not tested. */
    FreshRuns(Support support, RunSample before, RunSample after, Fitter fitter, boolean sameInputs) {
        this.support = support;
        this.before = before;
        this.after = after;
        this.fitter = fitter;
        this.sameInputs = sameInputs;
        pooled = before.followedBy(after);
        blocks = pooled.blocks();
        balanced = Scatter.of(support, Matrices.select(pooled.values(), fitter.trainingRows(blocks)))
                .balanced(support);
        blind = fit(pooled.values());
    }

    private Fitter.Fit fit(double[][] values) {
        return fitter.fit(balanced, pooled.columns(), values, blocks);
    }

    private PermutationTest test() {
        return PermutationTest.ofSamples(before.blocks(), after.blocks(), pooled.refined());
    }

    double pValue(double level) {
        if (refinedBeyondError()) {
            return 0;
        }
        double[][] residuals = Fields.differences(pooled.values(), blind.heldOut());
        Projections seen = Projections.of(support, residuals, fitter.trainingRows(blocks));
        double[][] modes = seen.modes(residuals);
        double[][] predicted = seen.modes(blind.heldOut());
        Contrasts contrasts = new Contrasts(pooled.columns(), fitter);
        PermutationTest test = test();
        contrasts.addTo(test, modes, predicted, blind.surrogate().inputs());
        contrasts.addTo(
                test,
                Arrays.stream(modes).map(Sample::normalScores).toArray(double[][]::new),
                predicted,
                blind.surrogate().inputs());
        test.add(Combination.LARGEST, seen.outputs(residuals).map(Sample::normalScores));
        return (sameInputs ? withSizes(test, seen, residuals) : test).pValue(level, fitter.seed());
    }

    /**
     * Refined runs change places only with each other, so where the earlier sample has none, the size of their errors must tell.
     * Only those within the earlier runs' range count.
     */
    private boolean refinedBeyondError() {
        double[] low = Vectors.tabulate(before.columns().length, j -> Sample.min(before.columns()[j]));
        double[] high = Vectors.tabulate(low.length, j -> Sample.max(before.columns()[j]));
        RunSample refined = after.rows(IntArrays.where(
                after.size(),
                i -> after.refined()[i]
                        && IntStream.range(0, low.length)
                                .allMatch(j -> withinReach(after.columns()[j][i], low[j], high[j]))));
        if (refined.size() < ChangeTest.LEAST_FRESH || before.sampled().size() < before.size()) {
            return false;
        }
        Fitter.Fit earlier = fitter.fit(balanced, before.columns(), before.values(), before.blocks());
        double[] errors = balanced.norms(Fields.differences(refined.values(), earlier.predict(refined.columns())));
        double bound = Math.max(
                BEYOND_ERROR * Sample.max(balanced.norms(Fields.differences(before.values(), earlier.heldOut()))),
                LEAST_ERROR * balanced.sd(before.values()));
        return Sample.min(errors) > bound;
    }

    private static boolean withinReach(double value, double low, double high) {
        return low - REACH * (high - low) <= value && value <= high + REACH * (high - low);
    }

    /** * Squares see a few spoiled runs, and the ranks by size see noise among long-tailed residuals. Refined runs were placed
     * by the size of their errors, and are left out.
     */
    private PermutationTest withSizes(PermutationTest test, Projections seen, double[][] residuals) {
        double[] sampled = Vectors.tabulate(pooled.size(), i -> pooled.refined()[i] ? 0 : 1);
        Stream<double[]> wholes = Stream.concat(
                Arrays.stream(seen.modes(residuals)),
                Stream.of(support, balanced).map(weights -> weights.norms(residuals)));
        return test.add(
                        Combination.LARGEST,
                        wholes.map(each -> Vectors.product(each, each))
                                .flatMap(squares -> Stream.of(squares, Contrasts.centredRanks(squares)))
                                .map(each -> Vectors.product(each, sampled)))
                .add(
                        Combination.LARGEST,
                        seen.outputs(residuals)
                                .map(each -> Vectors.product(
                                        Contrasts.centredRanks(Vectors.map(each, Math::abs)), sampled)));
    }

    /** Fits y = m(x) + (label - mean label) change(x) by backfitting, as in Robinson's partially linear model. */
    Difference difference(double level) {
        int count = pooled.size();
        int earlier = before.size();
        double laterShare = after.size() / (double) count;
        IntToDoubleFunction label = i -> (i < earlier ? 0 : 1) - laterShare;
        Fitter.Fit mean = blind;
        double[][] seen = seenChange(mean, label);
        Fitter.Fit fitted = fit(seen);
        for (int round = 1; round < ROUNDS; round++) {
            mean = fit(Fields.plus(pooled.values(), i -> -label.applyAsDouble(i), fitted.predict(pooled.columns())));
            seen = seenChange(mean, label);
            fitted = fit(seen);
        }
        double[][] unexplained = Fields.differences(seen, fitted.heldOut());
        double[][] rest = Fields.plus(new double[count][support.size()], label, unexplained);
        boolean noiseChanged = sameInputs
                && withSizes(test(), Projections.of(support, rest, fitter.trainingRows(blocks)), rest)
                                .pValue(level, fitter.seed())
                        <= level;
        double[][] squares = Fields.products(rest, rest);
        double[][] then = Arrays.copyOf(squares, earlier);
        double[][] now = Arrays.copyOfRange(squares, earlier, count);
        double[] added =
                noiseChanged ? Vectors.difference(Fields.mean(now), Fields.mean(then)) : new double[support.size()];
        double[] addedErrors = Difference.standardErrors(now);
        double[] earlierErrors = Difference.standardErrors(then);
        Arrays.setAll(addedErrors, p -> Math.hypot(addedErrors[p], earlierErrors[p]));
        double[][] change = fitted.predict(after.columns());
        double[] numbers = support.means(seen);
        return new Difference(
                after,
                Fields.plus(Arrays.copyOfRange(mean.heldOut(), earlier, count), i -> -laterShare, change),
                change,
                support.mean(added),
                support.mean(Fields.meanSquares(change)) + Math.abs(support.mean(added)),
                Difference.beyondChance(
                        change,
                        Vectors.map(Fields.meanSquares(unexplained), square -> square / count),
                        added,
                        addedErrors),
                ChangeShape.of(
                        new ChangeShape.Models(fitted.surrogate(), mean.surrogate(), laterShare),
                        after.columns(),
                        () -> fitter.explains(pooled.columns(), numbers, blocks),
                        fitter));
    }

    /** What each run alone says of the change at its place. */
    private double[][] seenChange(Fitter.Fit mean, IntToDoubleFunction label) {
        return Fields.plus(
                new double[pooled.size()][support.size()],
                i -> 1 / label.applyAsDouble(i),
                Fields.differences(pooled.values(), mean.heldOut()));
    }
}
