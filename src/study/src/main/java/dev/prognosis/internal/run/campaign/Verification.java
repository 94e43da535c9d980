package dev.prognosis.internal.run.campaign;

import dev.prognosis.internal.adaptive.AdaptiveLoop;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.InputSpace;
import dev.prognosis.internal.read.data.Trace;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.response.Fields;
import dev.prognosis.internal.run.solver.DesignPoint;
import dev.prognosis.internal.run.solver.RunOptions;
import dev.prognosis.internal.run.solver.RunRecord;
import dev.prognosis.internal.run.solver.Runner;
import dev.prognosis.internal.run.solver.Solver;
import dev.prognosis.internal.run.solver.WorkFolder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Has the solver say what designs really give. Its runs join no table. */
record Verification(List<double[]> points, List<Map<String, Double>> results, String problem) {
    static Verification of(Study study, Solver solver, InputSpace space, List<double[]> wanted, RunOptions options) {
        for (int j = 0; j < space.size(); j++) {
            if (study.inputs().isEmpty()
                    || !space.inputs()
                            .get(j)
                            .levels()
                            .equals(study.inputs().get(j).levels())) {
                throw new BadInputException(
                        study.file(),
                        "the solver needs "
                                + Wording.quoted(space.inputs().get(j).name())
                                + " declared under `inputs`, with its `values` if it has labels");
            }
        }

        List<DesignPoint> designs = IntStream.range(0, wanted.size())
                .mapToObj(k -> new DesignPoint(
                        k == 0 ? "optimum" : "optimum" + k, DesignDrawing.shortened(wanted.get(k), space)))
                .toList();
        try (WorkFolder work = new WorkFolder(solver.folder())) {
            Runner runner = new Runner(solver, options);
            options.notes().accept("Verifying the optimum in " + work.path() + ".");
            List<RunRecord> records = runner.run(designs);
            return new Verification(
                    designs.stream().map(solver::written).toList(),
                    records.stream().map(record -> responses(study, record)).toList(),
                    IntStream.range(0, records.size())
                            .filter(k -> !records.get(k).complete())
                            .mapToObj(k -> "The solver failed at the optimum: "
                                    + records.get(k).reason() + ". See " + runner.log(designs.get(k), records.get(k)))
                            .findFirst()
                            .orElse(""));
        }
    }

    /** The earlier runs and these, which only train the metamodels. */
    AdaptiveLoop.Observed addedTo(AdaptiveLoop.Observed earlier) {
        return new AdaptiveLoop.Observed(
                earlier.runs().plus(points, "optimum"),
                earlier.responses().stream()
                        .map(response -> response.withValues(Fields.concat(
                                response.values(),
                                Fields.ofNumbers(results.stream()
                                        .mapToDouble(result -> result.getOrDefault(response.name(), Double.NaN))
                                        .toArray()))))
                        .toList(),
                earlier.added() + points.size());
    }

    /** Those that the solver wrote, and those that are taken from its curves. */
    private static Map<String, Double> responses(Study study, RunRecord record) {
        Map<String, Double> all = new HashMap<>(record.responses());
        study.responses()
                .forEach(response -> response.derived()
                        .ifPresent(number -> record.curve(number.curve().name())
                                .map(series -> Trace.of(series.positions(), series.values())
                                        .take(number))
                                .filter(Double::isFinite)
                                .ifPresent(value -> all.put(response.name(), value))));
        return all;
    }
}
