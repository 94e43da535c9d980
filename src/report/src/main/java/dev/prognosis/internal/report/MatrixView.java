package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.Matrix;
import dev.prognosis.internal.chart.Matrix.Entry;
import dev.prognosis.internal.chart.MatrixChart;
import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.chart.Variable;
import dev.prognosis.internal.format.InputEffect;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.values.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A matrix of responses against inputs: whole for the screen, and in parts for paper.
 *
 * @param lead the one part that fits on the verdict's page
 * @param parts all of it, page by page; empty where {@code lead} already shows all
 */
public record MatrixView(Matrix matrix, Figure lead, int leadInputs, List<Figure> parts) {
    /** The CoP matrix, with the inputs that matter to any response, the most important first. */
    static MatrixView cop(Source source) {
        Map<String, Double> weights = new LinkedHashMap<>();
        source.results().inputs().keySet().forEach(input -> weights.put(input, -1.0));
        for (String response : source.all().keySet()) {
            source.ranked(response)
                    .forEach(entry -> weights.merge(entry.getKey(), share(source, entry.getValue()), Math::max));
        }

        List<String> inputs = weights.entrySet().stream()
                .filter(entry -> entry.getValue() >= 0)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        List<String> first = Stream.concat(
                        source.results().allFields().keySet().stream(),
                        source.results().wholeCurves().keySet().stream())
                .toList();
        Matrix matrix = matrix(
                source,
                Stream.concat(first.stream(), source.results().responses().keySet().stream()),
                inputs,
                effect -> copEntry(source, effect));
        return of(
                "cop",
                matrix,
                Stream.concat(first.stream(), source.selection().verdict().stream())
                        .toList(),
                true);
    }

    /** Pearson's correlation of every response with every input that is a number. */
    static MatrixView correlations(Source source) {
        List<String> inputs = source.inputs().stream()
                .filter(input -> input.levels().isEmpty())
                .map(Variable::name)
                .toList();
        return of(
                "correlations",
                matrix(source, source.results().responses().keySet().stream(), inputs, MatrixView::correlationEntry),
                source.selection().verdict(),
                false);
    }

    /** For a browser to print; empty where it is narrow enough as it is. */
    public List<Matrix> blocks() {
        return matrix.inputs().size() <= MatrixChart.MOST_INPUTS
                ? List.of()
                : matrix.parts(
                        MatrixChart.MOST_INPUTS, Math.max(1, matrix.rows().size()));
    }

    /** The parts that show all of it, however small it is. */
    public List<Figure> whole() {
        return parts.isEmpty() ? List.of(lead) : parts;
    }

    private static MatrixView of(String id, Matrix matrix, List<String> leading, boolean withCop) {
        List<Matrix.Row> rows = matrix.rows().stream()
                .filter(row -> leading.contains(row.response()))
                .toList();
        Matrix lead = new Matrix(matrix.inputs(), rows).block(0, MatrixChart.MOST_INPUTS, 0, rows.size());
        List<Figure> parts = new ArrayList<>();
        if (!lead.equals(matrix)) {
            for (Matrix part : matrix.parts(MatrixChart.MOST_INPUTS, MatrixChart.MOST_ROWS)) {
                parts.add(new Figure(id + "-" + parts.size(), MatrixChart.of(part, matrix, withCop)));
            }
        }
        return new MatrixView(
                matrix,
                new Figure(id + "-lead", MatrixChart.of(lead, matrix, withCop)),
                lead.inputs().size(),
                parts);
    }

    private static Matrix matrix(
            Source source, Stream<String> responses, List<String> inputs, Function<InputEffect, Entry> entry) {
        return new Matrix(
                inputs,
                responses
                        .map(name -> {
                            ResponseResult result = source.result(name);
                            return new Matrix.Row(
                                    name,
                                    source.id(name),
                                    copEntry(result.status(), result.cop()),
                                    inputs.stream()
                                            .map(input -> Optional.ofNullable(
                                                            result.inputs().get(input))
                                                    .map(entry)
                                                    .orElse(Entry.EMPTY))
                                            .toList());
                        })
                        .toList());
    }

    private static double share(Source source, InputEffect effect) {
        return source.dependent() ? effect.leading() : effect.cop();
    }

    private static Entry copEntry(Source source, InputEffect effect) {
        double share = share(source, effect);
        if (!effect.selected() && share == 0) {
            return Entry.EMPTY;
        }
        return shareEntry(share, effect.distinct());
    }

    private static Entry copEntry(Status status, double cop) {
        return status.analysed() ? new Entry(NumberText.cop(cop), cop, false) : new Entry("–", 0, true);
    }

    private static Entry shareEntry(double share, boolean distinct) {
        String text = share < 0.005 ? "<1" : share >= 0.995 && share < 1 ? ">99" : NumberText.fixed(100 * share, 0);
        return new Entry(distinct ? text : "(" + text + ")", share, !distinct);
    }

    private static Entry correlationEntry(InputEffect effect) {
        Statistic pearson = effect.pearson();
        return pearson == null
                ? Entry.EMPTY
                : new Entry(
                        NumberText.fixed(pearson.value(), 2),
                        pearson.value(),
                        pearson.interval().contains(0));
    }
}
