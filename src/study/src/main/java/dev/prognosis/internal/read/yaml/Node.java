package dev.prognosis.internal.read.yaml;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Wording;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place in a YAML file. Each getter returns what was asked for, or throws a {@link BadInputException} that names
 * the file, the line and the key. A key without a value reads as an empty map or list.
 */
public final class Node {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");

    private final Path file;
    private final int line;
    private final String key;
    private final @Nullable String scalar;
    private final @Nullable List<Node> items;
    private final @Nullable Map<String, Node> entries;

    Node(
            Path file,
            int line,
            String key,
            @Nullable String scalar,
            @Nullable List<Node> items,
            @Nullable Map<String, Node> entries) {
        this.file = file;
        this.line = line;
        this.key = key;
        this.scalar = scalar;
        this.items = items;
        this.entries = entries;
    }

    public static Node read(Path file) {
        return parse(YamlFile.read(file).text(), file);
    }

    /** Parses text as if it were the content of {@code file}. */
    public static Node parse(String text, Path file) {
        return YamlParser.parse(text, file);
    }

    public Path file() {
        return file;
    }

    public int line() {
        return line;
    }

    /** The keys that lead here, such as {@code inputs.h.min}. */
    public String key() {
        return key;
    }

    public boolean isMap() {
        return entries != null;
    }

    public boolean isList() {
        return items != null;
    }

    public boolean isScalar() {
        return scalar != null;
    }

    public boolean isNumber() {
        return scalar != null && isNumber(scalar.strip());
    }

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Whether the key has no value. */
    public boolean isEmpty() {
        return scalar == null && items == null && entries == null;
    }

    /** A fault at this place, to be thrown. The problem should end with its remedy. */
    public BadInputException error(String problem) {
        return new BadInputException(file, line, key.isEmpty() ? problem : key + ": " + problem);
    }

    /** The entries of a map, in the file's order. */
    public Map<String, Node> entries() {
        if (entries == null && !isEmpty()) {
            throw expected("keys with values, such as `key: value` (with a space after the colon)");
        }
        return entries == null ? Map.of() : Collections.unmodifiableMap(entries);
    }

    /** Refuses every other key of this map, with a "did you mean". */
    public Node allowKeys(String... known) {
        return allowKeys(List.of(known));
    }

    public Node allowKeys(Collection<String> known) {
        entries().forEach((name, value) -> {
            if (!known.contains(name)) {
                String remedy = Wording.suggestion(name, known);
                if (value.isEmpty() && name.contains(":")) {
                    remedy = "put a space after the colon";
                } else if (value.isEmpty() && NUMBER.matcher(name).matches()) {
                    remedy = "write numbers with a decimal point, and without commas";
                }
                String where = key.isEmpty() ? "" : " in " + key;
                throw new BadInputException(
                        file, value.line, "unknown key " + Wording.quoted(name) + where + "; " + remedy);
            }
        });
        return this;
    }

    /** The value of a key, unless the key is absent or has none. */
    public Optional<Node> find(String name) {
        return Optional.ofNullable(entries().get(name)).filter(value -> !value.isEmpty());
    }

    public Node get(String name) {
        return find(name).orElseThrow(() -> error("`" + name + "` is missing; add it"));
    }

    /** The items of a list. Any other value stands for a list of one. */
    public List<Node> items() {
        return items != null ? Collections.unmodifiableList(items) : isEmpty() ? List.of() : List.of(this);
    }

    /** The value as it was written, so that {@code 0.10} and {@code no} stay what they are. */
    public String text() {
        if (scalar == null) {
            throw expected("a single value (put it in quotes if it holds `:`, `[` or `{`)");
        }
        return scalar;
    }

    public List<String> texts() {
        return items().stream().map(Node::text).toList();
    }

    /** A finite number. */
    public double number() {
        double value = isNumber() ? Double.parseDouble(text().replaceAll("[dD]", "e")) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw expected("a number, such as 0.5 or 2.1e5, with a decimal point and no unit");
        }
        return value;
    }

    /** A number from {@code min} to {@code max}, both included. */
    public double number(double min, double max) {
        double value = number();
        if (value < min || value > max) {
            throw expected("a number from " + Wording.rounded(min) + " to " + Wording.rounded(max));
        }
        return value;
    }

    public long longInteger() {
        try {
            return new BigDecimal(text().strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw expected("a whole number");
        }
    }

    /** A whole number from {@code min} to {@code max}, both included. */
    public int integer(int min, int max) {
        long value = longInteger();
        if (value < min || value > max) {
            throw expected("a whole number from " + min + " to " + max);
        }
        return (int) value;
    }

    public boolean bool() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw expected("true or false");
        };
    }

    /** One of the given words, in their spelling. Where no other word is as near, case does not matter. */
    public String choice(Collection<String> known) {
        String word = text().strip();
        if (known.contains(word)) {
            return word;
        }
        List<String> alike = known.stream().filter(word::equalsIgnoreCase).toList();
        if (alike.size() != 1) {
            throw error(Wording.quoted(word) + " is not known here; " + Wording.suggestion(word, known));
        }
        return alike.get(0);
    }

    /** A path, relative to the folder of the YAML file. Both kinds of slash separate folders. */
    public Path path() {
        try {
            return file.resolveSibling(text().strip().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw expected("a file's path (" + e.getReason() + ")");
        }
    }

    /** This map with a key set to a value. */
    public Node with(String name, Node value) {
        Map<String, Node> changed = new LinkedHashMap<>(entries());
        changed.put(name, value);
        return new Node(file, line, key, null, null, changed);
    }

    /** The same with a text, which counts as written at this place. */
    public Node with(String name, String text) {
        return with(name, new Node(file, line, key, text, null, null));
    }

    public Node without(Collection<String> names) {
        Map<String, Node> left = new LinkedHashMap<>(entries());
        left.keySet().removeAll(names);
        return new Node(file, line, key, null, null, left);
    }

    /** The same value, as an alias repeats it at another place. */
    Node movedTo(int otherLine, String otherKey) {
        return new Node(file, otherLine, otherKey, scalar, items, entries);
    }

    private BadInputException expected(String what) {
        String found = scalar != null ? Wording.quoted(scalar) : isList() ? "a list" : isMap() ? "a map" : "nothing";
        return error("found " + found + "; write " + what);
    }
}
