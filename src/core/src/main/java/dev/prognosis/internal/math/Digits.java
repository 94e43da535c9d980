package dev.prognosis.internal.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers within sentences, in the same form under every locale. */
public final class Digits {
    private Digits() {}

    public static String significant(double value, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < 1e7) ? rounded.toPlainString() : scientific(rounded);
    }

    public static double rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).doubleValue();
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A share as a percentage, rounded down so that it never promises more than it is. */
    public static String percent(double share) {
        int decimals = share >= 0.99 || share < 0.01 ? 1 : 0;
        return BigDecimal.valueOf(share)
                        .movePointRight(2)
                        .setScale(decimals, RoundingMode.DOWN)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    public static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The least number of so many digits that is not below a finite value, but for a rounding error. */
    public static double roundedUp(double value, int digits) {
        return new BigDecimal(value, new MathContext(12))
                .round(new MathContext(digits, RoundingMode.CEILING))
                .doubleValue();
    }
}
