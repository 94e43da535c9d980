package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.AdaptiveLoop.History;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Round;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Stop;
import dev.prognosis.internal.adaptive.CopRefinement;
import dev.prognosis.internal.adaptive.FidelityRefinement;
import dev.prognosis.internal.adaptive.LimitRefinement;
import dev.prognosis.internal.adaptive.LimitRefinement.Assessment;
import dev.prognosis.internal.adaptive.MeasurementRefinement;
import dev.prognosis.internal.analysis.calibration.Agreement;
import dev.prognosis.internal.analysis.reliability.FailureModel;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.read.study.StudyResponse;
import dev.prognosis.internal.run.solver.RunOptions;
import dev.prognosis.internal.values.FailedRunPolicy;
import dev.prognosis.internal.write.records.FailureText;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds runs where they help most, round by round, until a CoP, a probability of failure or a calibration is settled or the budget is spent. */
public final class Refining {
    /** Smaller rounds place runs better, and each costs an analysis. */
    private static final int ROUNDS = 8;

    static final int FEWEST_IN_A_ROUND = 4;

    /** A limit state takes some tens of runs in a few inputs, whatever the size of the sample. Its rounds need no folds, and are cheap. */
    private static final int BUDGET_FOR_LIMITS = 100;

    private static final int ROUNDS_FOR_LIMITS = 25;

    /** A posterior takes some tens of runs too. Each round samples it anew, so its rounds are fewer and larger. */
    private static final int BUDGET_FOR_MEASUREMENTS = 100;

    private static final int LEAST_FOR_MEASUREMENTS = 8;

    /**
     * What is asked of the refinement.
     *
     * @param budget the most runs to add, those of earlier calls included, so that a repeated call carries on; null for
     *     half the sample
     * @param batch the runs of one round
     * @param responses empty for all
     * @param limits whether the runs are to settle the probability of failure, and not to raise the CoP
     * @param measurements whether they are to settle the comparison with the measurements
     */
    public record Aim(
            @Nullable Integer budget,
            @Nullable Double cop,
            @Nullable Integer batch,
            List<String> responses,
            boolean limits,
            boolean measurements) {
        public Aim {
            if (measurements && (limits || cop != null || !responses.isEmpty())) {
                throw new BadInputException(
                        "refining for the measurements serves all measured responses, and has no limits and no target CoP; leave those out");
            }
            if (limits && cop != null) {
                throw new BadInputException("refining for the limits has no target CoP; leave out one of the two");
            }
            requireCounts(budget, batch);
            if (cop != null && !(cop > 0 && cop < 1)) {
                throw new BadInputException(
                        "the target CoP is " + cop + "; give a number between 0 and 1, such as 0.95");
            }
        }
    }

    static void requireCounts(@Nullable Integer budget, @Nullable Integer batch) {
        if ((budget != null && budget < 1) || (batch != null && batch < 1)) {
            throw new BadInputException("the budget and the batch are numbers of runs; give 1 or more");
        }
    }

    private final Study study;
    private final Aim aim;
    private final RunOptions options;
    private final Campaigns campaigns;
    private final Campaign campaign;
    private final List<String> wanted;
    private LoopOutcome written;

    private Refining(Study study, Aim aim, RunOptions options, Campaigns campaigns, List<String> wanted) {
        this.study = study;
        this.aim = aim;
        this.options = options;
        this.campaigns = campaigns;
        this.campaign = campaigns.own();
        this.wanted = wanted;
        written = campaigns.complete();
        campaign.kept().forEach(options.notes());
    }

    public static LoopOutcome run(Path file, Aim aim, RunOptions options) {
        Study study = StudyReader.read(file);
        List<String> wanted = aim.limits()
                ? limited(study, aim)
                : Fits.chosen(
                        study,
                        Stream.of(
                                        study.responses().stream().map(StudyResponse::name),
                                        CurveTables.written(study).stream().map(StudyCurve::name),
                                        study.fields().stream()
                                                .filter(field -> study.collects(
                                                        field.source().name()))
                                                .map(StudyField::name))
                                .flatMap(names -> names)
                                .toList(),
                        aim.responses());
        if (aim.measurements() && study.measurements().isEmpty()) {
            throw new BadInputException(
                    study.file(),
                    "there are no `measurements` to refine for; name their tables, as with `measurements: {rig: {from: tests.csv}}`");
        }
        if ((aim.limits() || aim.measurements()) && study.solver().isEmpty()) {
            NextRuns next = new NextRuns(study, aim, options);
            return aim.limits() ? next.forLimits(wanted) : next.forMeasurements();
        }
        try (Campaigns campaigns = Campaigns.open(study, options)) {
            Refining refining = new Refining(study, aim, options, campaigns, wanted);
            return !refining.written.problem().isEmpty()
                    ? refining.written
                    : aim.limits()
                            ? refining.forLimits()
                            : aim.measurements() ? refining.forMeasurements() : refining.forCop();
        }
    }

    private static List<String> limited(Study study, Aim aim) {
        List<String> named = Fits.numbers(study, aim.responses());
        List<String> limited = study.responses().stream()
                .filter(response -> response.lowerLimit() != null || response.upperLimit() != null)
                .map(StudyResponse::name)
                .filter(named::contains)
                .toList();
        if (limited.isEmpty()) {
            throw new BadInputException(
                    study.file(),
                    "there are no limits to refine for; give a response its own, as with `limits: {max: 5}`");
        }
        return limited;
    }

    private LoopOutcome forCop() {
        int budget = Objects.requireNonNullElse(
                aim.budget(), (campaign.plans().sample().size() + 1) / 2);
        FidelityRefinement refinement = new FidelityRefinement(
                new CopRefinement(
                        observed -> Fits.of(study, observed, options),
                        Objects.requireNonNullElse(aim.cop(), Double.POSITIVE_INFINITY),
                        study.settings().seed()),
                campaigns.costs(),
                study.settings());
        History<Map<String, CopRefinement.Quality>> history = loop(
                refinement,
                () -> refinement.chosen().map(campaigns::cheaper).orElse(campaign),
                campaigns.costs(),
                budget,
                (budget + ROUNDS - 1) / ROUNDS,
                this::cops);
        if (history.stop() == Stop.BUDGET_SPENT && aim.cop() != null) {
            List<String> open = history.last().state().entrySet().stream()
                    .filter(entry -> entry.getValue().open())
                    .map(Map.Entry::getKey)
                    .toList();
            options.warnings()
                    .accept("The budget is spent, and " + Wording.listed(open) + " has not reached a CoP of "
                            + aim.cop() + ".");
        }
        return outcome(history, this::cops);
    }

    private LoopOutcome forLimits() {
        int budget = Objects.requireNonNullElse(aim.budget(), BUDGET_FOR_LIMITS);
        Function<Round<Map<String, Assessment>>, String> sentence = round -> "With "
                + Wording.count(round.added(), "added run") + ": " + NextRuns.probabilities(study, round.state());
        History<Map<String, Assessment>> history = loop(
                new LimitRefinement(study.settings()),
                () -> campaign,
                Map.of(),
                budget,
                budget / ROUNDS_FOR_LIMITS,
                sentence);
        history.last().state().forEach((name, last) -> {
            FailureModel model = last.estimate().model();
            if (!model.lost().found().isEmpty()
                    && study.settings().failedRuns() != FailedRunPolicy.VIOLATE
                    && last.estimate().obstacle().isEmpty()) {
                options.warnings()
                        .accept("More runs cannot settle the probability for " + Wording.quoted(name)
                                + " where the solver fails. "
                                + new FailureText(model.runs(), study.settings()).lost(model.lost()));
            }
        });
        if (history.stop() == Stop.BUDGET_SPENT
                && !history.last().state().values().stream().allMatch(Assessment::settled)) {
            options.warnings()
                    .accept(
                            "The budget is spent, and more runs would still narrow the probability of failure. The budget counts earlier calls too, so raise it above "
                                    + history.last().added() + " to go on.");
        }
        return outcome(history, sentence);
    }

    private LoopOutcome forMeasurements() {
        int budget = Objects.requireNonNullElse(aim.budget(), BUDGET_FOR_MEASUREMENTS);
        Function<Round<MeasurementRefinement.Assessment>, String> sentence = round ->
                "With " + Wording.count(round.added(), "added run") + ": " + NextRuns.calibration(round.state(), study);
        History<MeasurementRefinement.Assessment> history = loop(
                new MeasurementRefinement(campaigns.dataset().measurements().orElseThrow(), study.settings()),
                () -> campaign,
                Map.of(),
                budget,
                Math.min(budget / 2, Math.max(LEAST_FOR_MEASUREMENTS, budget / ROUNDS)),
                sentence);
        if (history.last().state().comparison().agreement() == Agreement.SOLVER_FAILS) {
            options.warnings().accept("More runs cannot settle the comparison where the solver fails.");
        } else if (history.last().state().stalled()) {
            options.warnings()
                    .accept(
                            "More runs no longer reduce the metamodel's error, which looks like noise or a jump in the solver's results. Tighten its tolerances, or have it write more digits.");
        } else if (history.stop() == Stop.BUDGET_SPENT) {
            options.warnings()
                    .accept("The budget is spent, and "
                            + (history.last().state().settled()
                                    ? "no run confirms the best fit"
                                    : "the metamodel's error still matters")
                            + ". The budget counts earlier calls too, so raise it above "
                            + history.last().added() + " to go on.");
        }
        return outcome(history, sentence);
    }

    /** {@code solving} gives the campaign for the designs that were proposed last, and the runs of those with {@code costs} count against the budget too. */
    private <S> History<S> loop(
            AdaptiveLoop.Strategy<S> strategy,
            Supplier<Campaign> solving,
            Map<String, Double> costs,
            int budget,
            int usualBatch,
            Function<Round<S>, String> sentence) {
        Observed start = observed(costs);
        return AdaptiveLoop.run(
                strategy,
                start,
                designs -> {
                    solving.get()
                            .plans()
                            .refine(designs.stream()
                                    .map(row -> DesignDrawing.shortened(
                                            row, start.runs().space()))
                                    .toList());
                    written = solving.get().complete();
                    return written.problem().isEmpty() ? Optional.of(observed(costs)) : Optional.empty();
                },
                budget,
                Objects.requireNonNullElse(aim.batch(), Math.max(FEWEST_IN_A_ROUND, usualBatch)),
                round -> options.notes().accept(sentence.apply(round)));
    }

    private Observed observed(Map<String, Double> costs) {
        Dataset dataset = campaigns.dataset();
        double cheaper = costs.entrySet().stream()
                .mapToDouble(cost -> cost.getValue()
                        * campaigns.cheaper(cost.getKey()).plans().refined())
                .sum();
        return new Observed(
                ExistingRuns.varied(study, dataset),
                dataset.responses().stream()
                        .filter(response -> wanted.contains(response.name()))
                        .toList(),
                campaign.plans().refined() + (int) Math.ceil(Digits.rounded(cheaper, DesignDrawing.DIGITS)));
    }

    private <S> LoopOutcome outcome(History<S> history, Function<Round<S>, String> sentence) {
        List<String> rest = history.stop() == Stop.NOTHING_TO_TRY
                ? List.of("No untried design is left.")
                : campaign.idle()
                        ? List.of()
                        : written.sentences().stream()
                                .filter(line -> !campaign.kept().contains(line))
                                .toList();
        return history.stop() == Stop.SOLVER_FAILED
                ? written
                : LoopOutcome.saying(
                        Stream.concat(Stream.of(sentence.apply(history.last())), rest.stream())
                                .toList(),
                        "");
    }

    /** Rounded down, so that a missed target never reads as met. */
    private String cops(Round<Map<String, CopRefinement.Quality>> round) {
        String added = Wording.count(campaign.plans().refined(), "added run")
                + campaigns.costs().keySet().stream()
                        .map(name ->
                                " and " + campaigns.cheaper(name).plans().refined() + " of " + Wording.quoted(name))
                        .collect(Collectors.joining());
        return round.state().entrySet().stream()
                .map(entry -> String.format(
                        Locale.ROOT,
                        "%.4f for %s",
                        Math.floor(1e4 * entry.getValue().cop()) / 1e4,
                        entry.getKey()))
                .collect(Collectors.joining(", ", "With " + added + ", the CoP is ", "."));
    }
}
