package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.InputSummary;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.values.Plots;
import dev.prognosis.internal.write.RunTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What a report is made from, with the few choices that all its parts share. */
final class Source {
    private final Results results;
    private final Map<String, ResponseResult> all;
    private final Map<String, Plots> plots;
    private final RunValues runs;
    private final RunTable table;
    private final int[] drawn;
    private final List<Variable> inputs = new ArrayList<>();
    private final Map<String, String> ids = new HashMap<>();
    private final Map<String, String> curveIds = new HashMap<>();
    private final Map<String, ShownField> fields = new ConcurrentHashMap<>();
    private final ResponseSelection selection;

    Source(Results results, Map<String, Plots> plots, RunValues runs, ReportSettings.Paper paper) {
        this.results = results;
        all = results.all();
        this.plots = plots;
        this.runs = runs;
        table = new RunTable(results, runs.ids(), runs.inputs(), runs.responses(), runs.fates());
        drawn = DrawnRuns.of(table);
        List<String> names = List.copyOf(results.inputs().keySet());
        results.inputs()
                .forEach((name, input) -> inputs.add(new Variable(
                        name, input.unit(), input.levels(), drawnOf(runs.inputs()[inputs.size()]), drawn, names)));
        // Ids are numbers, so that no user's text reaches an attribute or a link.
        results.responses().keySet().forEach(name -> ids.put(name, "r" + (ids.size() + 1)));
        results.curves().keySet().forEach(name -> curveIds.put(name, "c" + (curveIds.size() + 1)));
        List<String> fieldNames = List.copyOf(results.allFields().keySet());
        fieldNames.forEach(name -> ids.put(name, "f" + (fieldNames.indexOf(name) + 1)));
        selection = ResponseSelection.of(results, paper);
    }

    Results results() {
        return results;
    }

    ResponseResult result(String response) {
        return Objects.requireNonNull(all.get(response), response);
    }

    /** The responses of every kind. */
    Map<String, ResponseResult> all() {
        return all;
    }

    Optional<Plots> plots(String response) {
        return Optional.ofNullable(plots.get(response));
    }

    ShownField field(String name) {
        RunValues.Mapped mapped = Objects.requireNonNull(runs.fields().get(name), name);
        return fields.computeIfAbsent(
                name, unseen -> new ShownField(results.field(name).orElseThrow(), mapped.domain(), mapped.maps()));
    }

    Optional<String> mostToSee() {
        return Nonlinearity.mostToSee(results, plots);
    }

    ResponseSelection selection() {
        return selection;
    }

    List<Variable> inputs() {
        return inputs;
    }

    /** One array an input, with all runs. */
    double[][] columns() {
        return runs.inputs();
    }

    /** The values of an input in all runs, drawn or not. */
    double[] column(int input) {
        return runs.inputs()[input];
    }

    /** Of an input's values in the runs. It is one of them, so that a category has one too. */
    double median(int input) {
        return Sample.sorted(column(input))[column(input).length / 2];
    }

    /** Where a subspace plot holds an input still, and so where the page's sliders start. */
    double reference(int input) {
        double held = Stream.concat(
                        all.keySet().stream()
                                .flatMap(name -> plots(name).stream())
                                .map(Plots::reference),
                        results.wholeCurves().values().stream().map(curve -> Vectors.of(curve.reference())))
                .filter(point -> input < point.length)
                .mapToDouble(point -> point[input])
                .findFirst()
                .orElseGet(() -> median(input));
        return inputs.get(input).levels().isEmpty() ? held : Plots.levelWithRuns(held, column(input));
    }

    /** Whether an input is a number that takes only certain values. */
    boolean discrete(int input) {
        InputSummary summary =
                Objects.requireNonNull(results.inputs().get(inputs.get(input).name()));
        return summary.levels().isEmpty() && summary.distribution().equals("discrete");
    }

    Variable response(String name) {
        double[] values = Objects.requireNonNull(runs.responses().get(name), name);
        return new Variable(name, result(name).unit(), List.of(), drawnOf(values), drawn, List.copyOf(all.keySet()));
    }

    /** The id of a response's section; empty where there is no such response. */
    String id(String response) {
        return ids.getOrDefault(response, curveId(response));
    }

    String curveId(String curve) {
        return curveIds.getOrDefault(curve, "");
    }

    String runId(int run) {
        return runs.ids().get(run);
    }

    RunTable runs() {
        return table;
    }

    /** The positions of the runs that the charts draw. */
    int[] drawn() {
        return drawn;
    }

    /** Whether Shapley effects lead. */
    boolean dependent() {
        return !results.dependence().pairs().isEmpty();
    }

    /** The inputs that a response's metamodel uses or that have an effect through others, largest first. */
    List<Map.Entry<String, InputEffect>> ranked(String response) {
        return result(response).inputs().entrySet().stream()
                .filter(entry -> entry.getValue().selected() || entry.getValue().leading() > 0)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().leading()))
                .toList();
    }

    private double[] drawnOf(double[] values) {
        return Arrays.stream(drawn).mapToDouble(run -> values[run]).toArray();
    }

    /** The positions of the inputs that a response's metamodel uses, largest effect first. */
    int[] used(String response) {
        List<String> names = List.copyOf(results.inputs().keySet());
        return ranked(response).stream()
                .filter(entry -> entry.getValue().selected())
                .mapToInt(entry -> names.indexOf(entry.getKey()))
                .toArray();
    }
}
