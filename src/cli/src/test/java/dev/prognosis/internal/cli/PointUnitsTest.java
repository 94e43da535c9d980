package dev.prognosis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables of points in another unit than the study's. */
class PointUnitsTest {
    @TempDir
    Path folder;

    private Path study;

    @BeforeEach
    void writeStudy() throws IOException {
        Files.writeString(
                folder.resolve("runs.csv"),
                IntStream.rangeClosed(1, 20)
                        .mapToObj(h -> h + "," + 3 * h)
                        .collect(Collectors.joining("\n", "h,y\n", "\n")));
        study = Files.writeString(folder.resolve("s.yaml"), """
                inputs: {h: {distribution: uniform, min: 0, max: 21, unit: mm}}
                responses: [y]
                sampling: {method: lhs, size: 4}
                metamodels: [polynomial]
                runs: runs.csv
                """);
    }

    private Path points(String unit) throws IOException {
        return Files.writeString(folder.resolve("points.csv"), "h [" + unit + "]\n0.5\n1.5\n");
    }

    @Test
    void aPredictionConvertsThemOrSaysThatItCannot() throws IOException {
        Call.succeeding("analyze", study, "--out", folder.resolve("out"), "--no-report");
        Path model = folder.resolve("out/model.json");

        assertThat(Call.column(Call.succeeding("predict", model, points("cm")).out(), "y"))
                .containsExactly(new double[] {15, 45}, within(1e-6));
        assertThat(Call.of("predict", model, points("ft")).status()).isEqualTo(2);
        assertThat(Call.succeeding("predict", model, points("Zoll")).err()).contains("nothing was converted");
    }

    @Test
    void soDoesADesignThatIsExtended() throws IOException {
        assertThat(Call.column(
                        Call.succeeding("sample", study, "--extend", points("cm"))
                                .out(),
                        "h"))
                .hasSize(4)
                .startsWith(5, 15);
        assertThat(Call.of("sample", study, "--extend", points("ft")).status()).isEqualTo(2);
        assertThat(Call.succeeding("sample", study, "--extend", points("Zoll")).err())
                .contains("nothing was converted");
    }
}
