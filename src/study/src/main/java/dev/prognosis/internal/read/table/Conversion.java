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
            Table table, Column read, String unit, String source, Consumer<String> notes, Consumer<String> warnings) {
        if (read.heading().scaledTwice(unit)) {
            throw table.error(0, scaledTwice(read.name(), unit));
        }
        Column column = withSuffixApplied(read, unit, notes);
        if (column.heading().suffix() && !Unit.understood(unit)) {
            warnings.accept(suffixTakenForUnit(column.name(), column.heading().unit()));
        }
        String own = column.heading().statedUnit();
        if (Unit.conversion(own, unit).isEmpty() && !contradicts(column.heading(), unit)) {
            warnings.accept(unconverted(column.name(), unit, source, own));
            return column;
        }
        return to(table, column, unit, source, notes);
    }

    /** 950m is 0.95 in a column that is declared to be in volts. */
    public static Column withSuffixApplied(Column column, String declared, Consumer<String> notes) {
        int power = column.heading().suffixPower(declared);
        if (power == 0) {
            return column;
        }
        notes.accept(Suffixes.note(column.name()));
        return column.scaled(power, "");
    }

    public static String unconverted(String name, String unit, String source, String own) {
        return "The unit of " + Wording.quoted(name) + " is " + unit + " in " + source + ", but " + own
                + " in the table; nothing was converted.";
    }

    public static String scaledTwice(String name, String unit) {
        return "the numbers of " + Wording.quoted(name)
                + " end in factors such as m or k, so it is not clear that they are in " + Wording.quoted(unit)
                + "; give the study a unit without a prefix, or write plain numbers";
    }

    public static String suffixTakenForUnit(String name, String suffix) {
        return "The " + suffix + " after the numbers of " + Wording.quoted(name)
                + " was taken for a unit, and not for a factor as in SPICE; give the unit in the study to settle it.";
    }

    /** {@code with} and {@code without} name two runs or files. */
    public static String suffixInSome(String name, String suffix, String with, String without) {
        return "the numbers of " + Wording.quoted(name) + " end in " + suffix + " in " + with + ", but not in "
                + without + ", so " + suffix
                + " may be a unit or a factor; give the unit in the study, or `-` for a ratio";
    }

    /** Whether a heading's unit, which cannot be converted, is surely another one. In T (in) and I(V1), it may be no unit. */
    public static boolean contradicts(Heading heading, String unit) {
        return Unit.understood(heading.statedUnit())
                && Unit.understood(unit)
                && (!heading.text().matches(".*(\\((in|min)|\\S\\(.\\d?)\\)")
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
