package dev.prognosis.internal.run.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.Limits;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.Study;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.run.solver.RunRecord;
import dev.prognosis.internal.write.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTablesTest {
    @TempDir
    Path folder;

    /** Run k has the line k t, at whole positions that are moved by k times the {@code shift}. */
    private Study write(String more, int runs, int points, double shift) {
        AtomicFiles.write(
                folder.resolve("runs.csv"),
                "run,a\n"
                        + IntStream.rangeClosed(1, runs)
                                .mapToObj(k -> k + "," + k * k + "\n")
                                .collect(Collectors.joining()));
        AtomicFiles.write(
                folder.resolve("study.yaml"),
                "runs: runs.csv\ncurves: {y: {axis: t, from: y.csv" + more
                        + "}}\nresponses: {peak: {curve: y, take: max}}\n");
        Study study = StudyReader.read(folder.resolve("study.yaml"));
        List<RunRecord> records = IntStream.rangeClosed(1, runs)
                .mapToObj(k -> new RunRecord(
                        1,
                        String.valueOf(k),
                        Map.of(),
                        1,
                        0,
                        true,
                        false,
                        "",
                        "",
                        "",
                        Map.of(),
                        Map.of(
                                "y",
                                new RunRecord.Series(
                                        Vectors.tabulate(points, t -> t + k * shift),
                                        Vectors.tabulate(points, t -> k * t))),
                        null,
                        null))
                .toList();
        AtomicFiles.write(
                folder.resolve("y.csv"), CurveTables.text(study.curves().get(0), "run", records));
        return study;
    }

    @ParameterizedTest
    @CsvSource({"100, 0, 'run,0,1,2'", "20001, 0, 'run,t,y'", "170000, 0, 't,1,2,3'", "170000, 0.125, 't,1,t,2,t,3'"})
    void whatIsWrittenIsReadBack(int points, double shift, String header) {
        Dataset dataset = Dataset.load(write("", 3, points, shift));

        assertThat(folder.resolve("y.csv")).content().startsWith(header);
        assertThat(dataset.response("peak").numbers()).containsExactly(points - 1, 2 * (points - 1), 3 * (points - 1));
    }

    @Test
    void curvesPastTheLimitsAreCutToTheirRangeOrNotWritten() {
        assertThatThrownBy(() -> write("", 2, Limits.ROWS, 0)).hasMessageContainingAll("1000000 points", "`range`");
        assertThat(Dataset.load(write(", range: [0, 9.5]", 2, Limits.ROWS, 0))
                        .response("peak")
                        .numbers())
                .containsExactly(9.5, 19);
    }
}
