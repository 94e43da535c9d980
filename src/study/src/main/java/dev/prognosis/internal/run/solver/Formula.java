package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.yaml.Node;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** An arithmetic expression of named numbers, evaluated in doubles. Names keep their case, and angles are in radians. */
final class Formula {
    /** Marks what was computed since signed exponents are read rightly; the first grammar left no mark. */
    static final String GRAMMAR = "grammar 2";

    private static final Pattern SIGNED_EXPONENT = Pattern.compile("\\^\\p{javaWhitespace}*+[-+]");

    private final Node place;
    private final Set<String> used = new LinkedHashSet<>();
    private final FormulaParser.Term value;

    /** {@code known} are the names that it may use. */
    Formula(Node place, Collection<String> known) {
        this.place = place;
        this.value = FormulaParser.parse(place, name -> variable(name, known));
    }

    /** The first grammar took {@code h * 10^-3} for {@code h^10 * -3}, so what it stored for such a text is wrong. */
    static boolean hasSignedExponent(String source) {
        return SIGNED_EXPONENT.matcher(source).find();
    }

    String source() {
        return place.text();
    }

    Set<String> names() {
        return used;
    }

    /** NaN where a name has no value. */
    double of(Map<String, Double> values) {
        // A power of 0 would turn a missing value into 1.
        return values.keySet().containsAll(used) ? value.of(values) : Double.NaN;
    }

    BadInputException error(String problem) {
        return place.error(problem);
    }

    private FormulaParser.Term variable(String name, Collection<String> known) {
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
