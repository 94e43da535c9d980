package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.analysis.result.HeldOutRun;
import dev.prognosis.internal.analysis.result.ResponseResult;
import dev.prognosis.internal.analysis.result.WildRuns;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.response.Response;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The runs as rows of text, with those that need a look first. */
record RunRows(List<String> headings, List<Row> rows) {
    /** A native table gets slow beyond this. Marked runs come first, so they are the last to be left out. */
    static final int MOST_ROWS = 2000;

    /** What the analysis says of a run, for one response. */
    enum Mark {
        WILD("wild"),
        OUTLIER("outlier"),
        FAILED("failed"),
        EXCLUDED("excluded"),
        NONE("");

        final String word;

        Mark(String word) {
            this.word = word;
        }
    }

    record Row(String id, Mark mark, List<String> cells) {}

    /** Of a response or a curve. {@code excluded} has the ids that the study leaves out. */
    static RunRows of(Pipeline.Done done, String name, Collection<String> excluded) {
        Dataset data = done.dataset();
        List<Input> inputs = data.runs().space().inputs();
        Optional<double[]> values = data.responses().stream()
                .filter(response -> response.name().equals(name))
                .map(Response::values)
                .findFirst();
        Optional<ResponseResult> result =
                Optional.ofNullable(done.results().responses().get(name));
        Map<Integer, HeldOutRun> heldOut = result.stream()
                .flatMap(known -> known.heldOut().stream())
                .collect(Collectors.toMap(HeldOutRun::run, run -> run));
        List<String> wild = result.map(ResponseResult::wild).map(WildRuns::runs).orElse(List.of());
        List<Mark> marks = IntStream.range(0, data.runs().count())
                .mapToObj(run -> mark(
                        failed(data, name, values, run),
                        wild.contains(data.ids().get(run)),
                        heldOut.get(run)))
                .toList();

        List<String> headings = new ArrayList<>(List.of("Run", "State"));
        values.ifPresent(known -> headings.addAll(List.of(name, "Predicted")));
        inputs.forEach(input -> headings.add(input.name()));
        Stream<Row> kept = IntStream.range(0, data.runs().count())
                .boxed()
                .sorted(Comparator.comparing(marks::get))
                .limit(MOST_ROWS)
                .map(run -> {
                    List<String> cells = new ArrayList<>(List.of(data.ids().get(run), marks.get(run).word));
                    values.ifPresent(known -> cells.addAll(List.of(
                            number(known[run]),
                            Optional.ofNullable(heldOut.get(run))
                                    .map(held -> number(held.predicted()))
                                    .orElse(""))));
                    for (int j = 0; j < inputs.size(); j++) {
                        double value = data.runs().columns()[j][run];
                        cells.add(
                                inputs.get(j).categorical()
                                        ? inputs.get(j).levels().get((int) value)
                                        : number(value));
                    }
                    return new Row(data.ids().get(run), marks.get(run), cells);
                });
        Stream<Row> left = excluded.stream().map(id -> new Row(id, Mark.EXCLUDED, List.of(id, Mark.EXCLUDED.word)));
        return new RunRows(
                headings,
                Stream.concat(kept, left)
                        .sorted(Comparator.comparing(Row::mark))
                        .toList());
    }

    private static Mark mark(boolean failed, boolean wild, @Nullable HeldOutRun heldOut) {
        if (failed) {
            return Mark.FAILED;
        }
        if (wild) {
            return Mark.WILD;
        }
        return heldOut != null && heldOut.outlier() ? Mark.OUTLIER : Mark.NONE;
    }

    private static boolean failed(Dataset data, String name, Optional<double[]> values, int run) {
        return values.map(known -> Double.isNaN(known[run]))
                .orElseGet(() -> data.curves().stream()
                        .anyMatch(curve -> curve.name().equals(name) && curve.values()[run].length == 0));
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Wording.rounded(value) : "";
    }
}
