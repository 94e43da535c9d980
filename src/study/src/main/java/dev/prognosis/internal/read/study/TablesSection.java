package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.yaml.Node;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads what a study says of its tables: {@code runs}, {@code table}, {@code groupBy}, {@code ignore} and {@code exclude}. */
final class TablesSection {
    private static final List<String> DELIMITERS = List.of("comma", "semicolon", "tab", "space", "bar");
    private static final List<String> DECIMALS = List.of("point", "comma");

    private TablesSection() {}

    static RunTables read(Node root, List<StudyInput> inputs) {
        Optional<Node> runs = root.find("runs");
        Optional<Node> apart = runs.filter(Node::isMap).map(node -> node.allowKeys("inputs", "responses"));
        Node table = root.find("table").orElseGet(() -> Node.parse("", root.file()));
        table.allowKeys("sheet", "encoding", "delimiter", "decimal", "columns", "id", "status", "succeeded", "failed");
        TableOptions options = new TableOptions(
                table.find("sheet").map(Node::text).orElse(null),
                table.find("encoding").map(TablesSection::charset).orElse(null),
                table.find("delimiter")
                        .map(node -> mark(node, DELIMITERS, ",;\t |"))
                        .orElse(null),
                table.find("decimal").map(node -> mark(node, DECIMALS, ".,")).orElse(null),
                texts(table, "columns"),
                List.of());
        List<FilePattern> files = patterns(apart.map(node -> node.get("inputs")).or(() -> runs));
        return new RunTables(
                files,
                patterns(apart.map(node -> node.get("responses"))),
                options,
                table.find("id").map(Node::text),
                table.find("status").map(Node::text),
                texts(table, "succeeded"),
                texts(table, "failed"),
                root.find("groupBy").map(Node::text),
                texts(root, "ignore"),
                root.find("exclude").map(TablesSection::exclusions).orElse(Map.of()),
                InputsSection.previously(root, inputs),
                root.find("solver")
                        .filter(any -> !files.isEmpty())
                        .flatMap(any -> files.get(files.size() - 1).single()));
    }

    private static Map<String, Node> exclusions(Node node) {
        if (!node.isMap()) {
            throw node.error("give each run with its reason, as in `exclude: {37: the solver diverged}`");
        }
        node.entries().forEach((id, reason) -> {
            if (reason.items().isEmpty() || reason.text().isBlank()) {
                throw reason.error("there is no reason; say why the run is left out, which the report prints");
            }
        });
        return node.entries();
    }

    private static List<String> texts(Node parent, String key) {
        return parent.find(key).map(Node::texts).orElse(List.of());
    }

    private static List<FilePattern> patterns(Optional<Node> node) {
        return node.stream()
                .flatMap(list -> list.items().stream())
                .map(FilePattern::of)
                .toList();
    }

    /** The character itself, or the word for it. */
    private static char mark(Node node, List<String> words, String marks) {
        String text = node.text();
        return text.length() == 1 && marks.contains(text)
                ? text.charAt(0)
                : marks.charAt(words.indexOf(node.choice(words)));
    }

    private static Charset charset(Node node) {
        try {
            return Charset.forName(node.text());
        } catch (IllegalArgumentException e) {
            throw node.error(Wording.quoted(node.text())
                    + " is no known encoding; write one such as UTF-8, windows-1251 or Shift_JIS");
        }
    }
}
