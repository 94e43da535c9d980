package dev.prognosis.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import dev.prognosis.internal.math.Vectors;
import dev.prognosis.internal.response.Support;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeapCheckTest {
    @Test
    void onlyAStudyBeyondTheHeapIsRefusedWithTheSizeThatItNeeds() {
        HeapCheck.require(Path.of("a.yaml"), 100_000, 10, List.of(Support.NUMBER), 512 << 20);
        assertThatThrownBy(() -> HeapCheck.require(Path.of("a.yaml"), 250_000, 11, List.of(Support.NUMBER), 512 << 20))
                .hasMessageContaining("-Xmx");

        assertThatThrownBy(() -> HeapCheck.require(
                        Path.of("a.yaml"), 100_000, 10, Collections.nCopies(40, Support.NUMBER), 512 << 20))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("-Xmx4291m");
    }

    @Test
    void everyPointOfACurveCounts() {
        List<Support> curve = List.of(Support.linear("t", "", Vectors.tabulate(5000, p -> p)));
        HeapCheck.require(Path.of("a.yaml"), 100, 10, curve, 512 << 20);
        assertThatThrownBy(() -> HeapCheck.require(Path.of("a.yaml"), 2000, 10, curve, 512 << 20))
                .hasMessageContainingAll("5000 points", "-Xmx", "`range`");
    }
}
