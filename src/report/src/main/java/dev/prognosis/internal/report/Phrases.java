package dev.prognosis.internal.report;

import dev.prognosis.internal.chart.NumberText;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** The words and forms in which the reports give the results' terms. */
final class Phrases {
    /** Marks an index that cannot be told from zero. */
    static final String INDISTINCT = "†";

    static final String INDISTINCT_NOTE = INDISTINCT + " cannot be told from zero with these runs.";

    private Phrases() {}

    /** The name of a key of {@code statistics}. */
    static String statistic(String key) {
        return switch (key) {
            case "mean" -> "Mean";
            case "sd" -> "Standard deviation";
            case "variance" -> "Variance";
            case "pass" -> "Probability within limits";
            default ->
                key.matches("q[0-9.]+([eE]-\\d+)?")
                        ? new BigDecimal(key.substring(1))
                                        .movePointRight(2)
                                        .stripTrailingZeros()
                                        .toPlainString() + "% quantile"
                        : key;
        };
    }

    static boolean inResponseUnit(String key) {
        return !key.equals("variance") && !key.equals("pass");
    }

    static String statisticUnit(String key, String unit) {
        if (unit.isEmpty() || key.equals("pass")) {
            return "";
        }
        return key.equals("variance") ? (unit.matches("\\p{L}+") ? unit : "(" + unit + ")") + "²" : unit;
    }

    static String method(String key) {
        return key.matches("m\\d") ? key.toUpperCase(Locale.ROOT) : capitalised(key);
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A share that the user chose, such as 95%. */
    static String level(double share) {
        return NumberText.significant(100 * share, 6) + "%";
    }

    static String percentRange(Interval interval) {
        return NumberText.percent(interval.low()).replace("%", "") + " to " + NumberText.percent(interval.high());
    }

    static String copRange(Interval interval) {
        return NumberText.cop(interval.low()).replace("%", "") + " to " + NumberText.percent(interval.high());
    }

    static String withUnit(String value, String unit) {
        return unit.isEmpty() ? value : value + " " + unit;
    }

    static String bracketed(String unit) {
        return unit.isEmpty() ? "" : "[" + unit + "]";
    }

    static String status(Status status) {
        return switch (status) {
            case OK -> "explained";
            case UNEXPLAINED -> "unexplained";
            case CONSTANT -> "constant";
            case TOO_FEW_RUNS -> "too few runs";
        };
    }

    /** A few names in full, or else their number. */
    static String names(List<String> names, int most, String noun) {
        return names.size() > most ? Wording.count(names.size(), noun) : String.join(", ", names);
    }
}
