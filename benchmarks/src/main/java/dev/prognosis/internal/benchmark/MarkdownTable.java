package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.math.Sample;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints a Markdown table row by row, ready for the manual. */
final class MarkdownTable {
    private final int decimals;

    MarkdownTable(int decimals, String... headings) {
        this.decimals = decimals;
        System.out.println();
        row((Object[]) headings);
        System.out.println("|" + "---|".repeat(headings.length));
    }

    void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .flatMap(cell ->
                        cell instanceof double[] many ? Arrays.stream(many).boxed() : Stream.of(cell))
                .map(cell -> cell instanceof Double number
                        ? (number.isNaN() ? "" : String.format(Locale.ROOT, "%." + decimals + "f", number))
                        : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** The median of each figure over the seeds from 1. */
    static double[] medians(int seeds, IntFunction<double[]> figures) {
        double[][] all = IntStream.rangeClosed(1, seeds).mapToObj(figures).toArray(double[][]::new);
        return Arrays.stream(Matrices.transpose(all))
                .mapToDouble(values -> Sample.quantile(values, 0.5))
                .toArray();
    }
}
