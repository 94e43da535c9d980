package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.chart.MapChart;
import dev.prognosis.internal.chart.Matrix;
import dev.prognosis.internal.chart.RunCharts;
import dev.prognosis.internal.chart.SurfaceChart;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.format.Changes;
import dev.prognosis.internal.format.FieldMaps;
import dev.prognosis.internal.format.Optimization;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.surrogate.Surrogate;
import dev.prognosis.internal.surrogate.model.Model;
import dev.prognosis.internal.values.Plots;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The report's matrix, charts and tables for a window. Inputs are given by their position in the study. */
public final class ScreenViews {
    /** As fine as the report's own subspace plots. */
    private static final int GRID_LINES = 31;

    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("bars", "What drives it"),
            Map.entry("heldOut", "How well it is predicted"),
            Map.entry("validation", "The validation runs"),
            Map.entry("learning", "Learning curve"),
            Map.entry("subspace", "CoP against the inputs kept"),
            Map.entry("plan", "What more runs would buy"),
            Map.entry("histogram", "Distribution"),
            Map.entry("effects", "Main effects"),
            Map.entry("map", "Subspace from above"),
            Map.entry("surface", "Subspace in 3D"),
            Map.entry("boundary", "The boundary between regimes"),
            Map.entry("fan", "The runs"),
            Map.entry("variance", "What drives the curve where"),
            Map.entry("cop", "Predictability"),
            Map.entry("spread", "Scatter and error"),
            Map.entry("examples", "Held-out curves"),
            Map.entry("against", "Old against new"),
            Map.entry("marginals", "Priors in grey, and the posterior"),
            Map.entry("pairs", "Pairs of unknowns"),
            Map.entry("moves", "The change of each run"),
            Map.entry("change", "Where it changed"));

    private static final Set<FieldMaps.Kind> CHANGES =
            Set.of(FieldMaps.Kind.CHANGE, FieldMaps.Kind.CHANGE_SIZE, FieldMaps.Kind.SHIFT);

    private final Source source;
    private final Model model;
    private final Optional<ChangesView> changes;

    public record Chart(String title, Drawing drawing) {}

    public ScreenViews(
            Results results, Model model, Map<String, Plots> plots, Map<String, FieldMaps> maps, Dataset dataset) {
        source = new Source(
                results,
                plots,
                RunValues.of(dataset.ids(), dataset.runs(), dataset.responses(), maps),
                ReportSettings.Paper.A4);
        this.model = model;
        changes = Optional.ofNullable(results.changes()).map(found -> ChangesView.of(source, found, List.of()));
    }

    public Matrix copMatrix() {
        return MatrixView.cop(source).matrix();
    }

    /** Whether the matrix holds Shapley effects. */
    public boolean dependent() {
        return source.dependent();
    }

    /** Of a response of any kind. */
    public String summary(String name) {
        return source.result(name).summary();
    }

    /** What its cheaper runs bought and its validation runs show. */
    public List<String> otherRuns(String name) {
        OtherRunsView view = OtherRunsView.of(source.result(name));
        return Stream.concat(view.lowFidelity().stream(), view.validation().stream())
                .toList();
    }

    /** A field's hot spots; empty for any other response. */
    public Optional<ReportTable> hotSpots(String name) {
        return source.results()
                .field(name)
                .filter(field -> !field.details().hotSpots().isEmpty())
                .map(any -> FieldView.hotSpots(source.field(name)));
    }

    /** Of a response of any kind. */
    public List<Chart> charts(String name) {
        if (source.results().field(name).isPresent()) {
            ShownField field = source.field(name);
            return pictures(
                    name,
                    Stream.concat(
                            field.maps.layers().stream()
                                    .filter(layer ->
                                            layer.kind() != FieldMaps.Kind.SHARE && !CHANGES.contains(layer.kind())),
                            FieldView.leadingShares(field)));
        }
        return titled(
                source.results().curve(name).isEmpty()
                        ? ResponseFigures.of(source, name)
                        : WholeCurveView.of(source, name).figures());
    }

    private List<Chart> pictures(String field, Stream<FieldMaps.Layer> layers) {
        return layers.map(layer -> new Chart(layer.title(), source.field(field).picture(layer)))
                .toList();
    }

    public Optional<MeasurementView> measurements() {
        return Optional.ofNullable(source.results().measurements())
                .map(found -> MeasurementView.of(source.results(), found));
    }

    public Optional<CalibrationView> calibration() {
        return Optional.ofNullable(source.results().calibration())
                .map(found -> CalibrationView.of(source.results(), found));
    }

    public static List<Chart> measurementCharts(MeasurementView view) {
        return view.plots().stream()
                .map(plot -> new Chart(plot.title(), plot.figure().drawing()))
                .toList();
    }

    public static List<Chart> calibrationCharts(CalibrationView view) {
        return titled(view.figures());
    }

    public Optional<ChangesView> changes() {
        return changes;
    }

    /** Each figure of a response or curve, in the baseline and now. */
    public ReportTable changeTable(String name) {
        return ChangesView.table(
                source,
                Stream.ofNullable(source.results().changes())
                        .flatMap(found -> found.figures().stream())
                        .filter(change -> change.response().equals(name))
                        .toList());
    }

    /** Empty unless the response or curve changed. */
    public List<Chart> changeCharts(String name) {
        Changes found = source.results().changes();
        if (found == null) {
            return List.of();
        }
        if (source.results().field(name).isPresent()) {
            return pictures(
                    name, source.field(name).maps.layers().stream().filter(layer -> CHANGES.contains(layer.kind())));
        }
        Figure curve = changes.orElseThrow().curves().get(name);
        return curve != null
                ? titled(Map.of("change", curve))
                : found.changed().stream()
                        .filter(entry -> entry.getKey().equals(name))
                        .flatMap(entry -> titled(ChangesView.detail(source, name, entry.getValue())
                                        .figures())
                                .stream())
                        .toList();
    }

    public List<Variable> inputs() {
        return source.inputs();
    }

    /** The inputs that a response's metamodel uses, largest effect first; none for a curve or without a metamodel. */
    public List<Integer> used(String name) {
        return source.results().responses().containsKey(name)
                ? Arrays.stream(source.used(name)).boxed().toList()
                : List.of();
    }

    /** Where the report's plots hold each input still. */
    public double[] reference(String response) {
        return source.plots(response).orElseThrow().reference().clone();
    }

    /** The values that an input takes along an axis or a slider, which stay within the runs. */
    public double[] grid(int input) {
        double[] seen = Arrays.stream(source.column(input)).distinct().sorted().toArray();
        double range = seen[seen.length - 1] - seen[0];
        return !inputs().get(input).levels().isEmpty() || (source.discrete(input) && seen.length <= GRID_LINES)
                ? seen
                : Vectors.tabulate(GRID_LINES, k -> seen[0] + range * k / (GRID_LINES - 1));
    }

    /** The metamodel over two inputs, or along one where they are the same, with the others held at the point. */
    public List<Chart> subspace(String name, int x, int y, double[] point) {
        Surrogate surrogate = model.response(name).surrogate();
        Variable response = source.response(name);
        if (x == y) {
            double[] along =
                    Matrices.transpose(Plots.Surface.of(x, y, grid(x), new double[1], point, surrogate::predict)
                            .z())[0];
            return List.of(new Chart(
                    "The metamodel along one input",
                    RunCharts.mainEffects(
                            response, inputs(), List.of(new Plots.Curve(x, grid(x), along, along, along)))));
        }
        Plots.Surface surface = Plots.Surface.of(x, y, grid(x), grid(y), point, surrogate::predict);
        return List.of(
                chart("map", MapChart.contours(surface, inputs(), response)),
                chart("surface", SurfaceChart.of(surface, inputs(), response)));
    }

    /** What the report of an optimisation shows. */
    public static OptimizationView optimum(Optimization result) {
        return OptimizationView.of(result, ReportSettings.DEFAULTS);
    }

    /** The front with a ring around one design; empty for one objective. */
    public static List<Chart> frontCharts(OptimizationView view, int design) {
        return Stream.ofNullable(view.front())
                .map(front -> new Chart("Pareto front", front.picked(design)))
                .toList();
    }

    public static List<Chart> historyCharts(OptimizationView view) {
        return view.history().stream()
                .map(history -> new Chart(
                        history.response() + " in each run", history.figure().drawing()))
                .toList();
    }

    private static List<Chart> titled(Map<String, Figure> figures) {
        return figures.entrySet().stream()
                .map(entry -> chart(entry.getKey(), entry.getValue().drawing()))
                .toList();
    }

    private static Chart chart(String key, Drawing drawing) {
        return new Chart(Objects.requireNonNull(TITLES.get(key), key), drawing);
    }
}
