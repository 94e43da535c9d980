package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.Drawing;
import dev.prognosis.internal.chart.LineCharts;
import dev.prognosis.internal.chart.Palette;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.format.ResponseCurve;
import dev.prognosis.internal.format.ResponseResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The section of a set of responses that lie along an axis, as the templates see it. */
public record CurveView(String id, String name, String axis, Map<String, Figure> figures) {
    static CurveView of(Source source, String id, String name, ResponseCurve curve) {
        List<ResponseCurve.Point> points = curve.points().stream()
                .filter(point -> !source.id(point.response()).isEmpty())
                .filter(point -> source.result(point.response()).status().analysed())
                .toList();
        List<ResponseResult> results =
                points.stream().map(point -> source.result(point.response())).toList();
        Variable axis = new Variable(
                curve.axis(),
                curve.unit(),
                List.of(),
                points.stream().mapToDouble(ResponseCurve.Point::position).toArray());
        Map<String, Figure> figures = new LinkedHashMap<>();
        if (!points.isEmpty()) {
            Drawing cop = LineCharts.copAlong(
                    axis,
                    along(results, ResponseResult::cop),
                    along(results, result -> result.copInterval().low()),
                    along(results, result -> result.copInterval().high()));
            figures.put("cop", new Figure(id + "-cop", cop));
        }
        Map<String, double[]> indices = leadingIndices(source.results().inputs().keySet(), results);
        if (!indices.isEmpty()) {
            String quantity = source.dependent() ? "Shapley effect" : "Total index";
            figures.put("indices", new Figure(id + "-indices", LineCharts.indicesAlong(axis, quantity, indices)));
        }
        return new CurveView(id, name, curve.axis(), figures);
    }

    private static Map<String, double[]> leadingIndices(Set<String> inputs, List<ResponseResult> results) {
        Map<String, double[]> leading = new LinkedHashMap<>();
        inputs.stream()
                .map(input -> Map.entry(
                        input,
                        along(
                                results,
                                result -> Objects.requireNonNull(result.inputs().get(input))
                                        .leading())))
                .filter(entry -> peak(entry.getValue()) > 0)
                .sorted(Comparator.comparingDouble(entry -> -peak(entry.getValue())))
                .limit(Palette.SERIES_COUNT)
                .forEach(entry -> leading.put(entry.getKey(), entry.getValue()));
        double highest =
                leading.values().stream().mapToDouble(CurveView::peak).max().orElse(0);
        leading.values().removeIf(values -> peak(values) < highest / 10);
        return leading;
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).max().orElse(0);
    }

    private static double[] along(List<ResponseResult> results, ToDoubleFunction<ResponseResult> figure) {
        return results.stream().mapToDouble(figure).toArray();
    }
}
