package dev.prognosis.internal.analysis.change;

import dev.prognosis.internal.analysis.change.PermutationTest.Combination;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.ValuesKey;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.response.Support;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    private final Support support;
    private final Support balanced;
    private final RunSample before;
    private final RunSample after;
    private final Fitter fitter;
    private final double[][] differences;
    private final int[] blocks;
    private final double[][] earlierResiduals;
    private Fitter.@Nullable Fit blind;

    /** The samples hold the pairs in the same order, and differ. */
    MatchedRuns(Support support, RunSample before, RunSample after, Fitter fitter) {
        this.support = support;
        this.before = before;
        this.after = after;
        this.fitter = fitter;
        differences = Fields.differences(after.values(), before.values());
        blocks = after.blocks();
        balanced = Scatter.of(support, means()).balanced(support);
        earlierResiduals = residuals(before.values());
    }

    private Fitter.Fit fit(double[][] values) {
        return fitter.fit(balanced, after.columns(), values, blocks);
    }

    private double[][] residuals(double[][] values) {
        return Fields.differences(values, fit(values).heldOut());
    }

    double pValue(double level) {
        if (beyondNoise()) {
            return 0;
        }
        Projections seen = Projections.of(support, differences, fitter.trainingRows(blocks));
        double[][] modes = seen.modes(differences);
        double[][] ranks = Arrays.stream(modes).map(MatchedRuns::signedRanks).toArray(double[][]::new);
        double[][] predicted = seen.modes(blind().heldOut());
        PermutationTest test = PermutationTest.ofPairs(blocks);
        Contrasts contrasts = new Contrasts(after.columns(), fitter);
        contrasts.addTo(test, modes, predicted, blind().surrogate().inputs());
        contrasts.addTo(test, ranks, predicted, blind().surrogate().inputs());
        test.add(Combination.LARGEST, seen.outputs(differences).map(MatchedRuns::signedRanks));
        // The later squared residual less the earlier one is twice this product.
        double[][] residuals = Fields.differences(means(), blind().heldOut());
        double[][] gains = Fields.products(differences, residuals);
        double[][] ofModes = seen.modes(residuals);
        test.add(
                Combination.LARGEST,
                Stream.concat(
                        Stream.of(support.means(gains), balanced.means(gains)),
                        IntStream.range(0, modes.length)
                                .mapToObj(k -> Vectors.product(ranks[k], Contrasts.centredRanks(ofModes[k])))));
        test.add(Combination.LARGEST, seen.outputs(gains).map(MatchedRuns::signedRanks));
        return test.pValue(level, fitter.seed());
    }

    private static double[] signedRanks(double[] values) {
        return Vectors.product(Vectors.map(values, Math::signum), Sample.ranks(Vectors.map(values, Math::abs)));
    }

    /** Swapping a few pairs gives too few permutations to prove anything, so their size must. */
    private boolean beyondNoise() {
        Map<ValuesKey, Long> counts =
                Arrays.stream(before.values()).collect(Collectors.groupingBy(ValuesKey::new, Collectors.counting()));
        double[][] telling = Matrices.select(
                differences,
                IntArrays.where(
                        differences.length,
                        i -> !Arrays.equals(before.values()[i], after.values()[i])
                                || counts.getOrDefault(new ValuesKey(before.values()[i]), 0L)
                                        <= Math.max(1, PLATEAU * differences.length)));
        boolean whole = Stream.of(support, balanced).anyMatch(weights -> {
            double[] sizes = weights.norms(telling);
            double median = Sample.quantile(sizes, 0.5);
            double bound = RESIDUALS_IN_DIFFERENCE * Sample.max(weights.norms(earlierResiduals));
            return median > bound
                    || Sample.max(sizes) > Vectors.clamp(bound, BEYOND_NOISE * median, FAR_BEYOND_NOISE * median);
        });
        // Among many outputs, one has small residuals in every block by chance.
        double margin = RESIDUALS_IN_DIFFERENCE * Math.pow(support.size(), 1.0 / IntArrays.members(blocks).length);
        return whole
                || IntStream.range(0, support.size())
                        .anyMatch(p -> Sample.quantile(sizes(differences, p), 0.5)
                                > margin * Sample.max(sizes(earlierResiduals, p)));
    }

    private static double[] sizes(double[][] rows, int output) {
        return Vectors.map(Fields.output(rows, output), Math::abs);
    }

    Difference difference() {
        Fitter.Fit fit = fit(differences);
        double[][] rest = Fields.differences(differences, fit.heldOut());
        // The rest is the later noise less the earlier, and each sample has its own noise in its residuals.
        double[][] laterNoise = Fields.products(rest, residuals(after.values()));
        double[][] earlierNoise = Matrices.map(Fields.products(rest, earlierResiduals), product -> -product);
        double[][] gains = Fields.differences(laterNoise, earlierNoise);
        double[] gain = support.means(gains);
        double added = Math.abs(Sample.mean(gain)) > 2 * Sample.standardError(gain) ? Sample.mean(gain) : 0;
        Optional<ChangeShape> shape = ChangeShape.of(
                new ChangeShape.Models(fit.surrogate(), (support.isNumber() ? blind() : fit).surrogate(), 0.5),
                after.columns(),
                () -> fitter.explains(after.columns(), support.means(differences), blocks),
                fitter);
        boolean noisy = Stream.of(support, balanced)
                .anyMatch(weights -> Stream.of(laterNoise, earlierNoise)
                        .map(weights::means)
                        .allMatch(noise -> Sample.mean(noise) > Sample.standardError(noise)));
        if (!noisy) {
            double[] squares = Fields.meanSquares(differences);
            return new Difference(after, before.values(), differences, added, support.mean(squares), squares, shape);
        }
        double[][] change = fit.predict(after.columns());
        double[] sizes = balanced.norms(rest);
        double usual = Sample.quantile(sizes, 0.5);
        // No metamodel follows a change in single runs.
        for (int i : IntArrays.where(sizes.length, run -> sizes[run] > BEYOND_NOISE * usual)) {
            change[i] = differences[i];
        }
        return new Difference(
                after,
                before.values(),
                change,
                added,
                support.mean(Fields.meanSquares(change)) + Math.abs(added),
                Difference.beyondChance(
                        change,
                        Vectors.map(Fields.meanSquares(rest), square -> square / rest.length),
                        Fields.mean(gains),
                        Difference.standardErrors(gains)),
                shape);
    }

    private Fitter.Fit blind() {
        if (blind == null) {
            blind = fit(means());
        }
        return blind;
    }

    private double[][] means() {
        return Matrices.map(Fields.plus(before.values(), i -> 1, after.values()), sum -> sum / 2);
    }
}
