package dev.prognosis.internal.read.study;

import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.response.LimitSegment;
import dev.prognosis.internal.values.Interval;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A curve that is a response of its own.
 *
 * @param unit of its values
 * @param from the key that names its table, or the pattern of one file a run
 * @param columns the names that the study gives for {@code run}, {@code position} and {@code value}
 * @param range the part of the axis to analyse
 * @param log which of {@code axis} and {@code value} have a logarithmic scale, in the charts and for the limits
 * @param weighting {@code linear} or {@code log}, where the study says
 * @param limits under {@code min} and {@code max}: the corners of a limit, each a position and a value
 */
public record StudyCurve(
        String name,
        String axis,
        String axisUnit,
        String unit,
        Node from,
        Map<String, String> columns,
        Optional<Interval> range,
        List<String> log,
        Optional<Node> weighting,
        Map<String, List<List<Double>>> limits) {
    public static final String RUN = "${run}";
    public static final String LOG = "log";
    static final List<String> WEIGHTINGS = List.of("linear", LOG);

    /** The name of the response that is a curve's or a field's least distance from its limits. */
    public static String margin(String curve) {
        return curve + " margin";
    }

    /** Whether each decade of the axis counts alike. */
    public boolean byDecades() {
        return weighting.filter(node -> node.choice(WEIGHTINGS).equals(LOG)).isPresent();
    }

    public boolean filePerRun() {
        return from.text().contains(RUN);
    }

    /** The pieces of both limits. */
    public List<LimitSegment> segments() {
        return limits.entrySet().stream()
                .flatMap(limit -> LimitSegment.between(
                        limit.getValue(), limit.getKey().equals("max"), log.contains("axis"), log.contains("value"))
                        .stream())
                .toList();
    }
}
