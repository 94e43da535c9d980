package dev.prognosis.internal.read.formula;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** The names that expressions use. Their terms take the values in the order of first use. */
final class Variables {
    private final Collection<String> known;
    private final Function<String, BadInputException> error;
    private final List<String> used = new ArrayList<>();

    Variables(Collection<String> known, Function<String, BadInputException> error) {
        this.known = known;
        this.error = error;
    }

    List<String> used() {
        return Collections.unmodifiableList(used);
    }

    FormulaParser.Term term(String name) {
        if (known.contains(name)) {
            if (!used.contains(name)) {
                used.add(name);
            }
            int position = used.indexOf(name);
            return values -> values[position];
        }
        if (name.equals("pi")) {
            return values -> Math.PI;
        }
        throw error.apply(
                "no number " + Wording.quoted(name) + " is defined before this; " + Wording.suggestion(name, known));
    }
}
