package dev.prognosis.internal.analysis;

import dev.prognosis.internal.analysis.result.CandidateScore;
import dev.prognosis.internal.analysis.result.HeldOutRun;
import dev.prognosis.internal.analysis.result.Noise;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Gaussian;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.surrogate.search.Choice;
import dev.prognosis.internal.surrogate.training.Candidate;
import dev.prognosis.internal.validation.Observations;
import dev.prognosis.internal.validation.Validation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a validated search says about the runs, the noise and its own candidates. */
final class ResidualDiagnostics {
    private static final double COMPLETE = 0.995;

    /** The factor by which half the runs must raise the error before more runs are promised to help. */
    private static final double CLEAR_GAIN = 1.3;

    private static final double CLEAR_RISE = 0.07;
    private static final double MOSTLY_NOISE = 0.6;
    private static final double HARDLY_NOISE = 0.1;
    private static final double OUTLYING = 5;

    /** With fewer degrees of freedom, the variance among replicates is uncertain by more than a factor of ten. */
    private static final int LEAST_REPLICATES = 5;

    private ResidualDiagnostics() {}

    /** The share of the variance by which replicates differ; null where they are too few, or do not differ. */
    static @Nullable Double replicated(Observations runs) {
        Observations.PureError error = runs.pureError();
        return error.degreesOfFreedom() >= LEAST_REPLICATES && error.variance() > 0
                ? Double.valueOf(Math.min(1, error.variance() / Sample.variance(runs.y())))
                : null;
    }

    static Noise noise(
            Validation validation, double[] y, double cop, int runs, @Nullable Double replicated, boolean heavyTail) {
        double variance = Sample.centralMoment(y, 2);
        double share = Math.min(replicated == null ? validation.choice().noise() : replicated, 1 - cop);
        List<Noise.Step> curve = new ArrayList<>();
        double atHalf = 0;
        for (Validation.Stage stage : validation.curve()) {
            atHalf = stage.squaredError() / variance;
            curve.add(new Noise.Step(stage.runs(), atHalf < 1 ? 1 - atHalf : 0));
        }
        curve.add(new Noise.Step(runs, cop));
        boolean noisy = share >= MOSTLY_NOISE * (1 - cop);
        // Where the noise estimate accounts for the error, what half the runs miss says little about twice as many.
        Noise.Outlook outlook = cop >= COMPLETE
                ? Noise.Outlook.COMPLETE
                : atHalf > Math.min(CLEAR_GAIN * (1 - cop), 1 - cop + CLEAR_RISE) || share < HARDLY_NOISE * (1 - cop)
                        ? (noisy ? Noise.Outlook.UNCLEAR : Noise.Outlook.MORE_RUNS_HELP)
                        : noisy && atHalf > 0 ? Noise.Outlook.NOISE : Noise.Outlook.UNCLEAR;
        String advice = heavyTail
                ? "More runs may reach further into the tail, and change the figures."
                : advice(outlook, share, noisy);
        if (replicated != null) {
            advice += " Replicates show that noise is " + Digits.significant(100 * share, 2)
                    + "% of the variance, which leaves " + Digits.significant(100 * (1 - cop - share), 2)
                    + "% as lack of fit.";
        }
        return new Noise(
                share, heavyTail ? Noise.Outlook.MORE_RUNS_HELP : outlook, advice, List.copyOf(curve), replicated);
    }

    private static String advice(Noise.Outlook outlook, double share, boolean noisy) {
        String scatter = "about " + Digits.significant(100 * share, 2) + "% of the variance";
        return switch (outlook) {
            case COMPLETE -> "Almost nothing is left to explain, so more runs would change little.";
            case MORE_RUNS_HELP ->
                "What the metamodel misses looks like a pattern, not like noise: more runs will help.";
            case NOISE -> "The rest looks like noise (" + scatter + "): more runs will hardly raise the CoP.";
            case UNCLEAR ->
                noisy
                        ? "Much of the rest looks like noise (" + scatter
                                + "), but the CoP has not levelled off: more runs may still help."
                        : "These runs cannot tell whether the rest is noise or a pattern that more runs would show.";
        };
    }

    /**
     * A run is an outlier where the validated search and every single candidate miss it by far more than the rest.
     * {@code excused} is true for a run whose residual has a known cause.
     */
    static List<HeldOutRun> heldOut(Validation validation, Observations runs, int[] positions, IntPredicate excused) {
        int[] sampled = runs.sampled();
        double[] y = Vectors.pick(runs.y(), sampled);
        double sd = Sample.sd(y);
        double[] residuals =
                Vectors.tabulate(y.length, i -> Math.abs(y[i] - validation.predicted()[i]) / sd);
        double usual = Sample.quantile(residuals, 0.85) / Gaussian.quantile(0.925);
        double limit = Math.max(OUTLYING * usual, 0.3);
        return IntStream.range(0, y.length)
                .mapToObj(i -> {
                    int place = residuals[i] > limit ? IntArrays.find(validation.trained(), sampled[i]) : -1;
                    boolean outlier = residuals[i] > limit
                            && !excused.test(i)
                            && (place < 0
                                    || validation.choice().candidates().stream()
                                            .allMatch(candidate ->
                                                    Math.abs(candidate.residuals()[place]) > 0.5 * limit));
                    return new HeldOutRun(positions[i], y[i], validation.predicted()[i], outlier);
                })
                .toList();
    }

    /** Where nothing is explained, no candidate names an input. */
    static List<CandidateScore> candidates(Choice choice, InputSpace space, boolean explained) {
        List<String> descriptions = choice.descriptions();
        return IntStream.range(0, choice.weights().length)
                .mapToObj(k -> {
                    Candidate candidate = choice.candidates().get(k);
                    List<String> inputs = Arrays.stream(candidate.predictor().inputs())
                            .filter(j -> explained)
                            .mapToObj(j -> space.inputs().get(j).name())
                            .toList();
                    return new CandidateScore(
                            candidate.metamodel(),
                            descriptions.get(k),
                            inputs,
                            Math.max(0, 1 - candidate.error()),
                            explained ? choice.weights()[k] : 0);
                })
                .toList();
    }
}
