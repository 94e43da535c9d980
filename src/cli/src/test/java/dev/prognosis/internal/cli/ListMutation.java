package dev.prognosis.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** One entry of a list in a JSON document dropped, repeated or made null. {@code list} is its JSON pointer. */
record ListMutation(String list, String action, Consumer<ArrayNode> edit) {
    /** For one list of each kind. Lists are of one kind where their pointers differ only in indices. */
    static List<ListMutation> of(JsonNode document, long seed) {
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        collect(document, "", kinds);
        SplittableRandom random = new SplittableRandom(seed);
        List<ListMutation> mutations = new ArrayList<>();
        for (List<String> lists : kinds.values()) {
            String list = lists.get(random.nextInt(lists.size()));
            int size = document.at(list).size();
            if (size == 0) {
                mutations.add(new ListMutation(list, "add 0", items -> items.add(IntNode.valueOf(0))));
                continue;
            }
            int at = random.nextInt(size);
            mutations.add(new ListMutation(list, "drop " + at, items -> items.remove(at)));
            mutations.add(new ListMutation(list, "repeat " + at, items -> items.insert(at, items.get(at))));
            mutations.add(new ListMutation(list, "null " + at, items -> items.set(at, NullNode.getInstance())));
        }
        return mutations;
    }

    private static void collect(JsonNode node, String pointer, Map<String, List<String>> kinds) {
        if (node.isArray()) {
            kinds.computeIfAbsent(pointer.replaceAll("/\\d+", "/*"), kind -> new ArrayList<>())
                    .add(pointer);
            for (int k = 0; k < node.size(); k++) {
                collect(node.get(k), pointer + "/" + k, kinds);
            }
        }
        node.properties().forEach(field -> collect(field.getValue(), pointer + "/" + field.getKey(), kinds));
    }

    String appliedTo(JsonNode document) {
        JsonNode copy = document.deepCopy();
        edit.accept((ArrayNode) copy.at(list));
        return copy.toString();
    }

    @Override
    public String toString() {
        return list + ": " + action;
    }
}
