package dev.prognosis.internal.read.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.read.yaml.Node;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The module's tests have a heap of 512 MB. */
class LimitsTest {
    @TempDir
    Path folder;

    private Table read(int columns, int rows, String cell) throws IOException {
        Path file = folder.resolve("large.csv");
        try (Writer text = Files.newBufferedWriter(file)) {
            text.write(IntStream.range(0, columns).mapToObj(j -> "x" + j).collect(Collectors.joining(",", "", "\n")));
            String row = String.join(",", Collections.nCopies(columns, cell)) + "\n";
            for (int i = 0; i < rows; i++) {
                text.write(row);
            }
        }
        return new TableReader().read(file, TableOptions.DETECT);
    }

    @Test
    void theHeapIsThatOfTheManual() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(512L * Limits.MEGABYTE);
    }

    @Test
    void aTableAtTheLimitsIsRead() throws IOException {
        Table table = read(12, Limits.ROWS - 1, "1.23456789012345");

        assertThat(table.size()).isEqualTo(Limits.ROWS - 1);
        assertThat(table.columns().get(11).number(Limits.ROWS - 2)).isEqualTo(1.23456789012345);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2|500000|500,000 rows",
                "20001|2|20,000 columns",
                "100|60001|6,000,000 cells",
                "200000|1|characters in a line",
                "1|1200000|1,100,000 lines"
            })
    void aTablePastALimitIsRefused(int columns, int rows, String limit) {
        assertThatThrownBy(() -> read(columns, rows, "1"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(limit);
    }

    @Test
    void aHugeFileIsRefusedUnread() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.TABLE_BYTES + 1L);
        }

        assertThatThrownBy(() -> new TableReader().read(file, TableOptions.DETECT))
                .hasMessageContaining("100 MB");
        assertThatThrownBy(() -> Node.read(file)).hasMessageContaining("2 MB");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void millionsOfCellsOfJsonAreReadInLinesOrInOne(boolean lines) throws IOException {
        Path file = folder.resolve("large.json");
        String record = IntStream.range(0, 12)
                .mapToObj(j -> "\"x" + j + "\":1.23456789012345")
                .collect(Collectors.joining(",", "{", "}"));
        try (Writer text = Files.newBufferedWriter(file)) {
            for (int i = 0; i < 250_000; i++) {
                text.write((lines ? "\n" : i == 0 ? "[" : ",") + record);
            }
            text.write(lines ? "" : "]");
        }

        assertThat(new TableReader()
                        .read(file, TableOptions.DETECT)
                        .require("x11")
                        .number(249_999))
                .isEqualTo(1.23456789012345);
    }

    @Test
    void curvesThatAreInMemoryCountAsCells() throws IOException {
        Path file = Files.writeString(folder.resolve("next.csv"), "t,y\n0,1\n1,2\n");

        assertThatThrownBy(() -> new TableReader(Limits.CELLS - 5).read(file, TableOptions.DETECT))
                .hasMessageContaining("6,000,000 cells");
    }
}
