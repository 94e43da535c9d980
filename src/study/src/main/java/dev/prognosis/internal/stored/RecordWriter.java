package dev.prognosis.internal.stored;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes records as the JSON that Jackson reads back. Setting up Jackson's own mapper takes as long as a small
 * analysis, and only reading needs it.
 */
final class RecordWriter {
    /** Deeper values share a line, which gives each input, statistic and run one line of a diff. */
    private static final int DEEPEST_BREAK = 3;

    private final StringBuilder json = new StringBuilder();

    private RecordWriter() {}

    static byte[] write(Object value) {
        RecordWriter writer = new RecordWriter();
        writer.value(value, 0);
        return writer.json.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    }

    private void value(@Nullable Object value, int depth) {
        if (value instanceof Double number) {
            number(number);
        } else if (value instanceof String text) {
            text(text);
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            json.append(value);
        } else if (value instanceof Enum<?> constant) {
            text(RecordShape.word(constant));
        } else if (value instanceof double[] numbers) {
            json.append('[');
            for (int i = 0; i < numbers.length; i++) {
                json.append(i == 0 ? "" : ", ");
                number(numbers[i]);
            }
            json.append(']');
        } else if (value instanceof Collection<?> items) {
            boolean numbers = items.stream().allMatch(Double.class::isInstance);
            array(items, numbers ? DEEPEST_BREAK + 1 : depth);
        } else if (value instanceof Map<?, ?> entries) {
            object(entries, depth);
        } else if (value.getClass().isArray()) {
            List<Object> items = new ArrayList<>();
            for (int i = 0; i < Array.getLength(value); i++) {
                items.add(Array.get(value, i));
            }
            array(items, depth);
        } else {
            RecordShape shape = RecordShape.of(value.getClass());
            if (shape.isArray()) {
                array(shape.fields(value).values(), DEEPEST_BREAK + 1);
            } else {
                object(shape.fields(value), depth);
            }
        }
    }

    private void array(Collection<?> items, int depth) {
        json.append('[');
        boolean first = true;
        for (Object item : items) {
            separate(first, depth);
            value(item, depth + 1);
            first = false;
        }
        close(']', first, depth);
    }

    private void object(Map<?, ?> entries, int depth) {
        json.append('{');
        boolean first = true;
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            separate(first, depth);
            text(String.valueOf(entry.getKey()));
            json.append(": ");
            value(entry.getValue(), depth + 1);
            first = false;
        }
        close('}', first, depth);
    }

    private void separate(boolean first, int depth) {
        if (depth <= DEEPEST_BREAK) {
            json.append(first ? "\n" : ",\n").append("  ".repeat(depth + 1));
        } else if (!first) {
            json.append(", ");
        }
    }

    private void close(char bracket, boolean empty, int depth) {
        if (!empty && depth <= DEEPEST_BREAK) {
            json.append('\n').append("  ".repeat(depth));
        }
        json.append(bracket);
    }

    private void number(double number) {
        if (Double.isFinite(number)) {
            // Double.toString gives other digits on other JDKs.
            json.append(NumberOutput.toString(number, true));
        } else {
            text(Double.toString(number));
        }
    }

    private void text(String text) {
        json.append('"');
        JsonStringEncoder.getInstance().quoteAsString(text, json);
        json.append('"');
    }
}
