package dev.prognosis.internal.read.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.prognosis.internal.error.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gathers the cells of a JSON table in whatever order they come, packed so that millions fit in the heap. */
final class JsonRows {
    /** The path of the column of pandas' index, which has no name. */
    static final String INDEX = "";

    /** How pandas writes the levels of a column's name into a key: ('in', 'a') or ["in","a"]. */
    private static final Pattern TUPLE = Pattern.compile("[(\\[]\\s*['\"].*,.*[)\\]]");

    /** A cell's length is packed in one character. No name or label comes near this. */
    private static final int LONGEST_CELL = 30_000;

    private final Path file;
    private final Grid.Budget budget;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<String> paths = new ArrayList<>();

    /** For each cell its column, twice its length plus one for a number, and its text. */
    private final List<StringBuilder> rows = new ArrayList<>();

    JsonRows(Path file, Grid.Budget budget) {
        this.file = file;
        this.budget = budget;
    }

    static List<String> levels(String key) {
        return TUPLE.matcher(key).matches()
                ? Cells.split(key.substring(1, key.length() - 1).replace('\'', '"'), ',').stream()
                        .filter(level -> !level.isEmpty())
                        .toList()
                : List.of(key);
    }

    /** A path has a line break before each level. */
    static String path(String key) {
        return "\n" + String.join("\n", levels(key));
    }

    /** The value at the parser. An object or a list gives a cell for each value within it. */
    void read(int row, String path, JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String inner = path + path(parser.currentName());
                parser.nextToken();
                read(row, inner, parser);
            }
        } else if (token == JsonToken.START_ARRAY) {
            for (int k = 0; parser.nextToken() != JsonToken.END_ARRAY; k++) {
                read(row, path + "[" + k + "]", parser);
            }
        } else {
            put(row, path, token == JsonToken.VALUE_NULL ? "" : parser.getText(), token.isNumeric() && !parser.isNaN());
        }
    }

    void put(int row, String path, String value, boolean number) {
        String text = Names.trimmed(value.substring(0, Math.min(value.length(), LONGEST_CELL)));
        while (rows.size() <= row) {
            budget.spend(file, List.of());
            rows.add(new StringBuilder());
        }
        budget.widen(file, List.of(text));
        if (!columns.containsKey(path)) {
            if (paths.size() == Limits.COLUMNS) {
                throw Limits.passed(file, Limits.COLUMNS, "columns", "keep only the fields that you need");
            }
            columns.put(path, paths.size());
            paths.add(path);
        }
        rows.get(row)
                .append((char) (int) columns.get(path))
                .append((char) (2 * text.length() + (number ? 1 : 0)))
                .append(text);
    }

    /**
     * The header, if {@code renamed} is given, and the rows, which are numbered from 1. The index comes first.
     *
     * @param renamed gives the path that names a column
     */
    List<Line> lines(Optional<UnaryOperator<String>> renamed, List<String> expected) {
        int index = columns.getOrDefault(INDEX, 0);
        IntUnaryOperator place = column -> column == index ? 0 : column < index ? column + 1 : column;
        List<Line> lines = new ArrayList<>();
        String[] cells = new String[paths.size()];
        if (renamed.isPresent()) {
            List<String> names = names(paths.stream().map(renamed.get()).toList(), expected);
            IntStream.range(0, cells.length).forEach(j -> cells[place.applyAsInt(j)] = names.get(j));
            lines.add(new Line(1, false, List.of(cells)));
        }
        StringBuilder done = new StringBuilder();
        for (int row = 0; row < rows.size(); row++) {
            StringBuilder packed = rows.set(row, done);
            Arrays.fill(cells, "");
            BitSet typed = new BitSet();
            int empty = cells.length;
            for (int at = 0; at < packed.length(); at += 2 + packed.charAt(at + 1) / 2) {
                int column = place.applyAsInt(packed.charAt(at));
                typed.set(column, packed.charAt(at + 1) % 2 == 1);
                cells[column] = packed.substring(at + 2, at + 2 + packed.charAt(at + 1) / 2);
                empty--;
            }
            budget.widen(file, Collections.nCopies(Math.max(0, empty), ""));
            lines.add(new Line(row + 1, false, Arrays.asList(cells), typed));
        }
        return lines;
    }

    /** A nested field has its own name, unless another has that too or the study spells out its whole path. */
    private static List<String> names(List<String> paths, List<String> expected) {
        UnaryOperator<String> leaf = path -> path.substring(path.lastIndexOf('\n') + 1);
        Map<String, Long> counts = paths.stream().collect(Collectors.groupingBy(leaf, Collectors.counting()));
        Set<String> wanted = expected.stream().map(Names::bare).collect(Collectors.toSet());
        return paths.stream()
                .map(path -> counts.getOrDefault(leaf.apply(path), 0L) > 1 || wanted.contains(Names.bare(path))
                        ? path.strip().replace('\n', '.')
                        : leaf.apply(path))
                .toList();
    }
}
