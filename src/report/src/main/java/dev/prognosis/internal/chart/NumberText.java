package dev.prognosis.internal.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** Numbers as people read them, the same in every locale. */
public final class NumberText {
    private static final int MOST_DIGITS = 10;

    private NumberText() {}

    /** To at most this many significant digits, without trailing zeros. */
    public static String significant(double value, int digits) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        return written(rounded.stripTrailingZeros(), Math.abs(rounded.doubleValue()));
    }

    /**
     * To this many significant digits, or as many more as keep it on its own side of each limit. Rounding could otherwise
     * make a violated limit read as met.
     */
    public static String beside(double value, int digits, RoundingMode mode, double... limits) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits, mode));
        double shown = rounded.doubleValue();
        return Arrays.stream(limits).allMatch(limit -> Math.signum(shown - limit) == Math.signum(value - limit))
                        || shown == value
                ? written(rounded.stripTrailingZeros(), Math.abs(shown))
                : beside(value, digits + 1, mode, limits);
    }

    /** A measurement, to the second digit of its uncertainty, or to the first where it is long already. */
    public static String measured(double value, double uncertainty) {
        if (!(uncertainty > 0)) {
            return significant(value, 6);
        }
        double size = Math.max(Math.abs(value), uncertainty);
        int last = exponent(uncertainty) - (exponent(size) - exponent(uncertainty) > 4 ? 0 : 1);
        int place = Math.max(last, exponent(size) - MOST_DIGITS + 1);
        return written(BigDecimal.valueOf(value).setScale(-place, RoundingMode.HALF_UP), size);
    }

    /** A tick of an axis whose ticks are {@code step} apart and reach {@code largest} in size. */
    static String tick(double value, double step, double largest) {
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(-exponent(step), RoundingMode.HALF_UP);
        return rounded.signum() == 0 ? "0" : written(rounded, largest);
    }

    public static String fixed(double value, int decimals) {
        return written(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP), 1);
    }

    /** A share in percent. One that is not 0 or 1 never reads as if it were. */
    public static String percent(double share) {
        if (share > 1e-12 && share < 0.0005) {
            return "<0.1%";
        }
        return share >= 0.9995 && share < 1 - 1e-12 ? ">99.9%" : fixed(100 * share, 1) + "%";
    }

    /** A CoP in percent, rounded down, so that one just short of a gate never reads as if it passed. */
    public static String cop(double cop) {
        return BigDecimal.valueOf(cop).movePointRight(2).setScale(1, RoundingMode.FLOOR) + "%";
    }

    /** The power of ten that makes a number of this size short; 0 where it is short already. */
    public static int power(double size) {
        return size == 0 || (size >= 1e-2 && size < 1e6) ? 0 : exponent(size);
    }

    private static int exponent(double size) {
        return (int) Math.floor(Math.log10(size) + 1e-9);
    }

    private static String written(BigDecimal number, double size) {
        if (number.signum() == 0 && (number.scale() > 4 || number.scale() < 0)) {
            return "0";
        }
        boolean plain = size == 0 || (size >= 1e-4 && size < 1e6);
        String text = plain
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent(size)).toPlainString() + "e" + exponent(size);
        return text.replace('-', '−');
    }
}
