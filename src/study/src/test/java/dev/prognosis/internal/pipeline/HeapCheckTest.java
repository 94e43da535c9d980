package dev.prognosis.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.read.data.Dataset;
import dev.prognosis.internal.read.study.StudyReader;
import dev.prognosis.internal.response.Support;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeapCheckTest {
    @Test
    void onlyAStudyBeyondTheHeapIsRefusedWithTheSizeThatItNeeds() {
        HeapCheck.require(Path.of("a.yaml"), 100_000, 10, List.of(Support.NUMBER), 512 << 20);
        assertThatThrownBy(() -> HeapCheck.require(Path.of("a.yaml"), 165_000, 11, List.of(Support.NUMBER), 512 << 20))
                .hasMessageContaining("-Xmx");

        assertThatThrownBy(() -> HeapCheck.require(
                        Path.of("a.yaml"), 100_000, 10, Collections.nCopies(40, Support.NUMBER), 512 << 20))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("-Xmx4593m");
    }

    @Test
    void everyPointOfACurveCounts() {
        List<Support> curve = List.of(Support.linear("t", "", Vectors.tabulate(5000, p -> p)));
        HeapCheck.require(Path.of("a.yaml"), 100, 10, curve, 512 << 20);
        assertThatThrownBy(() -> HeapCheck.require(Path.of("a.yaml"), 2000, 10, curve, 512 << 20))
                .hasMessageContainingAll("5000 points", "-Xmx", "`range`");
    }

    /** The module's tests have a heap of 512 MB. */
    @Test
    void aLongTableIsRefusedBeforeItsRunsAreChecked(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("runs.csv"), "a,b,c,d,e,f,g,h,i,j,y\n" + "1,1,1,1,1,1,1,1,1,1,1\n".repeat(400_000));
        Path study = Files.writeString(folder.resolve("s.yaml"), "runs: runs.csv\nresponses: [y]\n");

        assertThatThrownBy(() -> LoadedStudy.read(new Job(study, folder.resolve("out"))))
                .hasMessageContainingAll("400000 runs with 1 response", "-Xmx");
        assertThatThrownBy(() -> Dataset.load(StudyReader.read(study)))
                .hasMessageContainingAll("400000 runs of 11 columns", "-Xmx");
    }
}
