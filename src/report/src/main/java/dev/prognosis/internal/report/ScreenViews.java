package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.Matrix;
import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Plots;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The report's matrix, charts and tables for a window.
 *
 * @param dependent whether the matrix holds Shapley effects
 * @param changes empty without a baseline
 */
public record ScreenViews(
        Matrix copMatrix,
        boolean dependent,
        ResponsePages responses,
        StudyPages study,
        SubspaceCharts subspace,
        Optional<ChangePage> changes) {

    public static ScreenViews of(
            Results results, Model model, Map<String, Plots> plots, Map<String, FieldMaps> maps, Dataset dataset) {
        Source source = new Source(results, plots, RunValues.of(dataset, maps), ReportSettings.Paper.A4);
        return new ScreenViews(
                MatrixView.cop(source).matrix(),
                source.dependent(),
                new ResponsePages(source),
                new StudyPages(source),
                new SubspaceCharts(source, model),
                Optional.ofNullable(results.changes()).map(found -> new ChangePage(source, found)));
    }

    /** What the report of an optimisation shows. */
    public static OptimizationView optimum(Optimization result) {
        return OptimizationView.of(result, ReportSettings.DEFAULTS);
    }

    /** The front with a ring around one design; empty for one objective. */
    public static List<ScreenChart> frontCharts(OptimizationView view, int design) {
        return Stream.ofNullable(view.front())
                .map(front -> new ScreenChart("Pareto front", front.picked(design)))
                .toList();
    }

    public static List<ScreenChart> historyCharts(OptimizationView view) {
        return view.history().stream()
                .map(history -> new ScreenChart(
                        history.response() + " in each run", history.figure().drawing()))
                .toList();
    }
}
