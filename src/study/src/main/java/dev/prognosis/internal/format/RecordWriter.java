package dev.prognosis.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes records through Jackson's streaming generator. Its object mapper would add 0.3 s to every analysis, for
 * setting itself up, so only reading uses that.
 */
final class RecordWriter {
    /** Double.toString gives other digits on other JDKs. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** Deeper values share a line, which gives each input, statistic and run one line of a diff. */
    private static final int DEEPEST_BREAK = 4;

    private RecordWriter() {}

    static byte[] write(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text).setPrettyPrinter(new Layout())) {
            write(value, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return (text + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Enum<?> constant) {
            json.writeString(StoredNames.word(constant));
        } else if (value instanceof Record) {
            RecordShape shape = RecordShape.of(value.getClass());
            write(shape.isArray() ? shape.fields(value).values() : shape.fields(value), json);
        } else if (value instanceof Map<?, ?> entries) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray(items.stream().allMatch(Number.class::isInstance) ? Layout.ONE_LINE : null);
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof byte[] bytes) {
            json.writeBinary(bytes);
        } else if (value != null && value.getClass().isArray()) {
            write(
                    IntStream.range(0, Array.getLength(value))
                            .mapToObj(i -> Array.get(value, i))
                            .toList(),
                    json);
        } else {
            json.writeObject(value);
        }
    }

    private static final class Layout extends MinimalPrettyPrinter {
        static final String ONE_LINE = "one line";
        private static final long serialVersionUID = 1;

        private static void part(JsonGenerator json, String mark, int outdent) throws IOException {
            JsonStreamContext within = json.getOutputContext();
            boolean breaks = within.getNestingDepth() <= DEEPEST_BREAK && !ONE_LINE.equals(within.getCurrentValue());
            json.writeRaw(mark
                    + (breaks ? "\n" + "  ".repeat(within.getNestingDepth() - outdent) : mark.isEmpty() ? "" : " "));
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            part(json, "", 0);
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            part(json, "", 0);
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            part(json, ",", 0);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            part(json, ",", 0);
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) throws IOException {
            close(json, entries, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator json, int values) throws IOException {
            close(json, values, ']');
        }

        private static void close(JsonGenerator json, int parts, char bracket) throws IOException {
            if (parts > 0) {
                part(json, "", 1);
            }
            json.writeRaw(bracket);
        }
    }
}
