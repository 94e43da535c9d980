package dev.prognosis.internal.read.data;

import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import java.util.regex.Pattern;

/** Knows the columns that say how, when or where a run was made, and are no inputs. */
final class Bookkeeping {
    private static final Pattern LABEL = Pattern.compile(
            "interface|feasible|pareto|retain(ed)?(data)?|duplicates|activation|batch|labels?|tags?|comments?|notes?|remarks?|description|message|reason|date(time)?|time(stamp)?|host(name)?|user|path|file(name)?|folder|kommentar|bemerkung|datum");
    private static final Pattern DATE =
            Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}([ T].*)?|\\d{1,2}:\\d\\d(:\\d\\d.*)?");

    /** What Minitab, Design-Expert, MODDE, R, Ax and Optuna add to a design, Minitab's stored fits and residuals, and the times that pandas writes as numbers. */
    private static final Pattern OF_DESIGN = Pattern.compile(
            "(pt|point|space|build)type|cent(er|re)(pt|point)|(std|standard|run)order|runnostdrp|exp(no|name)|inclexcl|replicat(e|ion)s?"
                    + "|armname|generation(method|node)|timestamp|datetime(start|complete)?|(fits|resi|sres|tres)\\d*");

    /** These may be quantities too, such as a number of blocks. */
    private static final Pattern BESIDE_A_DESIGN = Pattern.compile("blocks?|rep|std|wp|wholeplots?");

    /** JMP spells a run's levels with these signs. */
    private static final Pattern JMP_PATTERN = Pattern.compile("[-−+0aA\\d]+");

    private Bookkeeping() {}

    /** For a column of text. */
    static boolean label(Column column) {
        return LABEL.matcher(Names.loose(column.name())).matches()
                || column.texts()
                        .allMatch(cell -> cell.isEmpty() || DATE.matcher(cell).matches());
    }

    static boolean ofDesign(Table table, Column column) {
        return sure(column)
                || (BESIDE_A_DESIGN.matcher(Names.bare(column.name())).matches()
                        && Ids.whole(column)
                        && table.columns().stream()
                                .anyMatch(other ->
                                        sure(other) || (other.name().equalsIgnoreCase("std") && Ids.whole(other))));
    }

    private static boolean sure(Column column) {
        String name = Names.bare(column.name());
        return OF_DESIGN.matcher(name).matches()
                || (name.equals("pattern")
                        && column.countWords() > 0
                        && column.texts().allMatch(JMP_PATTERN.asMatchPredicate()));
    }
}
