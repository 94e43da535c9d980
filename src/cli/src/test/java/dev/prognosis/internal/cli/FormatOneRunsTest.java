package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prognosis.internal.write.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A work folder of format 1. Users have days of solver time in theirs, so every later version must reuse it. */
class FormatOneRunsTest {
    private static final Path STORED = FormatOneTest.FOLDER.resolve("solver");

    @TempDir
    Path folder;

    private Bench copy() throws IOException {
        try (Stream<Path> files = Files.walk(STORED)) {
            files.filter(Files::isRegularFile)
                    .forEach(
                            file -> AtomicFiles.write(folder.resolve(STORED.relativize(file)), AtomicFiles.read(file)));
        }
        return new Bench(folder);
    }

    @Test
    void storedRunsGiveTheStoredTableWithoutTheSolver() throws IOException {
        Bench bench = copy();

        Call call = Call.succeeding("run", bench.study());

        assertThat(call.err()).isEmpty();
        assertThat(bench.find("attempt-1")).isEmpty();
        assertThat(bench.file("runs.csv")).hasSameBinaryContentAs(STORED.resolve("runs.csv"));
        assertThat(bench.column("placement")).contains("sampled", "refined");
        assertThat(bench.column("status")).contains("ok", "failed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[3, 1]|[1, 3]|false",
                "sd: 0.1|sd: 0.2|false",
                "seed: 3|seed: 4|false",
                "value: 0.3|value: 0.4|false",
                "max: 1|max: 1.0, unit: mm|true"
            })
    void theStoredDesignHoldsWhileWhatItWasDrawnFromIsUnchanged(String old, String replacement, boolean holds)
            throws IOException {
        Bench bench = copy();
        bench.edit("bowl.yaml", old, replacement);

        String withStored = Call.succeeding("sample", bench.study()).out();
        Files.move(bench.file("bowl.runs"), bench.file("elsewhere"));

        // The stored design was extended from 6 runs, so it differs from one that is drawn at once.
        assertThat(withStored.equals(Call.succeeding("sample", bench.study()).out()))
                .isEqualTo(!holds);
    }

    @Test
    void aRecordOfALaterFormatIsNeitherUsedNorReplaced() throws IOException {
        Bench bench = copy();
        bench.edit(folder.relativize(bench.find("run.json").get(0)).toString(), "\"format\": 1", "\"format\": 2");

        assertThat(Call.of("run", bench.study()).err()).contains("a newer Prognosis wrote this record");
    }
}
