package dev.prognosis.internal.read.formula;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Parses an expression by recursive descent. The grammar is Python's, with {@code ^} for {@code **}:
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | operand ["^" signed]
 * operand = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class FormulaParser {
    /** A part of an expression. */
    interface Term {
        double of(double[] values);
    }

    /** Room for a fitted polynomial of some hundred terms. */
    static final int MOST_CHARACTERS = 10_000;

    /** Brackets, signs and powers within one another. Each level takes about ten frames of the stack. */
    static final int MOST_LEVELS = 100;

    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*+");
    private static final Pattern TOKEN = Pattern.compile(NUMBER + "|" + NAME + "|\\*\\*|\\P{javaWhitespace}");

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("abs", Math::abs),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("exp", StrictMath::exp),
            Map.entry("log", StrictMath::log),
            Map.entry("log10", StrictMath::log10),
            Map.entry("sin", StrictMath::sin),
            Map.entry("cos", StrictMath::cos),
            Map.entry("tan", StrictMath::tan),
            Map.entry("asin", StrictMath::asin),
            Map.entry("acos", StrictMath::acos),
            Map.entry("atan", StrictMath::atan),
            Map.entry("floor", Math::floor),
            Map.entry("ceil", Math::ceil),
            Map.entry("round", Math::rint)));

    private static final Map<String, DoubleBinaryOperator> EXTREMES = Map.of("min", Math::min, "max", Math::max);
    private static final Map<String, DoubleBinaryOperator> SUMS = Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b);
    private static final Map<String, DoubleBinaryOperator> PRODUCTS =
            Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b);

    private final Function<String, BadInputException> error;
    private final Function<String, Term> variables;
    private final List<MatchResult> tokens;
    private int next;
    private int level;

    private FormulaParser(String text, Function<String, BadInputException> error, Function<String, Term> variables) {
        this.error = error;
        this.variables = variables;
        this.tokens = TOKEN.matcher(text).results().toList();
    }

    /** {@code variables} gives the term of a name, or refuses it. */
    static Term parse(String text, Function<String, BadInputException> error, Function<String, Term> variables) {
        if (text.length() > MOST_CHARACTERS) {
            throw tooLarge(error, MOST_CHARACTERS, "characters");
        }
        FormulaParser parser = new FormulaParser(text, error, variables);
        Term whole = parser.sum();
        if (!parser.peek().isEmpty()) {
            throw parser.unexpected("an operator");
        }
        return whole;
    }

    private Term sum() {
        return chain(SUMS, () -> chain(PRODUCTS, this::signed));
    }

    /** Evaluated from the left in a loop, so that a long sum needs no deep stack. */
    private Term chain(Map<String, DoubleBinaryOperator> operators, Supplier<Term> operand) {
        Term first = operand.get();
        List<Map.Entry<DoubleBinaryOperator, Term>> steps = new ArrayList<>();
        for (var operator = operators.get(peek()); operator != null; operator = operators.get(peek())) {
            next++;
            steps.add(Map.entry(operator, operand.get()));
        }
        return values -> {
            double result = first.of(values);
            for (Map.Entry<DoubleBinaryOperator, Term> step : steps) {
                result = step.getKey().applyAsDouble(result, step.getValue().of(values));
            }
            return result;
        };
    }

    private Term signed() {
        if (level++ > MOST_LEVELS) {
            throw tooLarge(error, MOST_LEVELS, "levels of brackets, signs and powers");
        }
        Term term = take("-") ? negated(signed()) : take("+") ? signed() : power();
        level--;
        return term;
    }

    /** A subtraction, since a minus sign before a zero would give -0. */
    private static Term negated(Term term) {
        return values -> 0 - term.of(values);
    }

    private Term power() {
        Term base = operand();
        if (!take("^")) {
            return base;
        }
        Term exponent = signed();
        return values -> StrictMath.pow(base.of(values), exponent.of(values));
    }

    private Term operand() {
        if (take("(")) {
            Term inner = sum();
            close();
            return inner;
        }
        String word = peek();
        if (NAME.matcher(word).matches()) {
            next++;
            return take("(") ? call(word) : variables.apply(word);
        }
        if (!NUMBER.matcher(word).matches()) {
            throw unexpected("a number, a name or `(`");
        }
        next++;
        double number = Double.parseDouble(word);
        if (Double.isInfinite(number)) {
            throw error.apply(Wording.quoted(word) + " is too large a number; correct its exponent");
        }
        return values -> number;
    }

    private Term call(String name) {
        DoubleBinaryOperator extreme = EXTREMES.get(name);
        DoubleUnaryOperator function = FUNCTIONS.get(name);
        if (extreme != null) {
            Term term = chain(Map.of(",", extreme), this::sum);
            close();
            return term;
        }
        if (function == null) {
            throw error.apply("there is no function " + Wording.quoted(name)
                    + "; write `*` before a bracket to multiply, or choose from min, max, "
                    + String.join(", ", FUNCTIONS.keySet()));
        }
        Term argument = sum();
        if (peek().equals(",")) {
            throw error.apply(
                    Wording.quoted(name) + " takes one argument; remove the others, and write decimals with a point");
        }
        close();
        return values -> function.applyAsDouble(argument.of(values));
    }

    private void close() {
        if (!take(")")) {
            throw unexpected("an operator or `)`");
        }
    }

    /** Empty at the end. */
    private String peek() {
        return next < tokens.size() ? tokens.get(next).group() : "";
    }

    private boolean take(String token) {
        boolean found = peek().equals(token);
        next += found ? 1 : 0;
        return found;
    }

    private BadInputException unexpected(String expected) {
        String found = peek().isEmpty()
                ? "it ends"
                : Wording.quoted(peek()) + " stands at character "
                        + (tokens.get(next).start() + 1);
        return error.apply("this is no expression, as " + found + " where " + expected
                + " belongs; write every operator as one of + - * / ^, as in `b * h^3 / 12`");
    }

    private static BadInputException tooLarge(Function<String, BadInputException> error, int limit, String what) {
        return error.apply(String.format(
                Locale.ROOT,
                "this expression has more than %,d %s, which is the limit; split it into several that have names",
                limit,
                what));
    }
}
