package dev.prognosis.internal.read.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.prognosis.internal.error.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The shape of a JSON file, from a first pass that keeps none of its values.
 *
 * @param root the first token; that of an array also where several values follow each other, as in JSON Lines
 * @param fields those of a single object at the root
 */
record JsonOutline(JsonToken root, boolean lines, Map<String, Field> fields) {
    /** The labels that pandas has as an index: numbers, dates, and names that end in a number. */
    private static final Pattern LABEL = Pattern.compile("[-+]?\\d[-+\\d.:TZe ]*|(.*?\\D)\\d+");

    /**
     * A field's first token, and that of its first item.
     *
     * @param keys those of an object, for the first such field alone
     */
    record Field(JsonToken token, JsonToken item, List<String> keys) {}

    static JsonOutline of(Path file, JsonParser parser) throws IOException {
        JsonToken root = parser.nextToken();
        Map<String, Field> fields = new LinkedHashMap<>();
        boolean keyed = false;
        while (root == JsonToken.START_OBJECT && parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken token = parser.nextToken();
            JsonToken item = JsonToken.NOT_AVAILABLE;
            List<String> keys = new ArrayList<>();
            while (token.isStructStart() && !parser.nextToken().isStructEnd()) {
                item = item == JsonToken.NOT_AVAILABLE ? parser.currentToken() : item;
                if (!keyed && parser.hasToken(JsonToken.FIELD_NAME)) {
                    keys.add(parser.currentName());
                    requireFew(file, keys.size());
                }
                parser.skipChildren();
            }
            keyed |= !keys.isEmpty();
            fields.put(name, new Field(token, item, keys.isEmpty() ? List.of() : keys));
            requireFew(file, fields.size());
        }
        parser.skipChildren();
        boolean lines = false;
        while (parser.nextToken() != null) {
            parser.skipChildren();
            lines = true;
        }
        return lines ? new JsonOutline(JsonToken.START_ARRAY, true, Map.of()) : new JsonOutline(root, false, fields);
    }

    private static void requireFew(Path file, int count) {
        if (count > Limits.ROWS) {
            throw Limits.passed(file, Limits.ROWS, "rows", "keep a sample of the runs");
        }
    }

    boolean isList(String field) {
        return fields.containsKey(field) && fields.get(field).token == JsonToken.START_ARRAY;
    }

    /** What pandas calls split: the names and the rows apart. */
    boolean split() {
        return isList("data") && (isList("columns") || (isList("index") && fields.containsKey("name")));
    }

    /** The field that holds a list of records, as in what pandas calls table. */
    Optional<String> records() {
        List<String> lists = fields.keySet().stream()
                .filter(name -> isList(name) && Objects.requireNonNull(fields.get(name)).item == JsonToken.START_OBJECT)
                .toList();
        return lists.stream()
                .filter(name -> lists.size() == 1 || name.equals("data"))
                .findFirst();
    }

    boolean flat() {
        return fields.values().stream().noneMatch(field -> field.token.isStructStart());
    }

    /** Whether the fields at the root are runs by their ids, and not columns. */
    boolean keyedByRun(List<String> expected) {
        if (!flat() && !fields.values().stream().allMatch(field -> field.token == JsonToken.START_OBJECT)) {
            return false;
        }
        List<String> outer = List.copyOf(fields.keySet());
        List<String> inner =
                fields.values().stream().flatMap(field -> field.keys.stream()).toList();
        long named = matches(inner, expected) - matches(outer, expected);
        int indexed = Integer.compare(likeAnIndex(outer), likeAnIndex(inner));
        if (named != 0) {
            return named > 0;
        }
        return indexed > 0 || (indexed == 0 && !flat() && outer.size() > inner.size());
    }

    private static long matches(List<String> keys, List<String> expected) {
        return Heading.matches(
                keys.stream().flatMap(key -> JsonRows.levels(key).stream()).toList(), expected);
    }

    /** 2 for numbers and dates, 1 for one name with a number, which x1 and x2 are too, and else 0. */
    private static int likeAnIndex(List<String> keys) {
        Set<String> stems = new HashSet<>();
        for (String key : keys) {
            Matcher label = LABEL.matcher(key);
            if (!label.matches()) {
                return 0;
            }
            stems.add(Objects.requireNonNullElse(label.group(1), ""));
        }
        return stems.size() != 1 ? 0 : stems.contains("") ? 2 : 1;
    }
}
