package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.AdaptiveLoop.Observed;
import dev.prognosis.internal.adaptive.LimitRefinement;
import dev.prognosis.internal.adaptive.LimitRefinement.Assessment;
import dev.prognosis.internal.analysis.reliability.FailureEstimate;
import dev.prognosis.internal.analysis.reliability.FailureModel;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.data.Placement;
import dev.prognosis.internal.read.study.Spaces;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.run.solver.RunOptions;
import dev.prognosis.internal.write.records.FailureText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One round of a refinement for the limits, for those who start their solver themselves. */
final class NextRuns {
    /** Each round is work by hand, so it is three times as large as one with a solver. */
    private static final int BATCH = 12;

    private NextRuns() {}

    static LoopOutcome forLimits(Study study, List<String> wanted, Refining.Aim aim, RunOptions options) {
        Spaces.declared(study);
        Dataset dataset = Dataset.load(study);
        Runs runs = ExistingRuns.varied(study, dataset);
        Observed observed =
                new Observed(runs, wanted.stream().map(dataset::response).toList(), runs.refined());
        int room = aim.budget() == null ? Integer.MAX_VALUE : aim.budget() - observed.added();
        LimitRefinement refinement = new LimitRefinement(study.settings());
        Map<String, Assessment> state = refinement.assess(observed, List.of(), room);
        options.notes().accept(probabilities(study, state));
        if (room <= 0) {
            options.warnings().accept("The budget is spent; raise it above " + observed.added() + " to go on.");
            return LoopOutcome.saying(List.of(), "");
        }
        List<List<Object>> table = new ArrayList<>(List.of(RunsFile.header(study)));
        long id = ExistingRuns.lastId(study, dataset);
        List<double[]> proposed =
                refinement
                        .propose(observed, state, Math.min(room, Objects.requireNonNullElse(aim.batch(), BATCH)))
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
}
