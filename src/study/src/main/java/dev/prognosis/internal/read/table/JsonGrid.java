package dev.prognosis.internal.read.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.GitLeftovers;
import dev.prognosis.internal.error.Wording;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads runs from JSON or JSON Lines, in each of the layouts that pandas writes. No tree of the file is built. */
final class JsonGrid {
    private static final Pattern SURE = Pattern.compile("\\s*(\\[\\s*[\\[{]|\\{\\s*\")");

    /** A line of text may start with a bracket too. */
    private static final Pattern POSSIBLE = Pattern.compile("\\s*\\[\\s*[-\\d\"]");

    /** Room for the blank lines and the indent before the first value. */
    private static final int START = 1000;

    private final Path file;
    private final JsonParser parser;
    private final List<String> expected;
    private final JsonRows rows;

    /** The paths of the columns, where they stand apart from the rows. */
    private final List<String> names = new ArrayList<>();

    /** The length of each list of cells, and what a message calls the first. */
    private int length = -1;

    private String first = "";
    private boolean headed = true;

    private JsonGrid(Path file, JsonParser parser, List<String> expected, Grid.Budget budget) {
        this.file = file;
        this.parser = parser;
        this.expected = expected;
        this.rows = new JsonRows(file, budget);
    }

    /** Empty where the text is no JSON. */
    static Optional<Grid> read(Path file, DecodedText text, List<String> expected, Grid.Budget budget) {
        boolean sure = false;
        try {
            char[] first = new char[START];
            String start;
            try (Reader reader = text.reader()) {
                start = new String(first, 0, Math.max(0, reader.read(first, 0, START)));
            }
            sure = SURE.matcher(start).lookingAt();
            if (!sure && !POSSIBLE.matcher(start).lookingAt()) {
                return Optional.empty();
            }
            JsonOutline outline;
            try (JsonParser parser = text.json()) {
                outline = JsonOutline.of(file, parser);
            }
            sure = true;
            try (JsonParser parser = text.json().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)) {
                return Optional.of(new JsonGrid(file, parser, expected, budget).grid(outline));
            }
        } catch (JsonProcessingException e) {
            if (sure) {
                throw damaged(file, text, e);
            }
            return Optional.empty();
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    private static BadInputException damaged(Path file, DecodedText text, JsonProcessingException cause) {
        String message = String.valueOf(cause.getOriginalMessage());
        if (message.contains("'<'")) {
            GitLeftovers.refuseConflict(file, text.lines());
        }
        return new BadInputException(
                file,
                cause.getLocation() == null ? 1 : cause.getLocation().getLineNr(),
                message.startsWith("Duplicate ")
                        ? "the key " + Wording.quoted(message.replaceAll("^[^'\"]*.|.$", ""))
                                + " is repeated in one object; give each run its own id, and each column its own name"
                        : "this JSON is damaged or cut short; export the runs again");
    }

    private Grid grid(JsonOutline outline) throws IOException {
        if (!outline.lines()) {
            parser.nextToken();
        }
        if (outline.root() == JsonToken.START_ARRAY) {
            readRows();
        } else if (outline.split()) {
            readSplit();
        } else if (outline.records().isPresent()) {
            while (!parser.nextFieldName().equals(outline.records().get())) {
                parser.nextToken();
                parser.skipChildren();
            }
            parser.nextToken();
            readRows();
        } else if (outline.keyedByRun(expected)) {
            for (int row = 0; parser.nextToken() == JsonToken.FIELD_NAME; row++) {
                rows.put(row, JsonRows.INDEX, parser.currentName(), false);
                rows.read(row, parser.nextToken().isStructStart() ? "" : series(), parser);
            }
        } else if (outline.flat()) {
            rows.read(0, "", parser);
        } else {
            readColumns();
        }
        List<Line> lines = rows.lines(headed ? Optional.of(this::renamed) : Optional.empty(), expected);
        return new Grid(file, lines, Grid.SHEET, "JSON", List.of(), List.of(), headed);
    }

    /** The path of the only column of a series, which has no name in the file. */
    private String series() {
        return "\n" + (expected.size() == 1 ? expected.get(0) : "value");
    }

    /** The path of a cell of a list starts with its place, until the names are known. */
    private String renamed(String path) {
        if (!path.startsWith("[") || names.isEmpty()) {
            return path;
        }
        int end = path.indexOf(']');
        return names.get(Integer.parseInt(path.substring(1, end))) + path.substring(end + 1);
    }

    /** Records, lists of cells or single values, to the end of their list or of the file. Returns their number. */
    private int readRows() throws IOException {
        int row = 0;
        for (JsonToken token = parser.nextToken();
                token != null && token != JsonToken.END_ARRAY;
                token = parser.nextToken()) {
            if (row == 0) {
                headed = token == JsonToken.START_OBJECT;
            } else if (headed != (token == JsonToken.START_OBJECT)) {
                throw new BadInputException(
                        file, row + 1, "this JSON mixes objects with other values; write one object for each run");
            }
            if (headed) {
                rows.read(row, "", parser);
            } else if (token == JsonToken.START_ARRAY) {
                int count = 0;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    rows.read(row, "[" + count++ + "]", parser);
                }
                requireLength("row " + (row + 1), count);
            } else {
                rows.read(row, "[0]", parser);
                requireLength("row " + (row + 1), 1);
            }
            row++;
        }
        return row;
    }

    private void readSplit() throws IOException {
        int labels = -1;
        int count = 0;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            boolean list = parser.nextToken() == JsonToken.START_ARRAY;
            if (field.equals("data")) {
                count = readRows();
            } else if (field.equals("index") && list) {
                for (labels = 0; parser.nextToken() != JsonToken.END_ARRAY; labels++) {
                    rows.put(labels, JsonRows.INDEX, String.join(" ", levels()), false);
                }
            } else if (field.equals("columns") && list) {
                names.clear();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    names.add("\n" + String.join("\n", levels()));
                }
            } else if (field.equals("name") && names.isEmpty()) {
                names.add(parser.hasToken(JsonToken.VALUE_NULL) ? series() : "\n" + String.join("\n", levels()));
            } else {
                parser.skipChildren();
            }
        }
        if (!headed) {
            requireLength("`columns`", names.size());
        }
        if (labels >= 0 && labels != count) {
            throw ragged("`index`", labels, "`data`", count);
        }
        headed = true;
    }

    /** A label, or the levels of one. */
    private List<String> levels() throws IOException {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            String label = parser.getText();
            parser.skipChildren();
            return List.of(label);
        }
        List<String> levels = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            levels.addAll(levels());
        }
        levels.removeIf(String::isEmpty);
        return levels;
    }

    /** Each column is a list, or an object by the runs' ids. Single values beside them are remarks. */
    private void readColumns() throws IOException {
        Map<String, Integer> ids = new HashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            String path = JsonRows.path(name);
            JsonToken token = parser.nextToken();
            int count = 0;
            while (token.isStructStart() && !parser.nextToken().isStructEnd()) {
                int row = count++;
                if (token == JsonToken.START_OBJECT) {
                    String id = parser.currentName();
                    if (ids.putIfAbsent(id, ids.size()) == null) {
                        rows.put(ids.size() - 1, JsonRows.INDEX, id, false);
                    }
                    row = ids.getOrDefault(id, row);
                    parser.nextToken();
                }
                rows.read(row, path, parser);
            }
            if (token == JsonToken.START_ARRAY) {
                requireLength(Wording.quoted(name), count);
            }
        }
    }

    private void requireLength(String list, int count) {
        if (length < 0) {
            length = count;
            first = list;
        } else if (count != length) {
            throw ragged(list, count, first, length);
        }
    }

    private BadInputException ragged(String list, int count, String other, int otherCount) {
        return new BadInputException(
                file,
                list + " has " + Wording.count(count, "value") + ", but " + other + " has " + otherCount
                        + ", so it is not known which belong together; write null for a missing value");
    }
}
