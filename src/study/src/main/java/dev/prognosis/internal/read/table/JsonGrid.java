package dev.prognosis.internal.read.table;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.prognosis.internal.error.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads runs from JSON or JSON Lines: as records, as columns, or as the header and rows that pandas calls split. */
final class JsonGrid {
    /** Python writes NaN and Infinity as bare words. */
    private static final class Mapper {
        static final ObjectMapper INSTANCE = JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
    }

    private static final Pattern START = Pattern.compile("\\s*(\\[\\s*([\\[{].*)?|\\{\\s*(\".*)?)");

    private JsonGrid() {}

    /** Empty where the text is no JSON. */
    static Optional<Grid> read(Path file, List<String> text, Grid.Budget budget) {
        if (!text.stream().filter(line -> !line.isBlank()).limit(1).anyMatch(START.asMatchPredicate())) {
            return Optional.empty();
        }
        List<JsonNode> values = parse(file, String.join("\n", text));
        List<Map<String, JsonNode>> records = new ArrayList<>();
        for (JsonNode record : values.size() == 1 ? records(values.get(0)) : values) {
            if (!record.isObject()) {
                throw new BadInputException(
                        file, "this JSON holds no table; write a list of objects, one a run, or an object of columns");
            }
            Map<String, JsonNode> cells = new LinkedHashMap<>();
            flatten("", record, cells);
            records.add(cells);
        }
        List<String> paths = records.stream()
                .flatMap(record -> record.keySet().stream())
                .distinct()
                .toList();
        List<Line> lines = new ArrayList<>(List.of(new Line(1, false, names(paths))));
        for (Map<String, JsonNode> record : records) {
            BitSet typed = new BitSet();
            List<String> cells = new ArrayList<>();
            for (String path : paths) {
                JsonNode value = record.get(path);
                boolean number = value != null && value.isNumber() && Double.isFinite(value.asDouble());
                typed.set(cells.size(), number);
                cells.add(value == null || value.isNull() ? "" : Names.trimmed(value.asText()));
            }
            budget.spend(file, cells);
            lines.add(new Line(lines.size(), false, cells, typed));
        }
        return Optional.of(new Grid(file, lines, Grid.SHEET, "JSON", List.of(), List.of()));
    }

    private static List<JsonNode> parse(Path file, String text) {
        try {
            List<JsonNode> values = new ArrayList<>();
            try (JsonParser parser = Mapper.INSTANCE.createParser(text)) {
                while (parser.nextToken() != null) {
                    values.add(Mapper.INSTANCE.readTree(parser));
                }
            }
            return values;
        } catch (IOException e) {
            JsonLocation place = e instanceof JsonProcessingException known ? known.getLocation() : null;
            throw new BadInputException(
                    file,
                    place == null ? 1 : place.getLineNr(),
                    "this JSON is damaged or cut short; export the runs again");
        }
    }

    private static List<JsonNode> records(JsonNode root) {
        if (root.path("columns").isArray() && root.path("data").isArray()) {
            return items(root.get("data")).stream()
                    .map(row -> named(items(root.get("columns")), row))
                    .toList();
        }
        if (root.isArray()) {
            return root.path(0).isArray()
                    ? items(root).stream()
                            .skip(1)
                            .map(row -> named(items(root.get(0)), row))
                            .toList()
                    : items(root);
        }
        List<JsonNode> lists =
                items(root).stream().filter(field -> field.path(0).isObject()).toList();
        if (lists.size() == 1) {
            return items(lists.get(0));
        }
        Map<String, JsonNode> byRow = new LinkedHashMap<>();
        root.properties().forEach(column -> {
            JsonNode cells = column.getValue();
            IntStream.range(0, cells.isArray() ? cells.size() : 0)
                    .forEach(row -> put(byRow, String.valueOf(row), column.getKey(), cells.get(row)));
            cells.properties().forEach(cell -> put(byRow, cell.getKey(), column.getKey(), cell.getValue()));
        });
        // An object of records by their ids has more of them than each has fields.
        boolean byId = items(root).stream().allMatch(JsonNode::isObject) && root.size() > byRow.size();
        return byId ? items(root) : byRow.isEmpty() ? List.of(root) : List.copyOf(byRow.values());
    }

    private static void put(Map<String, JsonNode> byRow, String row, String column, JsonNode cell) {
        ((ObjectNode) byRow.computeIfAbsent(row, unseen -> Mapper.INSTANCE.createObjectNode())).set(column, cell);
    }

    private static JsonNode named(List<JsonNode> names, JsonNode row) {
        ObjectNode record = Mapper.INSTANCE.createObjectNode();
        IntStream.range(0, Math.min(names.size(), row.size()))
                .forEach(j -> record.set(names.get(j).asText(), row.get(j)));
        return record;
    }

    private static List<JsonNode> items(JsonNode container) {
        List<JsonNode> items = new ArrayList<>();
        container.forEach(items::add);
        return items;
    }

    private static void flatten(String path, JsonNode node, Map<String, JsonNode> cells) {
        if (node.isValueNode()) {
            cells.put(path, node);
        }
        node.properties().forEach(field -> flatten(path + "\n" + field.getKey(), field.getValue(), cells));
        IntStream.range(0, node.isArray() ? node.size() : 0)
                .forEach(k -> flatten(path + "[" + k + "]", node.get(k), cells));
    }

    /** A nested field has its own name, unless another has that too. */
    private static List<String> names(List<String> paths) {
        List<String> leaves = paths.stream()
                .map(path -> path.substring(path.lastIndexOf('\n') + 1))
                .toList();
        Map<String, Long> counts = leaves.stream().collect(Collectors.groupingBy(leaf -> leaf, Collectors.counting()));
        return IntStream.range(0, paths.size())
                .mapToObj(j -> counts.getOrDefault(leaves.get(j), 0L) > 1
                        ? paths.get(j).substring(1).replace('\n', '.')
                        : leaves.get(j))
                .toList();
    }
}
