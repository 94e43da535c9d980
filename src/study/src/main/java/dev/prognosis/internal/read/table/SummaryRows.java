package dev.prognosis.internal.read.table;

import java.util.regex.Pattern;

/** Knows the rows of means and sums that people add below the runs. */
final class SummaryRows {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(mean|average|avg|median|sum|totals?|count|min(imum)?|max(imum)?|sd|std\\.?( ?dev\\.?)?|stdev|standard deviation|variance"
                    + "|mittelwert|summe|gesamt|standardabweichung|moyenne|somme|écart.type|media|promedio|suma|среднее|итого|平均値?|合計|合计):?");

    /** Among the rows of pandas' describe. */
    private static final Pattern QUARTILE = Pattern.compile("(25|50|75)%");

    private boolean within;

    /**
     * Whether the next line belongs to a footer of several rows, some of which have other labels: Abaqus puts `At Node`
     * under `Minimum`, and does so after each part of a report.
     *
     * @param last the run before it
     * @param possible whether a footer may start here
     */
    boolean inFooter(Line line, Line last, boolean possible) {
        boolean label = LABEL.matcher(line.cell(0)).matches();
        boolean wordUnderNumbers = last.spelling(0).number() && line.spelling(0) == Spelling.WORD;
        within = within
                ? label || wordUnderNumbers || QUARTILE.matcher(line.cell(0)).matches()
                : label && wordUnderNumbers && (possible || line.cell(0).equals("count"));
        return within;
    }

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
