package dev.prognosis.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.pipeline.SmallStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredFilesTest {
    private static Path out;
    private static Results results;

    @BeforeAll
    static void analyze(@TempDir Path folder) {
        results = SmallStudy.analyze(folder, 1, 1, 0.02);
        out = folder.resolve("out");
    }

    private static Path edited(UnaryOperator<String> edit) throws IOException {
        return Files.writeString(out.resolve("edited.json"), edit.apply(Files.readString(out.resolve("results.json"))));
    }

    @Test
    void resultsReadBackEqual() {
        assertThat(StoredFiles.readResults(out.resolve("results.json"))).isEqualTo(results);
    }

    @Test
    void aByteOrderMarkOtherLineEndsAndLaterFieldsChangeNothing() throws IOException {
        Path file = edited(text ->
                "\uFEFF" + text.replace("\n", "\r\n").replace("\"format\": 1,", "\"format\": 1, \"later\": [1],"));
        assertThat(StoredFiles.readResults(file)).isEqualTo(results);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format": 1,  | "format": 2,  | use a newer Prognosis
            "format": 1,  | "form": 1,    | no `format`
            "copInterval" | "other"       | `copInterval` is missing
            "cop":        | "other":      | damaged
            "gates": [    | "gates": {    | damaged
            """)
    void aDamagedFileIsRefused(String part, String replacement, String message) throws IOException {
        Path file = edited(text -> text.replace(part, replacement));
        assertThatThrownBy(() -> StoredFiles.readResults(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("edited.json", message);
    }

    @Test
    void oneKindOfFileIsNotTakenForTheOther() {
        assertThatThrownBy(() -> StoredFiles.readModel(out.resolve("results.json")))
                .hasMessageContaining("no model.json");
        assertThatThrownBy(() -> StoredFiles.readResults(out.resolve("model.json")))
                .hasMessageContaining("results.json");
    }
}
