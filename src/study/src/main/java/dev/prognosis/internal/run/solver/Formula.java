package dev.prognosis.internal.run.solver;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.yaml.Node;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * An arithmetic expression of named numbers. EvalEx parses it. It is evaluated here in doubles, so that names keep their
 * case, angles are in radians, and nothing but the functions below can be called.
 */
final class Formula {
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

    private static final Map<String, DoubleBinaryOperator> OPERATORS = Map.of(
            "+", (a, b) -> a + b,
            "-", (a, b) -> a - b,
            "*", (a, b) -> a * b,
            "/", (a, b) -> a / b,
            "^", StrictMath::pow,
            "min", Math::min,
            "max", Math::max);

    private final Node place;
    private final Collection<String> known;
    private final Set<String> used = new LinkedHashSet<>();
    private final ToDoubleFunction<Map<String, Double>> value;

    /** {@code known} are the names that it may use. */
    Formula(Node place, Collection<String> known) {
        this.place = place;
        this.known = known;
        // A power binds tighter than a sign, so that -x^2 is negative, as in mathematics.
        ExpressionConfiguration syntax = ExpressionConfiguration.builder()
                .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_POWER_HIGHER)
                .implicitMultiplicationAllowed(false)
                .arraysAllowed(false)
                .structuresAllowed(false)
                .build();
        // The parser must know a function to accept it.
        FunctionIfc any = syntax.getFunctionDictionary().getFunction("SUM");
        FUNCTIONS.keySet().forEach(name -> syntax.getFunctionDictionary().addFunction(name, any));
        try {
            value = compile(new Expression(place.text(), syntax).getAbstractSyntaxTree());
        } catch (ParseException e) {
            throw place.error("this is no expression (" + e.getMessage() + "); write one such as `b * h^3 / 12`");
        }
    }

    String source() {
        return place.text();
    }

    Set<String> names() {
        return used;
    }

    /** NaN where a name has no value. */
    double of(Map<String, Double> values) {
        return value.applyAsDouble(values);
    }

    BadInputException error(String problem) {
        return place.error(problem);
    }

    private ToDoubleFunction<Map<String, Double>> compile(ASTNode node) {
        String word = node.getToken().getValue();
        List<ToDoubleFunction<Map<String, Double>>> parts =
                node.getParameters().stream().map(this::compile).toList();
        Token.TokenType type = node.getToken().getType();
        if (type == Token.TokenType.NUMBER_LITERAL && !Double.isNaN(Column.parse(word))) {
            return values -> Column.parse(word);
        }
        if (type == Token.TokenType.VARIABLE_OR_CONSTANT) {
            return variable(word);
        }
        DoubleUnaryOperator function = FUNCTIONS.get(word);
        DoubleBinaryOperator operator = OPERATORS.get(word);
        if (function != null && parts.size() == 1) {
            return values -> function.applyAsDouble(parts.get(0).applyAsDouble(values));
        }
        if (operator != null && type == Token.TokenType.PREFIX_OPERATOR) {
            return values -> operator.applyAsDouble(0, parts.get(0).applyAsDouble(values));
        }
        if (operator != null && !parts.isEmpty()) {
            return values -> parts.stream()
                    .mapToDouble(part -> part.applyAsDouble(values))
                    .reduce(operator)
                    .orElseThrow();
        }
        throw place.error(
                Wording.quoted(word) + " cannot be used so; use + - * / ^, min and max, and with one argument "
                        + String.join(", ", FUNCTIONS.keySet()));
    }

    private ToDoubleFunction<Map<String, Double>> variable(String name) {
        if (known.contains(name)) {
            used.add(name);
            return values -> values.getOrDefault(name, Double.NaN);
        }
        if (name.equals("pi")) {
            return values -> Math.PI;
        }
        throw place.error(
                "no number " + Wording.quoted(name) + " is defined before this; " + Wording.suggestion(name, known));
    }
}
