package dev.prognosis.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.format.Statistic;
import dev.prognosis.internal.report.ReportTable.Cell;
import dev.prognosis.internal.values.Caveat;
import dev.prognosis.internal.values.Interval;
import dev.prognosis.internal.write.records.Advice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class StatisticTablesTest {
    private final Map<String, Statistic> statistics = new LinkedHashMap<>();

    private void add(String key, double value, double low, double high) {
        statistics.put(key, new Statistic(value, new Interval(low, high), "analytic", Map.of(), "", null, null, null));
    }

    private static Statistic ofBlocks(double value, Integer runsNeeded) {
        String note = String.join(" ", Advice.onInterval(Caveat.BLOCKS, runsNeeded, null));
        return new Statistic(
                value, new Interval(value - 1, value + 1), "analytic", Map.of(), note, Caveat.BLOCKS, runsNeeded, null);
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
        statistics.put("mean", ofBlocks(2, null));
        statistics.put("q0.95", ofBlocks(5, 59));
        assertThat(table().notes())
                .satisfiesExactly(
                        note -> assertThat(note)
                                .startsWith("Some runs repeat a design")
                                .endsWith("whole blocks."),
                        note -> assertThat(note)
                                .startsWith("95% quantile: This tail")
                                .endsWith("at least 59."));
    }
}
