package dev.prognosis.internal.run.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as C's printf writes them. Java's rounds halves up, from the shortest decimal, and has another %g. */
final class Printf {
    private static final int USUAL_PRECISION = 6;

    private Printf() {}

    /** {@code precision} is -1 where the format gives none. */
    static String format(String flags, int width, int precision, char conversion, double value) {
        BigDecimal size = new BigDecimal(Math.abs(value));
        int digits = precision < 0 ? USUAL_PRECISION : precision;
        String number = switch (Character.toLowerCase(conversion)) {
            // C prints no fraction with %d; this is what its round gives.
            case 'd' -> size.setScale(0, RoundingMode.HALF_UP).toPlainString();
            case 'f' -> fixed(size, digits);
            case 'e' -> scientific(size, digits);
            default -> general(size, Math.max(1, digits));
        };
        number = Character.isUpperCase(conversion) ? number.toUpperCase(Locale.ROOT) : number;
        boolean negative = value < 0 && !(conversion == 'd' && number.equals("0"));
        String sign = negative ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        int padding = Math.max(0, width - sign.length() - number.length());
        if (flags.contains("-")) {
            return sign + number + " ".repeat(padding);
        }
        return flags.contains("0") ? sign + "0".repeat(padding) + number : " ".repeat(padding) + sign + number;
    }

    private static String fixed(BigDecimal size, int decimals) {
        return size.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    private static String scientific(BigDecimal size, int decimals) {
        int exponent = exponent(size, decimals + 1);
        return fixed(size.movePointLeft(exponent), decimals) + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    private static String general(BigDecimal size, int digits) {
        int exponent = exponent(size, digits);
        String text =
                exponent < -4 || exponent >= digits ? scientific(size, digits - 1) : fixed(size, digits - 1 - exponent);
        return text.contains(".") ? text.replaceFirst("\\.?0*(?=e|$)", "") : text;
    }

    private static int exponent(BigDecimal size, int digits) {
        BigDecimal rounded = size.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        return size.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    }
}
