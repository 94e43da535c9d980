package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.FrontChart;
import dev.prognosis.internal.chart.HistoryChart;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.read.settings.Logo;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.read.settings.SignOff;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An optimisation's report, as the templates see it under the name {@code report}. The components up to {@code verdict}
 * are those of {@link ReportView}, since both reports have the same frame.
 *
 * @param aim the objectives and what the limits must meet, in sentences
 * @param runs how many were spent, in a sentence
 * @param front null for one objective
 * @param history one chart for each objective; none without solver runs
 * @param tables only those that have rows
 */
public record OptimizationView(
        String title,
        String study,
        String logo,
        List<String> notes,
        @Nullable SignOff signOff,
        List<String> origin,
        String version,
        String confidence,
        Verdict verdict,
        String aim,
        String summary,
        String stop,
        String runs,
        List<String> cautions,
        List<DesignView> designs,
        @Nullable FrontChart front,
        List<History> history,
        Map<String, ReportTable> tables) {

    /** An objective's response over the solver runs. */
    public record History(String response, Figure figure) {}

    static OptimizationView of(Optimization result, ReportSettings settings) {
        List<DesignView> designs = IntStream.range(0, result.designs().size())
                .mapToObj(index -> DesignView.of(result, index))
                .toList();
        boolean front = result.objectives().size() > 1 && !designs.isEmpty();
        Map<String, ReportTable> tables = new HashMap<>(RecordTables.of(result));
        tables.put("inputs", DesignTables.inputs(result));
        tables.put("runs", OptimizationTables.runs(result));
        if (front) {
            tables.put("front", OptimizationTables.front(result, designs));
        }
        tables.values().removeIf(table -> table.rows().isEmpty());
        Logo logo = settings.logo();
        return new OptimizationView(
                settings.title().isEmpty() ? result.name() : settings.title(),
                result.name(),
                logo == null ? "" : logo.dataUri(),
                settings.notes(),
                settings.signOff(),
                ReportView.origin(result.provenance()),
                result.provenance().version(),
                Phrases.level(result.confidence()),
                Verdict.of(result),
                aim(result),
                result.summary(),
                result.stop(),
                runs(result),
                result.warnings(),
                designs,
                front ? FrontChart.of(result) : null,
                history(result),
                tables);
    }

    /** Those of the tables that any design has. */
    public List<DesignView.Caption> captions() {
        return DesignView.CAPTIONS.stream()
                .filter(caption ->
                        designs.stream().anyMatch(design -> design.tables().containsKey(caption.key())))
                .toList();
    }

    public @Nullable Figure frontFigure() {
        return front == null ? null : new Figure("front", front.drawing());
    }

    /** Every chart, for the PDF to paint into the places that its layout has kept. */
    Stream<Figure> figures() {
        return Stream.concat(Stream.ofNullable(frontFigure()), history.stream().map(History::figure));
    }

    private static List<History> history(Optimization result) {
        return IntStream.range(
                        0, result.history().isEmpty() ? 0 : result.objectives().size())
                .mapToObj(i -> new History(
                        result.objectives().get(i).response(), new Figure("history" + i, HistoryChart.of(result, i))))
                .toList();
    }

    private static String aim(Optimization result) {
        String objectives = result.objectives().stream()
                .map(objective -> (objective.maximize() ? "maximise `" : "minimise `") + objective.label() + "`")
                .collect(Collectors.joining(" and "));
        Double failure = result.failure();
        boolean limited = Stream.concat(Stream.of(result.start()), result.designs().stream())
                .anyMatch(design -> !design.limits().isEmpty());
        String limits = failure == null
                ? "Only the nominal design must keep the limits; no probability of failure is checked."
                : "Each limit may be violated with a probability of at most " + LimitTables.declared(failure) + ".";
        return Phrases.capitalised(objectives) + ". " + (limited ? limits : "No response has a limit.");
    }

    private static String runs(Optimization result) {
        long failed = result.history().stream()
                .filter(run -> run.result() == Optimization.Result.FAILED)
                .count();
        return Wording.count(result.spent(), "solver run")
                + (result.budget() > 0 ? " of a budget of " + result.budget() : "")
                + (failed > 0 ? ", of which " + failed + " failed" : "")
                + ". The study's tables have " + Wording.count(result.tabled(), "run") + ".";
    }
}
