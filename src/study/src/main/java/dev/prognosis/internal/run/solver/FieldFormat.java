package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.table.CsvWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a value is written into a deck: in full, as C's printf would, or with as many digits as a width holds. A value
 * never overflows its width, since that would shift the later fields of a card.
 *
 * @param width 0 where there is none
 */
record FieldFormat(String text, int width) {
    private static final Pattern PRINTF = Pattern.compile("%([-+ 0]{0,3})([1-9]\\d?)?(?:\\.(\\d{1,2}))?([feEgGds])");

    /**
     * An unusable format throws {@link IllegalArgumentException} with a message for the user, as do the other methods.
     */
    static FieldFormat parse(String text, boolean label) {
        if (text.matches("([1-9]\\d?)?")) {
            return new FieldFormat(text, text.isEmpty() ? 0 : Integer.parseInt(text));
        }
        Matcher parts = PRINTF.matcher(text);
        if (parts.matches()
                && label == text.endsWith("s")
                && !(text.matches(".*[sd]") && parts.group(3) != null)
                && !(label && !parts.group(1).matches("-?"))) {
            return new FieldFormat(text, parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)));
        }
        throw unknown(text, label);
    }

    private static IllegalArgumentException unknown(String text, boolean label) {
        return new IllegalArgumentException(Wording.quoted(text) + " is no format for "
                + (label
                        ? "text; write a width such as 8, or %-8s"
                        : "a number; write a width such as 8, or %10.4f, %12.5E or %5d"));
    }

    String label(String label) {
        String padding = " ".repeat(Math.max(0, width - label.length()));
        return fitted(printf() && !text.contains("-") ? padding + label : label + padding);
    }

    String number(double value) {
        Matcher parts = PRINTF.matcher(text);
        if (parts.matches()) {
            int precision = parts.group(3) == null ? -1 : Integer.parseInt(parts.group(3));
            return fitted(Printf.format(
                    parts.group(1), width, precision, parts.group(4).charAt(0), value));
        }
        if (width == 0) {
            return CsvWriter.number(value);
        }
        String best = "";
        BigDecimal exact = new BigDecimal(CsvWriter.number(value));
        for (int digits = 17; digits > 0 && (best.isEmpty() || best.length() > width); digits--) {
            best = real(exact.round(new MathContext(digits)).stripTrailingZeros());
        }
        return fitted(" ".repeat(Math.max(0, width - best.length())) + best);
    }

    /** Always with a point: without one, Fortran scales the digits by its format and Nastran sees an integer. */
    private String real(BigDecimal number) {
        String plain = number.toPlainString() + (number.scale() > 0 ? "" : ".");
        if (plain.length() <= width) {
            return plain;
        }
        String withoutZero = plain.replaceFirst("^(-?)0\\.(?=\\d)", "$1.");
        int exponent = number.precision() - number.scale() - 1;
        String mantissa = number.movePointLeft(exponent).stripTrailingZeros().toPlainString();
        return withoutZero.length() <= width
                ? withoutZero
                : mantissa + (mantissa.contains(".") ? "E" : ".E") + exponent;
    }

    private boolean printf() {
        return text.startsWith("%");
    }

    private String fitted(String field) {
        if (width > 0 && field.length() > width) {
            throw new IllegalArgumentException(Wording.quoted(field) + " does not fit the " + width + " characters of "
                    + Wording.quoted(text) + "; widen the field"
                    + (printf() ? ", or write the width alone to get the digits that fit" : ""));
        }
        return field;
    }
}
