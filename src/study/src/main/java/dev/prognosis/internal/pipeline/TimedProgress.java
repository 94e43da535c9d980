package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.math.Progress;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Reports progress every few seconds, so that short work stays silent. */
public final class TimedProgress implements Progress {
    private static final long FIRST = TimeUnit.SECONDS.toNanos(3);
    private static final long PAUSE = TimeUnit.SECONDS.toNanos(5);

    private final String label;
    private final Consumer<String> lines;
    private final long start = System.nanoTime();
    private long due = FIRST;

    public TimedProgress(String label, Consumer<String> lines) {
        this.label = label;
        this.lines = lines;
    }

    @Override
    public synchronized void advanced(int done, int total) {
        long elapsed = System.nanoTime() - start;
        if (elapsed >= due && done < total) {
            due = elapsed + PAUSE;
            lines.accept(
                    label + ": " + 100L * done / total + "% after " + TimeUnit.NANOSECONDS.toSeconds(elapsed) + " s");
        }
    }
}
