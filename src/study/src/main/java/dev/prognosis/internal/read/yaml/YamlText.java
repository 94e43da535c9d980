package dev.prognosis.internal.read.yaml;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes values as YAML, each on one line. */
public final class YamlText {
    private YamlText() {}

    /** A text, in quotes where it needs them. */
    public static String scalar(String text) {
        boolean plain =
                text.matches("(\\p{L}|\\.\\./)[\\p{L}\\p{N}_./ -]*(?<! )") && !text.matches("(?i)null|true|false");
        // Single quotes leave the backslashes of a pattern as they are.
        return plain
                ? text
                : text.contains("\\") && text.matches("[ -~&&[^']]*")
                        ? "'" + text + "'"
                        : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** A node as it reads again. */
    public static String of(Node node) {
        if (node.isScalar()) {
            return Node.isNumber(node.text()) || node.text().matches("true|false") ? node.text() : scalar(node.text());
        }
        return node.isList() ? list(node.items().stream().map(YamlText::of).toList()) : map(entries(node));
    }

    /** The values of a map, in its order. */
    public static Map<String, String> entries(Node node) {
        Map<String, String> entries = new LinkedHashMap<>();
        node.entries().forEach((key, value) -> entries.put(key, of(value)));
        return entries;
    }

    /** Of values that are YAML already. */
    public static String list(List<String> items) {
        return "[" + String.join(", ", items) + "]";
    }

    /** Of values that are YAML already. */
    public static String map(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> scalar(entry.getKey()) + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** The same under a key, with an entry a line. */
    public static String block(String indent, String key, Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> indent + "  " + scalar(entry.getKey()) + ": " + entry.getValue() + "\n")
                .collect(Collectors.joining("", indent + key + ":\n", ""));
    }
}
