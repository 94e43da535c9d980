package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.prognosis.internal.format.StoredFiles;
import dev.prognosis.internal.math.Matrices;
import dev.prognosis.internal.read.data.Points;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the exported code of every stored model, and so of every kind of predictor, against {@code predict}. */
class ExportTest {
    private static final String MODELS = "dev.prognosis.internal.cli.FormatOneTest#models";
    private static final Path MODEL = FormatOneTest.STORED.resolve("model.json");

    @TempDir
    Path folder;

    @Test
    void theSourceGoesToStandardOutputOrAFile() {
        String source = Call.succeeding("export", MODEL, "--language", "Python").out();
        assertThat(source).contains("def predict_smooth(x_x, x_z, x_idle, x_alloy)");
        Path file = folder.resolve("new folder/model.py");
        assertThat(Call.succeeding("export", MODEL, "--language", "python", "--out", file)
                        .out())
                .isEmpty();
        assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(source);
    }

    @Test
    void aMissingOrUnknownLanguageNamesTheChoices() {
        for (Call call : List.of(Call.of("export", MODEL), Call.of("export", MODEL, "--language", "fortran"))) {
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.err()).contains("choose python or c");
        }
    }

    @Test
    void theModelIsNeverReplaced() throws IOException {
        Path copy = Files.copy(MODEL, folder.resolve("model.json"));
        assertThat(Call.of("export", copy, "--language", "c", "--out", copy).status())
                .isEqualTo(2);
        assertThat(copy).hasSameBinaryContentAs(MODEL);
    }

    @Tag("external")
    @ParameterizedTest
    @MethodSource(MODELS)
    void pythonAgreesWithPredict(Path model) throws Exception {
        Files.writeString(
                folder.resolve("model.py"),
                Call.succeeding("export", model, "--language", "python").out() + calls(model, "print(%s)\n"));
        assertPredictions(model, run("python3", "model.py"));
    }

    @Tag("external")
    @ParameterizedTest
    @MethodSource(MODELS)
    void cAgreesWithPredict(Path model) throws Exception {
        Files.writeString(
                folder.resolve("model.c"),
                Call.succeeding("export", model, "--language", "c").out() + "#include <stdio.h>\nint main(void) {\n"
                        + calls(model, "printf(\"%%.17g\\n\", %s);\n") + "}\n");
        run("cc", "-std=c99", "-ffp-contract=off", "-pedantic-errors", "model.c", "-o", "model", "-lm");
        assertPredictions(model, run(folder.resolve("model").toString()));
    }

    @Tag("external")
    @Test
    void aCurveWithCheaperRunsAgreesWithPredictInBothLanguages() throws Exception {
        Path model = FormatOneTest.FIDELITY.resolve("model.json");
        double[] expected = StoredFiles.readModel(model)
                .response("ring")
                .surrogate()
                .predict(Matrices.column(new double[] {0.5, 0.3}));
        Files.writeString(
                folder.resolve("model.py"),
                Call.succeeding("export", model, "--language", "python").out()
                        + "print(*predict_ring(0.5, 0.3), sep='\\n')\n");
        Files.writeString(
                folder.resolve("model.c"),
                Call.succeeding("export", model, "--language", "c").out()
                        + "#include <stdio.h>\nint main(void) { double y[%1$d]; predict_ring(0.5, 0.3, y); for (int p = 0; p < %1$d; p++) printf(\"%%.17g\\n\", y[p]); }\n"
                                .formatted(expected.length));
        run("cc", "-std=c99", "-ffp-contract=off", "-pedantic-errors", "model.c", "-o", "model", "-lm");

        for (String printed :
                List.of(run("python3", "model.py"), run(folder.resolve("model").toString()))) {
            assertThat(printed.lines().mapToDouble(Double::parseDouble).toArray())
                    .containsExactly(expected, within(1e-9));
        }
    }

    /** A statement for each response at each point. */
    private static String calls(Path model, String statement) {
        double[][] points = Matrices.transpose(
                Points.read(FormatOneTest.POINTS, StoredFiles.readModel(model)).columns());
        return FormatOneTest.RESPONSES.stream()
                .flatMap(response -> Arrays.stream(points)
                        .map(point -> Arrays.stream(point)
                                .mapToObj(Double::toString)
                                .collect(Collectors.joining(", ", "predict_" + response + "(", ")"))))
                .map(statement::formatted)
                .collect(Collectors.joining());
    }

    private static void assertPredictions(Path model, String printed) {
        String csv = Call.succeeding("predict", model, FormatOneTest.POINTS).out();
        double[] expected = FormatOneTest.RESPONSES.stream()
                .flatMapToDouble(response -> Arrays.stream(Call.column(csv, response)))
                .toArray();
        assertThat(printed.lines().mapToDouble(Double::parseDouble).toArray()).containsExactly(expected, within(1e-9));
    }

    private String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
