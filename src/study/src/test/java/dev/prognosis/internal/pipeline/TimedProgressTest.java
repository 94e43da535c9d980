package dev.prognosis.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TimedProgressTest {
    @Test
    void aLineComesThoughNoStepHasEnded() throws InterruptedException {
        BlockingQueue<String> lines = new LinkedBlockingQueue<>();
        TimedProgress progress = new TimedProgress("Analysing", lines::add, 1);

        try (progress) {
            assertThat(lines.poll(1, TimeUnit.MINUTES)).matches("Analysing: 0% after \\d+ s");
        }
    }
}
