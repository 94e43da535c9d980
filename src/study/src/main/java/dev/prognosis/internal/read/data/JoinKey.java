package dev.prognosis.internal.read.data;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.Names;
import dev.prognosis.internal.read.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * The two columns by which a table of inputs and one of responses name the same runs.
 *
 * @param rows for each row of the inputs, its row among the responses, or -1
 */
record JoinKey(Column left, Column right, int[] rows) {
    /** Empty where nothing speaks of ids. Columns that should match and do not are an error. */
    static Optional<JoinKey> find(Table inputs, Table responses, Optional<String> declared, List<String> claimed) {
        Optional<Column> namedLeft = declared.flatMap(inputs::column);
        Optional<Column> namedRight = declared.flatMap(responses::column);
        if (declared.isPresent() && namedLeft.isEmpty() && namedRight.isEmpty()) {
            inputs.require(List.of(declared.get()));
        }
        Collection<Column> results = responses.find(claimed).values();
        List<JoinKey> matching = new ArrayList<>();
        BadInputException mismatch = null;
        for (Column left : namedLeft.map(List::of).orElse(inputs.columns())) {
            boolean leftNames = namedLeft.isPresent() || names(inputs, left);
            for (Column right : namedRight.map(List::of).orElse(responses.columns())) {
                boolean bothName =
                        leftNames && (namedRight.isPresent() || (!results.contains(right) && names(responses, right)));
                if (bothName || (inputs.headed() && sameName(left, right) && distinct(left))) {
                    try {
                        matching.add(new JoinKey(left, right, match(inputs, left, responses, right)));
                    } catch (BadInputException e) {
                        boolean meant =
                                sameName(left, right) || (Ids.names(inputs, left) && Ids.names(responses, right));
                        mismatch = mismatch == null && bothName && (meant || declared.isPresent()) ? e : mismatch;
                    }
                }
            }
        }
        // Two columns that merely count the rows say nothing about which run is which.
        List<JoinKey> telling = matching.stream()
                .filter(key -> !(Ids.counts(key.left) && Ids.counts(key.right)))
                .toList();
        if (mismatch != null && telling.isEmpty() && (matching.isEmpty() || declared.isEmpty())) {
            throw mismatch;
        }
        return best(telling.isEmpty() ? matching : telling, responses);
    }

    private static Optional<JoinKey> best(List<JoinKey> keys, Table responses) {
        List<JoinKey> named =
                keys.stream().filter(key -> sameName(key.left, key.right)).toList();
        List<JoinKey> best = named.isEmpty() ? keys : named;
        if (best.stream().anyMatch(key -> !Arrays.equals(key.rows, best.get(0).rows))) {
            Set<String> names = new LinkedHashSet<>();
            best.forEach(key -> names.addAll(List.of(key.right.name(), key.left.name())));
            names.remove("");
            throw new BadInputException(
                    responses.file(),
                    "the columns " + Wording.listed(names) + " could each join the tables, with different results;"
                            + " name the right one in the study, as with `table: {id: "
                            + names.iterator().next() + "}`");
        }
        return best.stream().findFirst();
    }

    /** By its heading, or since it holds another label in every row. */
    private static boolean names(Table table, Column column) {
        return Ids.names(table, column) || (column.countWords() > 0 && distinct(column));
    }

    private static boolean distinct(Column column) {
        return column.texts().distinct().count() == column.size();
    }

    private static boolean sameName(Column left, Column right) {
        return Names.loose(left.name()).equals(Names.loose(right.name()));
    }

    private static int[] match(Table inputs, Column left, Table responses, Column right) {
        Map<String, Integer> known = index(inputs, left::text);
        Map<String, Integer> rows = index(responses, right::text);
        for (int row = 0; row < right.size(); row++) {
            if (!known.containsKey(right.text(row))) {
                throw responses.error(
                        row,
                        "the id " + Wording.quoted(right.text(row)) + " is not in "
                                + inputs.file().getFileName()
                                + "; use the same ids in both tables, or name their column as `id` under `table`");
            }
        }
        return left.texts().mapToInt(id -> rows.getOrDefault(id, -1)).toArray();
    }

    /** The first row of each id. Two rows may have one id only if they are the same throughout. */
    static Map<String, Integer> index(Table table, IntFunction<String> ids) {
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            Integer earlier = rows.putIfAbsent(ids.apply(row), row);
            if (earlier != null) {
                requireCopy(table, ids.apply(row), earlier, row);
            }
        }
        return rows;
    }

    private static void requireCopy(Table table, String id, int earlier, int row) {
        if (!table.columns().stream().allMatch(column -> column.text(row).equals(column.text(earlier)))) {
            Table.Place place = table.places().get(earlier);
            throw table.error(
                    row,
                    "the id " + Wording.quoted(id) + " is on line " + place.line()
                            + (place.file().equals(table.places().get(row).file())
                                    ? ""
                                    : " of " + place.file().getFileName())
                            + " too, with other values; give each run its own id");
        }
    }
}
