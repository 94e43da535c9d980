package dev.prognosis.internal.benchmark;

import dev.prognosis.internal.analysis.Analysis;
import dev.prognosis.internal.analysis.Outcome;
import dev.prognosis.internal.inputs.sampling.Scheme;
import dev.prognosis.internal.math.Progress;
import dev.prognosis.internal.response.Response;
import dev.prognosis.internal.response.Runs;
import dev.prognosis.internal.values.Settings;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The time of an analysis against the number of runs and of responses. */
final class LargeStudies {
    private static final int INPUTS = 100;

    private LargeStudies() {}

    static void run() {
        MarkdownTable table = new MarkdownTable(1, "Runs", "Inputs", "Responses", "Seconds", "Variance missed, %");
        for (int runs : new int[] {1000, 3000, 10_000}) {
            Case response = ridge(INPUTS, 0);
            long start = System.nanoTime();
            Outcome outcome = response.analyse(Scheme.LHS, runs, 1, Settings.DEFAULTS);
            table.row(
                    runs,
                    INPUTS,
                    1,
                    secondsSince(start),
                    String.format(
                            Locale.ROOT,
                            "%.2f",
                            100 * response.error(outcome.model().response("y").predictor())));
        }
        for (int runs : new int[] {10_000, 100_000}) {
            long start = System.nanoTime();
            Outcome outcome = ridge(10, 0).analyse(Scheme.LHS, runs, 1, Settings.DEFAULTS);
            double seconds = secondsSince(start);
            double error = ridge(10, 0).error(outcome.model().response("y").predictor());
            table.row(runs, 10, 1, seconds, String.format(Locale.ROOT, "%.2f", 100 * error));
        }
        for (int count : new int[] {20, 200}) {
            double[][] columns = ridge(20, 0).draw(Scheme.LHS, 100, 1);
            List<Response> responses = IntStream.range(0, count)
                    .mapToObj(r -> Response.of("y" + r, ridge(20, r).solve(columns, r)))
                    .toList();
            long start = System.nanoTime();
            Analysis.run(
                    Runs.of(ridge(20, 0).space(), columns, Scheme.LHS),
                    responses,
                    Settings.DEFAULTS,
                    false,
                    Runtime.getRuntime().availableProcessors(),
                    Progress.NONE);
            table.row(100, 20, count, secondsSince(start), "");
        }
        System.out.println("\nHeap limit: "
                + (ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getMax() >> 20) + " MB");
    }

    /** A resonance over eight inputs, which no polynomial fits. Each shift moves it to other inputs. */
    private static Case ridge(int inputs, int shift) {
        return new Case(
                "ridge",
                Case.uniform(inputs, -1, 1),
                x -> {
                    double detuning = 0;
                    for (int k = 0; k < 6; k++) {
                        detuning += x[(shift + k) % inputs] / (1 + k);
                    }
                    return 1 / (1 + 2 * detuning * detuning)
                            + 0.3 * x[(shift + 6) % inputs] * Math.abs(x[(shift + 7) % inputs]);
                },
                0);
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
