package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.LimitRefinement;
import dev.prognosis.internal.adaptive.LimitRefinement.Assessment;
import dev.prognosis.internal.adaptive.MeasurementRefinement;
import dev.prognosis.internal.analysis.calibration.BenchComparison;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.FailureModel;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.math.Parallel;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.study.Spaces;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.run.solver.RunOptions;
import dev.prognosis.internal.write.records.CalibrationRecords;
import dev.prognosis.internal.write.records.FailureText;
import dev.prognosis.internal.write.records.MeasurementRecords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One round of a refinement for the limits or the measurements, for those who start their solver themselves. */
final class NextRuns {
    /** Each round is work by hand, so it is three times as large as one with a solver. */
    private static final int BATCH = 12;

    private final Study study;
    private final Refining.Aim aim;
    private final RunOptions options;
    private final Dataset dataset;
    private final Runs runs;

    NextRuns(Study study, Refining.Aim aim, RunOptions options) {
        this.study = study;
        this.aim = aim;
        this.options = options;
        Spaces.declared(study);
        dataset = Dataset.load(study);
        runs = ExistingRuns.varied(study, dataset);
    }

    LoopOutcome forLimits(List<String> wanted) {
        return round(
                new LimitRefinement(study.settings()),
                wanted.stream().map(dataset::response).toList(),
                state -> probabilities(study, state));
    }

    LoopOutcome forMeasurements() {
        return round(
                new MeasurementRefinement(dataset.measurements().orElseThrow(), study.settings()),
                dataset.responses(),
                state -> calibration(state, study));
    }

    private <S> LoopOutcome round(
            AdaptiveLoop.Strategy<S> refinement, List<Response> responses, Function<S, String> sentence) {
        Observed observed = new Observed(runs, responses, runs.refined());
        int room = aim.budget() == null ? Integer.MAX_VALUE : aim.budget() - observed.added();
        S state = Parallel.onAllCores(() -> refinement.assess(observed, List.of(), room));
        options.notes().accept(sentence.apply(state));
        if (refinement.met(List.of(new AdaptiveLoop.Round<>(observed.added(), state)))) {
            options.notes().accept("More runs would change little.");
            return LoopOutcome.saying(List.of(), "");
        }
        if (room <= 0) {
            options.warnings().accept("The budget is spent; raise it above " + observed.added() + " to go on.");
            return LoopOutcome.saying(List.of(), "");
        }
        List<List<Object>> table = new ArrayList<>(List.of(RunsFile.header(study)));
        long id = ExistingRuns.lastId(study, dataset);
        List<double[]> proposed = Parallel.onAllCores(() -> refinement.propose(
                        observed, state, Math.min(room, Objects.requireNonNullElse(aim.batch(), BATCH))))
                .stream()
                .map(design -> DesignDrawing.shortened(design, runs.space()))
                .toList();
        for (double[] design : RoundedDesigns.admitted(study, proposed, id)) {
            table.add(RunsFile.cells(study, String.valueOf(++id), design));
        }
        IntStream.range(0, table.size())
                .forEach(row -> table.get(row).add(row == 0 ? Placement.COLUMN : Placement.REFINED.word()));
        options.notes()
                .accept("The study has no `solver`. Solve these " + Wording.count(table.size() - 1, "run")
                        + ", and list their table under `runs`, with its column `placement`.");
        return new LoopOutcome(List.of(), table, "");
    }

    /** Each response is named where there are several. */
    static String probabilities(Study study, Map<String, Assessment> state) {
        return state.entrySet().stream()
                .map(entry -> {
                    FailureEstimate estimate = entry.getValue().estimate();
                    FailureModel model = estimate.model();
                    return (state.size() > 1 ? Wording.quoted(entry.getKey()) + ": " : "")
                            + new FailureText(model.runs(), study.settings())
                                    .headline(
                                            estimate.result(),
                                            study.intent().forAnalysis().ranging(model));
                })
                .collect(Collectors.joining(" "));
    }

    /** The unknowns and what the metamodel's error does to them; and the verdict, once more runs would not change it. */
    static String calibration(MeasurementRefinement.Assessment state, Study study) {
        BenchComparison comparison = state.comparison();
        Optional<String> values = comparison
                .posterior()
                .map(posterior ->
                        CalibrationRecords.values(posterior, study.settings().confidence())
                                + (posterior.widened()
                                        ? " The metamodel's error widens the posterior by a factor of up to "
                                                + Digits.significant(posterior.widening(), 3) + "."
                                        : "")
                                + (state.confirmedBy().isEmpty()
                                        ? ""
                                        : " " + CalibrationRecords.confirmation(state.confirmedBy())));
        return values.isPresent() && !state.done() && state.room() > 0
                ? values.get()
                : (values.orElse("") + " "
                                + new MeasurementRecords(comparison, state.responses(), study.settings())
                                        .result()
                                        .summary())
                        .strip();
    }
}
