package dev.prognosis.internal.judge.gate;

import dev.prognosis.internal.math.Digits;
import dev.prognosis.internal.read.table.CsvWriter;
import dev.prognosis.internal.values.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;

/** Numbers as gates and summaries show them. */
public final class Figures {
    private static final int DIGITS = 4;

    /** Figures that agree in so many digits differ only by rounding errors. */
    private static final int MOST_DIGITS = 12;

    /** Of the distance from a limit, so that its first digit is right. */
    private static final double MOST_ROUNDING = 0.05;

    private Figures() {}

    /** The number as the user wrote it. */
    static String exact(double value) {
        return CsvWriter.number(value);
    }

    /**
     * Rounded toward the violation, so that a miss never reads as a pass; with as many more digits as show how far it lies from the
     * limit.
     */
    static String against(double value, double limit, boolean floor) {
        BigDecimal exact = new BigDecimal(exact(value));
        for (int digits = DIGITS; ; digits++) {
            double shown = exact.round(new MathContext(digits, floor ? RoundingMode.FLOOR : RoundingMode.CEILING))
                    .doubleValue();
            if (Math.abs(shown - value) <= MOST_ROUNDING * Math.abs(value - limit)) {
                return exact(shown);
            }
        }
    }

    public static String rounded(double value) {
        return exact(Digits.rounded(value, DIGITS));
    }

    /** With as many more digits as tell it from the other, where they differ by more than rounding errors. */
    public static String apart(double value, double other) {
        int digits = DIGITS;
        while (digits < MOST_DIGITS && Digits.rounded(value, digits) == Digits.rounded(other, digits)) {
            digits++;
        }
        return exact(Digits.rounded(value, digits < MOST_DIGITS ? digits : DIGITS));
    }

    /** A CoP to three decimals, never rounded up. */
    public static String cop(double value) {
        return new BigDecimal(exact(value)).setScale(3, RoundingMode.FLOOR).toPlainString();
    }

    /** With its interval in brackets. */
    public static String cop(double value, Interval interval) {
        return cop(value) + " (" + cop(interval.low()) + " to " + cop(interval.high()) + ")";
    }

    /** With its interval in brackets, to two digits of the interval's width. */
    public static String estimate(double value, Interval interval, String unit) {
        DoubleFunction<String> shown = number -> toWidth(number, interval);
        return (shown.apply(value) + " " + unit).strip() + " (" + shown.apply(interval.low()) + " to "
                + shown.apply(interval.high()) + ")";
    }

    /** To the second digit of an interval's width. */
    public static String toWidth(double value, Interval interval) {
        double size = Math.max(Math.abs(interval.low()), Math.abs(interval.high()));
        return Digits.significant(
                value,
                interval.width() > 0
                        ? (int) Math.max(3, 2 + Math.floor(Math.log10(size)) - Math.floor(Math.log10(interval.width())))
                        : DIGITS);
    }

    public static String index(double value) {
        return new BigDecimal(value).setScale(2, RoundingMode.HALF_UP).toPlainString();
    }
}
