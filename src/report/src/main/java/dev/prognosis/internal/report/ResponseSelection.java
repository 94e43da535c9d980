package dev.prognosis.internal.report;

import dev.prognosis.internal.format.GateResult;
import dev.prognosis.internal.format.ResponseResult;
import dev.prognosis.internal.format.Results;
import dev.prognosis.internal.read.settings.ReportSettings;
import dev.prognosis.internal.values.Status;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The responses that get room where a study has too many for all. Both lists keep the study's order.
 *
 * @param verdict those on the verdict's page
 * @param sections those with a section of their own
 */
record ResponseSelection(List<String> verdict, List<String> sections) {
    /** With the title and the signatures, they fit on the first page. */
    static final int MOST_LEADING_GATES = 14;

    /** Up to this many responses all get a section; of more, {@link #SECTIONS_AMONG_MANY} do. */
    static final int MOST_SECTIONS = 50;

    static final int SECTIONS_AMONG_MANY = 20;

    /** What two pages hold beside the title, where two gates take the room of one response. Many cautions run on to a third. */
    private static final int MOST_IN_VERDICT_ON_A4 = 15;

    private static final int MOST_IN_VERDICT_ON_LETTER = 13;

    private static final int WEAKEST_IN_VERDICT = 10;

    static ResponseSelection of(Results results, ReportSettings.Paper paper) {
        List<String> all = List.copyOf(results.responses().keySet());
        Set<String> failed =
                results.failedGates().stream().map(GateResult::response).collect(Collectors.toSet());
        List<String> weakest = results.responses().entrySet().stream()
                .sorted(Comparator.comparing(
                                (Map.Entry<String, ResponseResult> entry) -> !failed.contains(entry.getKey()))
                        .thenComparingDouble(entry -> entry.getValue().status() == Status.CONSTANT
                                ? 1
                                : entry.getValue().cop()))
                .map(Map.Entry::getKey)
                .toList();
        int room = (paper == ReportSettings.Paper.A4 ? MOST_IN_VERDICT_ON_A4 : MOST_IN_VERDICT_ON_LETTER)
                - results.wholeCurves().size()
                - results.allFields().size()
                - (Math.min(MOST_LEADING_GATES, GatesView.own(results).size()) + 1) / 2;
        // Half of the sections show what needs attention, and the others a sample of the whole.
        int half = SECTIONS_AMONG_MANY / 2;
        Stream<String> sections = Stream.of(
                        weakest.stream().limit(half),
                        IntStream.range(0, half).mapToObj(i -> all.get(i * (all.size() - 1) / (half - 1))),
                        weakest.stream())
                .flatMap(names -> names);
        return new ResponseSelection(
                all.size() <= room ? all : first(weakest.stream(), WEAKEST_IN_VERDICT, all),
                all.size() <= MOST_SECTIONS ? all : first(sections, SECTIONS_AMONG_MANY, all));
    }

    private static List<String> first(Stream<String> ranked, int count, List<String> order) {
        Set<String> kept = ranked.distinct().limit(count).collect(Collectors.toSet());
        return order.stream().filter(kept::contains).toList();
    }
}
