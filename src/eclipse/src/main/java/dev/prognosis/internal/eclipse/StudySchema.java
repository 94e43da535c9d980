package dev.prognosis.internal.eclipse;

import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.run.campaign.Starter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the study's JSON Schema allows at a place. */
final class StudySchema {
    private final Node root = Node.parse(new String(Starter.schema(), StandardCharsets.UTF_8), Path.of(Starter.SCHEMA));

    /** A key or a value that may follow. The description may be empty. */
    record Proposal(String word, boolean key, String description) {}

    List<Proposal> proposals(YamlPlace place) {
        List<Node> schemas = List.of(root);
        for (String key : place.keys()) {
            schemas = schemas.stream()
                    .flatMap(this::alternatives)
                    .flatMap(schema -> below(schema, key).stream())
                    .toList();
        }
        return schemas.stream()
                .flatMap(this::alternatives)
                .flatMap(schema -> Stream.concat(values(schema), place.value() ? Stream.empty() : keys(schema)))
                .filter(proposal -> proposal.word.regionMatches(
                        true, 0, place.prefix(), 0, place.prefix().length()))
                .distinct()
                .toList();
    }

    /** The schema itself and all that it refers to or offers; a list stands for its items. */
    private Stream<Node> alternatives(Node schema) {
        Stream<Node> referred = schema.find("$ref").stream()
                .map(name -> root.get("definitions").get(name.text().replaceFirst(".*/", "")));
        Stream<Node> offered = Stream.of("allOf", "anyOf", "items")
                .flatMap(key -> schema.find(key).stream())
                .flatMap(list -> list.items().stream());
        return Stream.concat(Stream.of(schema), Stream.concat(referred, offered).flatMap(this::alternatives));
    }

    private static Optional<Node> below(Node schema, String key) {
        return schema.find("properties")
                .flatMap(properties -> properties.find(key))
                .or(() -> schema.find("additionalProperties").filter(Node::isMap));
    }

    private Stream<Proposal> keys(Node schema) {
        return schema.find("properties").stream()
                .flatMap(properties -> properties.entries().entrySet().stream())
                .map(entry -> new Proposal(
                        entry.getKey(),
                        true,
                        alternatives(entry.getValue())
                                .flatMap(each -> each.find("description").stream())
                                .map(Node::text)
                                .findFirst()
                                .orElse("")));
    }

    /** Signs such as a comma have a word too, which needs no quotes. */
    private static Stream<Proposal> values(Node schema) {
        boolean flag = schema.find("type").map(Node::texts).equals(Optional.of(List.of("boolean")));
        return (flag
                        ? Stream.of("true", "false")
                        : Stream.of("enum", "const")
                                .flatMap(key -> schema.find(key).stream())
                                .flatMap(list -> list.texts().stream()))
                .filter(word -> word.matches("[\\w-]+"))
                .map(word -> new Proposal(word, false, ""));
    }
}
