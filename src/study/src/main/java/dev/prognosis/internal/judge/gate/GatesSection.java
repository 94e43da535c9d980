package dev.prognosis.internal.judge.gate;

import dev.prognosis.internal.read.study.CurvesSection;
import dev.prognosis.internal.read.study.StudyField;
import dev.prognosis.internal.read.yaml.Node;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.values.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the {@code gates} of a study. An entry may hold several rules, and each becomes a gate. */
final class GatesSection {
    private static final List<String> STATISTICS =
            List.of("mean", "sd", "variance", "pass", "failure", "pearson", "q0.05", "q0.95");

    private GatesSection() {}

    static List<Gate> read(Node section) {
        List<String> keys = new ArrayList<>(List.of("response", "input", "statistic", "range", "region", "under"));
        for (Rule rule : Rule.values()) {
            keys.add(rule.key);
        }
        List<Gate> gates = new ArrayList<>();
        for (Node entry : section.items()) {
            gates.addAll(entry(entry.allowKeys(keys)));
        }
        return gates;
    }

    /** The probability of a statistic such as {@code q0.99}, or NaN for any other. */
    static double probability(String statistic) {
        return statistic.matches("q0?\\.\\d+([eE]-\\d+)?|q\\d(\\.\\d+)?[eE]-\\d+")
                ? Double.parseDouble(statistic.substring(1))
                : Double.NaN;
    }

    private static List<Gate> entry(Node entry) {
        for (Node value : entry.entries().values()) {
            if (value.items().isEmpty()) {
                throw value.error("there is no value; give one, or remove the key");
            }
        }
        List<String> responses = responses(entry);
        String input = entry.find("input").map(Node::text).orElse(null);
        String statistic = entry.find("statistic").map(GatesSection::statistic).orElse(null);
        Interval range = entry.find("range").map(CurvesSection::range).orElse(null);
        boolean posterior = entry.find("under")
                .filter(node -> node.choice(List.of("prior", "posterior")).equals("posterior"))
                .isPresent();
        boolean correlation = "pearson".equals(statistic);
        List<Gate> gates = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            Node limit = entry.entries().get(rule.key);
            if (limit == null) {
                continue;
            }
            if (rule.topic == Rule.Topic.STATISTIC && statistic == null) {
                throw limit.error("this rule is about a statistic; add one, such as `statistic: mean`");
            }
            boolean needsInput = rule.topic == Rule.Topic.INPUT || (rule.topic == Rule.Topic.STATISTIC && correlation);
            if (needsInput && input == null) {
                throw limit.error("this rule is about an input; add `input: NAME`");
            }
            if (rule == Rule.MAX_STATISTIC_SHIFT && (correlation || "variance".equals(statistic))) {
                throw limit.error(
                        "a baseline is compared by mean, sd, quantiles, pass and failure; choose one of them");
            }
            if (range != null && (responses.isEmpty() || !rule.takesRange())) {
                throw limit.error(
                        "a `range` goes with `minCop`, `minIndex`, `maxIndex`, `maxMisfit` or `maxRelativeMisfit`, and with a curve as the `response`; change this gate");
            }
            if (posterior
                    && (rule.topic != Rule.Topic.STATISTIC
                            || List.of("variance", "pass", "pearson").contains(statistic))) {
                throw limit.error(
                        "`under: posterior` goes with a limit on the mean, the sd, a quantile or `failure`; change this gate");
            }
            if (rule == Rule.MATCHES_MEASUREMENTS && !limit.bool()) {
                throw limit.error("this rule can only be `true`; remove it to do without");
            }
            double value = rule == Rule.MATCHES_MEASUREMENTS
                    ? Settings.FALSE_MISMATCH
                    : rule.share() ? limit.number(0, 1) : limit.number();
            if (rule.size() && value < 0) {
                throw limit.error("this limit cannot be negative; write 0 or more");
            }
            gates.add(new Gate(
                    responses,
                    rule,
                    needsInput || rule.takesInput() ? input : null,
                    rule.takesStatistic() ? statistic : null,
                    range,
                    posterior,
                    value));
        }
        if (gates.isEmpty()) {
            throw entry.error("this gate has no rule; add one, such as `minCop: 0.9`");
        }
        if (input != null && gates.stream().allMatch(gate -> gate.input() == null)) {
            throw entry.get("input")
                    .error("no rule here is about an input; add `minIndex` or `maxIndex`, or remove it");
        }
        if (statistic != null && gates.stream().allMatch(gate -> gate.statistic() == null)) {
            throw entry.get("statistic")
                    .error("no rule here is about a statistic; add `min`, `max` or `maxWidth`, or remove it");
        }
        return gates;
    }

    /** A region is a response of its own. */
    private static List<String> responses(Node entry) {
        List<String> names = entry.find("response").map(Node::texts).orElse(List.of());
        Optional<Node> region = entry.find("region");
        if (region.isPresent() && names.isEmpty()) {
            throw region.get().error("name the field of this region as the gate's `response`");
        }
        return region.map(node -> names.stream()
                        .map(name -> StudyField.ofRegion(name, node.text()))
                        .toList())
                .orElse(names);
    }

    private static String statistic(Node node) {
        double probability = probability(node.text());
        return probability > 0 && probability < 1 ? node.text() : node.choice(STATISTICS);
    }
}
