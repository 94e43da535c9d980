package dev.prognosis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.analysis.result.Caveat;
import dev.prognosis.internal.analysis.result.Interval;
import dev.prognosis.internal.analysis.result.Statistic;
import dev.prognosis.internal.report.ReportTable.Cell;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class StatisticTablesTest {
    private final Map<String, Statistic> statistics = new LinkedHashMap<>();

    private void add(String key, double value, double low, double high) {
        statistics.put(key, new Statistic(value, new Interval(low, high), "analytic", Map.of(), "", null, null));
    }

    private ReportTable table() {
        return StatisticTables.of(statistics, "kg", List.of());
    }

    private List<String> rows() {
        return table().rows().stream()
                .map(row -> row.stream().map(StatisticTablesTest::text).collect(Collectors.joining(" | ")))
                .toList();
    }

    private static String text(Cell cell) {
        return (cell.text() + " " + cell.aside()).strip();
    }

    @Test
    void figuresInOneUnitShareTheirPowerOfTen() {
        add("mean", 1.24e6, 1.17e6, 1.32e6);
        add("sd", 8.6e5, 8e5, 9.2e5);
        assertThat(rows())
                .containsExactly(
                        "Mean [×1e6 kg] | 1.24 | 1.17 to 1.32", "Standard deviation [×1e6 kg] | 0.86 | 0.80 to 0.92");
    }

    @Test
    void aLopsidedIntervalKeepsItsEstimateAndNearEnd() {
        add("variance", 441, 52, 10404);
        assertThat(rows()).containsExactly("Variance [kg²] | 440 | 50 to 10400");
    }

    @Test
    void eachSentenceOfTheNotesStandsOnce() {
        statistics.put("mean", Statistic.of(2, new Interval(1, 3), "analytic", Map.of(), Caveat.BLOCKS, null));
        statistics.put("q0.95", Statistic.of(5, new Interval(4, 6), "analytic", Map.of(), Caveat.BLOCKS, 59));
        assertThat(table().notes())
                .satisfiesExactly(
                        note -> assertThat(note).isEqualTo(Caveat.BLOCKS.sentence()),
                        note -> assertThat(note)
                                .startsWith("95% quantile: This tail")
                                .endsWith("at least 59."));
    }
}
