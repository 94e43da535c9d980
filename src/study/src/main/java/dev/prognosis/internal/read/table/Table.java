package dev.prognosis.internal.read.table;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.Vectors;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
    /** A name that stands for a column by its place. */
    static final Pattern POSITIONAL = Pattern.compile("column([1-9]\\d{0,4})");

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

    public List<Heading> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    public Path file() {
        return sources.get(0).file();
    }

    public BadInputException error(int row, String problem) {
        return new BadInputException(places.get(row).file(), places.get(row).line(), problem);
    }

    /**
     * The column of each name that has one. Spelling as given goes first, so that {@code f} and {@code F} can be two
     * columns; then case, spacing and punctuation cease to matter. Then a heading such as "u (m), Point: 3" goes by
     * {@code u}, if it is the only one. Last, {@code column2} is the second column.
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
                // ngspice repeats the time before each signal.
                if (fitting.stream()
                        .skip(1)
                        .anyMatch(column -> !column.isCopyOf(fitting.iterator().next()))) {
                    throw new BadInputException(
                            file(),
                            Wording.quoted(name) + " fits " + fitting.size() + " columns ("
                                    + Wording.listed(fitting.stream()
                                            .map(column -> column.heading().text())
                                            .toList()) + "); write it as the header does, or rename a column");
                }
                fitting.stream().limit(1).filter(taken::add).forEach(column -> found.put(name, column));
            }
        }
        Map<String, List<Column>> byQuantity = found.keySet().containsAll(names) ? Map.of() : byQuantity();
        for (String name : names) {
            List<Column> fitting = byQuantity.getOrDefault(Names.loose(name), List.of());
            if (fitting.size() == 1 && !found.containsValue(fitting.get(0))) {
                found.putIfAbsent(name, fitting.get(0));
            }
        }
        for (String name : names) {
            Matcher place = POSITIONAL.matcher(name);
            int at =
                    place.matches() && !found.containsKey(name) ? Integer.parseInt(place.group(1)) - 1 : columns.size();
            if (headed
                    && at < columns.size()
                    && !found.containsValue(columns.get(at))
                    && columns.stream()
                            .noneMatch(column -> POSITIONAL
                                    .matcher(Names.loose(column.name()))
                                    .matches())) {
                found.put(name, columns.get(at));
            }
        }
        return found;
    }

    /** The columns that have a unit in the middle of their heading, by what stands before it. */
    private Map<String, List<Column>> byQuantity() {
        Map<String, List<Column>> found = new HashMap<>();
        for (Column column : columns) {
            String quantity = column.heading().quantity();
            if (!quantity.equals(column.name())) {
                found.computeIfAbsent(Names.loose(quantity), unseen -> new ArrayList<>())
                        .add(column);
            }
        }
        return found;
    }

    /** The column of one name, if it has one. */
    public Optional<Column> column(String name) {
        return Optional.ofNullable(find(List.of(name)).get(name));
    }

    /** The given rows alone. */
    public Table pick(int[] rows) {
        return new Table(
                columns.stream().map(column -> column.pick(rows)).toList(),
                Arrays.stream(rows).mapToObj(places::get).toList(),
                sources,
                skipped,
                notes,
                warnings,
                headed);
    }

    /** With a column of one value for each of the {@code defaults} that it lacks. {@code names} are all that are asked for. */
    Table filled(Map<String, String> defaults, List<String> names) {
        Set<String> found = defaults.isEmpty() ? Set.of() : find(names).keySet();
        Table table = this;
        for (Map.Entry<String, String> value : defaults.entrySet()) {
            String name = value.getKey();
            if (!found.contains(name)) {
                Column column = new Column(
                        new Heading(name, "", name, ""),
                        Vectors.filled(size(), Column.parse(value.getValue())),
                        row -> value.getValue());
                table = table.withColumns(Stream.concat(table.columns.stream(), Stream.of(column))
                                .toList())
                        .noting("There is no column " + Wording.quoted(name)
                                + ", so these runs have the value that it had `previously`, " + value.getValue() + ".");
            }
        }
        return table;
    }

    public Table noting(String note) {
        return new Table(
                columns,
                places,
                sources,
                skipped,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                warnings,
                headed);
    }

    public Column require(String name) {
        return require(List.of(name)).values().iterator().next();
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
