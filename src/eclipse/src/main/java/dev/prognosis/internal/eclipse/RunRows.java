package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.write.RunTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        Response response = data.response(name);
        RunTable.Outcomes outcomes = RunTable.of(done.results(), data).response(name);
        List<Mark> marks = IntStream.range(0, data.runs().count())
                .mapToObj(run -> response.failed(run) ? Mark.FAILED : mark(outcomes, run))
                .toList();
        List<String> headings = new ArrayList<>(List.of("Run", "State"));
        headings.addAll(List.of(response.support().isNumber() ? name : "Mean of " + name, "Predicted"));
        inputs.forEach(input -> headings.add(input.name()));
        Stream<Row> kept = IntStream.range(0, data.runs().count())
                .boxed()
                .sorted(Comparator.comparing(marks::get))
                .limit(MOST_ROWS)
                .map(run -> {
                    List<String> cells = new ArrayList<>(List.of(data.ids().get(run), marks.get(run).word));
                    cells.add(number(outcomes.values()[run]));
                    cells.add(number(outcomes.predicted()[run]));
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

    private static Mark mark(RunTable.Outcomes outcomes, int run) {
        if (outcomes.wild().contains(run)) {
            return Mark.WILD;
        }
        return outcomes.outliers().contains(run) ? Mark.OUTLIER : Mark.NONE;
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Wording.rounded(value) : "";
    }
}
