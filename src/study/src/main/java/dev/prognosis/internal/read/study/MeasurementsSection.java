package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.yaml.Node;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Reads the {@code measurements} of a study. Their names of inputs and responses are checked with the tables. */
final class MeasurementsSection {
    static final List<String> KEYS = List.of("from", "curve", "at", "sd", "columns", "range", "sheet");

    private MeasurementsSection() {}

    static List<MeasurementSet> read(Node root, List<StudyCurve> curves) {
        return root.find("measurements").stream()
                .flatMap(section -> {
                    if (!section.isMap()
                            || section.find("from").filter(Node::isScalar).isPresent()) {
                        throw section.error(
                                "give each set of tests a name, as in `measurements: {rig: {from: tests.csv, sd: 0.05}}`");
                    }
                    return section.entries().entrySet().stream();
                })
                .map(entry -> set(entry.getKey(), entry.getValue().allowKeys(KEYS), curves))
                .toList();
    }

    private static MeasurementSet set(String name, Node node, List<StudyCurve> curves) {
        Optional<StudyCurve> curve = node.find("curve").map(given -> {
            if (curves.isEmpty()) {
                throw given.error("the study has no curve with a table of its own; declare it under `curves`");
            }
            List<String> names = curves.stream().map(StudyCurve::name).toList();
            return curves.get(names.indexOf(given.choice(names)));
        });
        node.find("range").filter(any -> curve.isEmpty()).ifPresent(range -> {
            throw range.error("a range is a part of a curve's axis; name the `curve`, or remove it");
        });
        return new MeasurementSet(
                name,
                node,
                node.get("from").items().stream().map(FilePattern::of).toList(),
                new TableOptions(
                        node.find("sheet").map(Node::text).orElse(null), null, null, null, List.of(), List.of()),
                curve,
                node.find("at").map(Node::entries).orElse(Map.of()),
                node.find("sd"),
                node.find("columns").map(Node::entries).orElse(Map.of()),
                node.find("range").map(CurvesSection::range));
    }

    /** An unknown has one value in all tests, so it cannot vary together with an input that differs between them. */
    static void requireUntied(Study study) {
        List<String> unknowns = study.intent().unknowns();
        BiConsumer<List<String>, Node> require = (inputs, place) -> {
            if (!study.measurements().isEmpty()
                    && !Collections.disjoint(inputs, unknowns)
                    && !unknowns.containsAll(inputs)) {
                throw place.error(
                        "this ties an input with `role: unknown`, which has one value in all tests, to one that varies between them; remove it, or make both unknown");
            }
        };
        study.correlations().forEach(pair -> require.accept(List.of(pair.first(), pair.second()), pair.place()));
        study.constraints()
                .forEach(constraint -> require.accept(constraint.condition().inputs(), constraint.place()));
    }
}
