package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Joins a table of inputs with a table of the same runs' responses: by id where both have one, else by position. */
final class Joining {
    private Joining() {}

    static Table of(Table inputs, Table responses, Optional<String> id, List<String> claimed) {
        Optional<JoinKey> key = JoinKey.find(inputs, responses, id, claimed);
        boolean byId = key.isPresent();
        if (!byId && inputs.size() != responses.size()) {
            throw new BadInputException(
                    responses.file(),
                    "it has " + Wording.count(responses.size(), "row") + ", but "
                            + inputs.file().getFileName() + " has " + inputs.size()
                            + ", so they cannot be joined by position; give both an id column, or write NaN for each failed run");
        }
        int[] rows = key.map(JoinKey::rows).orElse(IntArrays.upTo(inputs.size()));
        List<Column> columns = new ArrayList<>(inputs.columns());
        // An input that both tables repeat can join them, and stays an input.
        key.map(JoinKey::left)
                .filter(left -> !inputs.find(claimed).containsValue(left)
                        && (id.isPresent() || left.countWords() > 0 || Ids.names(inputs, left) || Ids.whole(left)))
                .ifPresent(left -> columns.set(columns.indexOf(left), left.as(Column.Origin.KEY)));
        for (Column column : responses.columns()) {
            Optional<Column> twin = inputs.columns().stream()
                    .filter(own -> inputs.headed() && own.name().equals(column.name()))
                    .findFirst();
            if (byId && column.equals(key.get().right())) {
                continue;
            }
            if (twin.isPresent() && byId && Ids.counts(column)) {
                continue;
            }
            if (twin.isPresent() && column.countNumbers() > 0) {
                SharedColumn shared = SharedColumn.of(inputs, twin.get(), responses, column);
                for (int run : IntArrays.where(rows.length, row -> rows[row] >= 0)) {
                    shared.requireEqual(run, responses, rows[run], "the same run among the inputs");
                }
            } else {
                columns.add(column.pick(rows).as(Column.Origin.AMONG_RESPONSES));
            }
        }
        List<String> notes = new ArrayList<>(both(inputs.notes(), responses.notes()));
        notes.add("Inputs and responses were joined by "
                + key.map(found -> "their ids"
                                + (found.right().name().isEmpty()
                                        ? "."
                                        : " in " + Wording.quoted(found.right().name()) + "."))
                        .orElse("position: the first row with the first, and so on."));
        return new Table(
                columns,
                inputs.places(),
                both(inputs.sources(), responses.sources()),
                both(inputs.skipped(), responses.skipped()),
                notes,
                both(inputs.warnings(), responses.warnings()),
                inputs.headed() && responses.headed());
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
