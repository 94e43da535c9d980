package dev.prognosis.internal.read.formula;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.inputs.distribution.InputConstraint;
import dev.prognosis.internal.read.table.CsvWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Two expressions with a comparison between them, as in {@code a - b >= 6}. */
public final class Inequality {
    private static final Pattern OPERATOR = Pattern.compile("[<>=!≤≥≠]+");
    private static final List<String> LESS = List.of("<=", "<", "≤");
    private static final List<String> GREATER = List.of(">=", ">", "≥");

    /** A name that is neither a function nor a number's exponent. */
    private static final Pattern VARIABLE =
            Pattern.compile("(?<![\\p{L}\\p{Nd}_.])[\\p{L}_][\\p{L}\\p{Nd}_]*+(?!\\s*\\()");

    /** The relative error allowed in each value: above what arithmetic adds, and below a design's ten digits. */
    private static final double ROUNDING = 1e-13;

    /** Rounding does not explain a margin above this share of the largest value, which spares computing its effect. */
    private static final double CLEAR = 1e-5;

    private final FormulaParser.Term lesser;
    private final FormulaParser.Term greater;
    private final boolean strict;

    private Inequality(FormulaParser.Term left, String operator, FormulaParser.Term right) {
        this.lesser = LESS.contains(operator) ? left : right;
        this.greater = LESS.contains(operator) ? right : left;
        this.strict = operator.equals("<") || operator.equals(">");
    }

    /** One inequality, or a chain such as {@code 1 <= a / b <= 3}, in the {@code known} names. */
    public static InputConstraint parse(
            String text, Collection<String> known, Function<String, BadInputException> error) {
        List<MatchResult> operators = OPERATOR.matcher(text).results().toList();
        if (operators.isEmpty()) {
            throw error.apply(
                    Wording.quoted(text)
                            + " compares nothing; write one of <=, <, >= and >, as in `a - b >= 6`, and give each constraint a line of its own");
        }
        operators.forEach(operator -> check(operator.group(), error));
        Variables variables = new Variables(known, error);
        List<FormulaParser.Term> sides = new ArrayList<>();
        for (int k = 0; k <= operators.size(); k++) {
            int from = k == 0 ? 0 : operators.get(k - 1).end();
            int to = k == operators.size() ? text.length() : operators.get(k).start();
            // The blanks keep the positions that errors name.
            sides.add(FormulaParser.parse(" ".repeat(from) + text.substring(from, to), error, variables::term));
        }
        List<Inequality> chain = IntStream.range(0, operators.size())
                .mapToObj(k -> new Inequality(sides.get(k), operators.get(k).group(), sides.get(k + 1)))
                .toList();
        return new InputConstraint(text.strip(), variables.used(), values -> {
            double least = Double.POSITIVE_INFINITY;
            for (Inequality link : chain) {
                least = Math.min(least, link.margin(values));
            }
            return least;
        });
    }

    /** The text with numbers in place of some names. */
    public static String substituted(String text, Map<String, Double> numbers) {
        return VARIABLE.matcher(text).replaceAll(name -> {
            Double number = numbers.get(name.group());
            return number == null
                    ? name.group()
                    : number < 0 ? "(" + CsvWriter.number(number) + ")" : CsvWriter.number(number);
        });
    }

    /** The same for texts that differ only in their blanks. */
    public static String withoutBlanks(String text) {
        return text.replaceAll("\\s", "");
    }

    private static void check(String operator, Function<String, BadInputException> error) {
        if (operator.matches("=+")) {
            throw error.apply(
                    "no sample can meet an equation; remove one of its inputs, and compute that under `solver.parameters`");
        }
        if (!LESS.contains(operator) && !GREATER.contains(operator)) {
            throw error.apply(Wording.quoted(operator) + " is no comparison; write one of <=, <, >= and >");
        }
    }

    /** Sides that differ by rounding alone are equal, so 0.3 - 0.1 >= 0.2 holds and 0.1 + 0.2 > 0.3 does not. */
    private double margin(double[] values) {
        double low = lesser.of(values);
        double high = greater.of(values);
        double margin = high - low;
        double size = Math.max(Math.abs(low), Math.abs(high));
        double largest = size;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        if (!Double.isFinite(margin)
                || Math.abs(margin) > CLEAR * largest
                || Math.abs(margin) > ROUNDING * size + roundingEffect(values, margin)) {
            return margin;
        }
        return strict ? -Double.MIN_NORMAL : 0;
    }

    private double roundingEffect(double[] values, double margin) {
        double effect = 0;
        for (int k = 0; k < values.length; k++) {
            double[] moved = values.clone();
            moved[k] *= 1 + ROUNDING;
            double change = Math.abs(greater.of(moved) - lesser.of(moved) - margin);
            effect += Double.isFinite(change) ? change : 0;
        }
        return effect;
    }
}
