package dev.prognosis.internal.read.mesh;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.table.TableReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table with a row for each point: its coordinates, perhaps its number, and values. */
final class PointTable {
    /**
     * The names of the three coordinates, as {@link Names#bare} has them. ParaView's go first, since it may export arrays that
     * are called x and y too. Then come the plain ones, Fluent's, Ansys's, Abaqus's and some usual others.
     */
    private static final List<List<String>> COORDINATES = Stream.of(
                    "points0 points1 points2",
                    "x y z",
                    "xcoordinate ycoordinate zcoordinate",
                    "xlocation ylocation zlocation",
                    "coordcoor1 coordcoor2 coordcoor3",
                    "coor1 coor2 coor3",
                    "coord1 coord2 coord3",
                    "xcoord ycoord zcoord",
                    "coordx coordy coordz")
            .map(names -> List.of(names.split(" ", -1)))
            .toList();

    private static final List<String> IDS =
            List.of("node", "nodeid", "nodenumber", "nodelabel", "nid", "pointid", "id", "cellnumber");

    /** What solvers print for a number that overflows. A table gives NaN for these. */
    private static final Pattern OVERFLOW =
            Pattern.compile("(?i)[-+]?(inf(inity)?|∞|1[.,]#inf\\w*|[\\d.,]+[ed]\\+?\\d{3,})|\\*{2,}");

    /** What {@link Limits#passed} says before its remedy, which for a table speaks of runs. */
    private static final String LIMIT = "which is the limit; ";

    private PointTable() {}

    static FileContents read(Path file, byte[] bytes, Quantity quantity, Budget budget) throws NoResult {
        Table table = table(file);
        List<Column> coordinates = coordinates(table);
        if (coordinates.isEmpty()) {
            throw noTable(file, "has no columns of coordinates; name them `x`, `y` and `z` in a header");
        }
        if (LastLine.cutShort(bytes, table)) {
            throw NoResult.cutShort();
        }
        if (coordinates.stream()
                        .map(column -> column.heading().unit())
                        .filter(unit -> !unit.isEmpty())
                        .distinct()
                        .count()
                > 1) {
            throw new NoResult("has coordinates in different units; write them all in one");
        }
        Steps.chosen(new double[] {Double.NaN}, quantity);
        budget.addNodes(table.size());
        double[] points = budget.doubles(3L * table.size());
        Arrays.setAll(
                points, k -> k % 3 < coordinates.size() ? coordinates.get(k % 3).number(k / 3) : 0);
        Optional<Column> id =
                IDS.stream().flatMap(name -> named(table, name).stream()).findFirst();
        List<Column> others = table.columns().stream()
                .filter(column ->
                        !coordinates.contains(column) && !column.name().isEmpty() && !id.equals(Optional.of(column)))
                .toList();
        return new FileContents(
                Meshes.cloud(points, id.map(PointTable::ids).orElse(new int[0]), budget),
                arrays(others, quantity),
                Double.NaN);
    }

    private static Table table(Path file) throws NoResult {
        try {
            return new TableReader().read(file, TableOptions.DETECT);
        } catch (BadInputException e) {
            // A limit or a failure to read holds for every run. Other faults are what a crash leaves.
            if (e.getCause() instanceof IOException) {
                throw e;
            }
            int limit = e.problem().indexOf(LIMIT);
            if (limit >= 0) {
                throw new BadInputException(
                        file, e.problem().substring(0, limit) + LIMIT + "write fewer points or columns, or VTU");
            }
            throw noTable(file, "is no table of points: " + e.problem());
        }
    }

    private static NoResult noTable(Path file, String reason) {
        if (!Format.namesTable(file)) {
            throw Format.unknown(file);
        }
        return new NoResult(reason);
    }

    /** Two or three columns, or none. */
    private static List<Column> coordinates(Table table) {
        return COORDINATES.stream()
                .map(names -> names.stream()
                        .map(name -> named(table, name))
                        .takeWhile(Optional::isPresent)
                        .map(Optional::orElseThrow)
                        .toList())
                .filter(columns -> columns.size() >= 2)
                .findFirst()
                .orElse(List.of());
    }

    private static Optional<Column> named(Table table, String bare) {
        return table.columns().stream()
                .filter(column -> Names.bare(column.name()).equals(bare))
                .findFirst();
    }

    /** Empty unless each row has a whole number of its own. Abaqus repeats them for each instance. */
    private static int[] ids(Column column) {
        int[] ids = IntStream.range(0, column.size())
                .filter(row -> column.number(row) == (int) column.number(row))
                .map(row -> (int) column.number(row))
                .distinct()
                .toArray();
        return ids.length == column.size() ? ids : new int[0];
    }

    private static List<DataArray> arrays(List<Column> columns, Quantity quantity) {
        List<ColumnGroup> groups = ColumnGroup.among(columns);
        List<DataArray> arrays = new ArrayList<>();
        for (Column column : columns) {
            // Where the study names no array, a vector is one candidate and not three.
            if (!quantity.array().isEmpty()
                    || groups.stream().noneMatch(group -> group.columns().contains(column))) {
                arrays.add(new DataArray(
                        column.name(),
                        false,
                        1,
                        List.of(),
                        column.heading().statedUnit(),
                        column.countNumbers() == 0 && column.countWords() > 0 ? null : () -> values(List.of(column)),
                        column.countWords() == 0 ? null : () -> column.texts().toList()));
            }
        }
        for (ColumnGroup group : groups) {
            List<Column> own = group.columns();
            // Of a vector and a column with the same name, a component means the vector.
            arrays.add(
                    quantity.component().isEmpty() ? arrays.size() : 0,
                    new DataArray(
                            group.name(),
                            false,
                            own.size(),
                            group.axes(),
                            own.get(0).heading().statedUnit(),
                            () -> values(own),
                            null));
        }
        return arrays;
    }

    private static double[] values(List<Column> columns) throws NoResult {
        double[] values = new double[columns.size() * columns.get(0).size()];
        for (int k = 0; k < values.length; k++) {
            Column column = columns.get(k % columns.size());
            int row = k / columns.size();
            values[k] = column.number(row);
            if (Double.isNaN(values[k]) && OVERFLOW.matcher(column.text(row)).matches()) {
                values[k] = Double.POSITIVE_INFINITY;
            } else if (Double.isNaN(values[k]) && !column.missing(row)) {
                throw NoResult.damaged(
                        Wording.quoted(column.text(row)) + " in " + Wording.quoted(column.name()) + " is no number");
            }
        }
        return values;
    }
}
