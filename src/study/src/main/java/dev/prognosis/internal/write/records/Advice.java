package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.NoiseEstimate;
import dev.prognosis.internal.analysis.ResidualFindings;
import dev.prognosis.internal.analysis.ResponseFindings;
import dev.prognosis.internal.format.Noise;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.surrogate.model.Trainers;
import dev.prognosis.internal.values.Bias;
import dev.prognosis.internal.values.Caveat;
import dev.prognosis.internal.values.Effort;
import dev.prognosis.internal.values.NoiseOutlook;
import dev.prognosis.internal.values.RunCount;
import dev.prognosis.internal.values.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the findings of a response should make its user check or run. */
public final class Advice {
    /** Fewer failures than this move a statistic by less than its interval, in a study of a usual size. */
    private static final double NOTABLE_FAILURES = 0.05;

    private Advice() {}

    static List<String> warnings(Summaries summaries, Effort effort) {
        ResponseFindings found = summaries.found();
        RunCount count = found.runs();
        List<String> warnings = new ArrayList<>();
        if (count.used() > 0 && count.failedShare() >= NOTABLE_FAILURES) {
            warnings.add(
                    count.failed() + " of " + count.tried()
                            + " runs failed. The statistics describe the others, and are biased if failures go with extreme values.");
        } else if (count.failed() > 0 && found.profile().isPresent()) {
            warnings.add("There is no curve in " + Digits.count(count.failed(), "run")
                    + ", and the figures hold only for the others.");
        }
        int most = Trainers.mostRuns(found.response().support(), effort);
        if (count.used() > most && found.status().analysed()) {
            warnings.add("The metamodel is fitted to " + most + " of the runs"
                    + (effort == Effort.THOROUGH ? "." : "; a higher `effort` uses more."));
        }
        ResidualFindings residuals = found.residuals();
        if (found.wild().isPresent()) {
            ResponseFindings.Wild wild = found.wild().get();
            warnings.add("Far from what the other runs predict: "
                    + summaries.names().ofRuns(wild.runs()) + ". " + summaries.without(wild)
                    + " If the solver went wrong there, say so under `exclude`; until then all figures include it.");
            return warnings;
        }
        if (residuals.outliers().length > 0 && found.status() == Status.OK) {
            warnings.add("No metamodel explains "
                    + summaries.names().ofRuns(IntArrays.pick(found.sampled(), residuals.outliers()))
                    + ". Check the solver's output there.");
        }
        if (residuals.tail() > 0) {
            warnings.add(
                    "The variance rests on a tail that the runs barely reach: over half of it comes from "
                            + Digits.count(residuals.tail(), "run")
                            + ". The true sd may lie far above its interval, and the indices may differ. Add runs, or analyse the logarithm.");
        }
        return warnings;
    }

    static Noise noise(NoiseEstimate noise, ResponseFindings found) {
        if (found.wild().isPresent()) {
            return noise(
                    noise,
                    found,
                    NoiseOutlook.UNCLEAR,
                    "Most of the error comes from runs that are far from what the others predict: check them before you add more.");
        }
        if (found.residuals().tail() > 0) {
            return noise(
                    noise,
                    found,
                    NoiseOutlook.MORE_RUNS_HELP,
                    "More runs may reach further into the tail, and change the figures.");
        }
        return noise(noise, found, noise.outlook(), sentence(noise));
    }

    private static String sentence(NoiseEstimate noise) {
        return switch (noise.outlook()) {
            case COMPLETE -> "Almost nothing is left to explain, so more runs would change little.";
            case MORE_RUNS_HELP ->
                "What the metamodel misses looks like a pattern, not like noise: more runs will help.";
            case NOISE ->
                "The rest looks like noise (about " + scatter(noise) + "): more runs will hardly raise the CoP.";
            case UNCLEAR ->
                noise.mostlyNoise()
                        ? "Much of the rest looks like noise (about " + scatter(noise)
                                + "), but the CoP has not levelled off: more runs may still help."
                        : "These runs cannot tell whether the rest is noise or a pattern that more runs would show.";
        };
    }

    private static String scatter(NoiseEstimate noise) {
        return Digits.significant(100 * noise.share(), 2) + "% of the variance";
    }

    private static Noise noise(NoiseEstimate noise, ResponseFindings found, NoiseOutlook outlook, String advice) {
        Optional<Double> replicated = found.residuals().replicated();
        return new Noise(
                noise.share(),
                outlook,
                advice
                        + (replicated.isEmpty()
                                ? ""
                                : " Replicates show that noise is " + scatter(noise) + ", which leaves "
                                        + Digits.significant(100 * (1 - found.cop() - noise.share()), 2)
                                        + "% as lack of fit."),
                noise.learning().stream()
                        .map(step -> new Noise.Step(step.runs(), step.cop()))
                        .toList(),
                replicated.orElse(null));
    }

    /** The sentences of a statistic's note. */
    public static List<String> onInterval(@Nullable Caveat caveat, @Nullable Integer runsNeeded, @Nullable Bias bias) {
        return Stream.of(
                        Stream.ofNullable(bias).map(Advice::sentence),
                        Stream.ofNullable(runsNeeded)
                                .map(runs ->
                                        "This tail is beyond what the runs can support: its interval is an extrapolation. It takes at least "
                                                + runs + "."),
                        Stream.ofNullable(caveat).map(Advice::sentence))
                .flatMap(sentences -> sentences)
                .toList();
    }

    private static String sentence(Bias bias) {
        return switch (bias) {
            case FAILED_RUNS ->
                "The unfavourable bound counts runs without a result as violations, and the estimate does not.";
            case OTHER_DISTRIBUTION ->
                "The runs contradict the declared distributions or correlations, so the interval allows for both.";
            case NOT_COVERED -> "The runs do not scatter as the study declares, so this describes these runs alone.";
        };
    }

    private static String sentence(Caveat caveat) {
        return switch (caveat) {
            case FIXED_DESIGN ->
                "The runs are a fixed design and no random sample, so this describes the design and not the inputs' distribution.";
            case FROM_METAMODEL ->
                "The runs are a fixed design and no random sample, so this comes from the metamodel under the inputs' distributions. It holds only as far as the metamodel does between the runs.";
            case BLOCKS -> "Some runs repeat a design or belong to one block, so the interval resamples whole blocks.";
            case UNKNOWN_SAMPLING ->
                "The sampling method is unknown, so the runs are taken for independent draws. If they are a Latin hypercube, declare it under sampling.";
            case MANY_FAILED ->
                "Too many runs failed to repeat the study virtually, so the others are taken for independent draws.";
            case POOR_METAMODEL ->
                "No metamodel is good enough to repeat the study virtually, so the runs are taken for independent draws.";
        };
    }
}
