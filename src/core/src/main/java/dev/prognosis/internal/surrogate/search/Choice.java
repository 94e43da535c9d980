package dev.prognosis.internal.surrogate.search;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.predictor.Blend;
import dev.prognosis.internal.surrogate.predictor.Boundary;
import dev.prognosis.internal.surrogate.predictor.BoxCoxTransform;
import dev.prognosis.internal.surrogate.predictor.KernelExpansion;
import dev.prognosis.internal.surrogate.predictor.Polynomial;
import dev.prognosis.internal.surrogate.predictor.Predictor;
import dev.prognosis.internal.surrogate.predictor.Transformed;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.surrogate.training.Fit;
import dev.prognosis.internal.values.Skipped;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a search settles on: one of its candidates, or a blend of several.
 *
 * @param weights one for each candidate; all zero where none beats the mean
 */
public record Choice(List<Candidate> candidates, double[] weights, Predictor predictor, List<Skipped> skipped) {
    /** Errors within this share of each other differ by less than their own scatter on a few hundred runs. */
    static final double USUAL_TOLERANCE = 0.1;

    /** The blend of the eligible candidates, or the simplest of them that is within the tolerance of it. */
    public static Choice among(
            List<Candidate> candidates, int[] eligible, List<Skipped> skipped, double[] y, @Nullable Double tolerance) {
        List<Candidate> rivals =
                Arrays.stream(eligible).mapToObj(candidates::get).toList();
        double[] weights = new double[candidates.size()];
        if (SkipRules.leastError(rivals) >= 1) {
            return new Choice(candidates, weights, Polynomial.constant(Sample.mean(y)), skipped);
        }
        Vectors.place(BlendWeights.weights(rivals), eligible, weights);
        Choice blend = of(candidates, weights, skipped, y);
        double error = Sample.meanSquare(blend.residuals());
        double wanted = error + Candidate.NEGLIGIBLE + (tolerance == null ? USUAL_TOLERANCE * error : tolerance);
        // No tolerance gives up more than half of the CoP, lest a model that explains nothing be the simplest.
        double allowed = Math.min(wanted, 0.5 + 0.5 * error);
        int inputs = blend.predictor.inputs().length;
        return rivals.stream()
                .filter(candidate -> candidate.error() <= allowed)
                .filter(candidate -> isPlain(candidate) || candidate.predictor().inputs().length < inputs)
                .min(Comparator.comparingInt(
                                (Candidate candidate) -> candidate.predictor().inputs().length)
                        .thenComparing(candidate -> !isPlain(candidate))
                        .thenComparingDouble(Candidate::error))
                .map(candidates::indexOf)
                .map(simplest ->
                        of(candidates, Vectors.tabulate(weights.length, k -> k == simplest ? 1 : 0), skipped, y))
                .orElse(blend);
    }

    /** As a part of another metamodel, of the runs with these results. */
    public Fit asFit(double[] y) {
        double variance = Sample.centralMoment(y, 2);
        double[] heldOut = Vectors.filled(y.length, Sample.mean(y));
        if (Sample.sum(weights) > 0) {
            heldOut = y.clone();
            Vectors.addScaled(heldOut, -Math.sqrt(variance), residuals());
        }
        return new Fit(description(), predictor, heldOut, 1, variance * noise());
    }

    private static boolean isPlain(Candidate candidate) {
        return candidate.predictor() instanceof Polynomial polynomial
                && polynomial.bases().stream().allMatch(basis -> basis.degree() <= 2);
    }

    /** Far from the runs, one exploding polynomial would spoil a whole blend, so it is held near the results {@code y}. A process returns to its trend. */
    public static Choice of(List<Candidate> candidates, double[] weights, List<Skipped> skipped, double[] y) {
        BoxCoxTransform bounds = BoxCoxTransform.bounding(y);
        int[] used = used(weights);
        boolean twoValued = Sample.twoValued(y);
        List<Predictor> members = Arrays.stream(used)
                .mapToObj(k -> candidates.get(k).predictor())
                .map(member -> twoValued && !(member instanceof Boundary)
                        ? new Transformed(member, new BoxCoxTransform(1, 0, 1, Sample.min(y), Sample.max(y)))
                        : used.length == 1 || member instanceof KernelExpansion
                                ? member
                                : new Transformed(member, bounds))
                .toList();
        return new Choice(
                candidates,
                weights,
                used.length == 1 ? members.get(0) : new Blend(members, Vectors.pick(weights, used)),
                skipped);
    }

    /** The positions of the candidates that it is made of, the weightiest first. */
    public int[] used() {
        return used(weights);
    }

    private static int[] used(double[] weights) {
        return IntArrays.first(
                IntArrays.descending(weights), IntArrays.where(weights.length, k -> weights[k] > 0).length);
    }

    /** As {@link Candidate#residuals}, of the blend. */
    public double[] residuals() {
        return Matrices.combine(
                weights, candidates.stream().map(Candidate::residuals).toArray(double[][]::new));
    }

    /** The search's own estimate of its error, which is too low, since it chose by that estimate. */
    public double leastError() {
        return candidates.stream().mapToDouble(Candidate::error).reduce(Sample.meanSquare(residuals()), Math::min);
    }

    /** The weight of one family's candidates. */
    public double weightOf(String family) {
        return Sample.sum(Vectors.tabulate(
                weights.length, k -> candidates.get(k).metamodel().equals(family) ? weights[k] : 0));
    }

    /** The family of all members, {@code blend} where they differ, or {@code none}. */
    public String metamodel() {
        List<String> families = Arrays.stream(used(weights))
                .mapToObj(k -> candidates.get(k).metamodel())
                .distinct()
                .toList();
        return families.isEmpty() ? "none" : families.size() == 1 ? families.get(0) : "blend";
    }

    /** Each candidate in words that no other shares: twins are told apart by their inputs, or else by a number. */
    public List<String> descriptions() {
        List<String> sized = candidates.stream().map(this::describedWithInputs).toList();
        return IntStream.range(0, sized.size())
                .mapToObj(k -> Collections.frequency(sized, sized.get(k)) == 1
                        ? sized.get(k)
                        : sized.get(k) + ", fit " + Collections.frequency(sized.subList(0, k + 1), sized.get(k)))
                .toList();
    }

    private String describedWithInputs(Candidate candidate) {
        int inputs = candidate.predictor().inputs().length;
        boolean countDiffers = candidates.stream()
                .anyMatch(other -> other.description().equals(candidate.description())
                        && other.predictor().inputs().length != inputs);
        return candidate.description() + (countDiffers ? ", in " + Digits.count(inputs, "input") : "");
    }

    public String description() {
        int[] used = used(weights);
        List<String> descriptions = descriptions();
        if (used.length < 2) {
            return used.length == 0 ? "the mean of the runs" : descriptions.get(used[0]);
        }
        return Arrays.stream(used)
                .mapToObj(k -> Math.round(100 * weights[k]) + "% " + descriptions.get(k))
                .collect(Collectors.joining("; ", "blend of ", ""));
    }

    /** The share of the response's variance that the members take for noise. */
    public double noise() {
        // Metamodels without a noise term say nothing about it.
        double[] saying =
                Vectors.tabulate(weights.length, k -> candidates.get(k).noise() > 0 ? weights[k] : 0);
        double[] noises =
                Vectors.tabulate(weights.length, k -> candidates.get(k).noise());
        return Sample.sum(saying) > 0
                ? Vectors.dot(saying, noises) / Sample.sum(saying)
                : Arrays.stream(noises).filter(noise -> noise > 0).min().orElse(0);
    }
}
