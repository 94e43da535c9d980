package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.format.DataSummary;
import dev.prognosis.internal.inputs.distribution.Input;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.math.Sample;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Warns of a column that was taken for an input, but follows from the other inputs as a result would. */
final class SecondOutputs {
    /** The share of its variance that the inputs before it must explain. Correlated inputs seldom reach it. */
    private static final double FOLLOWS = 0.9;

    /** A place behind a response already speaks for a result, so less will do there. */
    private static final double FOLLOWS_BEHIND_RESPONSE = 0.5;

    private static final int MOST_ROWS = 1000;
    private static final int MOST_INPUTS = 100;

    /** With fewer degrees of freedom left, a good fit is chance too often. */
    private static final int LEAST_FREEDOM = 10;

    private SecondOutputs() {}

    static void warn(Runs runs, List<DataSummary.ColumnUse> columns, DataNotes findings) {
        int[] rows = IntArrays.first(
                Arrays.stream(IntArrays.members(runs.blocks().labels()))
                        .mapToInt(block -> block[0])
                        .toArray(),
                MOST_ROWS);
        Set<String> behind = columns.stream()
                .dropWhile(column -> column.role() != DataSummary.Role.INPUT)
                .dropWhile(column -> column.role() != DataSummary.Role.RESPONSE)
                .map(DataSummary.ColumnUse::name)
                .collect(Collectors.toSet());
        Span span = new Span();
        List<String> suspects = new ArrayList<>();
        for (int j = 0; j < Math.min(MOST_INPUTS, runs.columns().length); j++) {
            Input input = runs.space().inputs().get(j);
            double[] ranks = Sample.ranks(Vectors.pick(runs.columns()[j], rows));
            int freedom = rows.length - 1 - span.size();
            double explained = 1 - span.add(ranks) * (rows.length - 1) / freedom;
            double middle = Sample.mean(ranks);
            span.add(Vectors.map(ranks, rank -> (rank - middle) * (rank - middle)));
            if (freedom >= LEAST_FREEDOM
                    && input.distribution().atoms().length == 0
                    && explained < 1 - Span.ROUNDING
                    && explained > (behind.contains(input.name()) ? FOLLOWS_BEHIND_RESPONSE : FOLLOWS)) {
                suspects.add(input.name());
            }
        }
        if (!suspects.isEmpty()) {
            findings.warn(
                    "Taken as inputs, but largely determined by the other inputs: " + Wording.listed(suspects)
                            + ". If these are results, name them as responses or ignore them; as inputs they distort the indices.");
        }
    }
}
