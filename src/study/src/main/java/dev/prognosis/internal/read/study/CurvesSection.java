package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.values.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads those {@code curves} of a study that have a table of their own, and the numbers that are taken from them. */
public final class CurvesSection {
    static final List<String> KEYS =
            List.of("axis", "unit", "at", "from", "valueUnit", "columns", "range", "log", "weighting", "limits");

    private CurvesSection() {}

    static List<StudyCurve> read(Node root) {
        List<StudyCurve> curves = new ArrayList<>();
        root.find("curves").map(Node::entries).orElse(Map.of()).forEach((name, node) -> {
            if (node.allowKeys(KEYS).find("at").isEmpty()) {
                curves.add(curve(name, node));
            }
        });
        return List.copyOf(curves);
    }

    private static StudyCurve curve(String name, Node node) {
        Map<String, String> columns = new TreeMap<>();
        node.find("columns")
                .ifPresent(given -> given.allowKeys("run", "position", "value")
                        .entries()
                        .forEach((key, column) -> columns.put(key, column.text())));
        Map<String, List<List<Double>>> limits = new TreeMap<>();
        node.find("limits")
                .ifPresent(given -> given.allowKeys("min", "max")
                        .entries()
                        .forEach((side, corners) -> limits.put(side, corners(corners))));
        node.find("weighting").ifPresent(given -> given.choice(StudyCurve.WEIGHTINGS));
        return new StudyCurve(
                name,
                node.get("axis").text(),
                node.find("unit").map(Node::text).orElse(""),
                node.find("valueUnit").map(Node::text).orElse(""),
                node.find("from")
                        .orElseThrow(
                                () -> node.error(
                                        "name the table of this curve, as with `from: curves.csv`, or its responses under `at`")),
                columns,
                node.find("range").map(CurvesSection::range),
                node.find("log").stream()
                        .flatMap(scales -> scales.items().stream())
                        .map(scale -> scale.choice(List.of("axis", "value")))
                        .toList(),
                node.find("weighting"),
                limits);
    }

    /** Two rising positions. */
    public static Interval range(Node node) {
        List<Node> ends = node.items();
        if (ends.size() != 2 || ends.get(0).number() >= ends.get(1).number()) {
            throw node.error("write a lower and a higher position, such as [20, 80]");
        }
        return new Interval(ends.get(0).number(), ends.get(1).number());
    }

    private static List<List<Double>> corners(Node node) {
        List<List<Double>> corners = new ArrayList<>();
        for (Node corner : node.items()) {
            if (corner.items().size() != 2
                    || (!corners.isEmpty()
                            && corner.items().get(0).number()
                                    < corners.get(corners.size() - 1).get(0))) {
                throw corner.error(
                        "write the limit's corners by rising position, each with its value, such as [[20, 110], [80, 125]]");
            }
            corners.add(corner.items().stream().map(Node::number).toList());
        }
        if (corners.stream().map(corner -> corner.get(0)).distinct().count() < 2) {
            throw node.error("a limit needs corners at two positions or more, such as [[20, 110], [80, 125]]");
        }
        return corners;
    }

    /** Empty for a response that is a column of the table. */
    static Optional<CurveNumber> number(Node response, List<StudyCurve> curves) {
        if (response.find("curve").isEmpty()) {
            response.allowKeys("unit", "column", "limits", "failed", "curve", "field");
            return Optional.empty();
        }
        if (curves.isEmpty()) {
            throw response.get("curve")
                    .error("the study has no curve with a table; add one under `curves`, with `from`");
        }
        List<String> names = curves.stream().map(StudyCurve::name).toList();
        StudyCurve curve = curves.get(names.indexOf(response.get("curve").choice(names)));
        String take = response.get("take").choice(CurveNumber.TAKES);
        response.allowKeys("unit", "limits", "curve", "take", take.equals("value") ? "at" : "range");
        Optional<Interval> range = take.equals("value")
                ? Optional.of(response.get("at").number()).map(position -> new Interval(position, position))
                : response.find("range").map(CurvesSection::range);
        return Optional.of(new CurveNumber(curve, take, range, response));
    }
}
