package dev.prognosis.internal.data;

import dev.prognosis.internal.problem.BadInputException;
import dev.prognosis.internal.problem.Wording;
import dev.prognosis.internal.table.Column;
import dev.prognosis.internal.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins a table of inputs with a table of the same runs' responses: by id where both have one, else by position. */
final class Joining {
    private Joining() {}

    static Table of(Table inputs, Table responses, Optional<String> id, List<String> claimed) {
        Optional<Column> left = Ids.find(inputs, id, inputs.find(claimed).values());
        Optional<Column> right = Ids.find(responses, id, responses.find(claimed).values());
        boolean byId = left.isPresent() && right.isPresent();
        if (!byId && inputs.size() != responses.size()) {
            throw new BadInputException(
                    responses.file(),
                    "it has " + Wording.count(responses.size(), "row") + ", but "
                            + inputs.file().getFileName() + " has " + inputs.size()
                            + ", so they cannot be joined by position; give both an id column, or write NaN for each failed run");
        }
        int[] rows = byId
                ? match(inputs, left.get(), responses, right.get())
                : IntStream.range(0, inputs.size()).toArray();
        List<Column> columns = new ArrayList<>(inputs.columns());
        for (Column column : responses.columns()) {
            Optional<Column> twin = inputs.columns().stream()
                    .filter(own -> inputs.headed() && own.name().equals(column.name()))
                    .findFirst();
            if (byId && column.equals(right.get())) {
                continue;
            }
            if (twin.isPresent() && column.countNumbers() > 0) {
                requireEqual(twin.get(), column, rows, responses);
            } else {
                columns.add(column.pick(rows));
            }
        }
        List<String> notes = new ArrayList<>(both(inputs.notes(), responses.notes()));
        notes.add("Inputs and responses were joined by "
                + (byId ? "their ids." : "position: the first row with the first, and so on."));
        return new Table(
                columns,
                inputs.places(),
                both(inputs.sources(), responses.sources()),
                both(inputs.skipped(), responses.skipped()),
                notes,
                both(inputs.warnings(), responses.warnings()),
                inputs.headed() && responses.headed());
    }

    private static int[] match(Table inputs, Column left, Table responses, Column right) {
        Map<String, Integer> known = index(inputs, left);
        Map<String, Integer> rows = index(responses, right);
        for (int row = 0; row < right.size(); row++) {
            if (!known.containsKey(right.text(row))) {
                throw responses.error(
                        row,
                        "the id " + Wording.quoted(right.text(row)) + " is not in "
                                + inputs.file().getFileName() + "; use the same ids in both tables");
            }
        }
        return left.texts().mapToInt(id -> rows.getOrDefault(id, -1)).toArray();
    }

    private static Map<String, Integer> index(Table table, Column ids) {
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < ids.size(); row++) {
            int at = row;
            Integer earlier = rows.putIfAbsent(ids.text(row), row);
            if (earlier != null
                    && !table.columns().stream()
                            .allMatch(column -> column.text(at).equals(column.text(earlier)))) {
                throw table.error(
                        row,
                        "the id " + Wording.quoted(ids.text(row)) + " is on line "
                                + table.places().get(earlier).line()
                                + " too, with other values; give each run its own id");
            }
        }
        return rows;
    }

    /** A column in both tables shows whether the join is right. One may be written with fewer digits. */
    private static void requireEqual(Column own, Column other, int[] rows, Table responses) {
        for (int row = 0; row < rows.length; row++) {
            if (rows[row] >= 0
                    && Math.abs(own.number(row) - other.number(rows[row])) > 1e-3 * Math.abs(own.number(row))) {
                throw responses.error(
                        rows[row],
                        Wording.quoted(own.name()) + " is " + other.text(rows[row]) + " here, but " + own.text(row)
                                + " for the same run among the inputs; check that both tables hold the same runs, or rename one column");
            }
        }
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
