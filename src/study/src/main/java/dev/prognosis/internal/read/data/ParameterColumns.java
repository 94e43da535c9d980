package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.study.StudyCurve;
import dev.prognosis.internal.read.table.Assignments;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.CurveFile;
import dev.prognosis.internal.read.table.Heading;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Columns under headings such as "Z [Ohm] - L='27mm'", which give a quantity and the inputs of a run. */
final class ParameterColumns {
    private ParameterColumns() {}

    /** The positions first, and then the columns of this curve alone. Empty for a table of another layout. */
    static Optional<Table> of(CurveFile file, StudyCurve curve) {
        List<Heading> header = file.header();
        long assigned = header.stream().filter(ParameterColumns::assigns).count();
        long axes = header.stream()
                .filter(heading -> WideHeader.isAxis(heading, curve))
                .count();
        if (assigned < 2
                || (axes > 0
                        ? 2 * assigned <= header.size() - axes
                        : assigns(header.get(0)) || assigned < header.size() - 1)) {
            return Optional.empty();
        }
        Table table = file.underHeader();
        Predicate<Column> axis = column -> WideHeader.isAxis(column.heading(), curve);
        Column first = table.columns().stream()
                .filter(axis)
                .findFirst()
                .orElse(table.columns().get(0));
        Set<Column> own = new HashSet<>(ofQuantity(table, curve));
        List<Column> columns = new ArrayList<>(List.of(first));
        table.columns().stream()
                .filter(column -> !column.equals(first)
                        && (axis.test(column) || own.contains(column) || !assigns(column.heading())))
                .forEach(columns::add);
        return Optional.of(table.withColumns(columns));
    }

    /** A row for each column of values of such a table. Empty unless all name the same parameters. */
    static Optional<Table> parameters(Table table) {
        return Assignments.of(table, values(table));
    }

    static boolean assigns(Heading heading) {
        return heading.text().contains("=");
    }

    private static List<Column> values(Table table) {
        return table.columns().stream()
                .filter(column -> assigns(column.heading()))
                .toList();
    }

    private static List<Column> ofQuantity(Table table, StudyCurve curve) {
        List<Column> all = values(table);
        Map<String, List<Column>> quantities = all.stream()
                .collect(Collectors.groupingBy(
                        column -> Assignments.quantity(column.heading()), LinkedHashMap::new, Collectors.toList()));
        String declared = curve.columns().get("value");
        // Labels that differ from run to run, as in "case 3: L=27", are no quantities.
        if (declared == null && (quantities.size() == 1 || quantities.size() == all.size())) {
            return all;
        }
        String wanted = Objects.requireNonNullElse(declared, curve.name());
        return Optional.ofNullable(quantities.get(wanted))
                .or(() -> quantities.keySet().stream()
                        .filter(name -> Names.loose(name).equals(Names.loose(wanted)))
                        .findFirst()
                        .map(quantities::get))
                // The study may name one whole heading of a long table.
                .or(() -> Optional.of(all).filter(any -> table.column(wanted).isPresent()))
                .orElseThrow(() -> new BadInputException(
                        table.file(),
                        "its columns hold " + Wording.listed(quantities.keySet()) + "; name the one for "
                                + Wording.quoted(curve.name()) + " in the study, as with `columns: {value: NAME}`"));
    }
}
