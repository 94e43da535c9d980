package dev.prognosis.internal.read.formula;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.read.yaml.Node;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** An arithmetic expression of named numbers, evaluated in doubles. Names keep their case, and angles are in radians. */
public final class Formula {
    /** Marks what was computed since signed exponents are read rightly; the first grammar left no mark. */
    public static final String GRAMMAR = "grammar 2";

    private static final Pattern SIGNED_EXPONENT = Pattern.compile("\\^\\p{javaWhitespace}*+[-+]");

    private final Node place;
    private final Variables variables;
    private final FormulaParser.Term value;

    /** {@code known} are the names that it may use. */
    public Formula(Node place, Collection<String> known) {
        this.place = place;
        this.variables = new Variables(known, place::error);
        this.value = FormulaParser.parse(place.text(), place::error, variables::term);
    }

    /** The first grammar took {@code h * 10^-3} for {@code h^10 * -3}, so what it stored for such a text is wrong. */
    public static boolean hasSignedExponent(String source) {
        return SIGNED_EXPONENT.matcher(source).find();
    }

    public String source() {
        return place.text();
    }

    public List<String> names() {
        return variables.used();
    }

    /** NaN where a name has no value. */
    public double of(Map<String, Double> values) {
        // A power of 0 would turn a missing value into 1.
        return values.keySet().containsAll(names())
                ? value.of(names().stream().mapToDouble(values::get).toArray())
                : Double.NaN;
    }

    public BadInputException error(String problem) {
        return place.error(problem);
    }
}
