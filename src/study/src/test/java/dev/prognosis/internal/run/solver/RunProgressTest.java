package dev.prognosis.internal.run.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class RunProgressTest {
    @Test
    void theEstimateGoesByThisSessionsRunsAlone() {
        List<String> lines = new ArrayList<>();
        long[] now = {0};
        RunProgress progress = new RunProgress(100, 40, lines::add, () -> now[0]);

        for (int run = 0; run < 4; run++) {
            now[0] += TimeUnit.MINUTES.toNanos(5);
            progress.ended(run > 0);
            progress.tick();
        }

        assertThat(lines)
                .hasSize(5)
                .startsWith("40 runs to do; 60 finished earlier.")
                .endsWith("64 of 100 runs done (1 failed) after 20 min, about 3 h 0 min left");
    }
}
