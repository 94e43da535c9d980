package dev.prognosis.internal.read.data;

import dev.prognosis.internal.inputs.blocks.Blocks;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns that name runs. Their cells are text: 0.1 and 0.10 are two ids. */
final class Ids {
    private static final Pattern SURE = Pattern.compile(
            "|#|№|unnamed:\\d+|\\.\\.\\.1|(eval|run|design|sample|case|job|sim|simulation|trial|row|dp)[-.]?(id|no\\.?|nr\\.?|number|num|#|name|index)|designpoints?|(update|run|std)order|<id>|rownames?|uuid");
    /** These may be quantities too: ID is an inner diameter, and dp a pressure drop. */
    private static final Pattern LIKELY = Pattern.compile(
            "id|run|name|no\\.?|nr\\.?|number|index|idx|row|design|sample|case|job|sim|simulation|trial|eval|evaluation|iteration|scenario|experiment|realization|std|lauf|versuch|nummer");

    /** Such as [run number] and input_run_id. */
    private static final Pattern WORDS = Pattern.compile(
            "(.* )?(eval(uation)?|run|design|sample|case|job|sim(ulation)?|trial|real(i[sz]ation)?|experiment) (id|no|nr|num(ber)?|name|index|idx)");

    private static final int FEWEST_IN_A_COUNT = 6;

    private Ids() {}

    /** Whether the column names runs, judged by its heading and its cells. */
    static boolean names(Table table, Column column) {
        String name = Names.loose(column.name());
        boolean first = table.columns().get(0).equals(column);
        if (SURE.matcher(name).matches()) {
            return first || !name.isEmpty();
        }
        if (WORDS.matcher(String.join(" ", Names.words(column.name()))).matches() && whole(column)) {
            return true;
        }
        if (!LIKELY.matcher(name).matches()) {
            return first && table.columns().size() > 2 && counts(column);
        }
        // optiSLang numbers its designs 0.1, 0.2, ... 0.10.
        boolean labels = name.equals("design") || whole(column);
        return labels
                && (name.equals("run")
                        || (name.equals("design") && column.texts().distinct().count() >= Blocks.LEAST)
                        || 2L
                                        * table.sources().size()
                                        * column.texts().distinct().count()
                                >= column.size());
    }

    /** Whether a heading alone suggests ids. */
    static boolean named(String heading) {
        String name = Names.loose(heading);
        return !name.isEmpty()
                && (SURE.matcher(name).matches()
                        || LIKELY.matcher(name).matches()
                        || WORDS.matcher(String.join(" ", Names.words(heading))).matches());
    }

    /** The table's own id of a row, or else its number. */
    static String of(Optional<Column> ids, int row) {
        return ids.map(column -> column.text(row))
                .filter(text -> !text.isEmpty())
                .orElse(String.valueOf(row + 1));
    }

    static boolean whole(Column column) {
        return IntStream.range(0, column.size()).allMatch(row -> !(column.number(row) % 1 > 0));
    }

    /** Whether the cells count the rows, from 0 or 1. */
    static boolean counts(Column column) {
        double start = column.number(0);
        return column.size() >= FEWEST_IN_A_COUNT
                && (start == 0 || start == 1)
                && IntStream.range(0, column.size()).allMatch(row -> column.number(row) == start + row);
    }

    /** The declared id column; else, among those that no name claims, the one that best names the runs. */
    static Optional<Column> find(Table table, Optional<String> declared, Collection<Column> claimed) {
        Optional<Column> key = table.columns().stream()
                .filter(column -> column.origin() == Column.Origin.KEY)
                .findFirst();
        if (key.isPresent()) {
            return key;
        }
        if (declared.isPresent()) {
            return declared.map(table::require);
        }
        return table.columns().stream()
                .filter(column -> !claimed.contains(column) && names(table, column))
                .min(Comparator.comparing(column -> column.name().isEmpty()));
    }
}
