package dev.prognosis.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.prognosis.internal.pipeline.Job;
import dev.prognosis.internal.pipeline.Pipeline;
import dev.prognosis.internal.pipeline.SmallStudy;
import dev.prognosis.internal.values.Interval;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes the JSON Schema of results.json, with the types of the stored records and the words of the manual's reference.
 * It fails where a field is not described, or where the published schema differs.
 */
class ResultsSchemaTest {
    private static final Path DOCS = Path.of("..", "..", "docs");
    private static final Path SCHEMA = DOCS.resolve("results.schema.json");
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** For each record, the meaning of each field. */
    private final Map<Class<?>, Map<String, String>> meanings = new HashMap<>();

    private final ObjectNode definitions = MAPPER.createObjectNode();

    @Test
    void thePublishedSchemaFollowsTheRecordsAndTheReference() throws IOException {
        readReference();
        ObjectNode root = MAPPER.createObjectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Prognosis results.json, format 1");
        root.setAll(object(Results.class));
        root.set("definitions", definitions);
        String text = new String(RecordWriter.write(MAPPER.convertValue(root, Map.class)), StandardCharsets.UTF_8);
        if (Boolean.getBoolean("manual.write")) {
            Files.writeString(SCHEMA, text);
        }
        assertThat(SCHEMA)
                .as("run with -Dmanual.write to renew it")
                .content(StandardCharsets.UTF_8)
                .isEqualToNormalizingNewlines(text);
    }

    @Test
    void newAndReleasedResultsFitItAndDamagedOnesDoNot(@TempDir Path folder) throws IOException {
        Job job = new Job(SmallStudy.write(folder, ""), folder.resolve("out"));
        Pipeline.accept(job);
        SmallStudy.writeRuns(folder, 1, 2, 0.02);
        String fresh = new String(StoredFiles.results(Pipeline.analyze(job).results()), StandardCharsets.UTF_8);
        JsonSchema schema =
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(Files.readString(SCHEMA));

        assertThat(schema.validate(MAPPER.readTree(fresh))).isEmpty();
        assertThat(schema.validate(
                        MAPPER.readTree(Files.readString(Path.of("../cli/src/test/format-1/stored/results.json")))))
                .isEmpty();
        assertThat(schema.validate(MAPPER.readTree(fresh.replace("\"copInterval\"", "\"other\""))))
                .isNotEmpty();
        assertThat(schema.validate(MAPPER.readTree(fresh.replace("\"passed\": false", "\"passed\": 0"))))
                .isNotEmpty();
    }

    /** A heading is the path to an object, and each row below it starts with the fields that it describes. */
    private void readReference() throws IOException {
        Class<?> current = Void.class;
        for (String line : Files.readAllLines(DOCS.resolve("results-json.md"))) {
            if (line.startsWith("#")) {
                current = Results.class;
                for (String step :
                        line.contains("`") ? line.split("`", -1)[1].split("[.*\\[\\]]+", 0) : new String[0]) {
                    current = innermost(Stream.of(current.getRecordComponents())
                            .filter(field -> field.getName().equals(step))
                            .findFirst()
                            .orElseThrow(() -> new AssertionError(line))
                            .getGenericType());
                }
            } else if (line.startsWith("| `")) {
                String[] cells = line.split("\\|", -1);
                for (String field : cells[1].split(",", -1)) {
                    meanings.computeIfAbsent(current, unseen -> new HashMap<>())
                            .put(
                                    field.replace("`", "").strip(),
                                    cells[2].strip().replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1"));
                }
            }
        }
    }

    private static Class<?> innermost(Type type) {
        return type instanceof ParameterizedType container ? innermost(items(container)) : (Class<?>) type;
    }

    private static Type items(ParameterizedType container) {
        return container.getActualTypeArguments()[container.getActualTypeArguments().length - 1];
    }

    private ObjectNode object(Class<?> type) {
        Map<String, String> words = meanings.getOrDefault(type, Map.of());
        assertThat(words.keySet())
                .as("the reference's fields of " + type)
                .containsExactlyInAnyOrderElementsOf(Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList());
        ObjectNode schema = MAPPER.createObjectNode().put("type", "object");
        ArrayNode required = schema.putArray("required");
        ObjectNode properties = schema.putObject("properties");
        for (RecordComponent field : type.getRecordComponents()) {
            properties
                    .putObject(field.getName())
                    .put("description", words.get(field.getName()))
                    .setAll(schema(field.getGenericType()));
            if (!field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                required.add(field.getName());
            }
        }
        return schema;
    }

    private ObjectNode schema(Type type) {
        ObjectNode schema = MAPPER.createObjectNode();
        if (type instanceof ParameterizedType container) {
            boolean map = container.getRawType().equals(Map.class);
            return schema.put("type", map ? "object" : "array")
                    .set(map ? "additionalProperties" : "items", schema(items(container)));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isEnum()) {
            return schema.set(
                    "enum",
                    MAPPER.valueToTree(Stream.of(plain.getEnumConstants())
                            .map(constant -> StoredNames.word((Enum<?>) constant))
                            .toList()));
        }
        if (plain.equals(byte[].class)) {
            return schema.put("type", "string").put("contentEncoding", "base64");
        }
        if (plain.equals(Interval.class)) {
            return schema.put("type", "array")
                    .put("minItems", 2)
                    .put("maxItems", 2)
                    .set("items", schema(double.class));
        }
        if (plain.isRecord()) {
            String name = plain.getName().replaceFirst(".*\\.", "").replace('$', '.');
            definitions.set(name, object(plain));
            return schema.put("$ref", "#/definitions/" + name);
        }
        return schema.put(
                "type",
                switch (plain.getSimpleName().toLowerCase(Locale.ROOT)) {
                    case "string" -> "string";
                    case "boolean" -> "boolean";
                    case "double" -> "number";
                    case "int", "integer", "long" -> "integer";
                    default -> throw new AssertionError("no JSON type for " + plain);
                });
    }
}
