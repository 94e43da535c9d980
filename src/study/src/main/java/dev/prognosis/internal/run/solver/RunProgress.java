package dev.prognosis.internal.run.solver;

import dev.prognosis.internal.error.Wording;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Says how far the runs are and how long the rest will take, ever more rarely, in lines that suit a build's log. */
final class RunProgress {
    private static final double SHORTEST_PAUSE = 2;
    private static final double LONGEST_PAUSE = 300;

    private final int total;
    private final int open;
    private final Consumer<String> lines;
    private final LongSupplier clock;
    private final long start;
    private double due = SHORTEST_PAUSE;
    private double lastEnd;
    private int ended;
    private int failed;

    RunProgress(int total, int open, Consumer<String> lines) {
        this(total, open, lines, System::nanoTime);
    }

    RunProgress(int total, int open, Consumer<String> lines, LongSupplier nanos) {
        this.total = total;
        this.open = open;
        this.lines = lines;
        this.clock = nanos;
        this.start = nanos.getAsLong();
        lines.accept(Wording.count(open, "run") + " to do"
                + (open < total ? "; " + (total - open) + " finished earlier." : "."));
    }

    void ended(boolean well) {
        ended++;
        failed += well ? 0 : 1;
        lastEnd = elapsed();
        tick();
    }

    void tick() {
        double elapsed = elapsed();
        if (elapsed >= due || ended == open) {
            due = elapsed + Math.max(SHORTEST_PAUSE, Math.min(LONGEST_PAUSE, elapsed / 5));
            String left = ended == 0 || ended == open
                    ? ""
                    : ", about " + duration(Math.max(1, Math.rint(lastEnd * open / ended - elapsed))) + " left";
            lines.accept((total - open + ended) + " of " + total + " runs done"
                    + (failed > 0 ? " (" + failed + " failed)" : "") + " after "
                    + duration(Math.max(1, Math.rint(elapsed))) + left);
        }
    }

    private double elapsed() {
        return (clock.getAsLong() - start) / 1e9;
    }

    static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        return seconds < 120
                ? Wording.rounded(seconds) + " s"
                : minutes < 120 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
