package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The runs of one or more files, in columns.
 *
 * @param places where each row stands
 * @param skipped rows of values that the files themselves rule out
 * @param notes sentences on what was assumed
 * @param headed false where no header named the columns
 */
public record Table(
        List<Column> columns,
        List<Place> places,
        List<Source> sources,
        List<Skipped> skipped,
        List<String> notes,
        List<String> warnings,
        boolean headed) {
    /** A line of a file, or a row of a sheet. */
    public record Place(Path file, int line) {}

    /** A file that was read, and how it is written. */
    public record Source(Path file, String format, int rows) {}

    /** A row that was left out. */
    public record Skipped(String reason, String label) {}

    public int size() {
        return places.size();
    }

    public Table withColumns(List<Column> others) {
        return new Table(others, places, sources, skipped, notes, warnings, headed);
    }

    public Path file() {
        return sources.get(0).file();
    }

    public BadInputException error(int row, String problem) {
        return new BadInputException(places.get(row).file(), places.get(row).line(), problem);
    }

    /**
     * The column of each name that has one. Spelling as given goes first, so that {@code f} and {@code F} can be two
     * columns; then case, spacing and punctuation cease to matter.
     */
    public Map<String, Column> find(Collection<String> names) {
        Map<String, Column> found = new HashMap<>();
        List<UnaryOperator<String>> forms = List.of(
                name -> name,
                Names::loose,
                Names::bare,
                name -> Names.loose(Heading.of(name).name()));
        for (UnaryOperator<String> form : forms) {
            Set<Column> taken = new HashSet<>(found.values());
            Map<String, Set<Column>> byForm = new HashMap<>();
            for (Column column : found.keySet().containsAll(names) ? List.<Column>of() : columns) {
                Heading heading = column.heading();
                for (String spelling : taken.contains(column)
                        ? List.<String>of()
                        : List.of(heading.text(), heading.name(), heading.code())) {
                    byForm.computeIfAbsent(form.apply(spelling), key -> new LinkedHashSet<>())
                            .add(column);
                }
            }
            byForm.remove("");
            for (String name : names) {
                Set<Column> fitting =
                        found.containsKey(name) ? Set.of() : byForm.getOrDefault(form.apply(name), Set.of());
                if (fitting.size() > 1) {
                    throw new BadInputException(
                            file(),
                            Wording.quoted(name) + " fits " + fitting.size() + " columns ("
                                    + Wording.listed(fitting.stream()
                                            .map(column -> column.heading().text())
                                            .toList()) + "); write it as the header does, or rename a column");
                }
                fitting.stream().filter(taken::add).forEach(column -> found.put(name, column));
            }
        }
        return found;
    }

    /** As {@link #find}, but each name must have a column. */
    public Map<String, Column> require(Collection<String> names) {
        Map<String, Column> found = find(names);
        for (String name : names) {
            if (!found.containsKey(name)) {
                List<String> free = columns.stream()
                        .filter(column -> !found.containsValue(column))
                        .map(Column::name)
                        .filter(own -> !own.isEmpty())
                        .toList();
                String remedy = !headed
                        ? "the table has no header, so add one, list `columns` under `table` in the study, or use the names column1 to column"
                                + columns.size()
                        : free.isEmpty() ? "add it, or correct the name" : Wording.suggestion(name, free);
                throw new BadInputException(file(), "there is no column " + Wording.quoted(name) + "; " + remedy);
            }
        }
        return found;
    }
}
