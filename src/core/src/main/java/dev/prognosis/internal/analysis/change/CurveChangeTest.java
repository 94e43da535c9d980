package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Seeds;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Basis;
import dev.prognosis.internal.surrogate.predictor.Feature;
import dev.prognosis.internal.surrogate.reduction.FieldFit;
import dev.prognosis.internal.surrogate.reduction.Fields;
import dev.prognosis.internal.surrogate.training.TrainingSet;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tests whether a curve, as a function of the inputs, differs between two samples of runs.
 *
 * @param found whether the difference is more than noise and sampling explain
 * @param squares the mean square of the change at each position, and {@code mean} the change's mean
 */
public record CurveChangeTest(boolean found, double[] squares, double[] mean) {
    /** Enough permutations for twenty beyond the risk, so that the verdict hardly depends on the seed. */
    private static final double TAIL = 20;

    private static final int MOST_PERMUTATIONS = 5000;

    /** Two noisy runs differ by twice the noise's variance, which the held-out error bounds; the rest is a margin. */
    private static final double BEYOND_NOISE = 3;

    /** Runs with their curves, one array a run. The runs' own results only tell replicates apart. */
    public record Curves(RunSample runs, double[][] values) {
        Curves rows(int[] rows) {
            return new Curves(runs.rows(rows), Matrices.select(values, rows));
        }
    }

    /** {@code error} is the earlier metamodel's mean squared held-out error, summed with the {@code widths}. */
    public static CurveChangeTest of(
            Curves before, Curves after, double[] widths, double error, Fitter fitter, double risk) {
        Matching matching = Matching.of(before.runs, after.runs);
        CurveChangeTest test = new CurveChangeTest(false, new double[widths.length], new double[widths.length]);
        boolean fresh = matching.unmatched().length >= Blocks.LEAST;
        double each = fresh && matching.after().length > 0 ? risk / 2 : risk;
        if (matching.after().length > 0) {
            test = paired(before.rows(matching.before()), after.rows(matching.after()), widths, error, fitter, each);
        }
        return fresh && !test.found ? unpaired(before, after.rows(matching.unmatched()), widths, fitter, each) : test;
    }

    private static CurveChangeTest paired(
            Curves before, Curves after, double[] widths, double error, Fitter fitter, double risk) {
        double[][] gaps = Fields.differences(after.values, before.values);
        double[] squares = Fields.meanSquares(gaps);
        // A solver that repeats one run exactly has no noise.
        boolean exact = Arrays.stream(gaps).anyMatch(gap -> Sample.meanSquare(gap) == 0);
        double size = Vectors.dot(squares, widths);
        boolean found = size > 0
                && (exact
                        || size > BEYOND_NOISE * error
                        || agree(
                                after.runs,
                                gaps,
                                widths,
                                Vectors.filled(gaps.length, 1),
                                (signs, random) -> Vectors.map(signs, sign -> random.nextBoolean() ? 1 : -1),
                                fitter,
                                risk));
        return new CurveChangeTest(found, squares, Fields.mean(gaps));
    }

    /** A metamodel of both samples knows nothing of which is which, so without a change its residuals are exchangeable. */
    private static CurveChangeTest unpaired(Curves before, Curves after, double[] widths, Fitter fitter, double risk) {
        RunSample pooled = before.runs.followedBy(after.runs);
        double[][] values =
                Stream.of(before.values, after.values).flatMap(Arrays::stream).toArray(double[][]::new);
        int[] order = fitter.trainingRows(pooled.blocks());
        double[][] rows = Matrices.select(values, order);
        FieldFit both =
                FieldFit.shared(fitter.training(pooled.columns(), pooled.y(), pooled.blocks(), order), rows, widths);
        double share = (double) after.values.length / values.length;
        double[] labels = Vectors.tabulate(order.length, k -> (order[k] < before.values.length ? 0 : 1) - share);
        boolean found = agree(
                pooled.rows(order),
                Fields.differences(rows, both.heldOut()),
                widths,
                labels,
                (signs, random) -> Vectors.pick(signs, Seeds.permutation(signs.length, random)),
                fitter,
                risk);
        if (!found) {
            return new CurveChangeTest(false, new double[widths.length], new double[widths.length]);
        }
        // The change is what the earlier metamodel misses of the new runs, beyond what it misses of its own.
        int[] own = fitter.trainingRows(before.runs.blocks());
        double[][] earlier = Matrices.select(before.values, own);
        TrainingSet training = fitter.training(before.runs.columns(), before.runs.y(), before.runs.blocks(), own);
        FieldFit old = FieldFit.shared(training, earlier, widths);
        double[][] points =
                Feature.values(training.bases().stream().map(Basis::feature).toList(), after.runs.columns());
        double[][] forward = Fields.differences(after.values, old.model().predict(training.x(), points));
        double[] squares = Fields.meanSquares(forward);
        double[] usual = Fields.meanSquares(Fields.differences(earlier, old.heldOut()));
        double[] mean = Fields.mean(forward);
        return new CurveChangeTest(
                true, Vectors.tabulate(widths.length, p -> Math.max(mean[p] * mean[p], squares[p] - usual[p])), mean);
    }

    /** A permutation test of whether the signed residuals of runs that lie near each other point the same way. */
    private static boolean agree(
            RunSample runs,
            double[][] residuals,
            double[] widths,
            double[] signs,
            BiFunction<double[], SplittableRandom, double[]> shuffled,
            Fitter fitter,
            double risk) {
        double[][] products = Matrices.gram(Fields.scaled(residuals, Vectors.map(widths, Math::sqrt)));
        double[][] points = Matrices.transpose(
                Arrays.stream(runs.columns()).map(Sample::normalScores).toArray(double[][]::new));
        for (int i = 0; i < products.length; i++) {
            for (int j = 0; j < products.length; j++) {
                products[i][j] *=
                        i == j ? 0 : Math.exp(-Vectors.squaredDistance(points[i], points[j]) / points[i].length);
            }
        }
        double observed = Vectors.dot(signs, Matrices.combine(signs, products));
        SplittableRandom random = Seeds.stream(fitter.seed(), "curve change");
        int count = (int) Math.min(MOST_PERMUTATIONS, TAIL / risk);
        long reached = IntStream.range(0, count)
                .mapToObj(k -> shuffled.apply(signs, random))
                .filter(other -> Vectors.dot(other, Matrices.combine(other, products)) >= observed)
                .count();
        return (reached + 1.0) / (count + 1) <= risk;
    }
}
