package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.Wording;
import java.util.function.Consumer;

/** Brings a column to the unit that the study, a model or another file has for it. */
public final class Conversion {
    private Conversion() {}

    /**
     * To a unit that the user declared. A text that is not understood may be another spelling of the same unit, so it
     * draws a warning and no error.
     *
     * @param source what gives the {@code unit}, such as "the study"
     */
    public static Column toDeclared(
            Table table, Column column, String unit, String source, Consumer<String> notes, Consumer<String> warnings) {
        String own = column.heading().statedUnit();
        if (Unit.conversion(own, unit).isEmpty() && !contradicts(column.heading(), unit)) {
            warnings.accept("The unit of " + Wording.quoted(column.name()) + " is " + unit + " in " + source + ", but "
                    + own + " in the table; nothing was converted.");
            return column;
        }
        return to(table, column, unit, source, notes);
    }

    /** Whether a heading's unit, which cannot be converted, is surely another one. In T (in) and I(V), it may be no unit. */
    public static boolean contradicts(Heading heading, String unit) {
        return Unit.understood(heading.statedUnit())
                && Unit.understood(unit)
                && (!heading.text().matches(".*(\\((in|min)|\\S\\(.)\\)")
                        || Unit.commensurable(heading.statedUnit(), unit));
    }

    /** Units that differ by more than SI prefixes are an error. */
    public static Column to(Table table, Column column, String unit, String source, Consumer<String> notes) {
        String own = column.heading().statedUnit();
        int power = Unit.conversion(own, unit)
                .orElseThrow(() -> table.error(
                        0,
                        Wording.quoted(column.name()) + " is in " + Wording.quoted(own) + " from here on, but in "
                                + Wording.quoted(unit) + " in " + source
                                + "; only SI prefixes are converted, so use the same unit in both"));
        if (power == 0) {
            return column;
        }
        notes.accept(Wording.quoted(column.name()) + " was converted from " + own + " to " + unit + ".");
        return column.scaled(power, unit);
    }
}
