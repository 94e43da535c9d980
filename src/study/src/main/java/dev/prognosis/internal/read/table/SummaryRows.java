package dev.prognosis.internal.read.table;

import java.util.regex.Pattern;

/** Knows the rows of means and sums that people add below the runs. */
final class SummaryRows {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(mean|average|avg|median|sum|totals?|count|min(imum)?|max(imum)?|sd|std\\.?( ?dev\\.?)?|stdev|standard deviation|variance"
                    + "|mittelwert|summe|gesamt|standardabweichung|moyenne|somme|écart.type|media|promedio|suma|среднее|итого|平均値?|合計|合计):?");

    private SummaryRows() {}

    /** A label that several rows have is the level of a category. */
    static boolean is(Grid grid, Line line) {
        String label = line.firstFilled();
        return !label.isEmpty()
                && Character.isLetter(label.charAt(0))
                && LABEL.matcher(label).matches()
                && grid.lines().stream()
                                .filter(other -> other.firstFilled().equals(label))
                                .limit(2)
                                .count()
                        == 1;
    }
}
