package dev.prognosis.internal.write.records;

import dev.prognosis.internal.analysis.Capability;
import dev.prognosis.internal.analysis.ReliabilityResult;
import dev.prognosis.internal.analysis.reliability.FailedRegion;
import dev.prognosis.internal.analysis.reliability.FailureResult;
import dev.prognosis.internal.analysis.reliability.Gap;
import dev.prognosis.internal.analysis.reliability.LostRuns;
import dev.prognosis.internal.analysis.reliability.Obstacle;
import dev.prognosis.internal.analysis.reliability.UnseenPair;
import dev.prognosis.internal.analysis.reliability.Witnesses;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.read.data.FailureClusters;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.FailedRunPolicy;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A probability of failure in sentences: the figure and what it allows for, or why there is none and what to run.
 *
 * @param refine how to get more runs near the limits
 */
public record FailureText(Runs runs, Settings settings, String refine) {
    /** More gaps than this bury the remedy. */
    private static final int MOST_GAPS = 4;

    public static final String REFINE = "run `refine --limits`";

    public FailureText(Runs runs, Settings settings) {
        this(runs, settings, REFINE);
    }

    /** {@code designVariables} are those that make the figure a share of the design space. */
    public String summary(FailureResult failure, List<String> designVariables) {
        if (failure.probability().isEmpty()) {
            return headline(failure, designVariables);
        }
        return Stream.of(
                        headline(failure, designVariables),
                        designVariables.isEmpty()
                                ? ""
                                : "This is no probability of failure, as it spans all designs in "
                                        + listed(designVariables) + "; `optimize --failure` gives that of one design.",
                        failure.drivers().keySet().stream()
                                .findFirst()
                                .map(name -> "`" + name + "` drives it most.")
                                .orElse(""),
                        caveats(failure))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Why there is no figure, and how many runs break the limits of these responses. {@code unknown} are those of them that lack one. */
    String withoutFigure(
            FailureResult failure, List<String> designVariables, List<Response> limited, List<String> unknown) {
        List<double[]> values = limited.stream().map(Response::numbers).toList();
        long broken = IntStream.range(0, runs.count())
                .filter(run -> IntStream.range(0, limited.size())
                        .anyMatch(k ->
                                !limited.get(k).failed(run) && limited.get(k).violates(values.get(k)[run])))
                .count();
        // Only the runs that have every response count for all limits, so any other reason would mislead.
        String why = unknown.isEmpty()
                ? headline(failure, designVariables)
                : subject(designVariables) + "not known, as that of " + listed(unknown)
                        + " is not; see the advice there.";
        return broken == 0
                ? why
                : broken + " of the " + runs.count() + (broken == 1 ? " runs breaks " : " runs break ")
                        + (limited.size() == 1 ? "the limit. " : "a limit. ") + why;
    }

    private static String subject(List<String> designVariables) {
        return designVariables.isEmpty()
                ? "The probability of failure is "
                : "The share of the design space that violates the limit is ";
    }

    /** What a figure allows for, or why there is none; empty where there is nothing to say. */
    public String caveats(FailureResult failure) {
        if (failure.probability().isEmpty()) {
            return headline(failure, List.of());
        }
        return Stream.of(
                        missed(failure.missed()),
                        failure.witnesses().stream().map(FailureText::witnessed).collect(Collectors.joining(" ")),
                        lost(failure.lost()),
                        correlated(failure.correlated()),
                        failure.unseen().map(this::unseen).orElse(""),
                        failure.gaps().isEmpty()
                                ? ""
                                : "The upper bound counts as failing what is unknown, as " + gaps(failure.gaps()) + ".")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    public String headline(FailureResult failure, List<String> designVariables) {
        return subject(designVariables)
                + failure.probability()
                        .map(found -> figure(found.value(), found.interval()))
                        .orElseGet(() -> "not known, as " + reason(failure))
                + ".";
    }

    /** A probability with its interval. */
    public static String figure(double value, Interval interval) {
        String high = Digits.significant(interval.high(), 2);
        return value < Settings.LEAST_PROBABILITY
                ? "below " + high
                : Digits.significant(value, 2) + " (" + Digits.significant(interval.low(), 2) + " to " + high + ")";
    }

    private String reason(FailureResult failure) {
        return switch (failure.obstacle().orElseThrow()) {
            case NOT_COVERED ->
                gaps(failure.gaps()) + "; "
                        + (runs.held().isEmpty()
                                ? refine
                                : "run a new sample, as `prognosis sample` draws it, or remove from `inputs` what does not scatter");
            case CONSTANT ->
                "every run gives the same value, which does not show how near the limit is; " + refine
                        + ", and if nothing changes, limit a response that varies, such as a stress in place of a plastic strain";
            case NO_METAMODEL ->
                2 * failure.lost().failed().length > runs.count()
                        ? "most runs have no result, and the rest give no metamodel; mend the cause and repeat them with `run --retry-failed`"
                        : "no metamodel is shown to hold for new designs; " + refine
                                + ", and if the response is mostly noise, gate on `pass` instead";
            case UNKNOWN_TAILS -> "the tails of the inputs are not known; declare their distributions";
            case SOLVER_FAILS ->
                "the solver gives no result " + places(failure.lost().found())
                        + "; mend the cause and repeat those runs with `run --retry-failed`, or set `failedRuns: violate` if such a design has failed";
            case FAR_FROM_RUNS -> "no run comes near enough to failing; " + refine;
            case UNSURE_NEAR_LIMITS -> "the metamodel is too unsure near the limits; " + refine;
            case PART_UNKNOWN -> "that of one of the responses is not; see its advice";
            case REFUTED ->
                "the share of the runs that violate the limits contradicts the metamodel; " + refine
                        + ", or gate on `pass`";
        };
    }

    String gaps(List<Gap> gaps) {
        Map<Gap.Kind, List<Gap>> kinds =
                gaps.stream().collect(Collectors.groupingBy(Gap::kind, TreeMap::new, Collectors.toList()));
        return Names.listed(kinds.entrySet().stream()
                .map(entry -> {
                    String inputs =
                            listed(entry.getValue().stream().map(Gap::input).toList());
                    return switch (entry.getKey()) {
                        case CONSTANT -> "no run varies " + inputs;
                        case RANGE -> "the runs leave out much of the range of " + inputs;
                        case TWO_LEVELS -> "the runs have only two levels of " + inputs;
                        case FEW_LEVELS ->
                            "the response bends with " + inputs + ", of which the runs have only a few levels";
                        case TIED -> "the runs vary " + inputs + " only together with other inputs";
                        case LEVEL ->
                            "no run has "
                                    + shortened(entry.getValue().stream()
                                            .map(this::level)
                                            .toList());
                    };
                })
                .toList());
    }

    private String level(Gap gap) {
        return level(
                runs.space().inputs().stream()
                        .filter(input -> input.name().equals(gap.input()))
                        .findFirst()
                        .orElseThrow(),
                gap.level());
    }

    private static String level(Input input, double level) {
        return "`" + input.name() + "` at "
                + (input.categorical() ? "`" + input.levels().get((int) level) + "`" : Digits.significant(level, 6));
    }

    private String unseen(UnseenPair pair) {
        List<Input> inputs = runs.space().inputs();
        return "No run has " + level(inputs.get(pair.first()), pair.firstLevel()) + " together with "
                + level(inputs.get(pair.second()), pair.secondLevel()) + ", which has a probability of "
                + Digits.significant(pair.probability(), 2) + "; if they may interact, " + refine + ".";
    }

    private static String listed(List<String> names) {
        return shortened(names.stream().map(name -> "`" + name + "`").toList());
    }

    private static String shortened(List<String> words) {
        return Names.listed(
                words.size() <= MOST_GAPS
                        ? words
                        : Stream.concat(
                                        words.stream().limit(MOST_GAPS),
                                        Stream.of((words.size() - MOST_GAPS) + " more"))
                                .toList());
    }

    private String missed(int[] missed) {
        return missed.length == 0
                ? ""
                : "The metamodel does not predict the violation in " + new Names(runs).ofRuns(missed)
                        + ", so the upper bound counts that share of the runs; look for a cause that no input shows.";
    }

    private static String witnessed(Witnesses some) {
        return "The metamodel does not predict the violation in "
                + (some.cheap()
                        ? Digits.count(some.ids().size(), "cheaper run") + " of `" + some.name() + "`"
                        : Digits.count(some.ids().size(), "validation run"))
                + " (" + listed(some.ids()) + "), so the upper bound counts their share; "
                + (some.cheap() ? "solve those designs accurately, and add" : "move")
                + " them to the study's runs, with `refined` in a column `placement`.";
    }

    /** What the figure makes of the runs without a result. */
    public String lost(LostRuns lost) {
        List<String> sentences = new ArrayList<>();
        if (lost.violating().length > 0) {
            sentences.add("It counts " + Digits.count(lost.violating().length, "run")
                    + (settings.failedRuns() == FailedRunPolicy.VIOLATE
                            ? " without a result"
                            : " that crossed a limit and then stopped")
                    + " as violating.");
        }
        if (lost.undecided().length > 0) {
            String places = places(lost.regions());
            sentences.add(
                    "Its upper bound counts " + Digits.count(lost.undecided().length, "run") + " without a result, as "
                            + (places.isEmpty() ? "they are too many for accidents" : "the solver fails " + places)
                            + ". Set `failedRuns: violate` if such a design has failed, or `failedRuns: ignore` if the cause is not the design.");
        }
        int left = lost.failed().length - lost.violating().length - lost.undecided().length;
        if (left > 0) {
            sentences.add("It leaves out " + Digits.count(left, "run") + " without a result"
                    + (settings.failedRuns() != FailedRunPolicy.IGNORE
                            ? ", as no pattern shows there."
                            : lost.ignored().isEmpty()
                                    ? ", as the study says."
                                    : ", as the study says, although the solver fails " + places(lost.ignored())
                                            + "."));
        }
        return String.join(" ", sentences);
    }

    private String places(List<FailedRegion> regions) {
        return regions.stream()
                .filter(region -> !region.violates())
                .map(region -> FailureClusters.place(region, runs))
                .distinct()
                .collect(Collectors.joining(", and "));
    }

    private String correlated(List<Integer> inputs) {
        return inputs.isEmpty()
                ? ""
                : "The interval also allows for the runs' correlation of "
                        + shortened(inputs.stream().map(new Names(runs)::quoted).toList())
                        + ", which the study does not declare; if it is real, add it under `correlations`.";
    }

    /** Why a scenario lacks a figure. Refinement follows the declared distributions, so it would not help. */
    Optional<String> ofScenario(ReliabilityResult.ScenarioResult scenario) {
        Optional<Obstacle> obstacle = scenario.failure().flatMap(FailureResult::obstacle);
        String remedy = "; add runs from the scenario, with `refined` in a column `placement`.";
        if (scenario.moments().isEmpty()
                && scenario.failure().flatMap(FailureResult::probability).isPresent()) {
            return Optional.of("No mean and sd, as the solver gives no result for many of its designs.");
        }
        if (!scenario.gaps().isEmpty() && (scenario.moments().isEmpty() || obstacle.isPresent())) {
            return Optional.of("Not known, as " + gaps(scenario.gaps()) + remedy);
        }
        return obstacle.filter(found -> found == Obstacle.FAR_FROM_RUNS || found == Obstacle.UNSURE_NEAR_LIMITS)
                .map(any -> "No probability, as the runs lie too far from the designs that fail in it.");
    }

    static Optional<String> onCapability(Capability capability, FailureResult failure) {
        String assumes = "Cpk takes the response for normal, which would give a probability of "
                + (capability.implied() < Settings.LEAST_PROBABILITY
                        ? "less than 1e-7"
                        : Digits.significant(capability.implied(), 1));
        return failure.probability().isEmpty()
                ? Optional.of(assumes + "; the runs do not confirm that.")
                : failure.probability()
                        .filter(capability::disagreesWith)
                        .map(any -> assumes + "; rely on the probability of failure instead.");
    }
}
