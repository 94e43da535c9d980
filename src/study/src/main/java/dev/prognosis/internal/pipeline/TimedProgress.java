package dev.prognosis.internal.pipeline;

import dev.prognosis.internal.math.Progress;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;

/** Reports progress by the clock, so that short work stays silent and a long step does not. */
public final class TimedProgress implements Progress, AutoCloseable {
    private static final long FIRST_MILLIS = 3000;
    private static final long PAUSE_MILLIS = 5000;

    private final Timer timer = new Timer("prognosis-progress", true);
    private int percent;
    private boolean closed;

    public TimedProgress(String label, Consumer<String> lines) {
        this(label, lines, FIRST_MILLIS);
    }

    TimedProgress(String label, Consumer<String> lines, long firstMillis) {
        long start = System.nanoTime();
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        report(label, lines, Math.round((System.nanoTime() - start) / 1e9));
                    }
                },
                firstMillis,
                PAUSE_MILLIS);
    }

    private synchronized void report(String label, Consumer<String> lines, long seconds) {
        if (!closed) {
            lines.accept(label + ": " + percent + "% after " + seconds + " s");
        }
    }

    /** It stays below 100%, since the results are still to be written after the last step. */
    @Override
    public synchronized void advanced(int done, int total) {
        percent = Math.max(percent, (int) Math.min(99, 100L * done / total));
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
    }
}
