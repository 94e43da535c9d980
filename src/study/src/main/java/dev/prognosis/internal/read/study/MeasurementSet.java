package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.table.TableOptions;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.values.Interval;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One entry of a study's {@code measurements}.
 *
 * @param curve present where its tables hold a curve, and not numbers
 * @param at the inputs that all its tests have in common
 * @param columns the tables' names for inputs, responses, and a curve's {@code position}, {@code value} and {@code test}
 */
public record MeasurementSet(
        String name,
        Node place,
        List<FilePattern> files,
        TableOptions options,
        Optional<StudyCurve> curve,
        Map<String, Node> at,
        Optional<Node> sd,
        Map<String, Node> columns,
        Optional<Interval> range) {
    public static final String POSITION = "position";
    public static final String VALUE = "value";
    public static final String TEST = "test";

    /** The column of a name, which is {@code usual} unless the study says. */
    public String column(String key, String usual) {
        return Optional.ofNullable(columns.get(key)).map(Node::text).orElse(usual);
    }

    /** What the study says of the errors of one response. */
    public Optional<Node> sdOf(String response) {
        return sd.flatMap(node -> node.isMap() ? node.find(response) : Optional.of(node));
    }
}
