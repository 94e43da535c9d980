package dev.prognosis.internal.read.yaml;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.error.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds nodes from the parser's events. No object is ever constructed from a tag, and aliases count to a limit. */
final class YamlParser {
    private static final Set<String> NOTHING = Set.of("", "~", "null");

    private record Anchored(Node node, long size) {}

    private final Path file;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long size;

    private YamlParser(Path file, Iterator<Event> events) {
        this.file = file;
        this.events = events;
    }

    static Node parse(String text, Path file) {
        // Text pasted from a page or a word processor has spaces that YAML does not take for spaces.
        String plain = text.replace('\u00A0', ' ')
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replaceAll("(?m)(?<![ \t])[ \t]++$", "");
        try {
            LoadSettings settings =
                    LoadSettings.builder().setBufferSize(plain.length() + 1).build();
            return new YamlParser(file, new Parse(settings).parseString(plain).iterator()).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
            int start = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
            String problem = String.valueOf(e.getProblem());
            String remedy =
                    "check the indentation, brackets and quotes" + (start < line ? " from line " + start + " on" : "");
            if (problem.contains("TAB")) {
                remedy = "use spaces, not tabs";
            } else if (problem.contains("escape")) {
                remedy = "put text with a backslash in single quotes";
            }
            throw new BadInputException(file, line, "this is not valid YAML (" + problem + "); " + remedy);
        } catch (YamlEngineException e) {
            throw new BadInputException(
                    file, "this is not valid YAML (" + e.getMessage() + "); save it as plain UTF-8 text");
        }
    }

    private Node document() {
        Node root = new Node(file, 1, "", null, null, null);
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                Node next = node(event, line(event), "", 0);
                if (!root.isEmpty() && !next.isEmpty()) {
                    throw next.error("a second document starts here; keep one study in a file");
                }
                root = next.isEmpty() ? root : next;
            }
        }
        return root;
    }

    private Node node(Event event, int line, String key, int depth) {
        if (depth > Limits.STUDY_DEPTH) {
            throw Limits.passed(file, Limits.STUDY_DEPTH, "levels of nesting", "check the brackets on line " + line);
        }
        Optional<String> anchor = ((NodeEvent) event).getAnchor().map(name -> name.getValue());
        if (event instanceof AliasEvent) {
            Anchored target = anchors.get(anchor.orElse(""));
            if (target == null) {
                throw new BadInputException(
                        file,
                        line,
                        "a value that starts with `*` refers to an anchor, and there is none of this name; put it in quotes");
            }
            grow(target.size);
            return target.node.movedTo(line, key);
        }
        Optional<String> tag =
                event instanceof ScalarEvent scalar ? scalar.getTag() : ((CollectionStartEvent) event).getTag();
        if (tag.isPresent()) {
            throw new BadInputException(
                    file,
                    line,
                    "YAML tags are not read; remove the tag, or put a value that starts with `!` in quotes");
        }
        long before = size;
        grow(1);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            boolean nothing = scalar.isPlain() && NOTHING.contains(scalar.getValue());
            node = new Node(file, line, key, nothing ? null : scalar.getValue(), null, null);
        } else if (event.getEventId() == Event.ID.SequenceStart) {
            node = new Node(file, line, key, null, items(key, depth), null);
        } else {
            node = new Node(file, line, key, null, null, entries(key, depth));
        }
        anchor.ifPresent(name -> anchors.put(name, new Anchored(node, size - before)));
        return node;
    }

    private List<Node> items(String key, int depth) {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
            items.add(node(event, line(event), key, depth + 1));
        }
        return items;
    }

    private Map<String, Node> entries(String key, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
            Node keyNode = node(event, line(event), key, depth + 1);
            String name = keyNode.text();
            Node value = node(events.next(), line(event), key.isEmpty() ? name : key + "." + name, depth + 1);
            Node earlier = entries.put(name, value);
            if (earlier != null) {
                throw keyNode.error(
                        Wording.quoted(name) + " is already given on line " + earlier.line() + "; keep one");
            }
        }
        Node merged = entries.remove("<<");
        if (merged != null) {
            merged.items().forEach(source -> source.entries().forEach(entries::putIfAbsent));
        }
        return entries;
    }

    private void grow(long nodes) {
        size += nodes;
        if (size > Limits.STUDY_NODES) {
            throw Limits.passed(file, Limits.STUDY_NODES, "values once its aliases are filled in", "use fewer aliases");
        }
    }

    private static int line(Event event) {
        return event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0);
    }
}
