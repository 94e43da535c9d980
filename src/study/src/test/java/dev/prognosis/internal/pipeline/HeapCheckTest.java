package dev.prognosis.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prognosis.internal.error.BadInputException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class HeapCheckTest {
    @Test
    void onlyAStudyBeyondTheHeapIsRefusedWithTheSizeThatItNeeds() {
        HeapCheck.require(Path.of("a.yaml"), 100_000, 10, 1, 512 << 20);

        assertThatThrownBy(() -> HeapCheck.require(Path.of("a.yaml"), 100_000, 10, 40, 512 << 20))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("-Xmx4005m");
    }
}
