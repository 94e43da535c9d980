package dev.prognosis.internal.run.solver;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonToken;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.math.IntArrays;
import dev.prognosis.internal.read.table.Column;
import dev.prognosis.internal.read.table.DecodedText;
import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.table.TableReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Finds values in a solver's file: by a pattern, in a column or at a path of JSON. */
final class OutputFile {
    private OutputFile() {}

    /** The last of the {@code readings} is that of the values, and any before it that of their positions. */
    static void read(Path file, String kind, List<Readings> readings) throws IOException {
        if (kind.equals("column")) {
            columns(file, readings);
            return;
        }
        byte[] bytes = Limits.read(file, Limits.TABLE_BYTES, "add a command that writes the result to a smaller file");
        Charset charset = DecodedText.lossless(bytes);
        if (kind.equals("pattern")) {
            String text = new String(bytes, charset).replace("\uFEFF", "").replace("\r\n", "\n");
            readings.forEach(found -> Pattern.compile(found.selector, Pattern.MULTILINE)
                    .matcher(text)
                    .results()
                    .forEach(match -> found.add(Objects.requireNonNullElse(match.group(1), ""))));
            return;
        }
        DecodedText text = DecodedText.of(file, bytes, charset, List.of());
        for (Readings found : readings) {
            // A key may hold a point itself.
            if (!json(text, JsonPointer.empty().appendProperty(found.selector), found)) {
                json(text, pointer(found.selector), found);
            }
        }
    }

    /** Rows in which the values have no point, as those of another table in the file, are passed over. */
    private static void columns(Path file, List<Readings> readings) {
        List<String> names = readings.stream().map(found -> found.selector).toList();
        new TableReader()
                .readSignals(file, TableOptions.DETECT.expecting(names))
                .ifPresent(table -> {
                    List<Column> columns = names.stream().map(table::require).toList();
                    int[] rows = IntArrays.where(
                            table.size(),
                            row -> !columns.get(columns.size() - 1).gap(row));
                    for (int j = 0; j < columns.size(); j++) {
                        Column column = columns.get(j);
                        readings.get(j).heading = column.heading();
                        for (int row : rows) {
                            readings.get(j).add(column.number(row), () -> column.text(row));
                        }
                    }
                });
    }

    private static JsonPointer pointer(String path) {
        return JsonPointer.compile(
                path.startsWith("/")
                        ? path
                        : "/"
                                + path.replaceFirst("^\\$\\.", "")
                                        .replaceAll("\\[(\\d+)]", ".$1")
                                        .replaceFirst("^\\.", "")
                                        .replace('.', '/'));
    }

    /** Whether there is such a place. The file is read to its end, so that one that is cut short gives no value. */
    private static boolean json(DecodedText text, JsonPointer place, Readings found) throws IOException {
        try (JsonParser parser = text.json()) {
            return parser.nextToken() != null && descend(parser, place, found);
        }
    }

    private static boolean descend(JsonParser parser, JsonPointer place, Readings found) throws IOException {
        boolean list = parser.hasToken(JsonToken.START_ARRAY);
        if (place.matches()) {
            for (boolean more = !list || parser.nextToken() != JsonToken.END_ARRAY;
                    more;
                    more = list && parser.nextToken() != JsonToken.END_ARRAY) {
                found.add(parser.getText());
                parser.skipChildren();
            }
            return true;
        }
        boolean reached = false;
        boolean container = parser.currentToken().isStructStart();
        for (int k = 0; container && !parser.nextToken().isStructEnd(); k++) {
            boolean wanted = list ? place.matchesElement(k) : place.matchesProperty(parser.currentName());
            if (!list) {
                parser.nextToken();
            }
            if (wanted) {
                reached |= descend(parser, place.tail(), found);
            } else {
                parser.skipChildren();
            }
        }
        return reached;
    }
}
