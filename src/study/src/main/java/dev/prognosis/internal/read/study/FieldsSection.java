package dev.prognosis.internal.read.study;

import dev.prognosis.internal.error.Wording;
import dev.prognosis.internal.read.mesh.Part;
import dev.prognosis.internal.read.mesh.Quantity;
import dev.prognosis.internal.read.yaml.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the {@code fields} of a study, and the numbers that are taken from them. */
final class FieldsSection {
    static final List<String> KEYS = List.of(
            "from",
            "array",
            "component",
            "step",
            "mode",
            "time",
            "alive",
            "erosion",
            "part",
            "unit",
            "mesh",
            "match",
            "maxDistance",
            "limits",
            "regions");

    private FieldsSection() {}

    /** Each field, followed by its regions. */
    static List<StudyField> read(Node root) {
        List<StudyField> fields = new ArrayList<>();
        root.find("fields").map(Node::entries).orElse(Map.of()).forEach((name, node) -> {
            node.allowKeys(KEYS);
            Map<String, Region> regions = new LinkedHashMap<>();
            node.find("regions")
                    .map(Node::entries)
                    .orElse(Map.of())
                    .forEach((label, region) -> regions.put(label, Region.read(region)));
            StudyField.Source source = source(name, node, regions.values());
            fields.add(field(name, node, source, Optional.empty()));
            regions.forEach((label, region) ->
                    fields.add(field(StudyField.ofRegion(name, label), region.place(), source, Optional.of(region))));
        });
        return List.copyOf(fields);
    }

    private static StudyField field(String name, Node node, StudyField.Source source, Optional<Region> region) {
        ResponsesSection.Bounds limits = ResponsesSection.limits(Optional.of(node));
        return new StudyField(name, source, region, limits.min(), limits.max());
    }

    private static StudyField.Source source(String name, Node node, Collection<Region> regions) {
        Optional<Node> time = node.find("time").filter(given -> !given.text().equals("last"));
        if (Stream.of(node.find("step"), node.find("mode"), time)
                        .filter(Optional::isPresent)
                        .count()
                > 1) {
            throw node.error("`step`, `mode` and `time` each choose the results; keep one");
        }
        Function<String, OptionalInt> count = key -> node.find(key).stream()
                .mapToInt(given -> given.integer(1, Integer.MAX_VALUE))
                .findFirst();
        Optional<Part> part = node.find("part").map(Region::part);
        Function<String, String> text = key -> node.find(key).map(Node::text).orElse("");
        return new StudyField.Source(
                name,
                node.find("from")
                        .orElseThrow(
                                () -> node.error("name each run's result file, as with `from: 'results/${run}.vtu'`")),
                new Quantity(
                        text.apply("array"),
                        text.apply("component"),
                        count.apply("step"),
                        count.apply("mode"),
                        time.stream().mapToDouble(Node::number).findFirst(),
                        text.apply("alive"),
                        Stream.concat(part.stream(), regions.stream().flatMap(region -> region.part().stream()))
                                .distinct()
                                .toList()),
                node.find("time").isPresent() && time.isEmpty(),
                node.find("erosion").map(Node::bool).orElse(true),
                text.apply("unit"),
                part,
                node.find("mesh"),
                node.find("match")
                        .map(given -> given.choice(List.of(StudyField.BY_NODE, StudyField.BY_PLACE)))
                        .orElse(""),
                node.find("maxDistance").stream()
                        .mapToDouble(distance -> distance.number(0, Double.MAX_VALUE))
                        .findFirst());
    }

    /** Where a field or a region is declared. */
    static Node place(Node root, StudyField field) {
        return field.region()
                .map(Region::place)
                .orElseGet(() -> root.get("fields").get(field.name()));
    }

    static FieldNumber number(Node response, List<StudyField> fields) {
        if (fields.isEmpty()) {
            throw response.get("field").error("the study has no field; add one under `fields`");
        }
        List<String> names = fields.stream().map(StudyField::name).toList();
        String whole = response.get("field").choice(names);
        String take = response.get("take").choice(FieldNumber.TAKES);
        response.allowKeys("unit", "limits", "field", "take", take.equals("value") ? "at" : "region");
        String name = response.find("region")
                .map(region -> region(region, whole, names))
                .orElse(whole);
        return new FieldNumber(
                fields.get(names.indexOf(name)),
                take,
                take.equals("value") ? Region.point(response.get("at")) : new double[0],
                response);
    }

    private static String region(Node region, String field, List<String> names) {
        String start = StudyField.ofRegion(field, "");
        List<String> known = names.stream()
                .filter(name -> name.startsWith(start))
                .map(name -> name.substring(start.length()))
                .toList();
        if (known.isEmpty()) {
            throw region.error(Wording.quoted(field) + " has no regions; declare this one there, under `regions`");
        }
        return StudyField.ofRegion(field, region.choice(known));
    }
}
